package studio.apml.core.chart.sequence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import studio.apml.core.chart.drawing.Box;
import studio.apml.core.chart.drawing.Canvas;
import studio.apml.core.chart.drawing.Drawing;
import studio.apml.core.chart.drawing.Paint;
import studio.apml.core.chart.drawing.Paragraph;
import studio.apml.core.chart.drawing.Style;
import studio.apml.core.chart.drawing.Tag;
import studio.apml.core.chart.drawing.Text;

/** What lies behind a sequence chart: the time axis and the lifelines, which give way wherever there is text. */
final class Background {
    private record Tick(String scope, int time, int top, int bottom) {}

    final Columns columns;
    private final List<Lifeline> lifelines;
    private final int axis;
    private final List<Tick> ticks = new ArrayList<>();
    private final List<Integer> folds = new ArrayList<>();
    private final Map<Integer, List<Box>> texts = new HashMap<>();
    private int right;

    /** @param axis where the times end and the chart begins */
    Background(List<Lifeline> lifelines, Columns columns, int axis) {
        this.lifelines = lifelines;
        this.columns = columns;
        this.axis = axis;
        this.right = columns.right();
    }

    /** Keeps the lifelines out of a box, and the box inside the picture. */
    void clear(Box box) {
        right = Math.max(right, box.right());
        if (box.width() > 0) {
            int end = columns.from(box.right() + 3);
            for (int column = columns.from(box.x() - 2); column < end; column++) {
                texts.computeIfAbsent(column, key -> new ArrayList<>()).add(box);
            }
        }
    }

    /** An instant is a stripe, as it takes room to show all that happens in it. */
    void tick(String scope, int time, int top, int bottom) {
        ticks.add(new Tick(scope, time, top, bottom));
    }

    /** Marks a stretch of times that have no stripes. */
    void fold(int y) {
        folds.add(y);
    }

    /** The times between two heights, in words. */
    String timesBetween(int top, int bottom) {
        List<Tick> shown = ticks.stream()
                .filter(tick -> tick.top + 1 < bottom && top < tick.bottom - 1)
                .toList();
        if (shown.isEmpty()) {
            return "";
        }
        Tick first = shown.get(0);
        Tick last = shown.get(shown.size() - 1);
        if (!first.scope.equals(last.scope)) {
            return "time " + first.time + ofCase(first) + " to time " + last.time + ofCase(last);
        }
        return (first.time == last.time ? "time " : "times " + first.time + " to ") + last.time + ofCase(last);
    }

    private static String ofCase(Tick tick) {
        return tick.scope.isEmpty() ? "" : " of case " + tick.scope;
    }

    int right() {
        return right;
    }

    void drawAxis(Canvas canvas, int headerBottom, int edge) {
        int middle = (Canvas.MARGIN + axis) / 2;
        canvas.text(
                Text.of("time", Style.QUIET.sized(Drawing.SMALLEST_TEXT)).wrapped(axis),
                middle,
                headerBottom - 16,
                "middle");
        for (Tick tick : ticks) {
            int y = (tick.top + tick.bottom) / 2;
            Tag tag = Tag.of("tick")
                    .with("time", tick.time)
                    .with("scope", tick.scope)
                    .with("y", y);
            canvas.group(tag, () -> {
                canvas.rect(new Box(Canvas.MARGIN, tick.top, edge - Canvas.MARGIN, tick.bottom - tick.top))
                        .rounded(3)
                        .fill(Paint.PANEL);
                Text time = Text.of(String.valueOf(tick.time), Style.STRONG.in(Paint.MUTED));
                canvas.text(time.wrapped(axis), middle, y - 7, "middle");
            });
        }
        for (int y : folds) {
            canvas.path("M" + (middle - 7) + " " + y + "l14 -5m-14 10l14 -5")
                    .named("chart-skip")
                    .stroke(Paint.MUTED);
        }
    }

    void drawLifelines(Canvas canvas, int top, int bottom) {
        int height = columns.headerHeight();
        for (int i = 0; i < lifelines.size(); i++) {
            int column = i;
            Lifeline lifeline = lifelines.get(column);
            boolean outside = lifeline.key().isEmpty();
            boolean border = Lifeline.isBorder(lifeline.key());
            int x = columns.x(column, 0);
            Box header = new Box(x - columns.headerWidth(column) / 2, top, columns.headerWidth(column), height);
            canvas.group(lifeline.tag(), () -> {
                Canvas.Shape line = canvas.path(line(column, header.bottom(), bottom));
                if (border) {
                    line.set("stroke-width", 3).set("stroke-opacity", "0.3").stroke(Paint.MUTED);
                } else {
                    line.set("stroke-dasharray", "2 3")
                            .set("stroke-opacity", "0.6")
                            .stroke(Paint.MUTED);
                }
                canvas.rect(header)
                        .whole()
                        .rounded(border ? 0 : 5)
                        .dashed(outside)
                        .main()
                        .paint(outside || border ? Paint.PAPER : Paint.PANEL, Paint.MUTED);
                Paragraph words = columns.header(column);
                canvas.text(words, x, top + (height - words.height()) / 2, "middle");
            });
        }
    }

    private StringBuilder line(int column, int top, int bottom) {
        List<Box> gaps = new ArrayList<>(texts.getOrDefault(column, List.of()));
        gaps.sort(Comparator.comparingInt(Box::y));
        gaps.add(new Box(0, bottom, 0, 0));
        StringBuilder data = new StringBuilder();
        int y = top;
        for (Box gap : gaps) {
            if (gap.y() > y + 2) {
                data.append("M")
                        .append(columns.x(column, 0))
                        .append(' ')
                        .append(y)
                        .append('V')
                        .append(gap.y());
            }
            y = Math.max(y, gap.bottom());
        }
        return data;
    }
}
