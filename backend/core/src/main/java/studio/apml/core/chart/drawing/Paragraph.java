package studio.apml.core.chart.drawing;

import java.util.List;

/** Text in lines. It fits in {@code width} by {@code height} in every face that the pictures name. */
public record Paragraph(List<Text> lines, int width, int lineHeight) {
    public int height() {
        return lines.size() * lineHeight;
    }

    public Box at(int x, int y) {
        return new Box(x, y, width, height());
    }
}
