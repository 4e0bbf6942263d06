package studio.apml.core.chart;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import studio.apml.core.model.Connection;

/**
 * Where the parts of a diagram stand.
 *
 * @param corners the top left corner of each component, in the order of the model
 * @param routes the corners of each wire, from its output to its input
 */
record Placement(List<Point> corners, Map<Connection, List<Point>> routes, int width, int height) {
    record Point(int x, int y) {}

    private static final int SPACING = 28;

    /** In rows, with no wires. */
    static Placement inRows(List<ComponentBox> boxes, int top) {
        long area = boxes.stream()
                .mapToLong(box -> (long) (box.width + SPACING) * (box.height + SPACING))
                .sum();
        int rowWidth = (int) Math.max(900, Math.sqrt(area * 1.8));
        List<Point> corners = new ArrayList<>();
        int x = Canvas.MARGIN;
        int y = top;
        int right = 0;
        int bottom = top;
        for (ComponentBox box : boxes) {
            if (x + box.width > rowWidth) {
                x = Canvas.MARGIN;
                y = bottom + SPACING;
            }
            corners.add(new Point(x, y));
            right = Math.max(right, x + box.width);
            bottom = Math.max(bottom, y + box.height);
            x += box.width + SPACING;
        }
        return new Placement(corners, Map.of(), right + Canvas.MARGIN, bottom + Canvas.MARGIN);
    }
}
