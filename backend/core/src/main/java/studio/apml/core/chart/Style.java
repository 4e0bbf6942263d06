package studio.apml.core.chart;

record Style(Paint paint, int size, boolean bold) {
    static final Style PLAIN = new Style(Paint.INK, 12, false);
    static final Style QUIET = PLAIN.in(Paint.MUTED);
    static final Style STRONG = new Style(Paint.INK, 12, true);
    static final Style PORT = PLAIN.in(Paint.ACCENT);
    static final Style HEADING = new Style(Paint.INK, 15, true);

    Style in(Paint other) {
        return new Style(other, size, bold);
    }

    Style sized(int other) {
        return new Style(paint, other, bold);
    }

    int lineHeight() {
        return size + 3;
    }
}
