package studio.apml.core.syntax;

import java.util.Arrays;
import java.util.stream.IntStream;

/** Turns offsets into lines and columns, both from 1. LF, CRLF and CR each end a line; a column is a code point. */
public final class Lines {
    private final String text;
    private final int[] starts;

    public Lines(String text) {
        this.text = text;
        IntStream.Builder found = IntStream.builder().add(0);
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c == '\n' || (c == '\r' && !text.startsWith("\n", i + 1))) {
                found.add(i + 1);
            }
        }
        starts = found.build().toArray();
    }

    public int line(int offset) {
        int index = Arrays.binarySearch(starts, offset);
        return index >= 0 ? index + 1 : -index - 1;
    }

    public int column(int offset) {
        return text.codePointCount(starts[line(offset) - 1], offset) + 1;
    }

    /** A line without its line break. */
    public Span span(int line) {
        int start = starts[line - 1];
        int end = line < starts.length ? starts[line] : text.length();
        while (end > start && isBreak(text.charAt(end - 1))) {
            end--;
        }
        return new Span(start, end);
    }

    /** The blanks that begin the line of the offset. */
    public static String indentAt(String text, int offset) {
        int start = offset;
        while (start > 0 && !isBreak(text.charAt(start - 1))) {
            start--;
        }
        int end = start;
        while (end < text.length() && (text.charAt(end) == ' ' || text.charAt(end) == '\t')) {
            end++;
        }
        return text.substring(start, end);
    }

    /** What to put between two items like the one at the offset: a new line if it begins one, otherwise a blank. */
    public static String gapBefore(String text, int offset) {
        int start = offset;
        while (start > 0 && (text.charAt(start - 1) == ' ' || text.charAt(start - 1) == '\t')) {
            start--;
        }
        return start > 0 && isBreak(text.charAt(start - 1)) ? "\n" + text.substring(start, offset) : " ";
    }

    public static boolean hasBreak(String text, Span span) {
        return IntStream.range(span.start(), span.end()).anyMatch(i -> isBreak(text.charAt(i)));
    }

    public static boolean isBreak(char c) {
        return c == '\n' || c == '\r';
    }

    /** The line break that the text uses first. */
    public static String breakOf(String text) {
        int cr = text.indexOf('\r');
        int lf = text.indexOf('\n');
        if (cr < 0 || (lf >= 0 && lf < cr)) {
            return "\n";
        }
        return lf == cr + 1 ? "\r\n" : "\r";
    }

    public static String withBreaks(String text, String lineBreak) {
        return text.replace("\r\n", "\n").replace('\r', '\n').replace("\n", lineBreak);
    }
}
