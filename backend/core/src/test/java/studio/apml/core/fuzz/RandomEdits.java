package studio.apml.core.fuzz;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import studio.apml.core.Analysis;
import studio.apml.core.edit.Edit;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Component;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Goal;
import studio.apml.core.model.Proof;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;

/** Edits that mostly make sense for a model, with awkward names and formulas among them. */
final class RandomEdits {
    private static final List<String> ODD_NAMES =
            List.of("", "a b", "1x", "é", "e\u0301", "x}", "//", "A.o", " padded ");
    private static final List<String> ODD_FORMULAS = List.of(
            "", "[a=-b*(c+1)]∨¬p[]", "[1 = 1] }", "[1 = 1] using x, s9: at 1 have [1 = 1]", "p[x] // why", "[1 =\n1]");

    private final Tree tree;
    private final Architecture architecture;

    /** The id of the layer that the edit is made in, which is {@link #architecture}. */
    private final String layer;

    private final Input input;
    private final List<Tree.Contract> contracts;

    RandomEdits(Analysis analysis, Input input) {
        this.tree = analysis.tree();
        List<Architecture> layers = analysis.architecture().layers();
        this.architecture = layers.size() == 1 ? layers.get(0) : input.pick(layers);
        this.layer = architecture.id();
        this.input = input;
        contracts = Stream.concat(
                        tree.components().stream().flatMap(component -> component.allContracts().stream()),
                        tree.contracts().stream())
                .toList();
    }

    Edit next() {
        String goal = goal();
        Edit.Delete target = target(goal);
        return switch (input.below(33)) {
            case 0, 1, 2, 3 -> new Edit.Rename(target.kind(), target.contract(), target.id(), name(), layer);
            case 30, 31 -> new Edit.AddPart(name(), id(Edit.Kind.TYPE, goal), layer);
            case 32 -> new Edit.SetSubsystem(id(Edit.Kind.TYPE, goal), !input.oneIn(3));
            case 4, 5, 6 -> target;
            case 24, 25 -> new Edit.DeleteAll(input.upTo(4, () -> target(goal)));
            case 26 -> new Edit.ClearProof(goal);
            case 27, 28, 29 -> paste(goal);
            case 7 ->
                input.oneIn(2)
                        ? new Edit.AddComponent(name(), input.oneIn(3) ? name() : null, layer)
                        : new Edit.AddDataType(name());
            case 8 ->
                new Edit.AddPort(input.oneIn(4) ? layer : id(Edit.Kind.TYPE, goal), name(), input.oneIn(2), sort());
            case 9 ->
                new Edit.SetPortSort(
                        any(Stream.concat(
                                tree.ports().stream().map(Tree.Port::name),
                                architecture.types().stream().flatMap(type -> type.ports().stream()))),
                        sort());
            case 10, 11 -> new Edit.Connect(id(Edit.Kind.PORT, goal), id(Edit.Kind.PORT, goal), layer);
            case 12, 13 -> inDataType();
            case 14, 15, 16 -> contract();
            case 17, 18 -> step(goal);
            case 19 ->
                new Edit.PutProof(
                        goal,
                        any(contracts.stream()
                                .flatMap(Tree.Contract::blocks)
                                .map(block -> block.body().in(tree.text()))));
            case 20 -> new Edit.SplitOnEither(goal, scope(goal), id(Edit.Kind.EITHER, goal));
            case 21 ->
                new Edit.SplitOnCondition(
                        goal,
                        scope(goal),
                        input.below(3),
                        input.upTo(2, () -> label(goal)),
                        input.upTo(3, () -> new Edit.Case(input.oneIn(2) ? label(goal) : name(), formula())));
            default ->
                new Edit.ExtractLemma(
                        goal, input.upTo(4, () -> id(Edit.Kind.STEP, goal)), input.oneIn(2) ? name() : "part");
        };
    }

    private String goal() {
        return any(architecture.goals().stream().map(Goal::name));
    }

    private Edit.Delete target(String goal) {
        Edit.Kind kind = input.pick(List.of(Edit.Kind.values()));
        boolean isInside = Set.of(Edit.Kind.TRIGGER, Edit.Kind.STEP, Edit.Kind.CASE, Edit.Kind.VARIABLE)
                .contains(kind);
        return new Edit.Delete(kind, isInside ? goal : null, id(kind, goal), layer);
    }

