package studio.apml.core.chart.drawing;

public record Box(int x, int y, int width, int height) {
    public int right() {
        return x + width;
    }

    public int bottom() {
        return y + height;
    }

    public int middle() {
        return x + width / 2;
    }
}
