package studio.apml.core.chart.sequence;

import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import studio.apml.core.chart.drawing.Box;

/** The room for text in one row of a grid. What is put in it goes below all earlier things that it would touch. */
final class Row {
    /** A stretch with no bar in it. */
    record Gap(int left, int right) {
        int width() {
            return right - left;
        }
    }

    /** As in {@link TimeGrid#taken}. */
    final NavigableMap<Integer, Integer> taken;

    private final Columns columns;

    private final int top;
    private final List<Box> boxes = new ArrayList<>();
    private int bottom;

    Row(Columns columns, NavigableMap<Integer, Integer> taken, int top) {
        this.columns = columns;
        this.taken = taken;
        this.top = top;
        this.bottom = top;
    }

    /** @param least the width that it takes from the margin, if no bar ends it and the chart's edge is nearer */
    Gap rightOf(int column, int least) {
        return rightOf(column, taken.higherKey(column), least);
    }

    /** @param next the column that ends it */
    Gap rightOf(int column, @Nullable Integer next, int least) {
        int left = columns.x(column, taken.getOrDefault(column, 0)) + Columns.CLEARANCE;
        return new Gap(
                left, next == null ? Math.max(columns.right(), left + least) : columns.x(next, 0) - Columns.CLEARANCE);
    }

    Gap leftOf(int column) {
        int previous = Objects.requireNonNullElse(taken.lowerKey(column), 0);
        return new Gap(rightOf(previous, 0).left, columns.x(column, 0) - Columns.CLEARANCE);
    }

    /** From left to right. */
    List<Gap> between(int first, int last) {
        List<Gap> gaps = new ArrayList<>();
        for (Integer column = first; column != null && column < last; column = taken.higherKey(column)) {
            Gap gap = rightOf(column, 0);
            gaps.add(new Gap(gap.left, Math.min(gap.right, columns.x(last, 0) - Columns.CLEARANCE)));
        }
        return gaps;
    }

    boolean hasBar(int column) {
        return taken.containsKey(column);
    }

    /** The part of a gap that lies right of all that has been put here. */
    Gap unused(Gap gap) {
        int used = boxes.stream().mapToInt(Box::right).max().orElse(0);
        return new Gap(Math.max(gap.left, used + Columns.CLEARANCE), gap.right);
    }

    Box put(int left, int right, int height, int spacing) {
        int y = top;
        for (Box box : boxes) {
            if (box.x() < right + 4 && left < box.right() + 4) {
                y = Math.max(y, box.bottom() + spacing);
            }
        }
        Box box = new Box(left, y, right - left, height);
        boxes.add(box);
        bottom = Math.max(bottom, box.bottom());
        return box;
    }

    int bottom() {
        return bottom;
    }
}
