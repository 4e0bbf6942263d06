package studio.apml.core.model;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Container;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.Construct;
import studio.apml.core.syntax.printing.Heading;
import studio.apml.core.syntax.printing.Section;
import studio.apml.core.syntax.printing.Splice;
import studio.apml.core.syntax.printing.StructurePart;

/** The connections of one layer (Definition 3), from whichever of the three notations it uses. */
final class Wiring {
    private record Named(Name name, @Nullable Connection connection) {}

    private final Names names;
    private final Container layer;
    private final boolean fromProofs;
    private boolean believing;
    private final Map<Port, Connection> byInput = new LinkedHashMap<>();
    private final Map<String, Named> byName = new LinkedHashMap<>();

    Wiring(Names names, Container layer, List<Component> parts, Diagnostics diagnostics) {
        this.names = names;
        this.layer = layer;
        if (layer instanceof Tree tree) {
            declareOnPorts(tree, parts, diagnostics);
        }
        layer.connections().forEach(connection -> declare(connection, diagnostics));
        fromProofs = layer instanceof Tree tree && tree.takesConnectionsFromProofs();
    }

    /** {@code connects} is said of a type, so it needs the type to be one component. */
    private void declareOnPorts(Tree tree, List<Component> parts, Diagnostics diagnostics) {
        Set<Span> single =
                tree.parts() == null ? parts.stream().map(Component::span).collect(Collectors.toSet()) : Set.of();
        Set<String> seen = new HashSet<>();
        tree.ports().forEach(port -> declareOnPort(new Name("", port.span()), port, diagnostics));
        for (Tree.Component type : tree.components()) {
            boolean first = seen.add(type.name().text());
            for (Tree.Port port : type.ports()) {
                if (single.contains(type.span())) {
                    declareOnPort(type.name(), port, diagnostics);
                } else if (first && !port.connects().isEmpty()) {
                    diagnostics.add(Diagnostic.of(
                                    Code.BAD_CONNECTION,
                                    port.connects().get(0).span(),
                                    type.name()
                                            + " is the type of components, and 'connects' cannot say which of them is meant")
                            .withNote("declare this in the Connections section beside their Components section"));
                }
            }
        }
    }

    /** Whether the pairs that are cited from now on are written for sure, and not in part a guess. */
    void believe(boolean sure) {
        believing = sure;
    }

    List<Connection> connections() {
        return List.copyOf(byInput.values());
    }

    private void declareOnPort(Name owner, Tree.Port written, Diagnostics diagnostics) {
        if (written.connects().isEmpty() || written.sort() == null) {
            return;
        }
        Port port = names.ports
                .candidates(new QualifiedName(owner, written.name()), null)
                .get(0)
                .value();
        if (port == null || !port.span().equals(written.span())) {
            return;
        }
        for (QualifiedName name : written.connects()) {
            List<Namespace.Entry<Port>> candidates = names.ports.candidates(name, "");
            Port other = names.ports.choose(
                    name, null, candidates, candidate -> candidate.isTarget() != port.isTarget(), diagnostics);
            Connection connection = other == null ? null : join(null, port, other, name.span(), diagnostics);
            if (connection != null) {
                add(connection, diagnostics);
            }
        }
    }

    private void declare(Tree.Connection written, Diagnostics diagnostics) {
        Name name = written.name();
        if (byName.containsKey(name.text())) {
            Names.duplicate(name, "There is already a connection named " + name, diagnostics);
            return;
        }
        Tree.Pair pair = written.ports();
        Connection connection = pair == null ? null : join(name.text(), pair, written.span(), diagnostics);
        byName.put(name.text(), new Named(name, connection == null ? null : add(connection, diagnostics)));
    }

    private @Nullable Connection join(@Nullable String name, Tree.Pair pair, Span span, Diagnostics diagnostics) {
        Port first = names.ports.choose(
                pair.first(), "", names.ports.candidates(pair.first(), ""), Port::isTarget, diagnostics);
        Port second = names.ports.choose(
                pair.second(), "", names.ports.candidates(pair.second(), ""), port -> !port.isTarget(), diagnostics);
        return first == null || second == null ? null : join(name, first, second, span, diagnostics);
    }

