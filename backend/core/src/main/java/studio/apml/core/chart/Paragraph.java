package studio.apml.core.chart;

import java.util.List;

/** Text in lines. It fits in {@code width} by {@code height} in every face that the pictures name. */
record Paragraph(List<Text> lines, int width, int lineHeight) {
    int height() {
        return lines.size() * lineHeight;
    }

    Box at(int x, int y) {
        return new Box(x, y, width, height());
    }
}
