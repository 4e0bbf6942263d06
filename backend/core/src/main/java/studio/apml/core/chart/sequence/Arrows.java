package studio.apml.core.chart.sequence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import studio.apml.core.chart.drawing.Box;
import studio.apml.core.chart.drawing.Canvas;
import studio.apml.core.chart.drawing.Paint;
import studio.apml.core.chart.drawing.Paragraph;
import studio.apml.core.chart.drawing.Style;
import studio.apml.core.chart.drawing.Tag;
import studio.apml.core.chart.drawing.Text;
import studio.apml.core.chart.sequence.Sequence.Bar;
import studio.apml.core.chart.sequence.Sequence.Dot;
import studio.apml.core.chart.sequence.Sequence.End;
import studio.apml.core.chart.sequence.Sequence.Message;

/** Places and draws the messages of one block. */
final class Arrows {
    static final int LOOSE_END = 36;
    private static final int HALF_LANE = 8;
    private static final int NARROWEST_LABEL = 36;

    /** A place for a label: above the arrow, or level with it and beyond its end. */
    private record Spot(Paragraph label, int x, boolean above, int penalty) {
        int cost() {
            return label.height() + penalty;
        }
    }

    /** {@code x} is the middle of the bar or lifeline, and {@code edge} the side of it that the arrow touches. */
    private record Stop(End end, int x, int edge) {}

    private record Arrow(Message message, List<Stop> sources, List<Stop> targets, Spot spot, int y) {}

    private final Background background;
    private final TimeGrid grid;
    private final Bars bars;
    private final List<Arrow> arrows = new ArrayList<>();

    Arrows(Background background, TimeGrid grid, Bars bars) {
        this.background = background;
        this.grid = grid;
        this.bars = bars;
    }

    void place(Message message, Row row) {
        int origin = message.sources().isEmpty()
                ? looseEnd(message.targets().get(0))
                : x(message.sources().get(0));
        int aim = message.targets().isEmpty()
                ? origin + LOOSE_END
                : x(message.targets().get(0));
        List<Stop> sources = stops(message.sources(), origin, aim, row);
        List<Stop> targets = stops(message.targets(), aim, origin, row);
        int[] edges = Stream.concat(sources.stream(), targets.stream())
                .mapToInt(Stop::edge)
                .sorted()
                .toArray();
        int left = edges[0];
        int right = edges[edges.length - 1];
        Spot spot = spot(message, row, origin <= aim, new Row.Gap(left, right));
        int rise = spot.above ? spot.label.height() + 5 : HALF_LANE;
        int drop = spot.above ? HALF_LANE - 2 : Math.max(HALF_LANE, spot.label.height() - HALF_LANE + 1);
        // What goes on from the border stands below what came in.
        int reach = right + (message.enters() ? Columns.BAR : 0);
        Box box = row.put(Math.min(left, spot.x), Math.max(reach, spot.x + spot.label.width()), rise + drop, 0);
        Arrow arrow = new Arrow(message, sources, targets, spot, box.y() + rise);
        Stream.concat(message.ends().map(End::bar), Stream.of(message.held()))
                .filter(Objects::nonNull)
                .forEach(bar -> bars.attachArrow(bar, message.time(), arrow.y));
        background.clear(labelBox(arrow));
        arrows.add(arrow);
    }

    private int looseEnd(End target) {
        return x(target) + (target.lifeline().isEmpty() ? LOOSE_END : -LOOSE_END);
    }

    private int x(End end) {
        Bar bar = end.bar();
        return bar == null ? background.columns.x(grid.column(end.lifeline()), 0) : bars.x(bar);
    }

    private List<Stop> stops(List<End> ends, int loose, int facing, Row row) {
        if (ends.isEmpty()) {
            return List.of(new Stop(End.on(Sequence.ENVIRONMENT, null, Dot.NONE), loose, loose));
        }
        return ends.stream()
                .map(end -> {
                    int half = end.bar() != null || row.hasBar(grid.column(end.lifeline())) ? Columns.BAR / 2 : 0;
                    return new Stop(end, x(end), x(end) + (facing < x(end) ? -half : half));
                })
                .toList();
    }

