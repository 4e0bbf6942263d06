package studio.apml.core.edit;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Port;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.Copied;
import studio.apml.core.syntax.printing.Unwritable;

/** Adds copies of components, contracts or steps. What was there before keeps its meaning. */
final class Pasting {
    private Pasting() {}

    static void components(Draft draft, Edit.PasteComponents edit) {
        Copy copy = Copy.from(draft, edit.source());
        List<Tree.Component> components = inOrder(edit.components(), copy.find()::component, Tree.Component::span);
        Set<String> taken = texts(draft.tree().components().stream().map(Tree.Component::name));
        Map<String, String> names = new HashMap<>();
        for (Tree.Component component : components) {
            names.put(component.name().text(), copy.renameApart(component.name(), taken));
            for (Tree.Port port : component.ports()) {
                if (!port.connects().isEmpty()) {
                    int sort = Objects.requireNonNull(port.sort()).span().end();
                    copy.leaveOut(new Span(sort, port.span().end() - 1));
                }
            }
        }
        List<Span> spans = components.stream().map(Tree.Component::span).toList();
        bringDataTypes(draft, copy, spans);
        Components.append(draft, spans.stream().map(copy::of).toList());
        NameGuard.keep(
                draft,
                texts(components.stream().flatMap(one -> one.ports().stream()).map(Tree.Port::name)));
        KeptConnections.admitNoMore(draft);
        draft.commit();
        Connections.add(
                draft,
                copy.architecture.connections().stream()
                        .flatMap(one -> twin(draft, one.input(), names)
                                .flatMap(input -> twin(draft, one.output(), names)
                                        .map(output -> new Connection(null, input, output, input.span())))
                                .stream())
                        .filter(one -> draft.architecture().feeding(one.input()).isEmpty())
                        .toList());
    }

    private static Optional<Port> twin(Draft draft, Port port, Map<String, String> names) {
        return Optional.ofNullable(names.get(port.component())).flatMap(draft.architecture()::component).stream()
                .flatMap(component -> component.ports().stream())
                .filter(other -> other.name().equals(port.name()))
                .findFirst();
    }

    static void contracts(Draft draft, Edit.PasteContracts edit) {
        Copy copy = Copy.from(draft, edit.source());
        List<Tree.Contract> contracts = inOrder(edit.contracts(), copy.find()::contract, Tree.Contract::span);
        bringDataTypes(draft, copy, contracts.stream().map(Tree.Contract::span).toList());
        Set<String> taken = texts(draft.tree().contracts().stream().map(Tree.Contract::name));
        Set<String> names = new HashSet<>();
        for (Tree.Contract contract : contracts) {
            Optional<Tree.Component> owner = copy.tree.components().stream()
                    .filter(component ->
                            component.span().contains(contract.name().span().start()))
                    .findFirst();
            if (owner.isPresent()) {
                names.add(intoComponent(draft, copy, contract, owner.get(), edit.component()));
            } else {
                names.add(copy.renameApart(contract.name(), taken));
                Contracts.appendGoals(draft, List.of(copy.of(contract.span())));
            }
            draft.commit();
        }
        NameGuard.keep(draft, names);
        KeptConnections.admitNoMore(draft);
    }

    /** An alternative stays one: by itself it would promise more than was copied. */
    private static String intoComponent(
            Draft draft, Copy copy, Tree.Contract contract, Tree.Component owner, @Nullable String into) {
        Tree.Component target =
                draft.find().component(into == null ? owner.name().text() : into);
        copy.rename(owner.name(), target.name().text());
        String name = copy.renameApart(
                contract.name(),
                texts(Stream.concat(
                        target.allContracts().stream().map(Tree.Contract::name),
                        target.eithers().stream().map(Tree.Either::name))));
        Contracts.add(draft, target, Contracts.eitherOf(owner, contract), copy.of(contract.span()));
        copy.rename(owner.name(), owner.name().text());
        return name;
    }

    static void steps(Draft draft, Edit.PasteSteps edit) {
        Copy copy = Copy.from(draft, edit.source());
        List<Tree.Step> steps = inOrder(edit.steps(), id -> copy.find().step(edit.from(), id), Tree.Step::span);
        Tree.Contract goal = draft.find().goal(edit.contract());
        Set<String> labels = labelsOf(goal);
        // A label that the copies cite and do not bring along must not come to mean one of them.
        Set<String> own = texts(steps.stream().map(Tree.Step::label));
        steps.stream()
                .flatMap(step -> step.references().stream())
                .map(reference -> reference.label().text())
                .filter(label -> !own.contains(label))
                .forEach(labels::add);
        Set<String> variables = texts(Stream.concat(
                goal.variables().stream().map(Tree.Variable::name),
                stepsOf(goal).flatMap(step -> Stream.ofNullable(step.introduces()))));
        Set<String> names = new HashSet<>();
        for (Tree.Step step : steps) {
            copy.renameApart(step.label(), labels);
            Stream.ofNullable(step.introduces()).forEach(name -> names.add(copy.renameApart(name, variables)));
        }
        Proofs.append(
                draft,
                edit.contract(),
                edit.scope(),
                steps.stream().map(step -> copy.of(step.span())).toList());
        NameGuard.keep(draft, names);
        KeptConnections.admitNoMore(draft);
    }

    private static Set<String> labelsOf(Tree.Contract goal) {
        Stream<Name> cases = goal.blocks()
                .flatMap(block -> Stream.ofNullable(block.split()))
                .flatMap(split -> split.cases().stream())
                .map(Tree.Case::label);
        return texts(Stream.of(
                        goal.triggers().stream().map(Tree.Trigger::label),
                        stepsOf(goal).map(Tree.Step::label),
                        cases)
                .flatMap(labels -> labels));
    }

    private static Stream<Tree.Step> stepsOf(Tree.Contract goal) {
        return goal.blocks().flatMap(block -> block.steps().stream());
    }

    private static void bringDataTypes(Draft draft, Copy copy, List<Span> spans) {
        Set<String> present = texts(draft.tree().dataTypes().stream().map(Tree.DataType::name));
        List<Copied> types = copy.dataTypesFor(spans, present).stream()
                .map(type -> copy.of(type.span()))
                .toList();
        if (!types.isEmpty()) {
            DataTypes.append(draft, types);
            draft.commit();
        }
    }

    /** In the order of the text, in which they may cite each other. */
    private static <T> List<T> inOrder(List<String> ids, Function<String, T> find, Function<T, Span> span) {
        if (ids.isEmpty()) {
            throw new Unwritable("There is nothing to paste");
        }
        return ids.stream()
                .distinct()
                .map(find)
                .sorted(Comparator.comparingInt(one -> span.apply(one).start()))
                .toList();
    }

    private static Set<String> texts(Stream<Name> names) {
        return names.map(Name::text).collect(Collectors.toCollection(HashSet::new));
    }
}
