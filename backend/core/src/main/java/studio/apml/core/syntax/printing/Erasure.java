package studio.apml.core.syntax.printing;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;

/** Tokens to remove. The comments among them stay, and no empty line or stray comma is left behind. */
public final class Erasure {
    private static final Set<Token> HUG_NEXT = Set.of(Token.OPEN_PAREN, Token.OPEN_BRACKET, Token.NOT, Token.DOT);
    private static final Set<Token> HUG_PREVIOUS =
            Set.of(Token.CLOSE_PAREN, Token.CLOSE_BRACKET, Token.COMMA, Token.COLON, Token.DOT);

    private final Tokens tokens;
    private final String text;
    private final BitSet erased = new BitSet();

    /** The last tokens of items that no comma follows. */
    private final BitSet lastOfList = new BitSet();

    Erasure(Tokens tokens) {
        this.tokens = tokens;
        this.text = tokens.source();
    }

    void erase(int from, int to) {
        erased.set(from, to);
    }

    public void erase(Span span) {
        erase(tokens.indexFrom(span.start()), tokens.indexFrom(span.end()));
    }

    /** An item of a list, with one of the commas beside it. */
    public void eraseItem(Span span) {
        erase(span);
        int next = tokens.indexFrom(span.end());
        if (tokens.kind(next) == Token.COMMA) {
            erased.set(next);
        } else {
            lastOfList.set(next - 1);
        }
    }

    /** Whether the span is a keyword and a list, perhaps in brackets, that has lost all its items. */
    public boolean isEmptied(Span span) {
        int first = tokens.indexFrom(span.start()) + 1;
        int end = tokens.indexFrom(span.end());
        int bracket = tokens.kind(first).opens() ? 1 : 0;
        return first + bracket < end - bracket && erased.nextClearBit(first + bracket) >= end - bracket;
    }

    public void eraseIfEmptied(Span span) {
        if (isEmptied(span)) {
            erase(span);
        }
    }

    public void eraseEmptied(List<Tree.Section> sections) {
        sections.stream().map(Tree.Section::span).filter(this::isEmptied).forEach(this::eraseItem);
    }

    List<TextEdit> edits() {
        lastOfList.stream().filter(last -> !erased.get(last + 1)).forEach(last -> {
            int before = erased.previousClearBit(last);
            if (tokens.kind(before) == Token.COMMA) {
                erased.set(before);
            }
        });
        List<TextEdit> edits = new ArrayList<>();
        for (int from = erased.nextSetBit(0); from >= 0; ) {
            int to = erased.nextClearBit(from);
            close(from, to, edits);
            from = erased.nextSetBit(to);
        }
        return edits;
    }

    /** A token or a comment beside a hole. A comment has no kind. */
    private record Neighbour(Span span, @Nullable Token kind) {
        boolean is(Predicate<Token> wanted) {
            return kind != null && wanted.test(kind);
        }
    }

    /** Comments cut a run of erased tokens into holes, and each hole becomes blanks. */
    private void close(int from, int to, List<TextEdit> edits) {
        List<Neighbour> neighbours = new ArrayList<>();
        neighbours.add(new Neighbour(tokens.span(from - 1), tokens.kind(from - 1)));
        tokens.commentsIn(new Span(tokens.end(from - 1), tokens.start(to)))
                .forEach(comment -> neighbours.add(new Neighbour(comment, null)));
        neighbours.add(new Neighbour(tokens.span(to), tokens.kind(to)));
        int head = tokens.kind(from) == Token.COMMA && from + 1 < to ? from + 1 : from;
        for (int i = 1; i < neighbours.size(); i++) {
            Neighbour left = neighbours.get(i - 1);
            Neighbour right = neighbours.get(i);
            Span hole = new Span(left.span.end(), right.span.start());
            boolean inside = tokens.start(head) < hole.end() && hole.end() < tokens.end(to - 1);
            int first = tokens.indexFrom(hole.start());
            int last = tokens.indexFrom(hole.end()) - 1;
            if (first <= last || (inside && Lines.hasBreak(text, hole))) {
                String before = text.substring(hole.start(), Math.min(tokens.start(first), hole.end()));
                String after = text.substring(Math.max(tokens.end(last), hole.start()), hole.end());
                boolean broken = Lines.hasBreak(text, hole);
                edits.add(new TextEdit(
                        hole,
                        inside && broken
                                ? "\n".repeat(Math.max(1, breaks(before))) + Lines.indentAt(text, tokens.start(head))
                                : blanks(left, before, after, right)));
            }
        }
    }

    private String blanks(Neighbour left, String before, String after, Neighbour right) {
        boolean closing = right.is(Token::closes);
        if (left.is(Token::opens) && closing) {
            return left.kind == Token.OPEN_BRACE ? " " : "";
        }
        if (breaks(after) > 0) {
            int most = Math.max(breaks(before), breaks(after));
            int count = closing ? breaks(after) : left.is(Token::opens) ? Math.max(1, breaks(before)) : most;
            return "\n".repeat(count) + after.substring(Math.max(after.lastIndexOf('\n'), after.lastIndexOf('\r')) + 1);
        }
        boolean endsLine = text.startsWith("//", left.span.start());
        if (breaks(before) > 0 && (endsLine || !(closing || right.is(HUG_PREVIOUS::contains)))) {
            return before;
        }
        if (left.is(HUG_NEXT::contains) || right.is(HUG_PREVIOUS::contains)) {
            return "";
        }
        return before.isEmpty() && after.isEmpty() && right.is(Token::isSymbol) ? "" : " ";
    }

    private static int breaks(String blanks) {
        return (int)
                Lines.withBreaks(blanks, "\n").chars().filter(c -> c == '\n').count();
    }
}
