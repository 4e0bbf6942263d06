package studio.apml.core.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Port;
import studio.apml.core.model.Transcriber;
import studio.apml.core.syntax.Container;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.DottedName;
import studio.apml.core.syntax.printing.Heading;
import studio.apml.core.syntax.printing.Listing;
import studio.apml.core.syntax.printing.StructurePart;
import studio.apml.core.syntax.printing.Unwritable;
import studio.apml.core.syntax.printing.Word;

/** Makes and removes connections, in the notation that the model uses. */
final class Connections {

    private Connections() {}

    static void connect(Draft draft, Edit.Connect edit) {
        Architecture layer = draft.layer(edit.layer());
        Port one = port(draft, layer, edit.from());
        Port other = port(draft, layer, edit.to());
        if (one.equals(other)) {
            throw new Unwritable("A connection joins two ports: an output and an input");
        }
        if (one.isTarget() == other.isTarget()) {
            throw new Unwritable(
                    one.isOwn() || other.isOwn()
                            ? "Inside " + layer.name() + ", " + one + " and " + other + " both "
                                    + (one.isTarget() ? "take" : "give")
                                    + " a value. Its own inputs feed the inputs of components, and their outputs feed its own outputs"
                            : "A connection joins an output to an input, but " + one + " and " + other + " are both "
                                    + (one.input() ? "inputs" : "outputs"));
        }
        Port input = one.isTarget() ? one : other;
        Port output = one.isTarget() ? other : one;
        layer.feeding(input).ifPresent(connection -> {
            throw new Unwritable(
                    connection.output().equals(output)
                            ? output + " already feeds " + input
                            : (input.isOwn() ? "An output is fed by" : "An input has") + " at most one connection, and "
                                    + input + " is already fed by " + connection.output()
                                    + "; delete that connection first");
        });
        if (!output.sort().fits(input.sort())) {
            throw new Unwritable(output + " sends values of the sort " + output.sort() + ", but " + input
                    + " only takes " + input.sort());
        }
        Connection connection = new Connection(null, input, output, input.span());
        PortUse target = PortUse.of(draft, layer.id(), input.toString());
        layer.syntax().connections().stream()
                .flatMap(declared -> Stream.ofNullable(declared.ports()))
                .filter(pair -> PortUse.of(draft, layer.syntax(), pair.first()).equals(target))
                .findFirst()
                .ifPresentOrElse(
                        faulty -> draft.rewrite(faulty.span(), Transcriber.pair(connection)),
                        () -> add(draft, layer.id(), List.of(connection)));
    }

    /** Their targets are free. */
    static void add(Draft draft, @Nullable String layer, List<Connection> connections) {
        if (connections.isEmpty()) {
            return;
        }
        Container whole = draft.find().layer(layer);
        if (whole instanceof Tree tree && tree.takesConnectionsFromProofs()) {
            declare(draft, Stream.concat(draft.architecture().connections().stream(), connections.stream()));
        } else if (connectsOnPorts(draft, whole)
                && connections.stream().noneMatch(one -> one.input().isOwn())) {
            connections.forEach(connection -> declareOnPort(draft, connection));
        } else {
            declare(draft, whole, connections.stream());
        }
    }

    private static boolean connectsOnPorts(Draft draft, Container layer) {
        return layer.parts() == null
                && draft.sections().last(Heading.CONNECTIONS).isEmpty()
                && draft.tree().components().stream()
                        .flatMap(type -> type.ports().stream())
                        .anyMatch(port -> !port.connects().isEmpty());
    }

    private static void declareOnPort(Draft draft, Connection connection) {
        Tree.Port input = draft.find().port(connection.input().toString());
        DottedName sort = DottedName.of(Objects.requireNonNull(input.sort()));
        draft.rewrite(
                input.span(),
                new StructurePart.Port(
                        Word.of(input.name()), true, sort, List.of(Transcriber.port(connection.output()))));
    }

