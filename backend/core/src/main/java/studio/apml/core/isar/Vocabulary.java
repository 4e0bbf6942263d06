package studio.apml.core.isar;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Component;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;
import studio.apml.core.model.DataType;
import studio.apml.core.model.Definition;
import studio.apml.core.model.Goal;
import studio.apml.core.model.Port;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Symbol;
import studio.apml.core.model.Term;

/**
 * What the theory calls each declaration of a model. A data type's name is put in front only where that is needed. The
 * names of one layer are in a vocabulary of their own, and hide none of the whole model's.
 */
final class Vocabulary {
    /** The start time of a contract. */
    static final String START = "n";

    /** The time since that start, in an in-between condition. */
    static final String OFFSET = "t";

    /** A {@linkplain Forms#basic basic} theory does not use these, and leaves them to the model. */
    private static final List<String> BUILT_IN_TERMS = List.of("abs", "min", "max", "of_int", "quotient");

    private static final List<String> BUILT_IN_FACTS = List.of("""
            quotient parts exE ranges results if_P if_not_P if_cong abs_if min_def max_def of_int_mult
            algebra_simps notI ccontr thin_rl linorder_neqE TrueI allI impI iffD1 conjunct2""".split("\\s+"));

    /** What there is for each type of a model that has layers. The first two are predicates, with a defining fact. */
    enum OfType {
        KEEPS("keeps"),
        BUILT("built"),
        LAYER("layer"),
        CORRECT("correct");

        private final String suffix;

        OfType(String suffix) {
            this.suffix = suffix;
        }
    }

    private final @Nullable Vocabulary outer;
    private final Forms forms;
    private final Identifiers terms;
    private final Identifiers facts;
    private final Map<Object, String> names = new HashMap<>();
    private final Map<String, Integer> declarations = new HashMap<>();
    private final Map<Definition, Boolean> hidingReals;

    Vocabulary(Architecture pattern, Forms forms) {
        this.outer = null;
        this.forms = forms;
        this.terms = new Identifiers(START, OFFSET);
        this.facts = new Identifiers();
        this.hidingReals = new HashMap<>();
        if (!forms.basic()) {
            BUILT_IN_TERMS.forEach(terms::fresh);
            Refuter.join(BUILT_IN_FACTS, Rules.namesForData()).forEach(facts::fresh);
        }
        // Theorems come first, so that they keep their names.
        Stream.concat(Stream.of(pattern), pattern.layers().stream().filter(layer -> !layer.isRoot()))
                .flatMap(layer -> layer.goals().stream())
                .forEach(goal -> names.put(goal.contract(), facts.fresh(goal.name())));
        pattern.dataTypes().forEach(this::count);
        Identifiers types = new Identifiers();
        pattern.dataTypes().forEach(type -> name(type, types));
        if (forms.layers()) {
            pattern.goals()
                    .forEach(goal -> names.put(List.of(goal.contract()), facts.fresh(goal.name() + "_from_leaves")));
            pattern.types().forEach(this::nameType);
        }
    }

    private Vocabulary(Vocabulary outer) {
        this.outer = outer;
        this.forms = outer.forms;
        this.terms = outer.terms.inner();
        this.facts = outer.facts.inner();
        this.hidingReals = outer.hidingReals;
    }

    /** With the layer's ports, parts and connections. */
    Vocabulary inside(Architecture layer) {
        Vocabulary inner = new Vocabulary(this);
        portsIn(layer).forEach(port -> inner.names.put(port, inner.terms.fresh(port.toString())));
        layer.components().forEach(inner::namePart);
        for (Connection connection : layer.connections()) {
            String given = connection.name();
            inner.names.put(connection, inner.facts.fresh(given != null ? given : connection.suggestedName()));
        }
        if (forms.layers()) {
            layer.components()
                    .forEach(part -> inner.names.put(List.of("part", part.name()), inner.facts.fresh(part.name())));
        }
        return inner;
    }

    /** With the type's ports, as they are seen from outside. */
    Vocabulary around(Component type) {
        Vocabulary inner = new Vocabulary(this);
        type.ports().forEach(port -> inner.names.put(port, inner.terms.fresh(port.name())));
        return inner;
    }

    /** The layer's own, then those of its parts. */
    static List<Port> portsIn(Architecture layer) {
        return Stream.concat(layer.ports().stream(), layer.components().stream().flatMap(part -> part.ports().stream()))
                .toList();
    }

    static List<Port> sound(List<Port> ports) {
        return ports.stream().filter(port -> !port.sort().isBroken()).toList();
    }

    private void count(DataType type) {
        for (Sort sort : type.sorts()) {
            declarations.merge("sort " + sort.name(), 1, Integer::sum);
            sort.values().forEach(value -> declarations.merge("term " + value, 1, Integer::sum));
        }
        Stream.concat(type.symbols().stream(), type.definitions().stream().map(Definition::head))
                .forEach(symbol -> declarations.merge("term " + symbol.name(), 1, Integer::sum));
    }

