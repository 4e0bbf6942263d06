package studio.apml.server.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Says which items of a side are which of the base: those of the same name, and those that were renamed. */
final class Matching {
    /** @param repeat how many of that kind and name come before it */
    record Key(String kind, String name, int repeat) {}

    /** The room after an item that both lists have, for items of one kind. */
    private record Gap(List<Key> after, String kind) {}

    private Matching() {}

    static Map<Key, Item> byName(List<Item> items) {
        Map<Key, Item> keyed = new LinkedHashMap<>();
        Map<Key, Integer> seen = new HashMap<>();
        for (Item item : items) {
            int repeat = seen.merge(new Key(item.kind(), item.name(), 0), 1, Integer::sum) - 1;
            keyed.put(new Key(item.kind(), item.name(), repeat), item);
        }
        return keyed;
    }

    /** A renamed item has its old key. It stands where one has gone, and most of what was in that is in it. */
    static Map<Key, Item> against(Map<Key, Item> base, List<Item> items) {
        Map<Key, Item> side = withSectionsMatched(base, byName(items));
        Map<Gap, List<Map.Entry<Key, Item>>> come = strangers(side, base);
        Map<Key, Key> oldKeys = new HashMap<>();
        strangers(base, side).forEach((gap, gone) -> {
            List<Map.Entry<Key, Item>> added = come.getOrDefault(gap, List.of());
            for (int i = 0; gone.size() <= added.size() && i < gone.size(); i++) {
                if (isRenamed(gone.get(i).getValue(), added.get(i).getValue())) {
                    oldKeys.put(added.get(i).getKey(), gone.get(i).getKey());
                }
            }
        });
        Map<Key, Item> matched = new LinkedHashMap<>();
        side.forEach((key, item) -> matched.put(oldKeys.getOrDefault(key, key), item));
        return matched;
    }

    /**
     * A keyword may stand many times, as with a {@code Const} on each line. Such a section is the one of the base that it
     * shares a declaration with, and only failing that the next one that is left.
     */
    private static Map<Key, Item> withSectionsMatched(Map<Key, Item> base, Map<Key, Item> side) {
        Map<List<String>, Key> homes = new HashMap<>();
        sections(base)
                .forEach(old -> declaredIn(old.getValue())
                        .forEach(declared ->
                                homes.putIfAbsent(List.of(old.getKey().name(), declared), old.getKey())));
        Set<Key> taken = new HashSet<>();
        Map<Key, Key> oldKeys = new HashMap<>();
        sections(side)
                .forEach(now -> declaredIn(now.getValue())
                        .flatMap(declared ->
                                Stream.ofNullable(homes.get(List.of(now.getKey().name(), declared))))
                        .filter(home -> !taken.contains(home))
                        .findFirst()
                        .ifPresent(home -> {
                            taken.add(home);
                            oldKeys.put(now.getKey(), home);
                        }));
        Map<String, Integer> repeats = new HashMap<>();
        Map<Key, Item> matched = new LinkedHashMap<>();
        side.forEach((key, item) -> {
            Key old = key.kind().equals(Item.SECTION) ? oldKeys.get(key) : key;
            while (old == null) {
                Key next = new Key(key.kind(), key.name(), repeats.merge(key.name(), 1, Integer::sum) - 1);
                old = taken.contains(next) ? null : next;
            }
            matched.put(old, item);
        });
        return matched;
    }

    private static Stream<Map.Entry<Key, Item>> sections(Map<Key, Item> items) {
        return items.entrySet().stream().filter(entry -> entry.getKey().kind().equals(Item.SECTION));
    }

    private static Map<Gap, List<Map.Entry<Key, Item>>> strangers(Map<Key, Item> items, Map<Key, Item> others) {
        Map<Gap, List<Map.Entry<Key, Item>>> strangers = new HashMap<>();
        List<Key> after = List.of();
        for (Map.Entry<Key, Item> entry : items.entrySet()) {
            if (others.containsKey(entry.getKey())) {
                after = List.of(entry.getKey());
            } else {
                strangers
                        .computeIfAbsent(new Gap(after, entry.getKey().kind()), gap -> new ArrayList<>())
                        .add(entry);
            }
        }
        return strangers;
    }

    private static boolean isRenamed(Item old, Item now) {
        if (old.kind().equals(Item.SECTION)) {
            return false;
        }
        Set<String> had = contents(old);
        Set<String> has = contents(now);
        return 2 * had.stream().filter(has::contains).count() > had.size();
    }

    /** The declarations in it; if it has none, its words. */
    private static Set<String> contents(Item item) {
        Set<String> declared = declaredIn(item).collect(Collectors.toSet());
        if (!declared.isEmpty()) {
            return declared;
        }
        Set<String> words =
                new HashSet<>(List.of(new Passage(item.text()).code().split(" ")));
        words.remove(item.name());
        return words;
    }

    private static Stream<String> declaredIn(Item item) {
        return item.items().stream()
                .flatMap(inner ->
                        inner.kind().equals(Item.SECTION) || inner.name().isEmpty()
                                ? declaredIn(inner)
                                : Stream.of(inner.kind() + " " + inner.name()));
    }
}
