package studio.apml.core.edit;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import studio.apml.core.syntax.Container;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Tree;

/** What is inside what, as the text says it. */
record Layers(Tree tree) {
    static String idOf(Container container) {
        return container instanceof Tree.Component type ? type.name().text() : "";
    }

    /** Those of its {@code Components} section. */
    static List<Tree.Part> partsOf(Container container) {
        return Objects.requireNonNullElse(container.parts(), List.of());
    }

    static String typeOf(Tree.Part part) {
        return Objects.toString(part.type(), "");
    }

    /** The pattern and all types. */
    Stream<Container> containers() {
        return Stream.concat(Stream.of(tree), tree.components().stream());
    }

    Stream<Tree.Part> parts() {
        return containers().flatMap(container -> partsOf(container).stream());
    }

    /** The type that this offset lies in, else the pattern. */
    Container at(int offset) {
        for (Tree.Component type : tree.components()) {
            if (type.span().start() <= offset && offset < type.span().end()) {
                return type;
            }
        }
        return tree;
    }

    /** A type, and all that are inside it however deep. */
    Set<String> within(String type) {
        Map<String, Tree.Component> types = new HashMap<>();
        tree.components().forEach(one -> types.putIfAbsent(one.name().text(), one));
        Set<String> found = new HashSet<>(Set.of(type));
        Deque<String> waiting = new ArrayDeque<>(found);
        while (!waiting.isEmpty()) {
            Stream.ofNullable(types.get(waiting.remove()))
                    .flatMap(whole -> partsOf(whole).stream())
                    .map(Layers::typeOf)
                    .filter(found::add)
                    .forEach(waiting::add);
        }
        return found;
    }

    /**
     * The qualifier of a type's port or contract where a name without one means it. That can only be the first
     * component of the type: with two the name was ambiguous, and new ones go last.
     */
    Optional<Name> qualifier(int use, int declaration) {
        Container user = at(use);
        Container owner = at(declaration);
        if (owner instanceof Tree) {
            return Optional.ofNullable(tree.name()).filter(name -> declares(tree, declaration));
        }
        return partsOf(user).stream()
                .filter(part -> typeOf(part).equals(idOf(owner)))
                .map(Tree.Part::name)
                .findFirst()
                .or(() -> Optional.ofNullable(owner.name()));
    }

    /** Whether the name of one of its own ports starts at this offset. */
    static boolean declares(Container container, int port) {
        return container.ports().stream().anyMatch(one -> one.name().span().start() == port);
    }

    /** What a qualifier names, and the type or data type whose members follow it. */
    record Qualifier(Name declaration, String owner) {}

    /** From the word and its place alone, for where the resolver did not get to. */
    Optional<Qualifier> qualifier(String word, int offset) {
        Container user = at(offset);
        Stream<Name> visible = Stream.concat(
                Stream.ofNullable(user.name()),
                user.parts() == null ? tree.components().stream().map(Tree.Component::name) : Stream.of());
        Optional<Qualifier> component = Declarations.named(partsOf(user), Tree.Part::name, word)
                .map(part -> new Qualifier(part.name(), typeOf(part)))
                .or(() -> visible.filter(name -> name.text().equals(word))
                        .findFirst()
                        .map(name -> new Qualifier(name, word)));
        Optional<Qualifier> data = Declarations.named(tree.dataTypes(), Tree.DataType::name, word)
                .map(type -> new Qualifier(type.name(), word));
        return component.isPresent() && data.isPresent() ? Optional.empty() : component.or(() -> data);
    }
}
