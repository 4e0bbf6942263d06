package studio.apml.core.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Port;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.StructurePart;
import studio.apml.core.syntax.printing.Typed;
import studio.apml.core.syntax.printing.Word;

/** Adds copies of components to a layer, with the types that they need and the connections among them. */
final class PastedComponents {
    private record Original(Name name, Tree.Component type) {}

    private final Draft draft;
    private final Copy copy;
    private final Edit.PasteComponents edit;
    private final Layers source;
    private final List<Original> originals;

    /** Whether they come from a {@code Components} section. Any other component is its type, which is then copied. */
    private final boolean areParts;

    private PastedComponents(Draft draft, Edit.PasteComponents edit) {
        this.draft = draft;
        this.edit = edit;
        copy = Copy.from(draft, edit.source());
        source = new Layers(copy.tree);
        Declarations find = copy.find();
        areParts = find.layer(edit.from()).parts() != null;
        originals = Pasting.inOrder(
                edit.components(),
                id -> new Original(
                        find.any(Edit.Kind.COMPONENT, null, id, edit.from()).name(), find.typeOf(edit.from(), id)),
                one -> one.name.span());
    }

    static void paste(Draft draft, Edit.PasteComponents edit) {
        new PastedComponents(draft, edit).paste();
    }

    private void paste() {
        Set<String> needed = new HashSet<>();
        originals.forEach(one -> needed.addAll(source.within(one.type.name().text())));
        List<Tree.Component> brought = toBring(needed);
        brought.forEach(type -> needed.remove(type.name().text()));
        boolean listed = areParts
                || draft.find().layer(edit.layer()).parts() != null
                || needed.stream()
                        .anyMatch(type -> draft.architecture().component(type).isPresent());
        if (listed) {
            Parts.makeRoom(draft, edit.layer(), needed);
        }
        Map<String, String> types = bring(brought);
        Map<String, String> names = listed ? list(types) : types;
        NameGuard.keep(
                draft,
                Pasting.texts(Stream.concat(brought.stream(), originals.stream().map(Original::type))
                        .flatMap(type -> type.ports().stream())
                        .map(Tree.Port::name)));
        KeptConnections.admitNoMore(draft);
        draft.commit();
        connect(names);
    }

    /** A type is shared only if it, and all that is inside it, stands here word for word. */
    private List<Tree.Component> toBring(Set<String> needed) {
        List<Tree.Component> types = needed.stream()
                .sorted()
                .map(copy.find()::component)
                .sorted(Comparator.comparingInt(type -> type.span().start()))
                .toList();
        Set<String> differing =
                Pasting.texts(types.stream().filter(type -> !standsHere(type)).map(Tree.Component::name));
        if (!areParts) {
            originals.forEach(one -> differing.add(one.name.text()));
        }
        return types.stream()
                .filter(type -> !Collections.disjoint(source.within(type.name().text()), differing))
                .toList();
    }

    private boolean standsHere(Tree.Component type) {
        return Declarations.named(
                        draft.tree().components(),
                        Tree.Component::name,
                        type.name().text())
                .filter(ours -> words(draft.tokens(), ours.span()).equals(words(copy.tree.tokens(), type.span())))
                .isPresent();
    }

    private static List<String> words(Tokens tokens, Span span) {
        return IntStream.range(tokens.indexFrom(span.start()), tokens.indexFrom(span.end()))
                .mapToObj(tokens::text)
                .toList();
    }

    /** Their new names by the old. */
    private Map<String, String> bring(List<Tree.Component> types) {
        Set<String> taken = Pasting.texts(draft.tree().components().stream().map(Tree.Component::name));
        Map<String, String> names = new HashMap<>();
        for (Tree.Component type : types) {
            names.put(type.name().text(), copy.renameApart(type.name(), taken));
            type.ports().stream()
                    .filter(port -> !port.connects().isEmpty())
                    .map(Connections::connectsOf)
                    .forEach(copy::leaveOut);
        }
        if (!types.isEmpty()) {
            List<Span> spans = types.stream().map(Tree.Component::span).toList();
            Pasting.bringDataTypes(draft, copy, spans);
            Components.append(draft, spans.stream().map(copy::of).toList());
            draft.commit();
        }
        return names;
    }

    /** The components' new names by the old. */
    private Map<String, String> list(Map<String, String> types) {
        Set<String> taken = Pasting.texts(
                Layers.partsOf(draft.find().layer(edit.layer())).stream().map(Tree.Part::name));
        Map<String, String> names = new HashMap<>();
        List<StructurePart.Part> parts = new ArrayList<>();
        for (Original one : originals) {
            String type =
                    types.getOrDefault(one.type.name().text(), one.type.name().text());
            String name = Copy.apart(areParts ? one.name.text() : type, taken);
            names.put(one.name.text(), name);
            parts.add(new StructurePart.Part(Typed.name(name), new Word(type)));
        }
        Parts.append(draft, edit.layer(), parts);
        return names;
    }

    private void connect(Map<String, String> names) {
        Architecture layer = draft.layer(edit.layer());
        Connections.add(
                draft,
                edit.layer(),
                copy.architecture.layer(Objects.requireNonNullElse(edit.from(), "")).stream()
                        .flatMap(from -> from.connections().stream())
                        .flatMap(one -> twin(layer, one.input(), names)
                                .flatMap(input -> twin(layer, one.output(), names)
                                        .map(output -> new Connection(null, input, output, input.span())))
                                .stream())
                        .filter(one -> layer.feeding(one.input()).isEmpty())
                        .toList());
    }

    private static Optional<Port> twin(Architecture layer, Port port, Map<String, String> names) {
        return Optional.ofNullable(names.get(port.component())).flatMap(layer::component).stream()
                .flatMap(component -> component.ports().stream())
                .filter(other -> other.name().equals(port.name()))
                .findFirst();
    }
}
