package studio.apml.core.chart.sequence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import studio.apml.core.chart.drawing.Box;
import studio.apml.core.chart.drawing.Canvas;
import studio.apml.core.chart.drawing.Drawing;
import studio.apml.core.chart.drawing.Notice;
import studio.apml.core.chart.drawing.Paint;
import studio.apml.core.chart.drawing.Paragraph;
import studio.apml.core.chart.drawing.Text;
import studio.apml.core.chart.sequence.Sequence.Block;
import studio.apml.core.chart.sequence.Sequence.Frame;
import studio.apml.core.chart.sequence.Sequence.Message;

/** Lays a sequence chart out from the top down. */
final class SequenceLayout {
    /** The most lifelines, steps and arrow ends of a chart. */
    static final int MOST_PARTS = 8_000;

    private static final int STRIPE = 18;
    private static final int SPACING = 3;
    private static final int LOWEST_FOLD = 16;
    private static final int HIGHEST_FOLD = 60;
    private static final int NARROWEST_HEADING = 560;

    private record Alt(int depth, int top, int bottom, List<Integer> dividers, Look look) {}

    private final Sequence sequence;
    private final Map<Block, TimeGrid> grids = new IdentityHashMap<>();
    private final Background background;
    private final int axis;
    private final Canvas front = new Canvas();
    private final List<Alt> alts = new ArrayList<>();
    private int y = Canvas.MARGIN;

    /** Where the last stripe ends. */
    private int stripeBottom;

    private SequenceLayout(Sequence sequence, int aim) {
        this.sequence = sequence;
        Map<String, Integer> columns = new HashMap<>();
        sequence.lifelines().forEach(lifeline -> columns.put(lifeline.key(), columns.size()));
        List<TimeGrid> all =
                sequence.top().all().map(block -> new TimeGrid(block, columns)).toList();
        all.forEach(grid -> grids.put(grid.block, grid));
        int latest = all.stream()
                .mapToInt(grid -> Collections.max(grid.times()))
                .max()
                .orElseThrow();
        axis = Canvas.MARGIN + Math.max(34, 8 * String.valueOf(latest).length() + 10);
        int left = axis + Math.max(0, sequence.top().depth() - 3) * Frames.INSET;
        background = new Background(sequence.lifelines(), new Columns(sequence.lifelines(), all, left, aim), axis);
    }

    /** @param aim the width up to which the chart spreads out */
    static Drawing draw(Sequence sequence, int aim) {
        long parts = sequence.lifelines().size()
                + sequence.top()
                        .all()
                        .mapToLong(block -> block.activations().size()
                                + block.messages().stream()
                                        .flatMap(Message::ends)
                                        .count())
                        .sum();
        return parts > MOST_PARTS ? tooLarge() : new SequenceLayout(sequence, aim).draw();
    }

    static Drawing tooLarge() {
        return Notice.tooLarge(
                "This chart",
                MOST_PARTS,
                "lifelines, steps and arrow ends",
                "Lemmas make a proof smaller, and each has a chart of its own.");
    }

    private Drawing draw() {
        int headingRight = 0;
        for (Text text : List.of(sequence.heading(), sequence.caption())) {
            Paragraph paragraph = text.wrapped(textWidth(Canvas.MARGIN));
            front.text(paragraph, Canvas.MARGIN, y);
            headingRight = Math.max(headingRight, Canvas.MARGIN + paragraph.width());
            y += paragraph.height() + 2;
        }
        int headerTop = y + 8;
        int headerBottom = headerTop + background.columns.headerHeight();
        y = headerBottom + SPACING;
        stripeBottom = headerBottom + 1;
        block(sequence.top(), 0);
        y += 8;

        Paragraph legend = sequence.legend().wrapped(textWidth(Canvas.MARGIN));
        front.text(legend, Canvas.MARGIN, y + 8);
        int edge = Math.max(
                Math.max(headingRight, Canvas.MARGIN + legend.width()),
                background.right() + SPACING + sequence.top().depth() * Frames.INSET);
        Canvas canvas = new Canvas();
        background.drawAxis(canvas, headerBottom, edge);
        background.drawLifelines(canvas, headerTop, y);
        for (Alt alt : alts) {
            int inset = alt.depth * Frames.INSET;
            Box box = new Box(axis + inset, alt.top, edge - axis - 2 * inset, alt.bottom - alt.top);
            Frames.alt(canvas, box, alt.dividers, alt.look);
        }
        canvas.add(front);
        int bottom = y + (sequence.legend().isEmpty() ? 0 : 8 + legend.height());
        int environmentRight = background.columns.x(0, 0) + background.columns.headerWidth(0) / 2;
        return canvas.finish(sequence.description(), edge + Canvas.MARGIN, bottom + Canvas.MARGIN)
                .withRulers(
                        new Box(0, headerTop - 1, environmentRight + 2, headerBottom - headerTop + 2),
                        window -> background.timesBetween(window.y(), window.bottom()));
    }