    private void name(DataType type, Identifiers types) {
        for (Sort sort : type.sorts()) {
            String name = qualified("sort ", type.name(), sort.name());
            names.put(sort, types.fresh(name));
            for (String value : sort.values()) {
                names.put(new Term.Literal(sort, value), terms.fresh(qualified("term ", sort.name(), value)));
            }
            if (sort.kind() == Sort.Kind.RECORD) {
                names.put(List.of(sort), terms.fresh(name));
                for (int i = 0; i < sort.fields().size(); i++) {
                    names.put(
                            List.of(sort, i),
                            terms.fresh(name + "." + sort.fields().get(i).name()));
                }
            }
        }
        type.symbols()
                .forEach(symbol -> names.put(symbol, terms.fresh(qualified("term ", type.name(), symbol.name()))));
        for (Definition definition : type.definitions()) {
            names.put(
                    definition,
                    terms.fresh(
                            qualified("term ", type.name(), definition.head().name())));
        }
        type.axioms().forEach(axiom -> names.put(axiom, facts.fresh(axiom.name())));
    }

    private String qualified(String kind, String qualifier, String name) {
        return declarations.getOrDefault(kind + name, 0) > 1 ? qualifier + "." + name : name;
    }

    private void nameType(Component type) {
        for (OfType role : OfType.values()) {
            String name = type.name() + "_" + role.suffix;
            if (role == OfType.KEEPS || role == OfType.BUILT) {
                names.put(List.of("predicate", role, type.name()), terms.fresh(name));
                name += "_def";
            }
            names.put(List.of(role, type.name()), facts.fresh(name));
        }
        String keeps = type.name() + "_keeps_";
        type.contracts()
                .forEach(
                        one -> names.put(List.of("promise", type.name(), one.name()), facts.fresh(keeps + one.name())));
        type.eithers()
                .forEach(one -> names.put(List.of("choice", type.name(), one.name()), facts.fresh(keeps + one.name())));
    }

    private void namePart(Component part) {
        for (Contract contract : part.contracts()) {
            names.put(contract, facts.fresh(contract.id()));
        }
        part.eithers().forEach(either -> names.put(either.id(), facts.fresh(either.id())));
    }

    /** Of a port, symbol, definition, enumeration value, axiom, contract or connection, or of an {@code Either}'s id. */
    String of(Object declaration) {
        if (declaration.equals(Typing.CAST) || declaration.equals(Typing.QUOTIENT)) {
            return ((Symbol) declaration).name();
        }
        String name = names.get(declaration);
        return name != null
                ? name
                : Objects.requireNonNull(outer, declaration::toString).of(declaration);
    }

    /** The same, to be written outside a term. */
    String outside(Object declaration) {
        return Identifiers.outside(of(declaration));
    }

    String constructor(Sort record) {
        return of(List.of(record));
    }

    String selector(Sort record, int field) {
        return of(List.of(record, field));
    }

    String predicate(OfType role, String type) {
        return of(List.of("predicate", role, type));
    }

    /** A type's predicate, said of these ports. */
    String applied(OfType role, String type, List<Port> ports) {
        return predicate(role, type)
                + sound(ports).stream().map(port -> " " + of(port)).collect(Collectors.joining());
    }

    String fact(OfType role, String type) {
        return of(List.of(role, type));
    }

    /** The lemma that takes a contract out of the type's predicate. */
    String promise(String type, String contract) {
        return of(List.of("promise", type, contract));
    }

    /** The same for an {@code Either}. */
    String choice(String type, String either) {
        return of(List.of("choice", type, either));
    }

    /** The assumption about a part, to be written outside a term. */
    String part(Component part) {
        return outside(List.of("part", part.name()));
    }

    String fromLeaves(Goal goal) {
        return of(List.of(goal.contract()));
    }

    Forms forms() {
        return forms;
    }

    String boundsOfPorts() {
        return forms.basic() ? "natural" : "ranges";
    }

    String boundsOfOperations() {
        return forms.basic() ? "natural" : "results";
    }

    /** Whether reals are only inside it. Isabelle then needs to be told their type at each use. */
    boolean hidesReals(Definition definition) {
        return hidingReals.computeIfAbsent(
                definition,
                key -> Forms.signature(key.head()).stream().noneMatch(Typing::holdsReals)
                        && Typing.unfolded(Typing.body(key)).has(term -> Typing.holdsReals(term.sort())));
    }

    /**
     * A {@code nat} or a range is an {@code int} whose bounds are known, so that subtraction means the same in all. The
     * reals are a type variable, because Main has none.
     */
    String type(Sort sort) {
        if (sort.isNumeric() || sort.equals(Sort.BOOL)) {
            return sort.isWhole() ? "int" : sort.equals(Sort.BOOL) ? "bool" : "'r";
        }
        return (Typing.holdsReals(sort) ? "'r " : "") + of(sort);
    }

    String typeOutside(Sort sort) {
        String type = type(sort);
        return type.contains(" ") ? '"' + type + '"' : Identifiers.outside(type);
    }

    String type(Symbol symbol) {
        return Forms.signature(symbol).stream().map(this::type).collect(Collectors.joining(" ⇒ "));
    }

    String type(Port port) {
        return "nat ⇒ " + type(port.sort());
    }

    String declaration(Symbol symbol) {
        return outside(symbol) + " :: \"" + type(symbol) + '"';
    }

    String declaration(Port port) {
        return outside(port) + " :: \"" + type(port) + '"';
    }

    Identifiers localTerms() {
        return terms.inner();
    }

    Identifiers localFacts() {
        return facts.inner();
    }
}
