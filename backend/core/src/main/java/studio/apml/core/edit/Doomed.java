package studio.apml.core.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import studio.apml.core.syntax.Container;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;

/** The types and components that some deletions take away, with those that go along. */
record Doomed(List<Tree.Component> types, Map<Key, Tree.Part> parts) {
    record Key(String layer, String component) {}

    static Doomed of(Draft draft, List<Edit.Delete> deletions) {
        Declarations find = draft.find();
        Layers layers = new Layers(draft.tree());
        Set<String> types = new HashSet<>();
        Map<Key, Tree.Part> parts = new HashMap<>();
        for (Edit.Delete edit : deletions) {
            Container layer = find.layer(edit.layer());
            if (edit.kind() == Edit.Kind.COMPONENT && layer.parts() != null) {
                parts.put(new Key(Layers.idOf(layer), edit.id()), find.part(edit.layer(), edit.id()));
            } else if (edit.kind() == Edit.Kind.COMPONENT || edit.kind() == Edit.Kind.TYPE) {
                types.add(edit.id());
            }
        }
        Set<Tree.Part> chosen = Set.copyOf(parts.values());
        Set<String> stillUsed = layers.parts()
                .filter(part -> !chosen.contains(part))
                .map(Layers::typeOf)
                .collect(Collectors.toSet());
        chosen.stream()
                .filter(part -> part.name().text().equals(Layers.typeOf(part)))
                .map(Layers::typeOf)
                .filter(type -> !stillUsed.contains(type)
                        && draft.architecture().type(type).isPresent())
                .forEach(types::add);
        layers.containers()
                .forEach(layer -> Layers.partsOf(layer).stream()
                        .filter(part -> types.contains(Layers.typeOf(part)) || types.contains(Layers.idOf(layer)))
                        .forEach(part -> parts.put(
                                new Key(Layers.idOf(layer), part.name().text()), part)));
        return new Doomed(types.stream().sorted().map(find::component).toList(), parts);
    }

    Stream<Span> spans() {
        return Stream.concat(
                types.stream().map(Tree.Component::span),
                parts.values().stream().map(Tree.Part::span));
    }

    boolean has(PortUse port) {
        return parts.containsKey(new Key(port.layer(), port.component()));
    }

    /** Whether a type stays that loses its last component. A pattern that lists none would take it for one of its own. */
    boolean freesAType(Tree tree) {
        Set<Tree.Part> gone = Set.copyOf(parts.values());
        Set<String> freed = gone.stream().map(Layers::typeOf).collect(Collectors.toCollection(HashSet::new));
        types.forEach(type -> freed.remove(type.name().text()));
        new Layers(tree)
                .parts()
                .filter(part -> !gone.contains(part))
                .map(Layers::typeOf)
                .forEach(freed::remove);
        return !freed.isEmpty();
    }
}
