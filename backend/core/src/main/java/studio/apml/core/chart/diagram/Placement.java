package studio.apml.core.chart.diagram;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import studio.apml.core.chart.drawing.Canvas;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Port;

/**
 * Where the parts of a diagram stand.
 *
 * @param corners the top left corner of each component
 * @param routes the corners of each wire, from its output to its input
 * @param ownPorts the middle of each of the layer's own ports that has a place
 */
record Placement(
        Map<ComponentBox, Point> corners,
        Map<Connection, List<Point>> routes,
        Map<Port, Point> ownPorts,
        int width,
        int height) {
    static final int MARGIN = 18;
    private static final int SPACING = 36;

    record Point(int x, int y) {
        Point plus(Point other) {
            return new Point(x + other.x, y + other.y);
        }
    }

    static Placement empty(int width, int height) {
        return new Placement(Map.of(), Map.of(), Map.of(), width, height);
    }

    /** With that much more room at the left and the top. */
    Placement movedBy(Point shift) {
        return new Placement(
                mapped(corners, shift::plus),
                mapped(routes, route -> route.stream().map(shift::plus).toList()),
                mapped(ownPorts, shift::plus),
                width + shift.x,
                height + shift.y);
    }

    private static <K, V> Map<K, V> mapped(Map<K, V> map, UnaryOperator<V> change) {
        Map<K, V> changed = new LinkedHashMap<>(map);
        changed.replaceAll((key, value) -> change.apply(value));
        return changed;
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
        return new Placement(all, routes, ownPorts, right, bottom);
    }
}
