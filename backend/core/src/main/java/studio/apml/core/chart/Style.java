package studio.apml.core.chart;

record Style(Paint paint, int size, boolean bold, boolean underlined) {
    static final Style PLAIN = new Style(Paint.INK, 12, false, false);
    static final Style QUIET = PLAIN.in(Paint.MUTED);
    static final Style STRONG = new Style(Paint.INK, 12, true, false);
    static final Style LINK = new Style(Paint.ACCENT, 12, false, true);
    static final Style PORT = PLAIN.in(Paint.ACCENT);
    static final Style HEADING = STRONG.sized(15);

    Style in(Paint other) {
        return new Style(other, size, bold, underlined);
    }

    Style sized(int other) {
        return new Style(paint, other, bold, underlined);
    }

    int lineHeight() {
        return size + 3;
    }
}