    private int textWidth(int left) {
        return Math.max(NARROWEST_HEADING, Math.min(background.columns.right() - left, 1000));
    }

    private void block(Block block, int depth) {
        TimeGrid grid = Objects.requireNonNull(grids.get(block));
        Bars bars = new Bars(grid, background.columns);
        Cards cards = new Cards(background, grid, bars);
        Arrows arrows = new Arrows(background, grid, bars);

        Map<Integer, List<Message>> messages = block.messages().stream().collect(Collectors.groupingBy(Message::time));
        int next = grid.times().get(0);
        for (int time : grid.times()) {
            Row above = new Row(background.columns, grid.taken(grid.cardRow(time)), y + SPACING);
            grid.activationsAt(time).forEach(activation -> cards.place(activation, above));
            int top = Math.max(above.bottom() + SPACING, y + foldHeight(time - next));
            if (time > next) {
                background.fold((y + top) / 2);
            }
            Row stripe = new Row(background.columns, grid.taken(grid.messageRow(time)), top + 1);
            messages.getOrDefault(time, List.of()).forEach(message -> arrows.place(message, stripe));
            y = Math.max(stripe.bottom() + 1, top + STRIPE);
            background.tick(block.scope(), time, top, y);
            // A page ends only below a stripe, so that cards and the head of a case stay with their time.
            front.keepTogether(new Box(0, stripeBottom, 0, y - stripeBottom));
            stripeBottom = y;
            bars.tick(time, (top + y) / 2);
            next = time + 1;
        }
        cards.draw(front);
        arrows.draw(front);
        Frame frame = block.frame();
        if (frame != null) {
            frame(frame, depth);
        }
    }

    /** The editor spreads the idle times over it, so up to two dozen of them each get room for a pointer. */
    private static int foldHeight(int idleTimes) {
        return idleTimes == 0 ? 0 : SPACING + Math.max(LOWEST_FOLD, Math.min(HIGHEST_FOLD, idleTimes * 5 / 2));
    }

    private void frame(Frame frame, int depth) {
        int top = y + 10;
        int left = axis + depth * Frames.INSET;
        Paragraph head = frame.head().wrapped(textWidth(left) - 2 * Frames.TAB_WIDTH);
        Box headBox = head.at(left + Frames.TAB_WIDTH + 8, top + 2);
        front.text(head, headBox.x(), headBox.y());
        background.clear(headBox);
        y = Math.max(headBox.bottom(), top + Frames.TAB_HEIGHT);
        List<Integer> dividers = new ArrayList<>();
        for (Sequence.Case one : frame.cases()) {
            Paragraph guard = one.guard().wrapped(textWidth(left) - 2 * Frames.TAB_WIDTH);
            Box box = new Box(left + 6, y + 6, guard.width() + 12, guard.height() + 6);
            front.group(one.tag(), () -> {
                front.rect(box).rounded(4).set("stroke-width", "0.8").main().paint(Paint.PAPER, Paint.MUTED);
                front.text(guard, box.x() + 6, box.y() + 3);
            });
            background.clear(box);
            y = box.bottom();
            block(one.block(), depth + 1);
            y += 10;
            dividers.add(y);
        }
        y += frame.cases().isEmpty() ? 10 : 0;
        dividers.remove(Integer.valueOf(y));
        alts.add(new Alt(depth, top, y, dividers, frame.faulty() ? Look.FAULTY : Look.NEUTRAL));
    }
}
