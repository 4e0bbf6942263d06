package studio.apml.core.syntax.layout;

import java.util.ArrayList;
import java.util.List;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;

/** What belongs on one line: where blanks go, and where it breaks if it is too long. */
final class LayoutLine {
    private static final int WORST_RANK = 4;

    /** {@code rank} says how gladly a long line breaks before it: 1 is best, 0 never. */
    private record Piece(String text, int width, boolean blankBefore, int rank) {}

    private final Tokens tokens;
    private final List<Piece> pieces = new ArrayList<>();
    private int brackets;

    LayoutLine(Tokens tokens) {
        this.tokens = tokens;
    }

    /** {@code previous} is the token written before it, or -1. */
    void add(int token, String spelling, int previous) {
        pieces.add(new Piece(spelling, spelling.length(), previous < 0 || needsBlank(previous, token), rank(token)));
        brackets += tokens.kind(token).opens() ? 1 : tokens.kind(token).closes() ? -1 : 0;
    }

    /** It takes no room, so that a long remark does not break up the line that it is about. */
    void addComment(String comment) {
        pieces.add(new Piece(comment, -1, true, 0));
    }

    boolean isEmpty() {
        return pieces.isEmpty();
    }

    /** Open brackets stay counted, because a comment may end a line in the middle of them. */
    void clear() {
        pieces.clear();
    }

    void restart() {
        brackets = 0;
    }

    /** Without the first line's indent. */
    String wrapped(String indent, String unit) {
        return joined(gaps(indent, unit));
    }

    String unbroken() {
        return joined(blanks());
    }

    private String joined(String[] gaps) {
        StringBuilder out = new StringBuilder();
        for (int i = 0; i < gaps.length; i++) {
            out.append(i == 0 ? "" : gaps[i]).append(pieces.get(i).text);
        }
        return out.toString();
    }

    /** What stands before each piece, on a line that begins with {@code indent}. */
    String[] gaps(String indent, String unit) {
        String[] gaps = blanks();
        wrap(gaps, 0, gaps.length, indent, unit, 1);
        return gaps;
    }

    private String[] blanks() {
        return pieces.stream().map(piece -> piece.blankBefore ? " " : "").toArray(String[]::new);
    }

    private void wrap(String[] gaps, int from, int to, String indent, String unit, int rank) {
        int width = indent.length();
        for (int i = from; i < to; i++) {
            width += (i > from ? gaps[i].length() : 0) + pieces.get(i).width;
        }
        if (width <= WholeLayout.WIDTH || rank > WORST_RANK) {
            return;
        }
        String deeper = indent + unit;
        for (int start = from, i = from + 1; i <= to; i++) {
            if (i == to || pieces.get(i).rank == rank) {
                gaps[start] = start == from ? gaps[start] : "\n" + deeper;
                wrap(gaps, start, i, start == from ? indent : deeper, unit, rank + 1);
                start = i;
            }
        }
    }

    private boolean needsBlank(int previous, int token) {
        Token before = tokens.kind(previous);
        if (tokens.marks().isTight(token)) {
            return false;
        }
        if (before == Token.DOT && previous >= 2 && tokens.kind(previous - 2) == Token.FOR_ALL) {
            return true;
        }
        return switch (tokens.kind(token)) {
            case COMMA, COLON, DOT, RANGE, CLOSE_PAREN, CLOSE_BRACKET -> false;

            default -> !hugsNext(previous);
        };
    }

    private boolean hugsNext(int token) {
        return switch (tokens.kind(token)) {
            case DOT, RANGE, NOT, FOR_ALL, OPEN_PAREN, OPEN_BRACKET -> true;

            default -> false;
        };
    }

    private int rank(int token) {
        if (tokens.marks().isSoft(token) && (brackets == 0 || !tokens.isWord(token, "by"))) {
            return 1;
        }
        boolean connective = tokens.marks().isJoint(token);
        boolean listed = token > 0 && tokens.kind(token - 1) == Token.COMMA;
        return connective || listed ? 2 + Math.min(Math.max(brackets, 0), 2) : 0;
    }
}
