package studio.apml.core.chart;

import java.util.ArrayList;
import java.util.List;

/** Styled text that has not been broken into lines, except where it says so itself. */
record Text(List<Run> runs) {
    static final Text EMPTY = new Text(List.of());
    static final String NEW_LINE = "\n";

    record Run(String text, Style style) {}

    static Text of(String text, Style style) {
        return EMPTY.and(text, style);
    }

    /** White space of any kind becomes one space. */
    Text and(String text, Style style) {
        return text.isEmpty() ? this : and(new Text(List.of(new Run(Xml.legible(text), style))));
    }

    Text and(Text other) {
        List<Run> both = new ArrayList<>(runs);
        both.addAll(other.runs);
        return new Text(both);
    }

    Text above(Text other) {
        if (isEmpty() || other.isEmpty()) {
            return and(other);
        }
        return and(new Text(List.of(new Run(NEW_LINE, Style.PLAIN)))).and(other);
    }

    boolean isEmpty() {
        return runs.isEmpty();
    }

    Paragraph wrapped(int width) {
        return new Wrapping(this).at(width);
    }

    int naturalWidth() {
        return wrapped(Short.MAX_VALUE).width();
    }

    /** The least width at which no word of it has to be cut. */
    int leastWidth() {
        return new Wrapping(this).widestWord();
    }
}