    /** The place that takes the fewest lines; of those, the nearest to the end that the label is about. */
    private Spot spot(Message message, Row row, boolean rightwards, Row.Gap line) {
        Text label = message.label();
        int[] ends = message.ends()
                .mapToInt(end -> grid.column(end.lifeline()))
                .sorted()
                .toArray();
        int first = ends[0];
        int last = ends[ends.length - 1];
        if (label.isEmpty()) {
            return new Spot(label.wrapped(0), line.right(), false, 0);
        }
        boolean aboutRight = rightwards != (message.kind() == Message.Kind.PROMISED);
        int offLine = message.kind().isFormula() ? 14 : -8;
        Row.Gap after = row.rightOf(last, Math.min(label.naturalWidth(), Columns.NARROWEST_CARD));
        int start = Math.max(after.left(), line.right() + 6);
        int overflow = Math.max(0, after.right() - background.columns.right()) / 2;
        List<Spot> spots = new ArrayList<>();
        spots.add(spot(label, new Row.Gap(start, after.right()), false, false, (aboutRight ? offLine : 90) + overflow));
        Row.Gap before =
                new Row.Gap(row.leftOf(first).left(), Math.min(row.leftOf(first).right(), line.left() - 6));
        if ((!aboutRight || message.sources().isEmpty()) && before.width() >= NARROWEST_LABEL) {
            spots.add(spot(label, before, true, false, offLine - 1));
        }
        if (aboutRight && message.kind() == Message.Kind.CONNECTED && before.width() >= NARROWEST_LABEL) {
            spots.add(spot(Text.of("to ", Style.QUIET).and(label), before, true, false, 12));
        }
        List<Row.Gap> gaps = row.between(first, last);
        for (int i = 0; i < gaps.size(); i++) {
            int distance = aboutRight ? gaps.size() - 1 - i : i;
            if (gaps.get(i).width() >= NARROWEST_LABEL && distance < 4) {
                spots.add(spot(label, gaps.get(i), aboutRight, true, 10 * distance));
            }
        }
        return Collections.min(spots, Comparator.comparingInt(Spot::cost));
    }

    private static Spot spot(Text text, Row.Gap gap, boolean atRight, boolean above, int penalty) {
        Paragraph label = text.wrapped(Math.min(gap.width(), Columns.WIDEST_LABEL));
        int cutWords = gap.width() < text.leastWidth() ? 60 : 0;
        return new Spot(label, atRight ? gap.right() - label.width() : gap.left(), above, penalty + cutWords);
    }

    private static Box labelBox(Arrow arrow) {
        Paragraph label = arrow.spot.label;
        return label.at(arrow.spot.x, arrow.y - (arrow.spot.above ? label.height() + 3 : HALF_LANE));
    }

    /** Intervals come first, so that other arrows can start on them. */
    void draw(Canvas canvas) {
        arrows.sort(Comparator.comparing(arrow -> arrow.message.held() == null));
        for (Arrow arrow : arrows) {
            canvas.group(arrow.message.tag(), () -> draw(canvas, arrow));
            for (Stop stop : arrow.targets) {
                Tag tag = stop.end.tag();
                if (tag != null) {
                    canvas.group(tag, () -> dot(canvas, arrow, stop));
                }
            }
        }
    }

    private void draw(Canvas canvas, Arrow arrow) {
        Look look = arrow.message.look();
        Bar held = arrow.message.held();
        if (held != null) {
            bars.draw(canvas, held, look);
        }
        List<Stop> stops = Stream.concat(arrow.sources.stream(), arrow.targets.stream())
                .sorted(Comparator.comparingInt(Stop::edge))
                .toList();
        int left = stops.get(0).edge;
        int right = stops.get(stops.size() - 1).edge;
        Box label = labelBox(arrow);
        if (label.width() > 0 && arrow.message.kind().isFormula()) {
            canvas.rect(new Box(label.x() - 3, label.y(), label.width() + 6, label.height()))
                    .rounded(3)
                    .set("pointer-events", "all")
                    .named("chart-reach")
                    .fill(Paint.NONE);
        }
        canvas.path("M" + left + " " + arrow.y + "H" + right)
                .set("stroke-width", "1.2")
                .dashed(look.dashed)
                .main()
                .stroke(look.line);
        arrow.sources.forEach(stop -> dot(canvas, arrow, stop));
        for (Stop stop : arrow.targets) {
            int direction = stop.x < arrow.sources.get(0).x ? -1 : 1;
            int gap = stop.end.dot() == Dot.NONE ? 0 : Canvas.PORT_RADIUS;
            canvas.arrowhead(stop.edge - direction * gap, arrow.y, direction, look.line);
            if (stop.end.tag() == null) {
                dot(canvas, arrow, stop);
            }
        }
        canvas.text(arrow.spot.label, label.x(), label.y());
    }

    private static void dot(Canvas canvas, Arrow arrow, Stop stop) {
        if (stop.end.dot() != Dot.NONE) {
            Canvas.Shape circle = canvas.circle(stop.edge, arrow.y, Canvas.PORT_RADIUS - 1);
            canvas.port(circle, stop.end.dot() == Dot.INPUT, arrow.message.look().line);
        }
    }
}
