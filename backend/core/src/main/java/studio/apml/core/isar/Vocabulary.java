package studio.apml.core.isar;

import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Component;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;
import studio.apml.core.model.DataType;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;

/** What the theory calls each declaration of a model. A data type's name is put in front only where that is needed. */
final class Vocabulary {
    /** The start time of a contract. */
    static final String START = "n";

    /** The time since that start, in an in-between condition. */
    static final String OFFSET = "t";

    private final Identifiers types = new Identifiers();
    private final Identifiers terms = new Identifiers(START, OFFSET);
    private final Identifiers facts = new Identifiers();
    private final Map<Object, String> names = new HashMap<>();
    private final Map<String, Integer> declarations = new HashMap<>();

    Vocabulary(Architecture architecture) {
        // Theorems come first, so that they keep their names.
        architecture.goals().forEach(goal -> names.put(goal.contract(), facts.fresh(goal.name())));
        architecture.dataTypes().forEach(this::count);
        architecture.dataTypes().forEach(this::name);
        architecture.components().forEach(this::name);
        for (Connection connection : architecture.connections()) {
            String given = connection.name();
            names.put(connection, facts.fresh(given != null ? given : connection.suggestedName()));
        }
    }

    private void count(DataType type) {
        for (Sort sort : type.sorts()) {
            declarations.merge("sort " + sort.name(), 1, Integer::sum);
            sort.values().forEach(value -> declarations.merge("term " + value, 1, Integer::sum));
        }
        type.symbols().forEach(symbol -> declarations.merge("term " + symbol.name(), 1, Integer::sum));
    }

    private void name(DataType type) {
        for (Sort sort : type.sorts()) {
            names.put(sort, types.fresh(qualified("sort ", type.name(), sort.name())));
            for (String value : sort.values()) {
                names.put(new Term.Literal(sort, value), terms.fresh(qualified("term ", sort.name(), value)));
            }
        }
        type.symbols()
                .forEach(symbol -> names.put(symbol, terms.fresh(qualified("term ", type.name(), symbol.name()))));
        type.axioms().forEach(axiom -> names.put(axiom, facts.fresh(axiom.name())));
    }

    private String qualified(String kind, String qualifier, String name) {
        return declarations.getOrDefault(kind + name, 0) > 1 ? qualifier + "." + name : name;
    }

    private void name(Component component) {
        component.ports().forEach(port -> names.put(port, terms.fresh(port.toString())));
        for (Contract contract : component.contracts()) {
            names.put(contract, facts.fresh(contract.id()));
        }
        component.eithers().forEach(either -> names.put(either.id(), facts.fresh(either.id())));
    }

    /** Of a port, symbol, enumeration value, axiom, contract or connection, or of an {@code Either}'s id. */
    String of(Object declaration) {
        return Objects.requireNonNull(names.get(declaration), declaration::toString);
    }

    /** The same, to be written outside a term. */
    String outside(Object declaration) {
        return Identifiers.outside(of(declaration));
    }

    /** A {@code nat} is an {@code int} that is known not to be negative, so that subtraction means the same in both. */
    String type(Sort sort) {
        return sort.isNumeric() ? "int" : sort.equals(Sort.BOOL) ? "bool" : of(sort);
    }

    Identifiers localTerms() {
        return terms.inner();
    }

    Identifiers localFacts() {
        return facts.inner();
    }
}
