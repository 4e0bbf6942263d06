package studio.apml.server.editor;

import java.util.Comparator;
import java.util.List;
import studio.apml.core.syntax.TextEdit;

/** A text edit in CodeMirror's words. */
record Change(int from, int to, String insert) {
    /** In the order in which {@link TextEdit#apply} takes them, so that the browser arrives at the same text. */
    static List<Change> allOf(List<TextEdit> edits) {
        return edits.stream()
                .map(edit -> new Change(edit.span().start(), edit.span().end(), edit.replacement()))
                .sorted(Comparator.comparingInt(Change::from).thenComparingInt(Change::to))
                .toList();
    }
}
