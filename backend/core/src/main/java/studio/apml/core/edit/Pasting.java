package studio.apml.core.edit;

import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Container;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.Copied;
import studio.apml.core.syntax.printing.Heading;
import studio.apml.core.syntax.printing.Listing;
import studio.apml.core.syntax.printing.Unwritable;

/** Adds copies of contracts or steps. What was there before keeps its meaning. */
final class Pasting {
    private Pasting() {}

    static void contracts(Draft draft, Edit.PasteContracts edit) {
        Copy copy = Copy.from(draft, edit.source());
        List<Tree.Contract> contracts = inOrder(edit.contracts(), copy.find()::contract, Tree.Contract::span);
        bringDataTypes(draft, copy, contracts.stream().map(Tree.Contract::span).toList());
        Set<String> names = new HashSet<>();
        for (Tree.Contract contract : contracts) {
            Container owner = new Layers(copy.tree).at(contract.name().span().start());
            if (owner instanceof Tree.Component type && !type.isLayer()) {
                names.add(intoComponent(draft, copy, contract, type, edit.component()));
            } else {
                names.add(intoLayer(draft, copy, contract, owner, edit.layer()));
            }
            draft.commit();
        }
        NameGuard.keep(draft, names);
        KeptConnections.admitNoMore(draft);
    }

    private static String intoLayer(
            Draft draft, Copy copy, Tree.Contract goal, Container owner, @Nullable String into) {
        Container target = draft.find().layer(into == null ? Layers.idOf(owner) : into);
        Name self = Objects.requireNonNull(owner.name());
        copy.rename(self, String.valueOf(target.name()));
        String name =
                copy.renameApart(goal.name(), texts(target.contracts().stream().map(Tree.Contract::name)));
        draft.sections(target)
                .append(
                        Heading.CONTRACTS,
                        target.contracts().stream().map(one -> new Listing.Item(one.name(), one.span())),
                        List.of(copy.of(goal.span())));
        copy.rename(self, self.text());
        return name;
    }

    /** An alternative stays one: by itself it would promise more than was copied. */
    private static String intoComponent(
            Draft draft, Copy copy, Tree.Contract contract, Tree.Component owner, @Nullable String into) {
        Tree.Component target =
                draft.find().component(into == null ? owner.name().text() : into);
        if (target.isLayer() && Contracts.eitherOf(owner, contract) != null) {
            throw new Unwritable(
                    contract.name() + " is an alternative, and the subsystem " + target.name() + " can have none");
        }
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

    static void bringDataTypes(Draft draft, Copy copy, List<Span> spans) {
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
    static <T> List<T> inOrder(List<String> ids, Function<String, T> find, Function<T, Span> span) {
        if (ids.isEmpty()) {
            throw new Unwritable("There is nothing to paste");
        }
        return ids.stream()
                .distinct()
                .map(find)
                .sorted(Comparator.comparingInt(one -> span.apply(one).start()))
                .toList();
    }

    static Set<String> texts(Stream<Name> names) {
        return names.map(Name::text).collect(Collectors.toCollection(HashSet::new));
    }
}
