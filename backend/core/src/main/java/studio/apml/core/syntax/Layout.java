package studio.apml.core.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Lays out a model that has no syntax error. It moves tokens and comments, and adds or loses none. */
public final class Layout {
    private static final int WIDTH = 120;
    private static final String INDENT = "  ";

    /** A token or a comment. {@code rank} says how gladly a long line breaks before it: 1 is best, 0 never. */
    private record Piece(String text, boolean blankBefore, int rank) {}

    private final Tokens tokens;
    private final Outline outline;
    private final String text;
    private final StringBuilder out = new StringBuilder();
    private final List<Piece> line = new ArrayList<>();
    private int depth;
    private int nextComment;
    private int written;
    private int brackets;
    private boolean continued;

    private Layout(Cursor parsed) {
        tokens = parsed.tokens;
        outline = parsed.outline;
        text = tokens.source();
    }

    /** Empty if the text has a syntax error, which is then among the diagnostics. */
    public static Optional<String> of(String text, Diagnostics diagnostics) {
        Cursor cursor = Cursor.over(text, diagnostics);
        Parser.parse(cursor);
        return diagnostics.failed() ? Optional.empty() : Optional.of(new Layout(cursor).write());
    }

    private String write() {
        int previous = -1;
        for (int token = 0; token < tokens.count(); token++) {
            int wanted = outline.depthOf(token);
            boolean closing = tokens.kind(token).closes();
            boolean commented = comments(tokens.start(token), wanted < 0 ? -1 : closing ? wanted + 1 : wanted);
            if (wanted >= 0 && (commented || !closing || !tokens.kind(previous).opens())) {
                newLine(wanted, !closing && isAfterEmptyLine(tokens.start(token)));
                brackets = 0;
            }
            int last = Math.max(token, outline.lastKeptWith(token));
            String spelling = last > token ? verbatim(token, last) : spelling(token);
            if (!spelling.isEmpty()) {
                line.add(new Piece(spelling, previous < 0 || needsBlank(previous, token), rank(token)));
                brackets += tokens.kind(token).opens() ? 1 : closing ? -1 : 0;
                previous = last;
            }
            token = last;
            written = tokens.end(last);
        }
        comments(text.length(), 0);
        flush();
        return Lines.withBreaks(out.toString(), Lines.breakOf(text));
    }

    private String spelling(int token) {
        String respelt = outline.spellingOf(token);
        if (respelt != null) {
            return respelt;
        }
        return tokens.kind(token).isSymbol() ? tokens.kind(token).spelling() : tokens.text(token);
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
            line.add(new Piece(words, true, 0));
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

    private boolean needsBlank(int previous, int token) {
        Token before = tokens.kind(previous);
        Token kind = tokens.kind(token);
        if (before == Token.DOT && (kind == Token.DOT || previous >= 2 && tokens.kind(previous - 2) == Token.FOR_ALL)) {
            return true;
        }
        return switch (kind) {
            case COMMA, COLON, DOT, RANGE, CLOSE_PAREN, CLOSE_BRACKET -> false;
            case OPEN_BRACKET -> before == Token.NAME ? isKeyword(previous) : !hugsNext(previous);
            default -> !hugsNext(previous);
        };
    }

    private boolean hugsNext(int token) {
        return switch (tokens.kind(token)) {
            case DOT, RANGE, NOT, FOR_ALL, OPEN_PAREN, OPEN_BRACKET -> true;
            case MINUS ->
                tokens.kind(token - 1).isSymbol() && !tokens.kind(token - 1).closes();
            default -> false;
        };
    }

    /** Tells {@code from [t]} from {@code p[x]}. */
    private boolean isKeyword(int token) {
        return outline.isSoft(token)
                || outline.depthOf(token) >= 0
                || (tokens.isWord(token, "with") && tokens.kind(token - 1) == Token.NAME);
    }

    private int rank(int token) {
        if (outline.isSoft(token) && (brackets == 0 || !tokens.isWord(token, "by"))) {
            return 1;
        }
        Token kind = tokens.kind(token);
        boolean connective = kind == Token.AND || kind == Token.OR || kind == Token.IMPLIES;
        boolean listed = token > 0 && tokens.kind(token - 1) == Token.COMMA;
        return connective || listed ? 2 + Math.min(Math.max(brackets, 0), 2) : 0;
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
            wrap(line, continued ? depth + 1 : depth, 1);
            line.clear();
        }
    }

    private void wrap(List<Piece> pieces, int indent, int rank) {
        StringBuilder whole = new StringBuilder(INDENT.repeat(indent));
        for (int i = 0; i < pieces.size(); i++) {
            whole.append(i > 0 && pieces.get(i).blankBefore ? " " : "").append(pieces.get(i).text);
        }
        if (whole.length() <= WIDTH || rank > 4) {
            out.append(whole).append('\n');
            return;
        }
        int start = 0;
        for (int i = 1; i <= pieces.size(); i++) {
            if (i == pieces.size() || pieces.get(i).rank == rank) {
                wrap(pieces.subList(start, i), start == 0 ? indent : indent + 1, rank + 1);
                start = i;
            }
        }
    }
}
