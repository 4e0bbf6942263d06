package studio.apml.core.logic;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Shrinks a list while it still serves. */
public final class Minimal {
    private Minimal() {}

    /**
     * A part of {@code items} that is enough and from which nothing can be dropped, given that all of them are enough.
     * Earlier items are preferred. It halves, so that few questions pick a few items from many.
     */
    public static <T> List<T> subset(List<T> items, Predicate<List<T>> enough) {
        return shrink(List.of(), true, items, enough);
    }

    private static <T> List<T> shrink(List<T> kept, boolean keptGrew, List<T> items, Predicate<List<T>> enough) {
        if (items.isEmpty() || (keptGrew && enough.test(kept))) {
            return List.of();
        }
        if (items.size() == 1) {
            return items;
        }
        List<T> first = items.subList(0, items.size() / 2);
        List<T> ofSecond = shrink(joined(kept, first), true, items.subList(first.size(), items.size()), enough);
        return joined(shrink(joined(kept, ofSecond), !ofSecond.isEmpty(), first, enough), ofSecond);
    }

    private static <T> List<T> joined(List<T> first, List<T> second) {
        List<T> both = new ArrayList<>(first.size() + second.size());
        both.addAll(first);
        both.addAll(second);
        return both;
    }
}
