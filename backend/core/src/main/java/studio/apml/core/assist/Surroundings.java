package studio.apml.core.assist;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;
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
    final Tokens tokens;

    /** That of the last word. */
    final @Nullable String qualifier;

    private final int end;

    final Tree.@Nullable Definition definition;

    Surroundings(Tree tree) {
        end = tree.text().length();
        tokens = tree.tokens();
        qualifier = qualifierOf(tokens.count() - 1);
        dataType = open(tree.dataTypes().stream(), Tree.DataType::span);
        definition = dataType == null ? null : open(dataType.definitions().stream(), Tree.Definition::span);
        component = open(tree.components().stream(), Tree.Component::span);
        contract = open(
                component == null ? tree.contracts().stream() : component.allContracts().stream(), Tree.Contract::span);
        goalsAbove = (component == null ? tree.contracts() : component.contracts())
                .stream().filter(goal -> !isOpen(goal.span())).toList();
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

    @Nullable
    String qualifierOf(int token) {
        return token >= 2 && tokens.kind(token - 1) == Token.DOT ? tokens.text(token - 2) : null;
    }

    /** As it must be written here: after its owner's name, inside its owner, or from outside. */
    Stream<Offer> member(@Nullable String owner, @Nullable String inside, Offer offer) {
        if (qualifier != null) {
            return qualifier.equals(owner) ? Stream.of(offer) : Stream.of();
        }
        return Stream.of(owner == null || owner.isEmpty() || owner.equals(inside) ? offer : offer.qualifiedBy(owner));
    }

    Stream<Offer> bare(Stream<Offer> offers) {
        return qualifier == null ? offers : Stream.of();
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
        return component != null
                ? component.name().text()
                : dataType != null ? dataType.name().text() : null;
    }

    List<Tree.Variable> variables() {
        return contract != null
                ? contract.variables()
                : definition != null ? definition.parameters() : dataType != null ? dataType.variables() : List.of();
    }
}
