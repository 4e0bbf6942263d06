package studio.apml.core.chart.drawing;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;

/**
 * Chooses windows on a picture so that each thing is whole in one of them: bands from the top down, each cut from left
 * to right. A window overlaps its neighbour only where there is no clean cut, and a stretch with nothing in it gets none.
 */
final class Windows {
    /** What a window shows around the things that it is for. */
    static final int PADDING = 8;

    /** The paper that each further window takes for its caption. */
    private static final int CAPTION = 40;

    private final Box body;
    private final int width;
    private final int height;
    private final int overhead;

    /**
     * @param body the part of the picture to look at
     * @param rulerHeight what is repeated above each window
     */
    Windows(Box body, int width, int height, int rulerHeight) {
        this.body = body;
        this.width = width;
        this.height = height;
        this.overhead = rulerHeight + CAPTION;
    }

    boolean canHold(Box thing) {
        return thing.width() <= width - 2 * PADDING && thing.height() <= height - 2 * PADDING;
    }

    /** @param things each of which it {@link #canHold}; one without a width only keeps its rows together */
    List<Box> around(List<Box> things) {
        List<Box> waiting = new ArrayList<>(things);
        waiting.sort(Comparator.comparingInt(Box::y));
        List<Box> windows = new ArrayList<>();
        int cleanUpTo = body.y();
        while (!waiting.isEmpty()) {
            int first = waiting.get(0).y();
            int top = Math.max(Math.min(cleanUpTo, first), first - PADDING);
            int reach = top + height - PADDING;
            List<Box> near =
                    waiting.stream().takeWhile(thing -> thing.y() <= reach).toList();
            int cut = cut(near, top, reach);
            List<Box> band = above(near, cut);
            waiting.removeIf(thing -> thing.bottom() <= cut);
            int next = waiting.isEmpty()
                    ? Math.min(body.bottom(), top + height)
                    : Math.max(cut + 1, Math.min(cut + PADDING, waiting.get(0).y() - 1));
            cleanUpTo = cut;
            for (int left : lefts(band)) {
                windows.add(new Box(left, top, Math.min(width, body.right() - left), next - top));
            }
        }
        return windows;
    }

    /** Of the cuts through nothing, the one that makes the best use of the paper. */
    private int cut(List<Box> near, int top, int reach) {
        TreeSet<Integer> clean = new TreeSet<>();
        int lowest = near.get(0).bottom();
        for (Box thing : near) {
            if (thing.y() >= lowest) {
                clean.add(lowest);
            }
            lowest = Math.max(lowest, thing.bottom());
        }
        clean.add(lowest);
        int best = reach;
        double bestUse = 0;
        for (int cut : clean.headSet(reach, true)) {
            double use = (double) (cut - top)
                    / (cut - top + overhead)
                    / Math.max(1, lefts(above(near, cut)).size());
            if (use >= bestUse) {
                best = cut;
                bestUse = use;
            }
        }
        return best;
    }

    private static List<Box> above(List<Box> things, int cut) {
        return things.stream().filter(thing -> thing.bottom() <= cut).toList();
    }

    /** Each window stands as far left as the things that it is for allow. */
    private List<Integer> lefts(List<Box> band) {
        List<Box> waiting = new ArrayList<>(band);
        waiting.removeIf(thing -> thing.width() == 0);
        List<Integer> lefts = new ArrayList<>();
        while (!waiting.isEmpty()) {
            int first = waiting.stream().mapToInt(Box::x).min().orElseThrow();
            int furthest = Math.max(body.x(), first - PADDING);
            int right = waiting.stream()
                    .mapToInt(Box::right)
                    .filter(edge -> edge <= furthest + width)
                    .max()
                    .orElseThrow();
            boolean last = waiting.stream().allMatch(thing -> thing.right() <= right);
            lefts.add(last && lefts.isEmpty() && right <= body.x() + width ? body.x() : furthest);
            waiting.removeIf(thing -> thing.right() <= right);
        }
        return lefts.isEmpty() ? List.of(body.x()) : lefts;
    }
}
