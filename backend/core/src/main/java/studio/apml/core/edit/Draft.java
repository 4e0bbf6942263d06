package studio.apml.core.edit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.model.Architecture;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.layout.LineLayout;
import studio.apml.core.syntax.layout.WholeLayout;

/**
 * A model in the middle of an edit. Changes are gathered against the present tree; {@link #commit} makes them and parses
 * again, so the tree is always free of syntax errors, and spans from before a commit are out of date.
 */
final class Draft {
    final Analysis original;
    final String unit;
    private final List<TextEdit> pending = new ArrayList<>();
    private Tree tree;
    private Trace trace;
    private Erasure erasure;
    private @Nullable Resolution resolution;

    Draft(Analysis original) {
        this.original = original;
        tree = original.tree();
        unit = unitOfIndent(tree.tokens());
        trace = new Trace(text().length());
        erasure = new Erasure(tree.tokens());
        resolution = new Resolution(original.architecture(), original.diagnostics());
        if (original.hasSyntaxError()) {
            beginIfEmpty();
        }
    }

    private void beginIfEmpty() {
        Diagnostics found = new Diagnostics();
        Tree.parse(text(), found);
        Diagnostic error = firstError(found);
        if (error.code() != Code.EMPTY_FILE) {
            int line = new Lines(text()).line(error.span().start());
            throw new Refusal("Mend the error in line " + line + " of the text first: " + error.message());
        }
        int end = text().length();
        boolean fresh = end == 0 || Lines.isBreak(text().charAt(end - 1));
        change(TextEdit.insert(end, (fresh ? "" : "\n") + "Pattern Architecture { }\n"));
        commit();
    }

    static String unitOfIndent(Tokens tokens) {
        for (int token = 0; token < tokens.count(); token++) {
            String gap = Lines.gapBefore(tokens.source(), tokens.start(token));
            if (gap.length() > 1) {
                return gap.contains("\t") ? "\t" : gap.substring(1, Math.min(gap.length(), 9));
            }
        }
        return WholeLayout.INDENT;
    }

    private static Diagnostic firstError(Diagnostics found) {
        return found.list().stream().filter(Diagnostic::isError).findFirst().orElseThrow();
    }

    Tree tree() {
        return tree;
    }

    Tokens tokens() {
        return tree.tokens();
    }

    String text() {
        return tree.text();
    }

    Trace trace() {
        return trace;
    }

    Declarations find() {
        return new Declarations(tree);
    }

    Resolution resolution() {
        if (resolution == null) {
            resolution = Resolution.of(tree);
        }
        return resolution;
    }

    Architecture architecture() {
        return resolution().architecture;
    }

    /** What a span says, on one line and without its comments. */
    String written(Span span) {
        return LineLayout.inline(tokens(), span);
    }

    void change(TextEdit edit) {
        pending.add(edit);
    }

    Erasure erasure() {
        return erasure;
    }

    /** Makes a span say something else, and keeps the tokens that both have. */
    void rewrite(Span span, String wanted) {
        new Rewriting(this, span, wanted).make();
    }

    void commit() {
        pending.addAll(erasure.edits());
        if (pending.isEmpty()) {
            return;
        }
        String lineBreak = Lines.breakOf(text());
        List<TextEdit> edits = pending.stream()
                .map(edit -> new TextEdit(edit.span(), Lines.withBreaks(edit.replacement(), lineBreak)))
                .sorted(Comparator.<TextEdit>comparingInt(edit -> edit.span().start())
                        .thenComparingInt(edit -> edit.span().end()))
                .toList();
        Diagnostics found = new Diagnostics();
        tree = Tree.parse(TextEdit.apply(text(), edits), found);
        if (found.failed()) {
            throw new Refusal("After this change the model could not be read: "
                    + firstError(found).message());
        }
        trace.follow(edits);
        pending.clear();
        erasure = new Erasure(tokens());
        resolution = null;
    }

    /** The changes to the original text. */
    List<TextEdit> finish() {
        commit();
        resolution().refuseNewDuplicates(original.diagnostics());
        Tidying.reflow(this);
        return trace.changes(original.text(), text()).stream()
                .map(change -> new TextEdit(
                        change.before(), Lines.withBreaks(change.after().in(text()), "\n")))
                .toList();
    }

    /** Forgets all changes. */
    void restart() {
        tree = original.tree();
        trace = new Trace(text().length());
        erasure = new Erasure(tokens());
        pending.clear();
        resolution = null;
    }
}
