package studio.apml.core.syntax.printing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.layout.WholeLayout;

/**
 * Changes to one text, gathered against its tokens. What they do not touch keeps its layout, and no comment is lost.
 * Nothing is parsed, so the cost is that of the changes.
 */
public final class Splice {
    private final Tokens tokens;
    private final List<TextEdit> pending = new ArrayList<>();
    private final Erasure erasure;
    private @Nullable String unit;

    public Splice(Tokens tokens) {
        this.tokens = tokens;
        erasure = new Erasure(tokens);
    }

    /** For a text that these changes have made, which goes on with the same indent. */
    public Splice next(Tokens changed) {
        Splice next = new Splice(changed);
        next.unit = unit();
        return next;
    }

    public Tokens tokens() {
        return tokens;
    }

    String text() {
        return tokens.source();
    }

    /** One level of indent, as the text first uses it. */
    public String unit() {
        for (int token = 0; unit == null && token < tokens.count(); token++) {
            String gap = Lines.gapBefore(text(), tokens.start(token));
            if (gap.length() > 1) {
                unit = gap.contains("\t") ? "\t" : gap.substring(1, Math.min(gap.length(), 9));
            }
        }
        if (unit == null) {
            unit = WholeLayout.INDENT;
        }
        return unit;
    }

    public void change(TextEdit edit) {
        pending.add(edit);
    }

    public Erasure erasure() {
        return erasure;
    }

    /** Makes a span say something else, and keeps the tokens that both have. */
    public void rewrite(Span span, Construct wanted) {
        new Rewording(this, span, Printer.line(wanted)).make();
    }

    /** The same for {@link Construct#printHead}. */
    public void rewriteHead(Span span, Construct wanted) {
        new Rewording(this, span, Printer.head(wanted)).make();
    }

    /** In the order of the text. */
    public List<TextEdit> edits() {
        return Stream.concat(pending.stream(), erasure.edits().stream())
                .sorted(Comparator.<TextEdit>comparingInt(edit -> edit.span().start())
                        .thenComparingInt(edit -> edit.span().end()))
                .toList();
    }

    // A fix may be for a text with a syntax error, where no list is sure to be whole. These go by one neighbour alone.

    public static TextEdit instead(Span old, Construct wanted) {
        return new TextEdit(old, Printer.line(wanted));
    }

    public static TextEdit itemBefore(String text, Span neighbour, Construct item) {
        return TextEdit.insert(neighbour.start(), Printer.line(item) + "," + Lines.gapBefore(text, neighbour.start()));
    }

    public static TextEdit itemAfter(String text, Span neighbour, Construct item) {
        return TextEdit.insert(neighbour.end(), "," + Lines.gapBefore(text, neighbour.start()) + Printer.line(item));
    }

    /** On the line where the neighbour ends. */
    public static TextEdit itemsBeside(Span neighbour, List<? extends Construct> items) {
        return TextEdit.insert(neighbour.end(), ", " + Printer.line(items));
    }

    /** A part needs no comma. */
    public static TextEdit partBefore(String text, int neighbour, Construct part) {
        return TextEdit.insert(neighbour, Printer.line(part) + Lines.gapBefore(text, neighbour));
    }

    public static TextEdit partAfter(String text, Span neighbour, Construct part) {
        return TextEdit.insert(neighbour.end(), Lines.gapBefore(text, neighbour.start()) + Printer.line(part));
    }

    /** Into an empty list, or at the end of a part. */
    public static TextEdit after(int offset, Construct wanted) {
        return TextEdit.insert(offset, " " + Printer.line(wanted));
    }
}
