package studio.apml.core.chart.diagram;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import studio.apml.core.chart.diagram.Placement.Point;
import studio.apml.core.chart.drawing.Box;
import studio.apml.core.chart.drawing.Canvas;
import studio.apml.core.chart.drawing.Drawing;
import studio.apml.core.chart.drawing.Notice;
import studio.apml.core.chart.drawing.Paint;
import studio.apml.core.chart.drawing.Paragraph;
import studio.apml.core.chart.drawing.Style;
import studio.apml.core.chart.drawing.Tag;
import studio.apml.core.chart.drawing.Text;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Component;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Port;

/**
 * The architecture diagram. Where wires would take long to route and nobody could follow them, it is a plain list of
 * boxes, in which each input names the output that feeds it.
 *
 * <p>It is public for the sake of {@code Charts} only, and may change with any release.
 */
public final class Diagram {
    private static final int MOST_WIRED_COMPONENTS = 600;
    private static final int MOST_COMPONENTS = 2_000;
    private static final int MOST_WIRED_PORTS = 5_000;
    private static final int MOST_PASSES = 4_000;
    private static final int MOST_WIRES = 1_000;
    private static final int MOST_PORTS = 20_000;
    private static final int MOST_LAYERS_IN_A_ROW = 14;
    private static final int BEND = 6;
    private static final int WAYMARKS_APART = 200;

    private Diagram() {}

    public static Drawing draw(Architecture architecture) {
        return draw(architecture, wired -> Integer.MAX_VALUE);
    }

    /** @param widestRow of components without wires, given the width of the wired ones */
    public static Drawing draw(Architecture architecture, IntUnaryOperator widestRow) {
        List<Component> components = architecture.components();
        int ports = components.stream()
                .mapToInt(component -> component.ports().size())
                .sum();
        String wayOut = "Its contracts still have their charts.";
        if (components.isEmpty()) {
            return Notice.saying("This architecture has no components yet.");
        }
        if (components.size() > MOST_COMPONENTS) {
            return Notice.tooLarge("This architecture", MOST_COMPONENTS, "components", wayOut);
        }
        if (ports > MOST_PORTS) {
            return Notice.tooLarge("This architecture", MOST_PORTS, "ports", wayOut);
        }
        if (components.size() <= MOST_WIRED_COMPONENTS
                && ports <= MOST_WIRED_PORTS
                && architecture.connections().size() <= MOST_WIRES) {
            LayoutCost cost = LayoutCost.of(architecture);
            if (cost.passes() <= MOST_PASSES) {
                return wired(architecture, cost.layers() > MOST_LAYERS_IN_A_ROW, widestRow);
            }
        }
        return listed(architecture, widestRow);
    }

    private static Drawing wired(Architecture architecture, boolean wrapped, IntUnaryOperator widestRow) {
        List<ComponentBox> boxes = boxes(architecture, port -> Text.EMPTY);
        Map<Boolean, List<ComponentBox>> connected = boxes.stream()
                .collect(Collectors.partitioningBy(box -> box.component.ports().stream()
                        .anyMatch(port -> !architecture.connectionsAt(port).isEmpty())));
        Placement placement = architecture.connections().isEmpty()
                ? Placement.empty(0, Canvas.MARGIN)
                : ElkLayout.place(connected.getOrDefault(true, List.of()), architecture.connections(), wrapped);
        List<ComponentBox> apart = connected.getOrDefault(false, List.of());
        return paint(
                new Canvas(), architecture, boxes, placement.above(apart, widestRow.applyAsInt(placement.width())));
    }

    private static Drawing listed(Architecture architecture, IntUnaryOperator widestRow) {
        List<ComponentBox> boxes = boxes(
                architecture,
                port -> architecture
                        .feeding(port)
                        .map(connection -> Text.of("from " + connection.output(), Style.QUIET))
                        .orElse(Text.EMPTY));
        Canvas canvas = new Canvas();
        String sentence = "Too many connections to draw as lines: each input names its source.";
        Paragraph caption = Text.of(sentence, Style.QUIET).wrapped(600);
        canvas.text(caption, Canvas.MARGIN, Canvas.MARGIN);
        Placement head = Placement.empty(caption.width() + 2 * Canvas.MARGIN, caption.height() + 2 * Canvas.MARGIN);
        return paint(canvas, architecture, boxes, head.above(boxes, widestRow.applyAsInt(head.width())));
    }

