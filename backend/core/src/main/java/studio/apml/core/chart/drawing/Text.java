package studio.apml.core.chart.drawing;

import java.util.ArrayList;
import java.util.List;

/** Styled text that has not been broken into lines, except where it says so itself. */
public record Text(List<Fragment> fragments) {
    public static final Text EMPTY = new Text(List.of());
    static final String NEW_LINE = "\n";

    record Fragment(String text, Style style) {}

    public static Text of(String text, Style style) {
        return EMPTY.and(text, style);
    }

    /** On one line, and with a visible mark for each character that could not be seen. */
    public static String legible(String text) {
        return Xml.legible(text);
    }

    /** White space of any kind becomes one space. */
    public Text and(String text, Style style) {
        return text.isEmpty() ? this : and(new Text(List.of(new Fragment(Xml.legible(text), style))));
    }

    public Text and(Text other) {
        List<Fragment> both = new ArrayList<>(fragments);
        both.addAll(other.fragments);
        return new Text(both);
    }

    public Text above(Text other) {
        if (isEmpty() || other.isEmpty()) {
            return and(other);
        }
        return and(new Text(List.of(new Fragment(NEW_LINE, Style.PLAIN)))).and(other);
    }

    public boolean isEmpty() {
        return fragments.isEmpty();
    }

    public Paragraph wrapped(int width) {
        return new LineBreaker(this).at(width);
    }

    public int naturalWidth() {
        return wrapped(Short.MAX_VALUE).width();
    }

    /** The least width at which no word of it has to be cut. */
    public int leastWidth() {
        return new LineBreaker(this).widestWord();
    }
}
