package studio.apml.core.model;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.layout.WholeLayout;
import studio.apml.core.syntax.printing.Heading;
import studio.apml.core.syntax.printing.Printer;
import studio.apml.core.syntax.printing.Section;
import studio.apml.core.syntax.printing.Splice;

/** Declares the connections that a model only has because its proofs cite them, so that no change to a proof loses one. */
public final class CitedConnections {
    private CitedConnections() {}

    /** A new section, before the goals. Empty if the model has no such connection. */
    public static Optional<TextEdit> declaration(Architecture architecture) {
        Tree tree = architecture.tree();
        if (!architecture.takesConnectionsFromProofs()
                || architecture.connections().isEmpty()) {
            return Optional.empty();
        }
        return tree.sections().stream()
                .filter(Heading.CONTRACTS::heads)
                .findFirst()
                .map(goals -> section(tree, goals.keyword().span().start(), architecture.connections()));
    }

    private static TextEdit section(Tree tree, int goals, List<Connection> connections) {
        String gap = Lines.gapBefore(tree.text(), goals);
        Section section = new Section(Heading.CONNECTIONS, Transcriber.declarations(connections, new HashSet<>()));
        String indent = gap.substring(1);
        return gap.equals(" ")
                ? Splice.partBefore(tree.text(), goals, section)
                : TextEdit.insert(
                        goals, Printer.lines(section, indent, indent.isEmpty() ? WholeLayout.INDENT : indent) + gap);
    }
}
