package studio.apml.core.meaning;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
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
import studio.apml.core.model.Definition;
import studio.apml.core.model.Either;
import studio.apml.core.model.Goal;
import studio.apml.core.model.Port;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Rationale;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Symbol;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Habit;
import studio.apml.core.syntax.Tree;

/**
 * Writes down a text's {@link Meaning}. Whatever it writes that names a declaration, it notes as a use. Its notation is
 * given, and not the model's own, so that no approval lapses with a change of spelling elsewhere.
 */
final class MeaningReader {
    private final Map<Part, Declaration> declarations = new LinkedHashMap<>();
    private final Map<String, String> descriptions = new HashMap<>();
    private final Set<Part> uses = new LinkedHashSet<>();
    private final List<ProofLine> lines = new ArrayList<>();

    private final UniformNotation notation;

    /** In which the names of parts are looked up. Null while a type is read from outside, where it names only itself. */
    private @Nullable Architecture layer;

    private MeaningReader(Habit wording) {
        notation = new UniformNotation(wording);
    }

    static Meaning read(String source, Habit wording) {
        Diagnostics ignored = new Diagnostics();
        Architecture model = Architecture.resolve(Tree.parse(source, ignored), ignored);
        MeaningReader reader = new MeaningReader(wording);
        model.dataTypes().forEach(reader::dataType);
        model.types().forEach(type -> reader.type(type, model.layer(type.name()).isPresent()));
        model.layers().forEach(reader::layer);
        return new Meaning(
                Collections.unmodifiableMap(reader.declarations),
                Map.copyOf(reader.descriptions),
                model.tree().habit());
    }

    private void dataType(DataType type) {
        for (Sort sort : type.sorts()) {
            declare(Part.of(sort), values(sort));
        }
        type.aliases()
                .forEach((name, sort) ->
                        declare(new Part(Kind.SORT, type.name() + "." + name), "another name for " + sort(sort)));
        for (Symbol symbol : type.symbols()) {
            declare(
                    Part.of(symbol),
                    symbol.form() == Symbol.Form.BARE
                            ? "fixed but unknown, of sort " + sort(symbol.result())
                            : listed(symbol.arguments().stream().map(this::sort)) + " => " + sort(symbol.result()));
        }
        type.definitions().forEach(this::definition);
        for (Axiom axiom : type.axioms()) {
            declare(new Part(Kind.AXIOM, axiom.name()), variables(axiom.variables()) + formula(axiom.formula()));
        }
    }

    /** The order of a record's fields counts, since a record is made from them in that order. */
    private String values(Sort sort) {
        return switch (sort.kind()) {
            case RANGE -> sort.bounds().toString();
            case RECORD -> listed(sort.fields().stream().map(field -> field.name() + ": " + sort(field.sort())));
            default -> String.join(" | ", sort.values());
        };
    }

    private void definition(Definition definition) {
        Term body = definition.body();
        String parameters = listed(definition.parameters().stream().map(one -> one.name() + ": " + sort(one.sort())));
        String value = body.sort().equals(Sort.BOOL) ? formula(body) : notation.term(noted(body));
        String sort = sort(definition.head().result());
        declare(
                Part.of(definition),
                parameters.isEmpty() ? value + ", of sort " + sort : "(" + parameters + "): " + sort + " = " + value);
    }

    /** Its contracts read the same with and without parts, so that a type can be worked out under an approval. */
    private void type(Component type, boolean hasParts) {
        declare(new Part(Kind.COMPONENT, type.name()), hasParts ? "a subsystem, made of parts" : "");
        type.ports().forEach(this::port);
        for (Either either : type.eithers()) {
            declare(
                    new Part(Kind.ALTERNATIVES, either.id()),
                    listed(either.alternatives().stream()
                            .map(one -> use(Part.of(one)))
                            .sorted()));
        }
        for (Contract contract : type.contracts()) {
            String either = contract.either();
            declare(
                    Part.of(contract),
                    (either == null ? "" : "one of " + use(new Part(Kind.ALTERNATIVES, either)) + "\n")
                            + statement(contract));
        }
    }

    private void port(Port port) {
        declare(new Part(Kind.PORT, port.toString()), (port.input() ? "input of " : "output of ") + sort(port.sort()));
    }

    private void layer(Architecture inside) {
        layer = inside;
        if (inside.isRoot()) {
            inside.ports().forEach(this::port);
        }
        if (inside.syntax().parts() != null) {
            inside.components()
                    .forEach(part -> declare(Part.within(inside, Kind.PART, part.name()), "of type " + part.type()));
        }
        for (Connection connection : inside.connections()) {
            declare(Part.of(connection, inside), use(connection.output()) + " → " + use(connection.input()));
        }
        inside.goals().forEach(this::goal);
    }

    private void goal(Goal goal) {
        String statement = statement(goal.contract());
        if (goal.proof() != null) {
            proof(goal.proof());
        }
        declare(Part.goal(goal.name()), statement);
    }

    private String statement(Contract contract) {
        StringBuilder text = new StringBuilder();
        contract.description().ifPresent(words -> {
            descriptions.putIfAbsent(contract.id(), words);
            text.append('"').append(words).append("\"\n");
        });
        text.append(variables(contract.variables()));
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
        String on =
                split.either() == null ? "at " + split.time() + references(split.references()) : use(split.either());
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
            uses.add(Part.of(cited.contract()));
            Optional.ofNullable(cited.contract().component()).ifPresent(this::typeOf);
        }
        String time = time(step.claim());
        String state = formula(step.claim().state());
        String rationale = step.rationale().text();
        String map = listed(step.mappings().entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getKey().name()))
                .map(entry -> entry.getKey().name() + " = " + notation.term(noted(entry.getValue()))));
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
                .map(link -> "(" + use(Part.of(link, Objects.requireNonNull(layer))) + ", " + link.output() + ")")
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
        return notation.formula(noted(formula));
    }

    private Term noted(Term term) {
        term.visit(part -> {
            if (part instanceof Term.Read read) {
                use(read.port());
            } else if (part instanceof Term.Call call) {
                use(Part.of(call.symbol()));
            } else if (part instanceof Term.Defined defined) {
                use(Part.of(defined.definition()));
            } else if (part instanceof Term.Literal || part instanceof Term.Make) {
                sort(part.sort());
            }
        });
        return term;
    }

    private String sort(Sort sort) {
        return sort.dataType() == null ? sort.toString() : use(Part.of(sort));
    }

    private String use(Port port) {
        String owner = port.isOwn() ? Objects.requireNonNull(layer).id() : typeOf(port.component());
        use(new Part(Kind.PORT, owner.isEmpty() ? port.name() : owner + "." + port.name()));
        return port.toString();
    }

    private String use(Either either) {
        use(new Part(Kind.ALTERNATIVES, typeOf(either.component()) + "." + either.name()));
        return either.id();
    }

    /** A component with the name of its type means the same whether or not a {@code Components} section lists it. */
    private String typeOf(String component) {
        if (layer == null) {
            return component;
        }
        String type = layer.component(component).map(Component::type).orElse(component);
        if (!type.equals(component)) {
            use(Part.within(layer, Kind.PART, component));
        }
        return type;
    }

    private String use(Part part) {
        uses.add(part);
        return part.name();
    }

    /** Takes the uses and proof lines that were gathered since the declaration before. */
    private void declare(Part part, String statement) {
        declarations.putIfAbsent(part, new Declaration(statement, List.copyOf(lines), new LinkedHashSet<>(uses)));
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