    private Edit paste(String goal) {
        String source = input.oneIn(3) ? Samples.text(input.pick(Samples.NAMES)) : null;
        RandomEdits origin = source == null ? this : new RandomEdits(Input.analyse(source), input);
        String from = origin.goal();
        return switch (input.below(3)) {
            case 0 ->
                new Edit.PasteComponents(
                        source, input.upTo(3, () -> origin.id(Edit.Kind.COMPONENT, from)), origin.layer, layer);
            case 1 ->
                new Edit.PasteContracts(
                        source,
                        input.upTo(2, () -> origin.id(Edit.Kind.CONTRACT, from)),
                        input.oneIn(2) ? id(Edit.Kind.TYPE, goal) : null,
                        input.oneIn(2) ? layer : null);
            default ->
                new Edit.PasteSteps(
                        source, from, input.upTo(3, () -> origin.id(Edit.Kind.STEP, from)), goal, scope(goal));
        };
    }

    private Edit inDataType() {
        String type = id(Edit.Kind.DATA_TYPE, "");
        return switch (input.below(8)) {
            case 3 -> new Edit.PutRange(type, member(Edit.Kind.SORT), input.oneIn(2) ? "0" : name(), "9");
            case 4 -> new Edit.PutRecord(type, member(Edit.Kind.SORT), input.upTo(3, this::variable));
            case 5 ->
                new Edit.PutConstant(
                        type,
                        member(Edit.Kind.CONSTANT),
                        input.oneIn(2) ? sort() : null,
                        input.oneIn(2) ? "2" : formula());
            case 6 ->
                new Edit.PutDefinition(
                        type, member(Edit.Kind.DEFINITION), input.upTo(2, this::variable), null, formula());
            case 0 -> new Edit.PutSort(type, member(Edit.Kind.SORT), input.upTo(3, this::name));
            case 1 -> new Edit.PutOperation(type, member(Edit.Kind.OPERATION), input.upTo(2, this::sort), sort());
            case 2 -> new Edit.PutPredicate(type, member(Edit.Kind.PREDICATE), input.upTo(2, this::sort));
            default -> new Edit.PutAxiom(type, member(Edit.Kind.AXIOM), input.upTo(2, this::variable), formula());
        };
    }

    private Edit contract() {
        String id = id(Edit.Kind.CONTRACT, "");
        String component = id.contains(".") ? id.substring(0, id.indexOf('.')) : null;
        Stream<Tree.Contract> old = architecture.contract(id).map(Contract::syntax).stream();
        List<Edit.Variable> variables = new ArrayList<>(input.upTo(1, this::variable));
        List<Edit.Trigger> triggers = new ArrayList<>(
                input.upTo(1, () -> new Edit.Trigger(name(), formula(), input.below(2), input.below(3))));
        old.filter(contract -> !input.oneIn(4)).forEach(contract -> {
            contract.variables()
                    .forEach(one -> variables.add(
                            input.below(variables.size() + 1),
                            new Edit.Variable(one.name().text(), one.sort().toString())));
            contract.triggers()
                    .forEach(one -> triggers.add(
                            input.below(triggers.size() + 1),
                            new Edit.Trigger(one.label().text(), formula(), 0, input.below(2))));
        });
        return new Edit.PutContract(
                component,
                input.oneIn(3) ? name() : id.substring(id.indexOf('.') + 1),
                component == null && input.oneIn(2),
                component != null && input.oneIn(3) ? member(Edit.Kind.EITHER) : null,
                variables,
                triggers,
                formula(),
                input.oneIn(3) ? formula() : null,
                input.below(5));
    }

    private Edit step(String goal) {
        String id = input.oneIn(2) ? id(Edit.Kind.STEP, goal) : scope(goal) + "/" + name();
        String scope = id.substring(0, Math.max(0, id.lastIndexOf('/')));
        String label = id.substring(id.lastIndexOf('/') + 1);
        int from = input.below(4);
        if (input.oneIn(8)) {
            return new Edit.PutStep(
                    goal, scope, label, from, from, name() + " = " + id(Edit.Kind.PORT, goal), List.of(), "let");
        }
        List<Edit.Reference> references = input.upTo(
                3, () -> new Edit.Reference(label(goal), input.upTo(2, () -> id(Edit.Kind.CONNECTION, goal))));
        String rationale = input.oneIn(6) ? "logic" : id(Edit.Kind.CONTRACT, goal);
        return new Edit.PutStep(goal, scope, label, from, from + input.below(2), formula(), references, rationale);
    }

