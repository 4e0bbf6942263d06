package studio.apml.core.syntax.layout;

import java.util.List;
import java.util.Optional;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.LayoutMarks;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;

/** Lays out a model that has no syntax error. It moves tokens and comments, and adds or loses none. */
public final class WholeLayout {
    public static final int WIDTH = 120;
    public static final String INDENT = "  ";

    private final Tokens tokens;
    private final LayoutMarks marks;
    private final String text;
    private final StringBuilder out = new StringBuilder();
    private final LayoutLine line;
    private int depth;
    private int nextComment;
    private int written;
    private boolean continued;

    private WholeLayout(Tokens parsed) {
        tokens = parsed;
        marks = parsed.marks();
        text = tokens.source();
        line = new LayoutLine(tokens);
    }

    /** Empty if the text has a syntax error, which is then among the diagnostics. */
    public static Optional<String> of(String text, Diagnostics diagnostics) {
        Tree tree = Tree.parse(text, diagnostics);
        return diagnostics.failed() ? Optional.empty() : Optional.of(new WholeLayout(tree.tokens()).write());
    }

    private String write() {
        int previous = -1;
        for (int token = 0; token < tokens.count(); token++) {
            int wanted = marks.depthOf(token);
            boolean closing = tokens.kind(token).closes();
            boolean commented = comments(tokens.start(token), depthOfCommentsBefore(token));
            if (wanted >= 0 && (commented || !closing || !tokens.kind(previous).opens())) {
                newLine(wanted, !closing && isAfterEmptyLine(tokens.start(token)));
                line.restart();
            }
            int last = Math.max(token, marks.lastKeptWith(token));
            String spelling = last > token ? verbatim(token, last) : spelling(token);
            if (!spelling.isEmpty()) {
                line.add(token, spelling, previous);
                previous = last;
            }
            token = last;
            written = tokens.end(last);
        }
        comments(text.length(), 0);
        flush();
        return Lines.withBreaks(out.toString(), Lines.breakOf(text));
    }

    /** Before a token that is dropped, they stand before the next. */
    private int depthOfCommentsBefore(int token) {
        int next = spelling(token).isEmpty() ? token + 1 : token;
        int depth = marks.depthOf(next);
        return depth >= 0 && tokens.kind(next).closes() ? depth + 1 : depth;
    }

    private String spelling(int token) {
        String respelt = marks.spellingOf(token);
        return respelt != null ? respelt : tokens.spelling(token);
    }

    private String verbatim(int first, int last) {
        List<Span> comments = tokens.comments();
        while (nextComment < comments.size() && comments.get(nextComment).start() < tokens.end(last)) {
            nextComment++;
        }
        return text.substring(tokens.start(first), tokens.end(last));
    }

    /** Writes the comments before an offset. Those on a line of their own go to {@code ownDepth}, if it is given. */
    private boolean comments(int before, int ownDepth) {
        int first = nextComment;
        List<Span> comments = tokens.comments();
        while (nextComment < comments.size() && comments.get(nextComment).start() < before) {
            Span comment = comments.get(nextComment++);
            boolean ownLine = line.isEmpty() || breaksBefore(comment.start()) > 0;
            if (ownLine && ownDepth >= 0) {
                newLine(ownDepth, isAfterEmptyLine(comment.start()));
            } else if (ownLine) {
                continueBelow();
            }
            String words = comment.in(text).stripTrailing();
            line.addComment(words);
            written = comment.end();
            if (words.startsWith("//")) {
                continueBelow();
            }
        }
        return nextComment > first;
    }

    private int breaksBefore(int offset) {
        return (int) Lines.withBreaks(text.substring(written, offset), "\n")
                .chars()
                .filter(c -> c == '\n')
                .count();
    }

    private boolean isAfterEmptyLine(int offset) {
        return written > 0
                && text.charAt(written - 1) != '{'
                && text.charAt(written - 1) != '('
                && breaksBefore(offset) > 1;
    }

    private void newLine(int wanted, boolean emptyLineFirst) {
        flush();
        if (emptyLineFirst) {
            out.append('\n');
        }
        depth = wanted;
        continued = false;
    }

    private void continueBelow() {
        flush();
        continued = true;
    }

    private void flush() {
        if (!line.isEmpty()) {
            String indent = INDENT.repeat(continued ? depth + 1 : depth);
            out.append(indent).append(line.wrapped(indent, INDENT)).append('\n');
            line.clear();
        }
    }
}
