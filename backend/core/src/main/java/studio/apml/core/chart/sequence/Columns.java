package studio.apml.core.chart.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import studio.apml.core.chart.drawing.Drawing;
import studio.apml.core.chart.drawing.Paragraph;
import studio.apml.core.chart.drawing.Text;
import studio.apml.core.chart.sequence.Sequence.Activation;
import studio.apml.core.chart.sequence.Sequence.Message;

/**
 * Where the lifelines stand. They are as close as their headers allow, since a label may run across lifelines that
 * are idle; a chart with room to spare spreads out, so that its labels need not.
 */
final class Columns {
    static final int BAR = 10;
    static final int SLOT = 28;
    static final int WIDEST_LABEL = 420;
    static final int NARROWEST_CARD = 170;

    /** From a bar's middle to text beside it. */
    static final int CLEARANCE = 14;

    private static final int NARROWEST_GAP = 68;
    private static final int ENTRY = 190;
    private static final int HEADER_PADDING = 4;

    /** With more lifelines than this, the headers are smaller and closer. */
    private static final int CROWD = 8;

    private record Need(int from, int distance) {}

    private final List<Paragraph> headers = new ArrayList<>();
    private final int[] slots;
    private final int[] wishes;
    private final Map<Integer, List<Need>> needs = new HashMap<>();
    private final int left;

    /** One for each lifeline, then the right edge. */
    private int[] xs;

    /** @param aim the width up to which it spreads out */
    Columns(List<Lifeline> lifelines, Collection<TimeGrid> grids, int left, int aim) {
        this.left = left;
        slots = new int[lifelines.size()];
        wishes = new int[lifelines.size()];
        int share = aim / lifelines.size() - 24;
        for (Lifeline lifeline : lifelines) {
            Text name = lifeline.head(lifelines.size() > CROWD ? Drawing.SMALLEST_TEXT : 12);
            int squarish = Math.max(Math.min(name.leastWidth(), 130), name.naturalWidth() / 6);
            headers.add(name.wrapped(Math.max(Math.max(72, Math.min(share, 200)), squarish)));
        }
        grids.forEach(grid ->
                grid.seats().forEach(seat -> slots[seat.column] = Math.max(slots[seat.column], seat.slot)));
        grids.forEach(this::noteLabels);
        int allowance = WIDEST_LABEL + 3 * CLEARANCE;
        do {
            xs = positions(allowance);
            allowance -= 10;
        } while (right() > aim && allowance > 0);
    }

    private void noteLabels(TimeGrid grid) {
        for (Activation activation : grid.block.activations()) {
            int column = grid.firstColumn(activation);
            int width = Cards.naturalWidth(activation) + 2 * CLEARANCE;
            wishes[column] = Math.max(wishes[column], width);
            NavigableMap<Integer, Integer> taken = grid.taken(grid.cardRow(activation.time()));
            Integer next = grid.obstacle(activation, taken);
            if (next != null && !hasRoomOnTheLeft(grid, activation, taken)) {
                int least = Math.max(NARROWEST_CARD + 2 * CLEARANCE, Math.min(width / 3, WIDEST_LABEL));
                needs.computeIfAbsent(next, key -> new ArrayList<>()).add(new Need(column, Math.min(width, least)));
            }
        }
        for (Message message : grid.block.messages()) {
            int[] ends = message.ends()
                    .mapToInt(end -> grid.column(end.lifeline()))
                    .sorted()
                    .toArray();
            int first = ends[0];
            int gaps = Math.max(1, ends[ends.length - 1] - first);
            int width = message.label().naturalWidth() + 3 * CLEARANCE;
            for (int column = first; column < first + gaps; column++) {
                wishes[column] = Math.max(wishes[column], width / gaps);
            }
            makeRoom(message, first, ends[ends.length - 1], grid.taken(grid.messageRow(message.time())));
        }
    }

    /** A long label that is hemmed in by bars gets room right of its arrow. */
    private void makeRoom(Message message, int first, int last, NavigableMap<Integer, Integer> taken) {
        Text label = message.label();
        if (message.enters()) {
            // The way to the border is short, and the first components stand right behind it.
            int wanted = Math.max(Math.min(label.naturalWidth(), ENTRY), label.naturalWidth() / 4);
            needs.computeIfAbsent(last, key -> new ArrayList<>())
                    .add(new Need(first, Math.min(WIDEST_LABEL, wanted) + 2 * CLEARANCE));
            return;
        }
        int least = Math.min(WIDEST_LABEL, Math.max(label.leastWidth(), label.naturalWidth() / 4)) + 2 * CLEARANCE;
        int free = last - Math.max(first, Objects.requireNonNullElse(taken.lowerKey(last), first));
        Integer next = taken.higherKey(last);
        if (next != null && free * NARROWEST_GAP < least) {
            int looseEnd = first == last ? Arrows.LOOSE_END : 0;
            needs.computeIfAbsent(next, key -> new ArrayList<>()).add(new Need(last, least + looseEnd));
        }
    }

    /** Judged by counting lifelines, as they have no places yet. A card that comes from the left takes six. */
    private static boolean hasRoomOnTheLeft(
            TimeGrid grid, Activation activation, NavigableMap<Integer, Integer> taken) {
        int column = grid.firstColumn(activation);
        int free = column - Objects.requireNonNullElse(taken.lowerKey(column), 0);
        if (activation.href() != null || free < 3) {
            return false;
        }
        return grid.activationsAt(activation.time()).stream()
                .noneMatch(other -> grid.firstColumn(other) < column
                        && (other.href() != null || column - grid.firstColumn(other) < 9));
    }

    private int[] positions(int allowance) {
        int count = slots.length;
        int[] at = new int[count + 1];
        at[0] = left + headerWidth(0) / 2;
        for (int i = 1; i <= count; i++) {
            int headerRoom = headerWidth(i - 1) / 2 + (i < count ? headerWidth(i) / 2 + (count > CROWD ? 4 : 12) : 0);
            int labelRoom = Math.max(i < count ? NARROWEST_GAP : CLEARANCE, Math.min(wishes[i - 1], allowance));
            at[i] = at[i - 1] + Math.max(headerRoom, slots[i - 1] * SLOT + labelRoom);
            for (Need need : needs.getOrDefault(i, List.of())) {
                at[i] = Math.max(at[i], at[need.from] + slots[need.from] * SLOT + need.distance);
            }
        }
        return at;
    }

    int x(int column, int slot) {
        return xs[column] + slot * SLOT;
    }

    int x(TimeGrid.Seat seat) {
        return x(seat.column, seat.slot);
    }

    /** Labels keep left of this where they can. */
    int right() {
        return xs[slots.length];
    }

    /** The first column at or right of {@code x}; if there is none, the number of columns. */
    int from(int x) {
        int found = Arrays.binarySearch(xs, 0, slots.length, x);
        return found >= 0 ? found : -found - 1;
    }

    Paragraph header(int column) {
        return headers.get(column);
    }

    int headerWidth(int column) {
        return Math.max(
                64, (headers.get(column).width() + 1) / 2 * 2 + (headers.size() > CROWD ? 2 : 4) * HEADER_PADDING);
    }

    int headerHeight() {
        return headers.stream().mapToInt(Paragraph::height).max().orElseThrow() + 14;
    }
}