    private String id(Edit.Kind kind, String goal) {
        return any(
                switch (kind) {
                    case COMPONENT -> architecture.components().stream().map(Component::name);
                    case TYPE -> tree.components().stream().map(Tree.Component::name);
                    case PORT ->
                        Stream.concat(
                                architecture.ports().stream(),
                                architecture.components().stream().flatMap(one -> one.ports().stream()));
                    case CONNECTION -> architecture.connections().stream().map(Connection::input);
                    case DATA_TYPE -> tree.dataTypes().stream().map(Tree.DataType::name);
                    case SORT -> architecture.dataTypes().stream().flatMap(type -> type.sorts().stream());
                    case OPERATION, PREDICATE ->
                        architecture.dataTypes().stream().flatMap(type -> type.symbols().stream());
                    case CONSTANT, DEFINITION ->
                        architecture.dataTypes().stream().flatMap(type -> type.definitions().stream());
                    case FIELD ->
                        architecture.dataTypes().stream()
                                .flatMap(type -> type.sorts().stream())
                                .flatMap(sort -> sort.fields().stream().map(field -> sort + "." + field.name()));
                    case PARAMETER ->
                        architecture.dataTypes().stream()
                                .flatMap(type -> type.definitions().stream())
                                .flatMap(one ->
                                        one.parameters().stream().map(parameter -> one + "." + parameter.name()));
                    case AXIOM -> architecture.axioms().stream();
                    case CONTRACT ->
                        Stream.concat(
                                owners().flatMap(one -> one.contracts().stream()),
                                architecture.goals().stream().map(Goal::contract));
                    case EITHER -> owners().flatMap(one -> one.eithers().stream());
                    case TRIGGER -> architecture.contract(goal).stream().flatMap(one -> one.triggers().stream());
                    case STEP ->
                        blocks(goal).flatMap(block -> block.steps().stream()).map(Proof.Step::id);
                    case CASE -> blocks(goal).map(Proof::scope).filter(scope -> !scope.isEmpty());
                    case VALUE ->
                        architecture.dataTypes().stream()
                                .flatMap(type -> type.sorts().stream())
                                .flatMap(sort -> sort.values().stream().map(value -> sort + "." + value));
                    case VARIABLE ->
                        Stream.concat(
                                architecture.contract(goal).stream()
                                        .flatMap(one -> one.syntax().variables().stream())
                                        .map(Tree.Variable::name),
                                blocks(goal)
                                        .flatMap(block -> block.steps().stream())
                                        .flatMap(step ->
                                                Stream.ofNullable(step.syntax().introduces())));
                });
    }

    /** Steps name a contract by its component, and other edits by its type. */
    private Stream<Component> owners() {
        return (input.oneIn(2) ? architecture.components() : architecture.types()).stream();
    }

    private Stream<Proof> blocks(String goal) {
        return architecture.goal(goal).map(Goal::proof).stream().flatMap(Proof::blocks);
    }

    private String scope(String goal) {
        return input.oneIn(2) ? "" : any(blocks(goal).map(Proof::scope));
    }

    private String label(String goal) {
        String id = id(input.pick(List.of(Edit.Kind.TRIGGER, Edit.Kind.STEP, Edit.Kind.STEP, Edit.Kind.CASE)), goal);
        return id.substring(id.lastIndexOf('/') + 1);
    }

    private String member(Edit.Kind kind) {
        String id = id(kind, "");
        return input.oneIn(2) ? name() : id.substring(id.indexOf('.') + 1);
    }

    private String name() {
        Tokens tokens = tree.tokens();
        return switch (input.below(8)) {
            case 0, 1 ->
                any(IntStream.range(0, tokens.count())
                        .filter(token -> tokens.kind(token) == Token.NAME)
                        .mapToObj(tokens::text));
            case 2, 3, 4 -> input.pick(Mutations.KEYWORDS);
            case 5 -> input.pick(ODD_NAMES);
            default -> "long".repeat(input.below(2) * 20) + "n" + input.below(10);
        };
    }

    private String sort() {
        return input.oneIn(8)
                ? name()
                : input.oneIn(2) ? input.pick(List.of("int", "nat", "bool")) : id(Edit.Kind.SORT, "");
    }

    private Edit.Variable variable() {
        return new Edit.Variable(name(), sort());
    }

    private String formula() {
        if (input.oneIn(12)) {
            return input.oneIn(2) ? input.pick(ODD_FORMULAS) : name() + "[" + name() + "]";
        }
        String formula = any(contracts.stream()
                .flatMap(contract -> Stream.concat(
                        Stream.of(contract.guarantee().formula()),
                        contract.triggers().stream().map(Tree.Trigger::formula)))
                .map(expr -> expr.span().in(tree.text())));
        return input.oneIn(3) ? input.pick(List.of("", "~")) + formula + " /\\ " + formula() : formula;
    }

    private String any(Stream<?> candidates) {
        List<String> all = candidates.map(String::valueOf).toList();
        return all.isEmpty() ? "none" : input.pick(all);
    }
}
