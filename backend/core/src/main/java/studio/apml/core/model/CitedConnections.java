package studio.apml.core.model;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Tree;

/** Declares the connections that a model only has because its proofs cite them, so that no change to a proof loses one. */
public final class CitedConnections {
    private CitedConnections() {}

    /** A new section, before the goals. Empty if the model has no such connection. */
    public static Optional<TextEdit> declaration(Architecture architecture) {
        Tree tree = architecture.tree();
        if (!tree.takesConnectionsFromProofs() || architecture.connections().isEmpty()) {
            return Optional.empty();
        }
        return tree.sections().stream()
                .filter(section -> section.keyword().text().equals("Contracts"))
                .findFirst()
                .map(goals -> section(tree, goals.keyword().span().start(), architecture.connections()));
    }

    private static TextEdit section(Tree tree, int goals, List<Connection> connections) {
        String gap = Lines.gapBefore(tree.text(), goals);
        String inner = gap.length() > 1 ? gap + gap.substring(1) : gap.equals(" ") ? gap : gap + "  ";
        Set<String> taken = new HashSet<>();
        String items = connections.stream()
                .map(connection -> connection.freshName(taken) + ": " + connection)
                .collect(Collectors.joining("," + inner));
        return TextEdit.insert(goals, "Connections {" + inner + items + gap + "}" + gap);
    }
}
