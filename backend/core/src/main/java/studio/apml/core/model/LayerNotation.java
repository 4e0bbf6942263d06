package studio.apml.core.model;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import studio.apml.core.syntax.Habit;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Tree;

/** Writes terms so that they mean the same in each goal of a layer, with no qualifier that a person would leave out. */
final class LayerNotation {
    private LayerNotation() {}

    static Notation of(Architecture layer) {
        Set<String> variables = layer.goals().stream()
                .map(goal -> goal.contract().syntax())
                .flatMap(goal -> Stream.concat(
                        goal.variables().stream().map(Tree.Variable::name),
                        goal.blocks()
                                .flatMap(block -> block.steps().stream())
                                .flatMap(step -> Stream.ofNullable(step.introduces()))))
                .map(Name::text)
                .collect(Collectors.toSet());
        Map<String, Integer> bearers = new HashMap<>();
        Consumer<String> count = name -> bearers.merge(name, 1, Integer::sum);
        variables.forEach(count);
        Stream.concat(layer.ports().stream(), layer.components().stream().flatMap(part -> part.ports().stream()))
                .map(Port::name)
                .forEach(count);
        for (Tree.DataType type : layer.tree().dataTypes()) {
            type.sorts().forEach(sort -> sort.values().stream().map(Name::text).forEach(count));
            type.sorts().stream()
                    .filter(sort -> sort.values().size() < 2)
                    .forEach(sort -> count.accept(sort.name().text()));
            type.symbols().forEach(symbol -> count.accept(symbol.name().text()));
            type.definitions()
                    .forEach(definition -> count.accept(definition.name().text()));
        }
        Stream.of("true", "false", "if", "not").forEach(count);
        Habit habit = layer.tree().habit() == Habit.WORDS && bearers.getOrDefault("not", 0) > 1
                ? Habit.SIGNS
                : layer.tree().habit();
        return new Notation(
                read -> read.port().isOwn() && variables.contains(read.port().name())
                        ? layer.name() + "." + read.port()
                        : read.port().toString(),
                true,
                false,
                habit,
                name -> habit != Habit.BRACKETS
                        && bearers.getOrDefault(name, 0) == 1
                        && layer.component(name).isEmpty());
    }
}