    private static Port port(Draft draft, Architecture layer, String id) {
        Span span = draft.find().port(layer.id(), id).span();
        List<Port> ports = id.contains(".")
                ? layer.component(Declarations.owner(id))
                        .orElseThrow(() ->
                                new Unwritable(layer.name() + " has no component named " + Declarations.owner(id)))
                        .ports()
                : layer.ports();
        return ports.stream()
                .filter(port -> port.span().equals(span) && !port.sort().isBroken())
                .findFirst()
                .orElseThrow(() -> new Unwritable("The sort of " + id + " has an error; mend that first"));
    }

    /** The connection with this id. */
    static Connection into(Draft draft, Architecture layer, String target) {
        return layer.feeding(port(draft, layer, target))
                .orElseThrow(() -> new Unwritable("No connection leads into " + target));
    }

    /** The first named connection that has this port, whether or not it is faulty. */
    static Optional<Tree.Connection> declaring(Draft draft, @Nullable String layer, String port) {
        Container whole = draft.find().layer(layer);
        PortUse wanted = PortUse.of(draft, layer, port);
        return whole.connections().stream()
                .filter(connection -> touches(draft, whole, connection.ports(), wanted::equals))
                .findFirst();
    }

    /** In the pattern. */
    static void declare(Draft draft, Stream<Connection> connections) {
        declare(draft, draft.tree(), connections);
    }

    /** With none, there is at least the section. */
    static void declare(Draft draft, Container layer, Stream<Connection> connections) {
        List<Tree.Connection> declared = layer.connections();
        Set<String> taken = new HashSet<>();
        declared.forEach(connection -> taken.add(connection.name().text()));
        draft.sections(layer)
                .append(
                        Heading.CONNECTIONS,
                        declared.stream().map(one -> new Listing.Item(one.name(), one.span())),
                        Transcriber.declarations(connections.toList(), taken));
    }

    /** What stands between the sort and the closing parenthesis. */
    static Span connectsOf(Tree.Port port) {
        return new Span(
                Objects.requireNonNull(port.sort()).span().end(), port.span().end() - 1);
    }

    /** Erases each connection at these ports, wherever it is declared or cited. False if there is none. */
    static boolean erase(Draft draft, Predicate<PortUse> gone) {
        List<Span> items = new ArrayList<>();
        List<Span> lists = new ArrayList<>();
        for (Container container : new Layers(draft.tree()).containers().toList()) {
            Set<Integer> names = new HashSet<>();
            for (Tree.Connection connection : container.connections()) {
                if (touches(draft, container, connection.ports(), gone)) {
                    names.add(connection.name().span().start());
                    items.add(connection.span());
                }
            }
            for (Tree.Port port : container.ports().stream()
                    .filter(one -> !one.connects().isEmpty())
                    .toList()) {
                // Wherever it stands, this notation speaks of the pattern.
                boolean isGone = gone.test(new PortUse(
                        "", Layers.idOf(container), port.name().span().start()));
                port.connects().stream()
                        .filter(peer -> isGone || gone.test(PortUse.of(draft, draft.tree(), peer)))
                        .forEach(peer -> items.add(peer.span()));
                lists.add(connectsOf(port));
            }
            Citations.in(container.contracts().stream().flatMap(Tree.Contract::blocks), draft.tokens())
                    .flatMap(citations -> citations.references().stream())
                    .forEach(reference -> {
                        reference.links().stream()
                                .filter(link -> link instanceof Tree.Pair pair
                                        ? touches(draft, container, pair, gone)
                                        : names.contains(draft.resolution()
                                                .declarationOf(((Tree.NamedLink) link)
                                                        .name()
                                                        .name())))
                                .forEach(link -> items.add(link.span()));
                        lists.add(new Span(
                                reference.label().span().end(), reference.span().end()));
                    });
        }
        items.forEach(draft.erasure()::eraseItem);
        lists.forEach(draft.erasure()::eraseIfEmptied);
        return !items.isEmpty();
    }

    private static boolean touches(Draft draft, Container layer, Tree.@Nullable Pair pair, Predicate<PortUse> wanted) {
        return pair != null
                && Stream.of(pair.first(), pair.second())
                        .map(end -> PortUse.of(draft, layer, end))
                        .anyMatch(wanted);
    }
}
