package studio.apml.core.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Component;
import studio.apml.core.model.Contract;
import studio.apml.core.model.DataType;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;

/** The declarations that are still open at the end of a text, and what they have declared so far. */
final class Surroundings {
    final Tree.@Nullable DataType dataType;
    final Tree.@Nullable Component component;
    final Tree.@Nullable Contract contract;
    final Tree.@Nullable Step step;
    final Tree.@Nullable Split split;
    final List<Tree.Step> earlierSteps = new ArrayList<>();
    final List<Tree.Case> cases = new ArrayList<>();
    final List<Tree.Contract> goalsAbove;
    private final int end;

    Surroundings(Tree tree) {
        end = tree.text().length();
        dataType = open(tree.dataTypes().stream(), Tree.DataType::span);
        component = open(tree.components().stream(), Tree.Component::span);
        contract = open(component == null ? tree.contracts().stream() : component.allContracts().stream(), Tree.Contract::span);
        goalsAbove = tree.contracts().stream().filter(goal -> !isOpen(goal.span())).toList();
        Tree.Proof block = contract == null ? null : contract.proof();
        Tree.Step openStep = null;
        Tree.Split openSplit = null;
        while (block != null) {
            block.steps().stream().filter(one -> !isOpen(one.span())).forEach(earlierSteps::add);
            openStep = open(block.steps().stream(), Tree.Step::span);
            openSplit = open(Stream.ofNullable(block.split()), Tree.Split::span);
            Tree.Case inner = openSplit == null ? null : open(openSplit.cases().stream(), Tree.Case::span);
            Stream.ofNullable(inner).forEach(cases::add);
            block = inner == null ? null : inner.proof();
        }
        step = openStep;
        split = openSplit;
    }

    private <T> @Nullable T open(Stream<T> declarations, Function<T, Span> span) {
        return declarations.filter(one -> isOpen(span.apply(one))).findFirst().orElse(null);
    }

    private boolean isOpen(Span span) {
        return span.end() == end;
    }

    boolean inTriggers() {
        Tree.Section triggers = contract == null ? null : contract.triggerSection();
        return triggers != null && isOpen(triggers.body());
    }

    /** Only {@code map} has terms after the rationale. */
    boolean inMap() {
        return step != null && step.rationale() != null;
    }

    /** The component or data type whose names need no qualifier here. */
    @Nullable
    String owner() {
        return component != null ? component.name().text() : dataType != null ? dataType.name().text() : null;
    }

    List<Tree.Variable> variables() {
        return contract != null ? contract.variables() : dataType != null ? dataType.variables() : List.of();
    }
}
