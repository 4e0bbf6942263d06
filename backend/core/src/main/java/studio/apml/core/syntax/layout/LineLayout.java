package studio.apml.core.syntax.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Tokens;

/** The formatter's layout for one line of a parsed text, for those who change a line and leave the rest alone. */
public final class LineLayout {
    private final Tokens tokens;
    private final int first;
    private final int last;

    private LineLayout(Tokens tokens, int first, int last) {
        this.tokens = tokens;
        this.first = first;
        this.last = last;
    }

    /** The tokens that the formatter would put on one line with this one, if they fitted. */
    public static LineLayout around(Tokens tokens, int token) {
        int first = token;
        while (first > 0 && !beginsLine(tokens, first)) {
            first--;
        }
        int last = token;
        while (last + 1 < tokens.count() && !beginsLine(tokens, last + 1)) {
            last++;
        }
        return new LineLayout(tokens, first, last);
    }

    private static boolean beginsLine(Tokens tokens, int token) {
        return tokens.marks().depthOf(token) >= 0
                && !(tokens.kind(token).closes() && tokens.kind(token - 1).opens());
    }

    /** The tokens of a span in their usual spelling and spacing, with no comment and no line break. */
    public static String inline(Tokens tokens, Span span) {
        LayoutLine row = new LayoutLine(tokens);
        for (int token = tokens.indexFrom(span.start()); token < tokens.indexFrom(span.end()); token++) {
            row.add(token, tokens.spelling(token), token - 1);
        }
        return row.unbroken();
    }

    public int first() {
        return first;
    }

    public int last() {
        return last;
    }

    /**
     * The changes of blanks that give the line the formatter's layout at its present indent. Empty where that is not
     * ours to say: the line shares its place with another, or holds a comment or a notation that we skip.
     */
    public Optional<List<TextEdit>> edits(String unit) {
        String text = tokens.source();
        Span span = tokens.span(first).to(tokens.span(last));
        boolean alone = Lines.gapBefore(text, span.start()).startsWith("\n")
                && Lines.hasBreak(text, new Span(span.end(), tokens.start(last + 1)));
        if (!alone || !tokens.commentsIn(span).isEmpty() || tokens.marks().lastKeptWith(first) >= 0) {
            return Optional.empty();
        }
        LayoutLine row = new LayoutLine(tokens);
        for (int token = first; token <= last; token++) {
            row.add(token, tokens.text(token), token - 1);
        }
        String[] gaps = row.gaps(Lines.indentAt(text, span.start()), unit);
        List<TextEdit> edits = new ArrayList<>();
        for (int token = first + 1; token <= last; token++) {
            Span gap = new Span(tokens.end(token - 1), tokens.start(token));
            if (!Lines.withBreaks(gap.in(text), "\n").equals(gaps[token - first])) {
                edits.add(new TextEdit(gap, gaps[token - first]));
            }
        }
        return Optional.of(edits);
    }
}