    private static List<ComponentBox> boxes(Architecture architecture, Function<Port, Text> remarks) {
        return architecture.components().stream()
                .map(component -> new ComponentBox(component, remarks))
                .toList();
    }

    /** Ports come last, so that they lie on top and are what a pointer finds. */
    private static Drawing paint(
            Canvas canvas, Architecture architecture, List<ComponentBox> boxes, Placement placement) {
        Canvas ports = new Canvas();
        for (ComponentBox box : boxes) {
            Point corner = Objects.requireNonNull(placement.corners().get(box));
            box.draw(canvas, corner.x(), corner.y());
            box.drawPorts(ports, corner.x(), corner.y());
        }
        placement.routes().forEach((connection, route) -> wire(canvas, connection, route));
        canvas.add(ports);
        String description =
                ("Architecture diagram " + (architecture.name().isEmpty() ? "" : "of " + architecture.name())).strip();
        return canvas.finish(description, placement.width(), placement.height());
    }

    private static void wire(Canvas canvas, Connection connection, List<Point> route) {
        Tag tag = Tag.of("connection", connection.input().toString())
                .with("from", connection.output())
                .with("to", connection.input())
                .saying((connection.name() == null ? "" : connection.name() + ": ") + connection.output() + " to "
                        + connection.input());
        Point end = route.get(route.size() - 1);
        canvas.group(tag, () -> {
            canvas.path(rounded(route)).set("stroke-width", "1.3").main().stroke(Paint.ACCENT);
            canvas.arrowhead(end.x() - Canvas.PORT_RADIUS - 1, end.y(), 1, Paint.ACCENT);
        });
        keepInPrint(canvas, route);
    }

    /** A wire may run where there is nothing else, and no stretch of it may be missing from the pages. */
    private static void keepInPrint(Canvas canvas, List<Point> route) {
        for (int i = 1; i < route.size(); i++) {
            Box stretch = spot(route.get(i - 1)).around(spot(route.get(i)));
            canvas.keepTogether(new Box(0, stretch.y(), 0, stretch.height()));
            for (int x = stretch.x(); x < stretch.right(); x += WAYMARKS_APART) {
                for (int y = stretch.y(); y < stretch.bottom(); y += WAYMARKS_APART) {
                    canvas.keepTogether(new Box(
                            x,
                            y,
                            Math.min(WAYMARKS_APART, stretch.right() - x),
                            Math.min(WAYMARKS_APART, stretch.bottom() - y)));
                }
            }
        }
    }

    private static Box spot(Point point) {
        return new Box(point.x() - 1, point.y() - 1, 2, 2);
    }

    private static StringBuilder rounded(List<Point> route) {
        StringBuilder data = new StringBuilder("M" + spelt(route.get(0)));
        for (int i = 1; i < route.size() - 1; i++) {
            Point corner = route.get(i);
            data.append('L').append(spelt(towards(corner, route.get(i - 1))));
            data.append('Q').append(spelt(corner)).append(' ').append(spelt(towards(corner, route.get(i + 1))));
        }
        return data.append('L').append(spelt(route.get(route.size() - 1)));
    }

    /** Where a bend meets the straight line; at most half way, since the other end may bend too. */
    private static Point towards(Point corner, Point other) {
        return new Point(
                corner.x() + Math.max(-BEND, Math.min(BEND, (other.x() - corner.x()) / 2)),
                corner.y() + Math.max(-BEND, Math.min(BEND, (other.y() - corner.y()) / 2)));
    }

    private static String spelt(Point point) {
        return point.x() + " " + point.y();
    }
}
