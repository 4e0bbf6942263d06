package studio.apml.server.merge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import studio.apml.server.merge.Clashes.Choice;
import studio.apml.server.merge.Matching.Key;

/** The order of a merged list. It matters: a proof can only use the steps and lemmas above it. */
final class ItemOrder {
    private ItemOrder() {}

    /** All keys of both sides. The sets iterate in the order of their texts. */
    static List<Key> of(Set<Key> base, Set<Key> mine, Set<Key> theirs, String where, Clashes clashes) {
        Set<Key> common =
                base.stream().filter(mine::contains).filter(theirs::contains).collect(Collectors.toSet());
        Stretch orders = new Stretch(listed(base, common), listed(mine, common), listed(theirs, common));
        boolean followMine = orders.agreed()
                .map(order -> !order.equals(orders.theirs()))
                .orElseGet(() ->
                        clashes.ask("You both changed the order in " + where, orders.theirs(), orders.mine(), null)
                                == Choice.MINE);
        List<Key> order = followMine ? woven(mine, theirs, base) : woven(theirs, mine, base);
        // Nothing can follow a split.
        order.sort(Comparator.comparing(key -> key.kind().equals(Item.SPLIT)));
        return order;
    }

    private static String listed(Set<Key> keys, Set<Key> common) {
        return keys.stream()
                .filter(common::contains)
                .map(key -> (key.kind() + " " + key.name()).strip())
                .collect(Collectors.joining("\n"));
    }

    /** What only {@code other} has follows the item that it follows there, and what {@code leading} added after that. */
    private static List<Key> woven(Set<Key> leading, Set<Key> other, Set<Key> base) {
        List<Key> waiting = new ArrayList<>();
        Map<Key, List<Key>> followers = new HashMap<>();
        List<Key> run = waiting;
        for (Key key : other) {
            if (leading.contains(key)) {
                run = new ArrayList<>();
                followers.put(key, run);
            } else {
                run.add(key);
            }
        }
        List<Key> order = new ArrayList<>();
        for (Key key : leading) {
            if (other.contains(key) || base.contains(key)) {
                order.addAll(waiting);
                waiting = followers.getOrDefault(key, List.of());
            }
            order.add(key);
        }
        order.addAll(waiting);
        return order;
    }
}
