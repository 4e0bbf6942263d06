package studio.apml.core.chart.drawing;

public record Style(Paint paint, int size, boolean bold, boolean underlined) {
    public static final Style PLAIN = new Style(Paint.INK, 12, false, false);
    public static final Style QUIET = PLAIN.in(Paint.MUTED);
    public static final Style STRONG = new Style(Paint.INK, 12, true, false);
    public static final Style LINK = new Style(Paint.ACCENT, 12, false, true);
    public static final Style PORT = PLAIN.in(Paint.ACCENT);

    /** The words of a choice in a formula, before which a line is best broken. */
    public static final Style KEYWORD = STRONG.in(Paint.MUTED);

    public static final Style HEADING = STRONG.sized(15);

    public Style in(Paint other) {
        return new Style(other, size, bold, underlined);
    }

    public Style sized(int other) {
        return new Style(paint, other, bold, underlined);
    }

    int lineHeight() {
        return size + 3;
    }
}
