package studio.apml.core.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** A text cut into tokens, with its comments aside. Any index past the last token reads as {@link Token#END}. */
public final class Tokens {
    private static final Token[] KINDS = Token.values();

    /** Filled in by the parser. */
    final Outline outline = new Outline();

    private final String text;
    private final List<Span> comments = new ArrayList<>();
    // Parallel arrays, because the largest model has millions of tokens and must fit a small heap.
    private byte[] kinds = new byte[256];
    private int[] starts = new int[256];
    private int[] ends = new int[256];
    private int count;
    private int openBraces;

    Tokens(String text) {
        this.text = text;
    }

    public static Tokens of(String text) {
        return Lexer.read(text, new Diagnostics());
    }

    void add(Token kind, int start, int end) {
        if (count == kinds.length) {
            int size = count + count / 2;
            kinds = Arrays.copyOf(kinds, size);
            starts = Arrays.copyOf(starts, size);
            ends = Arrays.copyOf(ends, size);
        }
        kinds[count] = (byte) kind.ordinal();
        openBraces += kind.braces();
        starts[count] = start;
        ends[count++] = end;
    }

    void addComment(Span span) {
        comments.add(span);
    }

    boolean bracesBalance() {
        return openBraces == 0;
    }

    public String source() {
        return text;
    }

    public int count() {
        return count;
    }

    public List<Span> comments() {
        return Collections.unmodifiableList(comments);
    }

    public Token kind(int index) {
        return index < count ? KINDS[kinds[index]] : Token.END;
    }

    public int start(int index) {
        return index < count ? starts[index] : end(index);
    }

    public int end(int index) {
        return count == 0 ? 0 : ends[Math.min(index, count - 1)];
    }

    public Span span(int index) {
        return new Span(start(index), end(index));
    }

    public String text(int index) {
        return text.substring(start(index), end(index));
    }

    /** A sign in its usual spelling; any other token as it is written. */
    public String spelling(int index) {
        return kind(index).isSymbol() ? kind(index).spelling() : text(index);
    }

    public boolean isWord(int index, String word) {
        return index < count && ends[index] - starts[index] == word.length() && text.startsWith(word, starts[index]);
    }

    /** The first token that starts at or after the offset. */
    public int indexFrom(int offset) {
        int index = Arrays.binarySearch(starts, 0, count, offset);
        return index >= 0 ? index : -index - 1;
    }

    /** The comments that begin in a span. */
    public List<Span> commentsIn(Span span) {
        return comments().subList(commentFrom(span.start()), commentFrom(span.end()));
    }

    private int commentFrom(int offset) {
        int index = Collections.binarySearch(comments, Span.at(offset), Comparator.comparingInt(Span::start));
        return index >= 0 ? index : -index - 1;
    }

    /** The tokens in a span, in their usual spelling and one blank apart: the same for any layout and comments. */
    public String canonical(Span span) {
        StringBuilder result = new StringBuilder();
        for (int i = indexFrom(span.start()); i < count && ends[i] <= span.end(); i++) {
            result.append(result.isEmpty() ? "" : " ").append(spelling(i));
        }
        return result.toString();
    }
}