    private static @Nullable Connection join(
            @Nullable String name, Port first, Port second, Span span, Diagnostics diagnostics) {
        if (first.isTarget() == second.isTarget()) {
            diagnostics.add(
                    first.isOwn() || second.isOwn()
                            ? Diagnostic.of(
                                            Code.BAD_CONNECTION,
                                            span,
                                            "A connection joins a target to a source, but " + first + " and " + second
                                                    + " are both " + (first.isTarget() ? "targets" : "sources"))
                                    .withNote(
                                            "seen from inside, values come from the own inputs and the parts' outputs, and go to the own outputs and the parts' inputs")
                            : Diagnostic.of(
                                    Code.BAD_CONNECTION,
                                    span,
                                    "A connection joins an input to an output, but " + first + " and " + second
                                            + " are both " + (first.input() ? "inputs" : "outputs")));
            return null;
        }
        Port input = first.isTarget() ? first : second;
        Port output = first.isTarget() ? second : first;
        if (!output.sort().fits(input.sort())) {
            diagnostics.add(
                    Code.SORT_MISMATCH,
                    span,
                    output + " sends values of the sort " + output.sort() + ", but " + input + " only takes "
                            + input.sort());
            return null;
        }
        return new Connection(name, input, output, span);
    }

    /** Saying the same connection again, at its other port or with a name, is no second connection. */
    private @Nullable Connection add(Connection connection, Diagnostics diagnostics) {
        Connection earlier = byInput.get(connection.input());
        boolean same = earlier != null && earlier.output().equals(connection.output());
        if (earlier == null || (same && earlier.name() == null && connection.name() != null)) {
            byInput.put(connection.input(), connection);
            return connection;
        }
        if (same && connection.name() == null) {
            return earlier;
        }
        diagnostics.add(Diagnostic.of(
                        Code.ALREADY_CONNECTED,
                        connection.span(),
                        (connection.input().isOwn() ? "An output is fed by" : "An input has")
                                + " at most one connection, and " + connection.input() + " is already fed by "
                                + earlier.output())
                .withNote("remove one of the two connections"
                        + (connection.input().isOwn()
                                ? ""
                                : ", or give " + connection.input().component() + " another input")));
        return null;
    }

    /** The connection that a step cites. Null, with an error, if it does not exist. */
    @Nullable
    Connection cited(Tree.Link link, Diagnostics diagnostics) {
        if (link instanceof Tree.NamedLink named) {
            return named(named.name(), diagnostics);
        }
        Connection wanted = join(null, (Tree.Pair) link, link.span(), diagnostics);
        if (wanted == null || fromProofs) {
            return wanted == null || !believing ? wanted : add(wanted, diagnostics);
        }
        Connection declared = byInput.get(wanted.input());
        if (declared != null && declared.output().equals(wanted.output())) {
            return declared;
        }
        Diagnostic missing = Diagnostic.of(
                Code.NOT_CONNECTED,
                link.span(),
                "The architecture does not connect " + wanted.output() + " to " + wanted.input());
        diagnostics.add(
                declared != null
                        ? missing.withNote(wanted.input() + " is fed by " + declared.output())
                        : declaring(missing, wanted));
        return null;
    }

    private Diagnostic declaring(Diagnostic missing, Connection wanted) {
        String title = "declare the connection";
        Construct declaration =
                Transcriber.declaration(Name.fresh(wanted.suggestedName(), byName::containsKey), wanted);
        if (!layer.connections().isEmpty()) {
            return missing.withFix(
                    title,
                    Splice.itemBefore(names.text, layer.connections().get(0).span(), declaration));
        }
        Construct onPort = new StructurePart.Connects(List.of(Transcriber.port(wanted.output())));
        return missing.withFix(
                title,
                layer.sections().stream()
                        .filter(Heading.CONNECTIONS::heads)
                        .findFirst()
                        .map(section -> Splice.after(section.body().start() + 1, declaration))
                        .orElseGet(() -> layer.parts() == null
                                ? Splice.after(wanted.input().span().end() - 1, onPort)
                                : newSection(declaration)));
    }

    private TextEdit newSection(Construct declaration) {
        Span parts = layer.sections().stream()
                .filter(Heading.COMPONENTS::heads)
                .findFirst()
                .orElseThrow()
                .span();
        return Splice.partAfter(names.text, parts, new Section(Heading.CONNECTIONS, List.of(declaration)));
    }

    private @Nullable Connection named(QualifiedName name, Diagnostics diagnostics) {
        Name qualifier = name.qualifier();
        Name pattern = layer.name();
        boolean ours = qualifier == null || (pattern != null && pattern.text().equals(qualifier.text()));
        Named found = ours ? byName.get(name.name().text()) : null;
        if (found == null) {
            Diagnostic unknown = Diagnostic.of(Code.UNKNOWN_NAME, name.span(), "There is no connection named " + name);
            diagnostics.add(
                    diagnostics.isFull() ? unknown : Spelling.suggest(unknown, name.toString(), byName.keySet()));
            return null;
        }
        names.uses.add(new Use(name.name().span(), found.name.span()));
        if (found.connection == null) {
            Names.faulty(name.span(), "The connection " + name, diagnostics);
        }
        return found.connection;
    }
}
