package studio.apml.core.syntax;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Decides what may be used of a text that has a syntax error. It believes nothing of the guess: it takes the damaged
 * stretches out, reads the rest by the grammar alone, and marks as broken each declaration that this reading does not
 * give in the very same form and place. {@link Gaps} says where a stretch could have changed what stands around it.
 */
final class GuessAudit {
    /** {@code damage} is in the order of the text. */
    record Proposal(Tree guessed, List<Span> damage) {}

    private final Tree guessed;
    private final Tree read;
    private final Gaps gaps;

    private GuessAudit(Tree guessed, Tree read, Gaps gaps) {
        this.guessed = guessed;
        this.read = read;
        this.gaps = gaps;
    }

    static Tree confirm(Proposal proposal) {
        Tree guessed = proposal.guessed;
        try {
            GuessAudit audit = new GuessAudit(
                    guessed, readWithout(proposal.damage, guessed.tokens()), new Gaps(guessed, proposal.damage));
            return audit.keepsEveryName() && audit.gaps.areHarmlessTo(audit.read) ? audit.tree() : unsure(guessed);
        } catch (Stuck unreadable) {
            return unsure(guessed);
        }
    }

    /** Throws {@link Stuck} unless the rest is a model. */
    static Tree readWithout(List<Span> damage, Tokens written) {
        Cursor in = new Cursor(written.without(damage), new Diagnostics());
        in.needsCommas = false;
        return Parser.parse(in, written);
    }

    private static Tree unsure(Tree guessed) {

        return new Tree(
                guessed.tokens(),
                guessed.name(),
                guessed.body(),
                guessed.sections(),
                guessed.dataTypes(),
                guessed.components(),
                guessed.connections(),
                guessed.contracts(),
                guessed.declaresConnections(),
                false,
                guessed.ports(),
                guessed.parts());
    }

    /** The use of a name that the guess has lost could fall to another declaration. */
    private boolean keepsEveryName() {
        return names(guessed).containsAll(names(read)) && (guessed.parts() == null) == (read.parts() == null);
    }

    private static Set<Name> names(Tree tree) {
        Set<Name> names = new HashSet<>();
        for (Tree.DataType type : tree.dataTypes()) {
            type.sorts().forEach(sort -> names.add(sort.name()));
            type.symbols().forEach(symbol -> names.add(symbol.name()));
            type.definitions().forEach(definition -> names.add(definition.name()));
        }
        Stream.concat(Stream.of(tree), tree.components().stream()).forEach(container -> {
            container.ports().forEach(port -> names.add(port.name()));
            Stream.ofNullable(container.parts()).flatMap(List::stream).forEach(part -> names.add(part.name()));
        });
        return names;
    }

    private Tree tree() {
        Map<Name, Tree.DataType> types = byName(read.dataTypes(), Tree.DataType::name);
        Map<Name, Tree.Component> components = byName(read.components(), Tree.Component::name);
        return new Tree(
                guessed.tokens(),
                guessed.name(),
                guessed.body(),
                guessed.sections(),
                guessed.dataTypes().stream()
                        .map(type -> dataType(type, types.get(type.name())))
                        .toList(),
                guessed.components().stream()
                        .map(one -> component(one, components.get(one.name())))
                        .toList(),
                confirmed(
                        guessed.connections(),
                        read.connections(),
                        one -> gaps.spare(one.span()),
                        Tree.Connection::asBroken),
                confirmed(guessed.contracts(), read.contracts(), one -> gaps.spare(one.span()), GuessAudit::brokenGoal),
                read.declaresConnections() || gaps.mayHideConnections(read),
                true,
                confirmed(guessed.ports(), read.ports(), port -> gaps.spare(port.span()), Tree.Port::asBroken),
                parts(guessed, read, gaps::spare));
    }

    /** A goal whose error lies in its proof is never proved, and so never used. Its statement can still be checked against. */
    private static Tree.Contract brokenGoal(Tree.Contract goal) {
        return goal.broken() ? goal : goal.asBroken();
    }

    private Tree.DataType dataType(Tree.DataType guess, Tree.@Nullable DataType sure) {
        Tree.DataType whole = sure != null && gaps.leaveWhole(sure)
                ? sure
                : new Tree.DataType(guess.name(), List.of(), List.of(), List.of(), List.of(), List.of(), guess.span());
        boolean laws = gaps.within(whole.span()).isEmpty() && guess.variables().equals(whole.variables());
        return new Tree.DataType(
                guess.name(),
                guess.sections(),
                confirmed(guess.sorts(), whole.sorts(), sort -> gaps.spare(sort, read), Tree.Sort::asBroken),
                confirmed(guess.symbols(), whole.symbols(), symbol -> gaps.spare(symbol.span()), Tree.Symbol::asBroken),
                guess.variables(),
                confirmed(guess.axioms(), whole.axioms(), axiom -> laws, Tree.Axiom::asBroken),
                guess.span(),
                confirmed(
                        guess.definitions(),
                        whole.definitions(),
                        one -> gaps.spareOpenEnded(one.span()),
                        Tree.Definition::asBroken));
    }

    private Tree.Component component(Tree.Component guess, Tree.@Nullable Component sure) {
        int until = sure == null || sure.isLayer() != guess.isLayer() ? 0 : gaps.sureUntil(sure);
        Tree.Component whole = sure == null ? guess : sure;
        Predicate<Span> intact = span -> span.end() <= until && gaps.spare(span);
        return new Tree.Component(
                guess.name(),
                guess.sections(),
                confirmed(guess.ports(), whole.ports(), port -> intact.test(port.span()), Tree.Port::asBroken),
                confirmed(
                        guess.contracts(),
                        whole.contracts(),
                        one -> intact.test(one.span()),
                        guess.isLayer() ? GuessAudit::brokenGoal : Tree.Contract::asBroken),
                confirmed(
                        guess.eithers(), whole.eithers(), either -> intact.test(either.span()), Tree.Either::asBroken),
                guess.span(),
                parts(guess, whole, intact),
                confirmed(
                        guess.connections(),
                        whole.connections(),
                        one -> intact.test(one.span()),
                        Tree.Connection::asBroken));
    }

    private @Nullable List<Tree.Part> parts(Container guess, Container sure, Predicate<Span> intact) {
        List<Tree.Part> parts = guess.parts();
        return parts == null
                ? null
                : confirmed(
                        parts,
                        Objects.requireNonNullElse(sure.parts(), List.of()),
                        part -> intact.test(part.span()) && !gaps.precede(part.span()),
                        Tree.Part::asBroken);
    }

    private static <T> List<T> confirmed(List<T> guesses, List<T> read, Predicate<T> intact, UnaryOperator<T> broken) {
        Set<T> sure = new HashSet<>(read);
        return guesses.stream()
                .map(one -> sure.contains(one) && intact.test(one) ? one : broken.apply(one))
                .toList();
    }

    /** A name has its place in it, so no two declarations share one. */
    private static <T> Map<Name, T> byName(List<T> declarations, Function<T, Name> name) {
        return declarations.stream().collect(Collectors.toMap(name, Function.identity()));
    }
}
