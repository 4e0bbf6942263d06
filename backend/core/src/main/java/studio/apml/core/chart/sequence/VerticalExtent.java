package studio.apml.core.chart.sequence;

/** How far down a bar reaches, as the things on it get their places. */
final class VerticalExtent {
    private int top = Integer.MAX_VALUE;
    private int bottom = Integer.MIN_VALUE;

    void include(int from, int to) {
        top = Math.min(top, from);
        bottom = Math.max(bottom, to);
    }

    boolean isEmpty() {
        return top > bottom;
    }

    int top() {
        return top;
    }

    int bottom() {
        return bottom;
    }
}
