package studio.apml.core.meaning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import studio.apml.core.meaning.Meaning.Declaration;
import studio.apml.core.meaning.Meaning.ProofLine;
import studio.apml.core.meaning.Part.Kind;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Component;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;
import studio.apml.core.model.DataType;
import studio.apml.core.model.Either;
import studio.apml.core.model.Goal;
import studio.apml.core.model.Notation;
import studio.apml.core.model.Port;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Rationale;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Symbol;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Tree;

/**
 * Writes down a text's {@link Meaning}. Whatever it writes that names a declaration, it notes as a use. Its notation is
 * fixed, and not the model's own, so that no approval lapses with a change of spelling elsewhere.
 */
final class MeaningReader {
    private final Map<Part, Declaration> declarations = new LinkedHashMap<>();
    private final Set<Part> uses = new LinkedHashSet<>();
    private final List<ProofLine> lines = new ArrayList<>();

    private MeaningReader() {}

    static Meaning read(String source) {
        Diagnostics ignored = new Diagnostics();
        Architecture model = Architecture.resolve(Tree.parse(source, ignored), ignored);
        MeaningReader reader = new MeaningReader();
        model.dataTypes().forEach(reader::dataType);
        model.components().forEach(reader::component);
        for (Connection connection : model.connections()) {
            reader.declare(
                    Kind.CONNECTION,
                    connection.input(),
                    reader.use(Kind.PORT, connection.output()) + " → " + reader.use(Kind.PORT, connection.input()));
        }
        model.goals().forEach(reader::goal);
        return new Meaning(Collections.unmodifiableMap(reader.declarations));
    }

    private void dataType(DataType type) {
        for (Sort sort : type.sorts()) {
            declare(Kind.SORT, sort, String.join(" | ", sort.values()));
        }
        for (Symbol symbol : type.symbols()) {
            declare(
                    Kind.OPERATION,
                    symbol,
                    listed(symbol.arguments().stream().map(this::sort)) + " => " + sort(symbol.result()));
        }
        for (Axiom axiom : type.axioms()) {
            declare(Kind.AXIOM, axiom.name(), variables(axiom.variables()) + formula(axiom.formula()));
        }
    }

    private void component(Component component) {
        declare(Kind.COMPONENT, component.name(), "");
        for (Port port : component.ports()) {
            declare(Kind.PORT, port, (port.input() ? "input of " : "output of ") + sort(port.sort()));
        }
        for (Either either : component.eithers()) {
            declare(
                    Kind.ALTERNATIVES,
                    either.id(),
                    listed(either.alternatives().stream()
                            .map(one -> use(Kind.COMPONENT_CONTRACT, one.id()))
                            .sorted()));
        }
        for (Contract contract : component.contracts()) {
            String either = contract.either();
            declare(
                    Kind.COMPONENT_CONTRACT,
                    contract.id(),
                    (either == null ? "" : "one of " + use(Kind.ALTERNATIVES, either) + "\n") + statement(contract));
        }
    }

    private void goal(Goal goal) {
        String statement = statement(goal.contract());
        if (goal.proof() != null) {
            proof(goal.proof());
        }
        declare(Kind.CONTRACT, goal.name(), statement);
    }

    private String statement(Contract contract) {
        StringBuilder text = new StringBuilder(variables(contract.variables()));
        for (Claim trigger : contract.triggers()) {
            text.append("trigger %s: %s %s\n".formatted(trigger.label(), formula(trigger.state()), time(trigger)));
        }
        text.append("guarantee ").append(formula(contract.guarantee()));
        if (contract.meanwhile() != null) {
            text.append("\nmeanwhile ").append(formula(contract.meanwhile()));
        }
        return text + "\nduration " + contract.duration();
    }

    private void proof(Proof proof) {
        proof.steps().forEach(this::step);
        Proof.Split split = proof.split();
        if (split == null) {
            return;
        }
        String on = split.either() == null
                ? "at " + split.time() + references(split.references())
                : use(Kind.ALTERNATIVES, split.either().id());
        // The brackets keep these ids apart from any step's.
        lines.add(new ProofLine(proof.scope() + "(cases)", "", on, "cases", "cases " + on));
        for (Proof.Case one : split.cases()) {
            String condition = one.condition() == null
                    ? one.label()
                    : formula(one.condition().state());
            lines.add(new ProofLine(one.proof().scope() + " (case)", "", condition, "case", "case " + condition));
            proof(one.proof());
        }
    }

    private void step(Proof.Step step) {
        if (step.rationale() instanceof Rationale.Cited cited) {
            uses.add(Part.contract(cited.contract().id()));
        }
        String time = time(step.claim());
        String state = formula(step.claim().state());
        String rationale = step.rationale().text();
        String map = listed(step.mappings().entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getKey().name()))
                .map(entry -> entry.getKey().name() + " = " + Notation.SOURCE.term(noted(entry.getValue()))));
        String text = time + " have " + state + references(step.references()) + " using " + rationale;
        lines.add(new ProofLine(step.id(), time, state, rationale, map.isEmpty() ? text : text + " map " + map));
    }

    private String references(List<Proof.Reference> references) {
        return references.isEmpty()
                ? ""
                : " from [" + listed(references.stream().map(this::reference).sorted()) + "]";
    }

    private String reference(Proof.Reference reference) {
        String links = listed(reference.connections().stream()
                .map(link -> "(" + use(Kind.CONNECTION, link.input()) + ", " + link.output() + ")")
                .sorted());
        return reference.claim().label() + (links.isEmpty() ? "" : " with [" + links + "]");
    }

    private String variables(List<Term.Variable> variables) {
        return variables.stream()
                .map(variable -> "var " + variable.name() + ": " + sort(variable.sort()) + "\n")
                .sorted()
                .collect(Collectors.joining());
    }

    private String formula(Term formula) {
        return Notation.SOURCE.formula(noted(formula));
    }

    private Term noted(Term term) {
        term.visit(part -> {
            if (part instanceof Term.Read read) {
                use(Kind.PORT, read.port());
            } else if (part instanceof Term.Call call) {
                use(Kind.OPERATION, call.symbol());
            } else if (part instanceof Term.Literal literal) {
                sort(literal.sort());
            }
        });
        return term;
    }

    private String sort(Sort sort) {
        return sort.dataType() == null ? sort.toString() : use(Kind.SORT, sort);
    }

    private String use(Kind kind, Object name) {
        uses.add(new Part(kind, name.toString()));
        return name.toString();
    }

    /** Takes the uses and proof lines that were gathered since the declaration before. */
    private void declare(Kind kind, Object name, String statement) {
        declarations.putIfAbsent(
                new Part(kind, name.toString()),
                new Declaration(statement, List.copyOf(lines), new LinkedHashSet<>(uses)));
        uses.clear();
        lines.clear();
    }

    private static String time(Claim claim) {
        return claim.from() == claim.to() ? "at " + claim.from() : "during " + claim.from() + ".." + claim.to();
    }

    private static String listed(Stream<String> items) {
        return items.collect(Collectors.joining(", "));
    }
}
