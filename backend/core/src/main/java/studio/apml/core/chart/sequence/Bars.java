package studio.apml.core.chart.sequence;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import studio.apml.core.chart.drawing.Box;
import studio.apml.core.chart.drawing.Canvas;
import studio.apml.core.chart.drawing.Paint;
import studio.apml.core.chart.sequence.Sequence.Bar;

/** The bars of one block. A bar is drawn last, when all that is attached to it has its place. */
final class Bars {
    /** How far a bar reaches past an arrow. */
    private static final int OVERHANG = 6;

    private static final class Attached {
        final VerticalExtent inTime = new VerticalExtent();

        /** With arrows at times that the bar does not cover, which only a dashed line reaches. */
        final VerticalExtent all = new VerticalExtent();

        /** The highest arrow at each time. */
        final Map<Integer, Integer> arrows = new HashMap<>();
    }

    private final TimeGrid grid;
    private final Columns columns;
    private final Map<Bar, Attached> attached = new HashMap<>();
    private final Map<Integer, Integer> ticks = new HashMap<>();

    Bars(TimeGrid grid, Columns columns) {
        this.grid = grid;
        this.columns = columns;
    }

    int x(Bar bar) {
        return columns.x(grid.seat(bar));
    }

    void tick(int time, int y) {
        ticks.put(time, y);
    }

    void attachArrow(Bar bar, int time, int y) {
        Attached things = attached(bar);
        things.arrows.merge(time, y, Math::min);
        (bar.covers(time) ? things.inTime : things.all).include(y - OVERHANG, y + OVERHANG);
    }

    void attachCard(Bar bar, Box card) {
        attached(bar).inTime.include(card.y(), card.bottom());
    }

    void draw(Canvas canvas, Bar bar, Look look) {
        Attached things = attached(bar);
        for (int time : List.of(bar.from, bar.heldFrom, bar.to)) {
            if (!things.arrows.containsKey(time)) {
                things.inTime.include(y(time) - 2, y(time) + 2);
            }
        }
        int top = things.inTime.top();
        int bottom = things.inTime.bottom();
        if (!things.all.isEmpty()) {
            things.all.include(top, bottom);
            canvas.path("M" + x(bar) + " " + things.all.top() + "V" + things.all.bottom())
                    .dashed(true)
                    .stroke(look.line);
        }
        int left = x(bar) - Columns.BAR / 2;
        canvas.rect(new Box(left, top, Columns.BAR, bottom - top))
                .rounded(2)
                .dashed(look.dashed)
                .named("chart-bar")
                .paint(look.fill, look.line);
        if (bar.heldFrom < bar.to) {
            int start = Math.max(top, things.arrows.getOrDefault(bar.heldFrom, y(bar.heldFrom)) - OVERHANG);
            canvas.rect(new Box(left + 2, start + 2, Columns.BAR - 4, bottom - start - 4))
                    .rounded(1)
                    .named("chart-interval")
                    .fill(look == Look.NEUTRAL ? Paint.MUTED : look.line);
        }
    }

    private int y(int time) {
        return Objects.requireNonNull(ticks.get(time));
    }

    private Attached attached(Bar bar) {
        return attached.computeIfAbsent(bar, key -> new Attached());
    }
}
