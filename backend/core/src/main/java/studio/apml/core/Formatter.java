package studio.apml.core;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Goal;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Transcriber;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.layout.WholeLayout;
import studio.apml.core.syntax.printing.Heading;
import studio.apml.core.syntax.printing.Section;
import studio.apml.core.syntax.printing.Splice;
import studio.apml.core.syntax.printing.StructurePart;

/** Writes a model in FACTum's dialect and one layout. It keeps every comment and the meaning. */
public final class Formatter {
    private Formatter() {}

    /** Empty if the text has a syntax error, which is then among the diagnostics. */
    public static Optional<String> format(String text, Diagnostics diagnostics) {
        Tree tree = Tree.parse(text, diagnostics);
        if (diagnostics.failed()) {
            return Optional.empty();
        }
        return WholeLayout.of(TextEdit.apply(text, namingConnections(tree)), diagnostics);
    }

    /** Gives the pairs in proofs names. The pairs of a reference that has an error stay as they are. */
    private static List<TextEdit> namingConnections(Tree tree) {
        return Architecture.resolve(tree, new Diagnostics()).layers().stream()
                .flatMap(layer -> namingConnections(tree, layer).stream())
                .toList();
    }

    /** Only the pattern can have a connection with no name. */
    private static List<TextEdit> namingConnections(Tree tree, Architecture architecture) {
        Set<String> taken = tree.connections().stream()
                .map(connection -> connection.name().text())
                .collect(Collectors.toSet());
        Map<Connection, String> unnamed = new LinkedHashMap<>();
        List<TextEdit> edits = new ArrayList<>();
        for (Proof.Reference reference : references(architecture)) {
            List<Tree.Link> links = reference.syntax().links();
            for (int i = 0; links.size() == reference.connections().size() && i < links.size(); i++) {
                Connection connection = reference.connections().get(i);
                if (links.get(i) instanceof Tree.Pair pair) {
                    String name = connection.name() != null
                            ? connection.name()
                            : unnamed.computeIfAbsent(connection, key -> freshName(key, taken));
                    edits.add(new TextEdit(pair.span(), name + commentsIn(pair.span(), tree)));
                }
            }
        }
        if (!unnamed.isEmpty()) {
            if (tree.takesConnectionsFromProofs()) {
                architecture
                        .connections()
                        .forEach(connection -> unnamed.computeIfAbsent(connection, key -> freshName(key, taken)));
            }
            edits.add(declaring(unnamed, tree));
        }
        return edits;
    }

    private static List<Proof.Reference> references(Architecture architecture) {
        return architecture.goals().stream()
                .map(Goal::proof)
                .filter(Objects::nonNull)
                .flatMap(Proof::references)
                .toList();
    }

    /** A name for a connection that has none, which is then added to those that are taken. */
    public static String freshName(Connection connection, Set<String> taken) {
        return connection.freshName(taken);
    }

    private static String commentsIn(Span span, Tree tree) {
        return tree.tokens().commentsIn(span).stream()
                .map(comment -> " " + comment.in(tree.text()) + "\n")
                .collect(Collectors.joining());
    }

    private static TextEdit declaring(Map<Connection, String> names, Tree tree) {
        List<StructurePart.Connection> declarations = names.entrySet().stream()
                .map(entry -> Transcriber.declaration(entry.getValue(), entry.getKey()))
                .toList();
        if (!tree.connections().isEmpty()) {
            return Splice.itemsBeside(
                    tree.connections().get(tree.connections().size() - 1).span(), declarations);
        }
        Tree.Section contracts = tree.sections().stream()
                .filter(Heading.CONTRACTS::heads)
                .findFirst()
                .orElseThrow();
        int before = tree.tokens().indexFrom(contracts.keyword().span().start()) - 1;
        return Splice.after(tree.tokens().end(before), new Section(Heading.CONNECTIONS, declarations));
    }
}
