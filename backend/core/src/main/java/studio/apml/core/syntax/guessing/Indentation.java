package studio.apml.core.syntax.guessing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;

/** A brace that is missing or extra is noticed late, but the indentation shows where it is. */
final class Indentation {
    private static final int MOST = 8;

    /** A brace that is open, and the indent of its line. */
    private record Open(int indent, int line) {}

    private Indentation() {}

    /** The last few places up to a token where braces and indentation disagree, in the order of the text. */
    static List<Repair> suspects(Tokens tokens, int last) {
        List<Repair> suspects = new ArrayList<>();
        Deque<Open> open = new ArrayDeque<>();
        Set<Open> doubted = new HashSet<>();
        int line = 0;
        int indent = 0;
        for (int token = 0; token <= last; token++) {
            String gap = token < tokens.count() ? Lines.gapBefore(tokens.source(), tokens.start(token)) : "\n";
            boolean first = gap.startsWith("\n");
            line += first ? 1 : 0;
            indent = first ? gap.length() - 1 : indent;
            boolean closing = tokens.kind(token) == Token.CLOSE_BRACE;
            Open inner = open.peek();
            if (inner != null && first && indent < inner.indent + (closing ? 0 : 1) && doubted.add(inner)) {
                boolean afterComma = tokens.kind(token - 1) == Token.COMMA;
                suspects.add(Repair.inserting(afterComma ? token - 1 : token, Token.CLOSE_BRACE));
            } else if (closing && (inner == null || (inner.line < line && indent > inner.indent))) {
                suspects.add(Repair.deleting(token));
            }
            if (closing) {
                open.poll();
            } else if (tokens.kind(token) == Token.OPEN_BRACE) {
                open.push(new Open(indent, line));
            }
        }
        return suspects.subList(Math.max(0, suspects.size() - MOST), suspects.size());
    }
}
