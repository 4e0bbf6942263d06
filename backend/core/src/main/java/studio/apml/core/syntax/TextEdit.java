package studio.apml.core.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Replaces a span. A line break in the replacement is {@code \n}, and becomes the one that the text uses. */
public record TextEdit(Span span, String replacement) {
    public static TextEdit insert(int offset, String text) {
        return new TextEdit(Span.at(offset), text);
    }

    public static TextEdit delete(Span span) {
        return new TextEdit(span, "");
    }

    /** The edits must not overlap. Insertions at one offset keep their order. */
    public static String apply(String text, List<TextEdit> edits) {
        List<TextEdit> ordered = new ArrayList<>(edits);
        ordered.sort(
                Comparator.<TextEdit>comparingInt(edit -> edit.span.start()).thenComparingInt(edit -> edit.span.end()));
        String lineBreak = Lines.breakOf(text);
        StringBuilder result = new StringBuilder(text.length());
        int done = 0;
        for (TextEdit edit : ordered) {
            result.append(text, done, edit.span.start()).append(Lines.withBreaks(edit.replacement, lineBreak));
            done = edit.span.end();
        }
        return result.append(text, done, text.length()).toString();
    }
}
