package studio.apml.core.chart.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import studio.apml.core.chart.diagram.Placement.Point;
import studio.apml.core.chart.drawing.Box;
import studio.apml.core.chart.drawing.Canvas;
import studio.apml.core.chart.drawing.Paint;
import studio.apml.core.chart.drawing.Paragraph;
import studio.apml.core.chart.drawing.Style;
import studio.apml.core.chart.drawing.Tag;
import studio.apml.core.chart.drawing.Text;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Port;

/**
 * A band around the parts of a layer, with its own inputs on the left and its outputs on the right. The band is wide, so
 * that a wire can be dropped on it, and has a hole, so that it takes no pointer from what is inside.
 */
final class Border {
    private static final int LEAST_SIDE = 40;
    private static final int LEAST_WIDTH = 240;
    private static final int LEAST_HEIGHT = 84;
    private static final int BOTTOM = 10;
    private static final int PORTS_APART = 11;

    private final Architecture layer;
    private final Map<Port, PortMark> marks = new LinkedHashMap<>();
    private final Paragraph title;
    private final int left;
    private final int right;

    /** @param remarks what stands below a port's name */
    Border(Architecture layer, Function<Port, Text> remarks) {
        this.layer = layer;
        layer.ports().forEach(port -> marks.put(port, PortMark.of(port, remarks.apply(port))));
        title = Text.of(layer.name(), Style.STRONG.sized(13)).wrapped(480);
        left = side(true);
        right = side(false);
    }

    static boolean isAround(Architecture layer) {
        return !layer.isRoot() || !layer.ports().isEmpty();
    }

    private int side(boolean input) {
        return marks.values().stream()
                .filter(mark -> mark.port().input() == input)
                .mapToInt(mark -> mark.label().width() + 2 * PortMark.INDENT)
                .reduce(LEAST_SIDE, Math::max);
    }

    /** What it adds to the width of a picture. */
    int width() {
        return left + right + 2 * Canvas.MARGIN;
    }

    /** Where the hole begins. */
    Point origin() {
        return new Point(Canvas.MARGIN + left, Canvas.MARGIN + Math.max(title.height(), 16) + 12);
    }

    /** The whole picture, with each own port on the band and its wires led up to it. */
    Placement around(Placement inside) {
        int spare = inside.routes().isEmpty() ? 0 : Math.max(0, LEAST_HEIGHT - inside.height());
        Placement parts = inside.movedBy(new Point(0, spare / 2));
        Point origin = origin();
        int width = Math.max(Math.max(LEAST_WIDTH, parts.width()), title.width() + 2 * PortMark.INDENT - left - right);
        Map<Port, Integer> levels = levels(parts);
        int height = Math.max(LEAST_HEIGHT, parts.height());
        Map<Port, Point> ends = new HashMap<>();
        for (Port port : marks.keySet()) {
            int level = Objects.requireNonNull(levels.get(port));
            height = Math.max(height, level + room(port));
            ends.put(port, new Point(port.input() ? 0 : width, level));
        }
        Map<Connection, List<Point>> routes = new LinkedHashMap<>();
        parts.routes().forEach((connection, route) -> {
            List<Point> longer = new ArrayList<>(route);
            longer.set(0, ends.getOrDefault(connection.output(), route.get(0)));
            longer.set(route.size() - 1, ends.getOrDefault(connection.input(), route.get(route.size() - 1)));
            routes.put(connection, longer);
        });
        return new Placement(
                        parts.corners(), routes, ends, width + right + Canvas.MARGIN, height + BOTTOM + Canvas.MARGIN)
                .movedBy(origin);
    }

    /** A port without a wire stands below those that have one, so that adding it moves no other. */
    private Map<Port, Integer> levels(Placement parts) {
        Map<Port, Integer> levels = new HashMap<>();
        Map<Boolean, Integer> free = new HashMap<>();
        parts.ownPorts().forEach((port, point) -> {
            levels.put(port, point.y());
            free.merge(port.input(), point.y() + room(port), Math::max);
        });
        for (Port port : marks.keySet()) {
            if (!levels.containsKey(port)) {
                int level = free.getOrDefault(port.input(), Placement.MARGIN + PortMark.LEVEL);
                levels.put(port, level);
                free.put(port.input(), level + room(port));
            }
        }
        return levels;
    }

    /** From its level to the next port's. */
    int room(Port port) {
        return Objects.requireNonNull(marks.get(port)).label().height() + PORTS_APART;
    }

    /** @param whole as {@link #around} gave it */
    void draw(Canvas canvas, Placement whole) {
        Point origin = origin();
        Box outer = new Box(
                Canvas.MARGIN, Canvas.MARGIN, whole.width() - 2 * Canvas.MARGIN, whole.height() - 2 * Canvas.MARGIN);
        Box hole = new Box(origin.x(), origin.y(), outer.width() - left - right, outer.bottom() - BOTTOM - origin.y());
        String name = layer.name().isEmpty() ? "the architecture" : layer.name();
        canvas.group(new Tag(Map.of("border", layer.id()), "The border of " + name + ", with its own ports"), () -> {
            canvas.path(outline(outer, 10) + outline(hole, 4))
                    .set("fill-rule", "evenodd")
                    .main()
                    .paint(Paint.PANEL, Paint.MUTED);
            canvas.text(title, outer.x() + PortMark.INDENT, outer.y() + 7);
            marks.forEach((port, mark) ->
                    mark.draw(canvas, Objects.requireNonNull(whole.ownPorts().get(port))));
        });
        if (whole.corners().isEmpty() && whole.routes().isEmpty()) {
            Paragraph hint = Text.of("No components yet", Style.QUIET).wrapped(LEAST_WIDTH);
            canvas.text(hint, hole.middle(), hole.y() + (hole.height() - hint.height()) / 2, "middle");
        }
    }

    private static String outline(Box box, int r) {
        return "M" + (box.x() + r) + " " + box.y()
                + "H" + (box.right() - r) + "q" + r + " 0 " + r + " " + r
                + "V" + (box.bottom() - r) + "q0 " + r + " " + -r + " " + r
                + "H" + (box.x() + r) + "q" + -r + " 0 " + -r + " " + -r
                + "V" + (box.y() + r) + "q0 " + -r + " " + r + " " + -r + "z";
    }
}
