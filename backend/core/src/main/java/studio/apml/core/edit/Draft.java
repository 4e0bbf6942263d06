package studio.apml.core.edit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.model.Architecture;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Container;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.AsWritten;
import studio.apml.core.syntax.printing.Construct;
import studio.apml.core.syntax.printing.Erasure;
import studio.apml.core.syntax.printing.Printer;
import studio.apml.core.syntax.printing.Sections;
import studio.apml.core.syntax.printing.Splice;
import studio.apml.core.syntax.printing.StructurePart;
import studio.apml.core.syntax.printing.Typed;
import studio.apml.core.syntax.printing.Unwritable;
import studio.apml.core.syntax.printing.Word;

/**
 * A model in the middle of an edit. Changes are gathered against the present tree; {@link #commit} makes them and parses
 * again, so the tree is always free of syntax errors, and spans from before a commit are out of date.
 */
final class Draft {
    final Analysis original;

    private Tree tree;
    private Trace trace;
    private Splice splice;
    private @Nullable Resolution resolution;

    Draft(Analysis original) {
        this.original = original;
        tree = original.tree();

        trace = new Trace(text().length());
        splice = new Splice(tree.tokens());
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
            throw new Unwritable("Mend the error in line " + line + " of the text first: " + error.message());
        }
        int end = text().length();
        boolean fresh = end == 0 || Lines.isBreak(text().charAt(end - 1));
        change(TextEdit.insert(
                end,
                (fresh ? "" : "\n") + Printer.line(new StructurePart.Pattern(new Word("Architecture"), List.of()))
                        + "\n"));
        commit();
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

    /** By its id; the pattern's for null. */
    Architecture layer(@Nullable String id) {
        return architecture().layer(Layers.idOf(find().layer(id))).orElseThrow();
    }

    Typed typed() {
        return Typed.into(text());
    }

    AsWritten asWritten() {
        return new AsWritten(tokens());
    }

    /** The changes since the last commit. */
    Splice splice() {
        return splice;
    }

    /** Those of the pattern. */
    Sections sections() {
        return Sections.of(splice, tree);
    }

    Sections sections(Container container) {
        return container instanceof Tree.Component type ? Sections.of(splice, type) : sections();
    }

    void change(TextEdit edit) {
        splice.change(edit);
    }

    Erasure erasure() {
        return splice.erasure();
    }

    void rewrite(Span span, Construct wanted) {
        splice.rewrite(span, wanted);
    }

    void commit() {
        List<TextEdit> pending = splice.edits();
        if (pending.isEmpty()) {
            return;
        }
        String lineBreak = Lines.breakOf(text());
        List<TextEdit> edits = pending.stream()
                .map(edit -> new TextEdit(edit.span(), Lines.withBreaks(edit.replacement(), lineBreak)))
                .toList();
        Diagnostics found = new Diagnostics();
        tree = Tree.parse(TextEdit.apply(text(), edits), found);
        if (found.failed()) {
            throw new Unwritable("After this change the model could not be read: "
                    + firstError(found).message());
        }
        trace.follow(edits);
        splice = splice.next(tokens());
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
        splice = splice.next(tokens());
        resolution = null;
    }
}
