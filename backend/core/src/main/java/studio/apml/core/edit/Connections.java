package studio.apml.core.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Port;
import studio.apml.core.model.Transcriber;
import studio.apml.core.syntax.QualifiedName;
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
        Port one = port(draft, edit.from());
        Port other = port(draft, edit.to());
        if (one.equals(other)) {
            throw new Unwritable("A connection joins two ports: an output and an input");
        }
        if (one.input() == other.input()) {
            throw new Unwritable("A connection joins an output to an input, but " + one + " and " + other + " are both "
                    + (one.input() ? "inputs" : "outputs"));
        }
        Port input = one.input() ? one : other;
        Port output = one.input() ? other : one;
        draft.architecture().feeding(input).ifPresent(connection -> {
            throw new Unwritable(
                    connection.output().equals(output)
                            ? output + " already feeds " + input
                            : "An input has at most one connection, and " + input + " is already fed by "
                                    + connection.output() + "; delete that connection first");
        });
        if (!output.sort().fits(input.sort())) {
            throw new Unwritable(output + " sends values of the sort " + output.sort() + ", but " + input
                    + " only takes " + input.sort());
        }
        write(draft, new Connection(null, input, output, input.span()));
    }

    private static void write(Draft draft, Connection connection) {
        Tree.Port input = draft.find().port(connection.input().toString());
        Optional<Tree.Pair> faulty = declaring(draft, input)
                .map(Tree.Connection::ports)
                .filter(pair -> draft.resolution().declarationOf(pair.first().name()) == start(input));
        if (faulty.isPresent()) {
            draft.rewrite(faulty.get().span(), Transcriber.pair(connection));
        } else {
            add(draft, List.of(connection));
        }
    }

    /** Their inputs are free. */
    static void add(Draft draft, List<Connection> connections) {
        if (connections.isEmpty()) {
            return;
        }
        if (draft.tree().takesConnectionsFromProofs()) {
            declare(draft, Stream.concat(draft.architecture().connections().stream(), connections.stream()));
        } else if (draft.sections().last(Heading.CONNECTIONS).isPresent()) {
            declare(draft, connections.stream());
        } else {
            connections.forEach(connection -> declareOnPort(draft, connection));
        }
    }

    private static void declareOnPort(Draft draft, Connection connection) {
        Tree.Port input = draft.find().port(connection.input().toString());
        DottedName sort = DottedName.of(Objects.requireNonNull(input.sort()));
        draft.rewrite(
                input.span(),
                new StructurePart.Port(
                        Word.of(input.name()), true, sort, List.of(Transcriber.port(connection.output()))));
    }

    private static Port port(Draft draft, String id) {
        Span span = draft.find().port(id).span();
        return draft.architecture().component(Declarations.owner(id)).stream()
                .flatMap(component -> component.ports().stream())
                .filter(port -> port.span().equals(span) && !port.sort().isBroken())
                .findFirst()
                .orElseThrow(() -> new Unwritable("The sort of " + id + " has an error; mend that first"));
    }

    /** The connection with this id. */
    static Connection into(Draft draft, String input) {
        return draft.architecture()
                .feeding(port(draft, input))
                .orElseThrow(() -> new Unwritable("No connection leads into " + input));
    }

    /** The first named connection that has this port, whether or not it is faulty. */
    static Optional<Tree.Connection> declaring(Draft draft, Tree.Port port) {
        return draft.tree().connections().stream()
                .filter(connection -> touches(draft, connection.ports(), Set.of(start(port))))
                .findFirst();
    }

    private static Stream<Tree.Port> ports(Tree tree) {
        return tree.components().stream().flatMap(component -> component.ports().stream());
    }

    /** With none, there is at least the section. */
    static void declare(Draft draft, Stream<Connection> connections) {
        List<Tree.Connection> declared = draft.tree().connections();
        Set<String> taken = new HashSet<>();
        declared.forEach(connection -> taken.add(connection.name().text()));

        draft.sections()
                .append(
                        Heading.CONNECTIONS,
                        declared.stream().map(one -> new Listing.Item(one.name(), one.span())),
                        Transcriber.declarations(connections.toList(), taken));
    }

    /** Erases each connection at these ports, wherever it is declared or cited. False if there is none. */
    static boolean erase(Draft draft, List<Tree.Port> ports) {
        Set<Integer> gone = ports.stream().map(Connections::start).collect(Collectors.toCollection(HashSet::new));
        Tree tree = draft.tree();
        List<Span> items = new ArrayList<>();
        for (Tree.Connection connection : tree.connections()) {
            if (touches(draft, connection.ports(), gone)) {
                gone.add(connection.name().span().start());
                items.add(connection.span());
            }
        }
        List<Span> lists = new ArrayList<>();
        for (Tree.Port port :
                ports(tree).filter(one -> !one.connects().isEmpty()).toList()) {
            port.connects().stream()
                    .filter(peer -> gone.contains(start(port)) || means(draft, peer, gone))
                    .forEach(peer -> items.add(peer.span()));
            Span sort = Objects.requireNonNull(port.sort()).span();
            lists.add(new Span(sort.end(), port.span().end() - 1));
        }
        for (Citations citations : Citations.in(tree)) {
            for (Tree.Reference reference : citations.references()) {
                reference.links().stream()
                        .filter(link -> link instanceof Tree.Pair pair
                                ? touches(draft, pair, gone)
                                : means(draft, ((Tree.NamedLink) link).name(), gone))
                        .forEach(link -> items.add(link.span()));
                lists.add(new Span(
                        reference.label().span().end(), reference.span().end()));
            }
        }
        items.forEach(draft.erasure()::eraseItem);
        lists.forEach(draft.erasure()::eraseIfEmptied);
        return !items.isEmpty();
    }

    private static boolean touches(Draft draft, Tree.@Nullable Pair pair, Set<Integer> ports) {
        return pair != null && (means(draft, pair.first(), ports) || means(draft, pair.second(), ports));
    }

    private static boolean means(Draft draft, QualifiedName name, Set<Integer> declarations) {
        return declarations.contains(draft.resolution().declarationOf(name.name()));
    }

    private static int start(Tree.Port port) {
        return port.name().span().start();
    }
}
