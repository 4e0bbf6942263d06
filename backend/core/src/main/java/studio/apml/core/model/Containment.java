package studio.apml.core.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import studio.apml.core.syntax.Container;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Tree;

/**
 * The types that have parts, in an order in which each comes after the types of its parts.
 *
 * @param circular those for which there is no such place: they contain themselves, or lie between two that do
 */
record Containment(List<Tree.Component> order, Set<String> circular) {
    static Containment of(Map<String, Tree.Component> types) {
        Map<String, Set<String>> below = new LinkedHashMap<>();
        Map<String, Set<String>> above = new LinkedHashMap<>();
        types.values().stream().filter(Tree.Component::isLayer).forEach(type -> {
            below.put(type.name().text(), new LinkedHashSet<>());
            above.put(type.name().text(), new LinkedHashSet<>());
        });
        below.forEach((whole, parts) -> typesOfParts(Objects.requireNonNull(types.get(whole)))
                .filter(below::containsKey)
                .forEach(part -> {
                    parts.add(part);
                    Objects.requireNonNull(above.get(part)).add(whole);
                }));
        List<String> bottom = peel(below, above);
        List<String> top = peel(above, below);
        Collections.reverse(top);
        return new Containment(
                Stream.of(bottom, below.keySet(), top)
                        .flatMap(Collection::stream)
                        .map(name -> Objects.requireNonNull(types.get(name)))
                        .toList(),
                Set.copyOf(below.keySet()));
    }

    static Stream<String> typesOfParts(Container layer) {
        return Stream.ofNullable(layer.parts())
                .flatMap(List::stream)
                .flatMap(part -> Stream.ofNullable(part.type()))
                .map(Name::text);
    }

    /** Takes out of both maps, one after the other, the types that wait for none. */
    private static List<String> peel(Map<String, Set<String>> waitsFor, Map<String, Set<String>> awaitedBy) {
        List<String> peeled = waitsFor.entrySet().stream()
                .filter(entry -> entry.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .collect(Collectors.toCollection(ArrayList::new));
        for (int i = 0; i < peeled.size(); i++) {
            String type = peeled.get(i);
            waitsFor.remove(type);
            for (String other : Objects.requireNonNull(awaitedBy.remove(type))) {
                Set<String> rest = Objects.requireNonNull(waitsFor.get(other));
                if (rest.remove(type) && rest.isEmpty()) {
                    peeled.add(other);
                }
            }
        }
        return peeled;
    }
}
