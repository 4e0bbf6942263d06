package studio.apml.core.syntax;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads the sections that the pattern and a type both can have: ports, components and connections. */
final class StructureParser {
    final List<Tree.Port> ports = new ArrayList<>();
    final List<Tree.Connection> connections = new ArrayList<>();
    boolean declaresConnections;

    private final Cursor in;
    private final List<Tree.Part> parts = new ArrayList<>();
    private boolean declaresParts;

    StructureParser(Cursor in) {
        this.in = in;
    }

    @Nullable
    List<Tree.Part> parts() {
        return declaresParts ? List.copyOf(parts) : null;
    }

    boolean atSection() {
        return in.at("InputPorts") || in.at("OutputPorts") || in.at("Components") || in.at("Connections");
    }

    Tree.Section section() {
        if (in.at("Components")) {
            declaresParts = true;
            return Parser.section(in, in::atLabel, this::part);
        }
        if (in.at("Connections")) {
            declaresConnections = true;
            return Parser.section(in, in::atLabel, this::connection);
        }
        boolean input = in.at("InputPorts");
        return Parser.section(in, () -> in.at("InputPort") || in.at("OutputPort"), () -> port(input));
    }

    private void part() {
        Name name = in.name("a component, such as front: Sensor");
        Name type = null;
        try {
            in.expect(Token.COLON, "between the component and its type");
            type = in.use(Role.TYPE, "the component's type");
        } finally {
            parts.add(new Tree.Part(name, type, in.since(name.span().start())));
        }
    }

    private void port(boolean input) {
        int start = in.start();
        in.expect(input ? "InputPort" : "OutputPort", "to begin a port in this section");
        Name name = in.name("the name of the port");
        QualifiedName sort = null;
        List<QualifiedName> connects = new ArrayList<>();
        try {
            in.expect(Token.OPEN_PAREN, "before the port's type, as in (Type: int)");
            in.expect("Type", "and the port's sort");
            in.expect(Token.COLON, "after 'Type'");
            QualifiedName written = in.qualifiedName(Role.SORT, "the port's sort");
            if (in.accept("connects")) {
                do {
                    int first = in.index();
                    QualifiedName other =
                            in.qualifiedName(input ? Role.OUTPUT : Role.INPUT, "the port that it connects to");
                    if (in.at(Token.OPEN_PAREN)) {
                        Foreign.conditionalConnection(in, first);
                    } else {
                        connects.add(other);
                    }
                } while (in.accept(Token.COMMA) || in.at(Token.NAME));
            }
            in.expect(Token.CLOSE_PAREN, "after the port's type");
            sort = written;
        } finally {
            ports.add(new Tree.Port(name, input, sort, List.copyOf(connects), in.since(start)));
        }
    }

    private void connection() {
        Name label = in.name("a connection, such as ab: (B.input, A.output)");
        Tree.Pair ports = null;
        try {
            in.expect(Token.COLON, "after the connection's name");
            ports = Parser.pair(in);
        } finally {
            connections.add(
                    new Tree.Connection(label, ports, in.since(label.span().start())));
        }
    }
}
