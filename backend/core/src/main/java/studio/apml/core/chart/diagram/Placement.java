package studio.apml.core.chart.diagram;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import studio.apml.core.chart.drawing.Canvas;
import studio.apml.core.model.Connection;

/**
 * Where the parts of a diagram stand.
 *
 * @param corners the top left corner of each component
 * @param routes the corners of each wire, from its output to its input
 */
record Placement(Map<ComponentBox, Point> corners, Map<Connection, List<Point>> routes, int width, int height) {
    static final int MARGIN = 18;
    private static final int SPACING = 36;

    record Point(int x, int y) {}

    static Placement empty(int width, int height) {
        return new Placement(Map.of(), Map.of(), width, height);
    }

    /** With further boxes in rows below, in their order, so that adding one moves no other. No row is wider than {@code widest}. */
    Placement above(List<ComponentBox> boxes, int widest) {
        long area = boxes.stream()
                .mapToLong(box -> (long) (box.width + SPACING) * (box.height + SPACING))
                .sum();
        int rowWidth = Math.min(
                widest - MARGIN, Math.max(width - MARGIN, 300 * (int) Math.max(3, Math.sqrt(area * 1.8) / 300)));
        Map<ComponentBox, Point> all = new HashMap<>(corners);
        int x = MARGIN;
        int y = height + (corners.isEmpty() ? MARGIN - Canvas.MARGIN : SPACING - MARGIN);
        int right = width;
        int bottom = height;
        for (ComponentBox box : boxes) {
            if (x + box.width > rowWidth) {
                x = MARGIN;
                y = bottom + Canvas.MARGIN;
            }
            all.put(box, new Point(x, y));
            right = Math.max(right, x + box.width + MARGIN);
            bottom = Math.max(bottom, y + box.height + MARGIN);
            x += box.width + SPACING;
        }
        return new Placement(all, routes, right, bottom);
    }
}
