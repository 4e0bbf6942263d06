package studio.apml.core.syntax;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A text cut into tokens, with its comments aside. Any index past the last token reads as {@link Token#END}. */
public final class Tokens {
    private static final Token[] KINDS = Token.values();

    /** Filled in by the parser. */
    final LayoutMarks marks = new LayoutMarks();

    /** The lexer has said so, and all that is missing at the end follows from it. */
    boolean endsInComment;

    private final String text;
    private final List<Span> comments = new ArrayList<>();
    private final Map<Integer, String> assumed = new HashMap<>();
    // Parallel arrays, because the largest model has millions of tokens and must fit a small heap.
    private byte[] kinds = new byte[256];
    private int[] starts = new int[256];
    private int[] ends = new int[256];
    private int count;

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
        starts[count] = start;
        ends[count++] = end;
    }

    void addComment(Span span) {
        comments.add(span);
    }

    /**
     * A copy with one token, or none, in place of those from {@code from} up to {@code to}. The text stays, so a word that
     * it brings is kept aside.
     */
    Tokens with(int from, int to, @Nullable Token kind, String word, Span span) {
        int shift = (kind == null ? 0 : 1) - (to - from);
        Tokens copy = new Tokens(text);
        copy.count = count + shift;
        copy.kinds = Arrays.copyOf(kinds, count + 1);
        copy.starts = Arrays.copyOf(starts, count + 1);
        copy.ends = Arrays.copyOf(ends, count + 1);
        System.arraycopy(kinds, to, copy.kinds, to + shift, count - to);
        System.arraycopy(starts, to, copy.starts, to + shift, count - to);
        System.arraycopy(ends, to, copy.ends, to + shift, count - to);
        copy.assumed.putAll(assumed);
        if (kind != null) {
            copy.kinds[from] = (byte) kind.ordinal();
            copy.starts[from] = span.start();
            copy.ends[from] = span.end();
            copy.assumed.put(from, word);
        }
        return copy;
    }

    /** A copy that lacks the tokens in these spans, which are in the order of the text. */
    Tokens without(List<Span> gaps) {
        Tokens rest = new Tokens(text);
        int next = 0;
        for (Span gap : gaps) {
            rest.copy(this, next, indexFrom(gap.start()));
            next = Math.max(next, indexFrom(gap.end()));
        }
        rest.copy(this, next, count);
        return rest;
    }

    private void copy(Tokens source, int from, int to) {
        for (int token = from; token < to; token++) {
            add(source.kind(token), source.start(token), source.end(token));
        }
    }

    /** By how much the tokens from one up to another change the number of open braces. */
    int braces(int from, int to) {
        int open = 0;
        for (int token = from; token < to; token++) {
            open += kind(token).braces();
        }
        return open;
    }

    public LayoutMarks marks() {
        return marks;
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
        return isAssumed(index) ? Objects.requireNonNull(assumed.get(index)) : text.substring(start(index), end(index));
    }

    private boolean isAssumed(int index) {
        return !assumed.isEmpty() && assumed.containsKey(index);
    }

    /** A sign beyond ASCII in its usual spelling; any other token as it is written. */
    public String spelling(int index) {
        return kind(index).isSymbol() && (isAssumed(index) || text.charAt(start(index)) > '~')
                ? kind(index).spelling()
                : text(index);
    }

    public boolean isWord(int index, String word) {
        if (isAssumed(index)) {
            return word.equals(assumed.get(index));
        }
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
