package studio.apml.core.chart.sequence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.chart.sequence.Sequence.Activation;
import studio.apml.core.chart.sequence.Sequence.Bar;
import studio.apml.core.chart.sequence.Sequence.Block;
import studio.apml.core.chart.sequence.Sequence.End;
import studio.apml.core.chart.sequence.Sequence.Message;

/**
 * The rows of one block, and the place of each bar in them. Each time has two rows: one of cards, then one of
 * messages. So an arrow never meets a card, and text has only the bars of its own row to keep clear of.
 */
final class TimeGrid {
    private static final int SHORT_AXIS = 24;

    /** So many idle times in a row are folded. A short axis has room to show a few more. */
    private static final int SHORTEST_FOLD = 3;

    private static final int SHORTEST_FOLD_ON_A_SHORT_AXIS = 5;

    /** Bars that share a lifeline and a row stand side by side, in slots. */
    static final class Seat {
        final int column;
        int slot;
        private int firstRow = Integer.MAX_VALUE;
        private int lastRow;

        private Seat(int column) {
            this.column = column;
        }
    }

    final Block block;
    private final Map<String, Integer> columns;
    private final int[] times;
    private final Map<Integer, List<Activation>> activations;
    private final Map<Bar, Seat> seats = new LinkedHashMap<>();

    TimeGrid(Block block, Map<String, Integer> columns) {
        this.block = block;
        this.columns = columns;
        this.times = axis(block);
        for (Activation activation : block.activations()) {
            activation.bars().forEach(bar -> reach(bar, cardRow(activation.time())));
        }
        for (Message message : block.messages()) {
            Stream.concat(message.ends().map(End::bar), Stream.of(message.held()))
                    .filter(Objects::nonNull)
                    .forEach(bar -> reach(bar, messageRow(message.time())));
        }
        assignSlots();
        activations = block.activations().stream()
                .sorted(Comparator.comparingInt(this::firstColumn))
                .collect(Collectors.groupingBy(Activation::time));
    }

    private static int[] axis(Block block) {
        TreeSet<Integer> used = new TreeSet<>(List.of(block.from(), block.to()));
        Consumer<Bar> note = bar -> used.addAll(List.of(bar.from, bar.heldFrom, bar.to));
        for (Activation activation : block.activations()) {
            used.add(activation.time());
            activation.bars().forEach(note);
        }
        for (Message message : block.messages()) {
            used.add(message.time());
            Stream.ofNullable(message.held()).forEach(note);
        }
        int shortestFold = used.last() - used.first() <= SHORT_AXIS ? SHORTEST_FOLD_ON_A_SHORT_AXIS : SHORTEST_FOLD;
        IntStream.Builder shown = IntStream.builder();
        int next = used.first();
        for (int time : used) {
            IntStream.rangeClosed(time - next < shortestFold ? next : time, time)
                    .forEach(shown);
            next = time + 1;
        }
        return shown.build().toArray();
    }

    private void reach(Bar bar, int row) {
        Seat seat = seats.computeIfAbsent(bar, key -> new Seat(column(bar.lifeline)));
        seat.firstRow = Math.min(seat.firstRow, Math.min(row, messageRow(bar.from)));
        seat.lastRow = Math.max(seat.lastRow, Math.max(row, messageRow(bar.to)));
    }

    /** A bar inside another stands to its right, on the side of its card. */
    private void assignSlots() {
        List<Seat> inOrder = new ArrayList<>(seats.values());
        inOrder.sort(Comparator.<Seat>comparingInt(seat -> seat.firstRow).thenComparingInt(seat -> -seat.lastRow));
        Map<Integer, List<Seat>> latest = new HashMap<>();
        for (Seat seat : inOrder) {
            List<Seat> slots = latest.computeIfAbsent(seat.column, column -> new ArrayList<>());
            while (seat.slot < slots.size() && slots.get(seat.slot).lastRow >= seat.firstRow) {
                seat.slot++;
            }
            if (seat.slot == slots.size()) {
                slots.add(seat);
            }
            slots.set(seat.slot, seat);
        }
    }

    List<Integer> times() {
        return Arrays.stream(times).boxed().toList();
    }

    /** From left to right. */
    List<Activation> activationsAt(int time) {
        return activations.getOrDefault(time, List.of());
    }

    int cardRow(int time) {
        return 2 * Arrays.binarySearch(times, time);
    }

    int messageRow(int time) {
        return cardRow(time) + 1;
    }

    int column(String lifeline) {
        return Objects.requireNonNull(columns.get(lifeline));
    }

    Seat seat(Bar bar) {
        return Objects.requireNonNull(seats.get(bar));
    }

    Collection<Seat> seats() {
        return seats.values();
    }

    /** For each column with a bar in this row, its last slot in use. */
    NavigableMap<Integer, Integer> taken(int row) {
        NavigableMap<Integer, Integer> taken = new TreeMap<>();
        for (Seat seat : seats.values()) {
            if (seat.firstRow <= row && row <= seat.lastRow) {
                taken.merge(seat.column, seat.slot, Math::max);
            }
        }
        return taken;
    }

    /** The first column right of its own with a bar that an activation's card must keep clear of. */
    @Nullable
    Integer obstacle(Activation activation, NavigableMap<Integer, Integer> taken) {
        Set<Integer> own = activation.bars().stream()
                .map(this::seat)
                .filter(seat -> seat.slot == 0)
                .map(seat -> seat.column)
                .collect(Collectors.toSet());
        return taken.tailMap(firstColumn(activation), false).entrySet().stream()
                .filter(column -> column.getValue() > 0 || !own.contains(column.getKey()))
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(null);
    }

    /** The column that an activation's card starts from. */
    int firstColumn(Activation activation) {
        return activation.bars().stream()
                .mapToInt(bar -> seat(bar).column)
                .min()
                .orElseThrow();
    }
}
