package studio.apml.core.chart.diagram;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import studio.apml.core.chart.diagram.Placement.Point;
import studio.apml.core.chart.drawing.Box;
import studio.apml.core.chart.drawing.Canvas;
import studio.apml.core.chart.drawing.Paint;
import studio.apml.core.chart.drawing.Tag;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Port;

/** Draws the connections of a diagram along their routes. */
final class Wires {
    private static final int BEND = 6;
    private static final int WAYMARKS_APART = 200;

    private Wires() {}

    /** @param dotted whether a dot marks where wires of one source part, which tells a fork from a crossing */
    static void draw(Canvas canvas, Map<Connection, List<Point>> routes, boolean dotted) {
        Map<Port, List<List<Point>>> bundles = new HashMap<>();
        routes.forEach((connection, route) -> bundles.computeIfAbsent(connection.output(), port -> new ArrayList<>())
                .add(route));
        routes.forEach((connection, route) -> {
            List<List<Point>> bundle = bundles.getOrDefault(connection.output(), List.of());
            List<Point> forks = route.subList(1, route.size() - 1).stream()
                    .filter(corner -> dotted && bundle.size() > 1 && isFork(corner, bundle))
                    .toList();
            wire(canvas, connection, route, forks);
        });
    }

    private static boolean isFork(Point point, List<List<Point>> bundle) {
        Set<Point> directions = new HashSet<>();
        for (List<Point> route : bundle) {
            for (int i = 1; i < route.size(); i++) {
                Point start = route.get(i - 1);
                Point end = route.get(i);
                if (isBetween(start.x(), point.x(), end.x()) && isBetween(start.y(), point.y(), end.y())) {
                    directions.addAll(List.of(direction(point, start), direction(point, end)));
                }
            }
        }
        directions.remove(new Point(0, 0));
        return directions.size() > 2;
    }

    private static Point direction(Point from, Point to) {
        return new Point(Integer.signum(to.x() - from.x()), Integer.signum(to.y() - from.y()));
    }

    private static boolean isBetween(int one, int value, int other) {
        return Math.min(one, other) <= value && value <= Math.max(one, other);
    }

    private static void wire(Canvas canvas, Connection connection, List<Point> route, List<Point> forks) {
        Tag tag = Tag.of("connection", connection.input().toString())
                .with("from", connection.output())
                .with("to", connection.input())
                .saying((connection.name() == null ? "" : connection.name() + ": ") + connection.output() + " to "
                        + connection.input());
        Point end = route.get(route.size() - 1);
        canvas.group(tag, () -> {
            canvas.path(rounded(route, forks)).set("stroke-width", "1.3").main().stroke(Paint.ACCENT);
            canvas.arrowhead(end.x() - Canvas.PORT_RADIUS - 1, end.y(), 1, Paint.ACCENT);
            forks.forEach(fork ->
                    canvas.circle(fork.x(), fork.y(), 3).named("chart-fork").fill(Paint.ACCENT));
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

    private static StringBuilder rounded(List<Point> route, List<Point> forks) {
        StringBuilder data = new StringBuilder("M" + spelt(route.get(0)));
        for (int i = 1; i < route.size() - 1; i++) {
            Point corner = route.get(i);
            if (forks.contains(corner)) {
                data.append('L').append(spelt(corner));
                continue;
            }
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
