package studio.apml.core.syntax.guessing;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import studio.apml.core.syntax.Container;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.Trial;

/** Proposes the least that must be taken out of a text to leave a model. A poor proposal only costs verdicts. */
public final class Damage {
    private static final int MOST_ROUNDS = 40;

    /** Tokens that all rounds together may read. */
    private static final int BUDGET = 8_000_000;

    private final Tokens tokens;

    /** The declarations that hold no others, then the things that hold them, from the inside out. */
    private final List<NavigableMap<Integer, Span>> levels = List.of(new TreeMap<>(), new TreeMap<>(), new TreeMap<>());

    private final List<Span> lists = new ArrayList<>();
    private final NavigableMap<Integer, Span> cuts = new TreeMap<>();

    private Damage(Tree guessed) {
        tokens = guessed.tokens();
        members(guessed);
        guessed.dataTypes().forEach(this::index);
        guessed.components().forEach(this::index);
    }

    /** {@code slips} are the offsets at which the guess met an error. */
    public static List<Span> in(Tree guessed, List<Integer> slips) {
        Damage damage = new Damage(guessed);
        for (int slip : slips) {
            damage.around(slip, 0).filter(leaf -> leaf.start() < slip).ifPresent(damage::cut);
        }
        int rounds = Math.min(MOST_ROUNDS, BUDGET / (guessed.tokens().count() + 1));
        for (boolean widened = true; widened && rounds-- > 0; ) {
            widened = new Trial(guessed.tokens())
                    .stopWithout(List.copyOf(damage.cuts.values()))
                    .filter(stop -> damage.widen(stop.offset()))
                    .isPresent();
        }
        return List.copyOf(damage.cuts.values());
    }

    private void index(Tree.DataType type) {

        type.sections().forEach(section -> levels.get(1).put(section.span().start(), section.span()));
        // A keyword goes with its only item.
        UnaryOperator<Span> whole = item -> around(item.start(), 1)
                .filter(section -> tokens.indexFrom(section.start()) + 1 == tokens.indexFrom(item.start())
                        && tokens.indexFrom(section.end()) <= tokens.indexFrom(item.end()) + 1)
                .orElse(item);
        type.sorts().forEach(sort -> leaf(whole.apply(sort.span()), sort.broken()));
        type.definitions().forEach(one -> leaf(whole.apply(one.span()), one.broken()));
        type.symbols().forEach(symbol -> leaf(whole.apply(symbol.span()), symbol.broken()));
    }

    private void index(Tree.Component component) {
        levels.get(2).put(component.span().start(), component.span());
        members(component);
        component.eithers().forEach(either -> leaf(either.span(), either.broken()));
    }

    private void members(Container container) {
        container.sections().forEach(section -> lists.add(section.body()));
        container.ports().forEach(port -> leaf(port.span(), port.sort() == null));
        Stream.ofNullable(container.parts())
                .flatMap(List::stream)
                .forEach(part -> leaf(part.span(), part.type() == null));
        container.connections().forEach(connection -> leaf(connection.span(), connection.ports() == null));
        container.contracts().forEach(contract -> leaf(contract.span(), contract.broken()));
    }

    private void leaf(Span span, boolean broken) {
        levels.get(0).put(span.start(), span);
        if (broken) {
            cut(span);
        }
    }

    private Optional<Span> around(int offset, int level) {
        return Optional.ofNullable(levels.get(level).floorEntry(offset))
                .map(Map.Entry::getValue)
                .filter(span -> offset < span.end());
    }

    /** False if nothing is left to take out there. */
    private boolean widen(int offset) {
        int before = tokens.start(Math.max(0, tokens.indexFrom(offset) - 1));
        return Stream.of(around(offset, 0), unread(offset), around(offset, 1), around(offset, 2), around(before, 2))
                .flatMap(Optional::stream)
                .anyMatch(this::cut);
    }

    /** What stands in a list between two items, or between an item and a brace. */
    private Optional<Span> unread(int offset) {
        Span list = lists.stream()
                .filter(body -> body.start() < offset && offset < body.end() - 1)
                .max(Comparator.comparingInt(Span::start))
                .orElse(null);
        if (list == null || around(offset, 2).filter(list::encloses).isPresent()) {
            return Optional.empty();
        }
        int first = tokens.indexFrom(list.start() + 1);
        int end = tokens.indexFrom(list.end() - 1);
        for (NavigableMap<Integer, Span> level : levels) {
            Map.Entry<Integer, Span> earlier = level.lowerEntry(offset);
            Integer later = level.higherKey(offset);
            if (earlier != null && list.encloses(earlier.getValue())) {
                first = Math.max(first, afterComma(earlier.getValue()));
            }
            end = later == null ? end : Math.min(end, tokens.indexFrom(later));
        }
        return first < end ? Optional.of(tokens.span(first).to(tokens.span(end - 1))) : Optional.empty();
    }

    private int afterComma(Span span) {
        int next = tokens.indexFrom(span.end());
        return tokens.kind(next) == Token.COMMA ? next + 1 : next;
    }

    /** Takes out a span with the comma after it. False if it was out already. */
    private boolean cut(Span span) {
        int first = tokens.indexFrom(span.start());
        int end = afterComma(span);
        if (first >= end) {
            return false;
        }
        Span cut = tokens.span(first).to(tokens.span(end - 1));
        Map.Entry<Integer, Span> earlier = cuts.floorEntry(cut.start());
        if (earlier != null && earlier.getValue().encloses(cut)) {
            return false;
        }
        int start = earlier != null && earlier.getValue().end() > cut.start() ? earlier.getKey() : cut.start();
        Collection<Span> covered = cuts.subMap(start, cut.end()).values();
        int last = covered.stream().mapToInt(Span::end).reduce(cut.end(), Math::max);
        covered.clear();
        cuts.put(start, new Span(start, last));
        return true;
    }
}
