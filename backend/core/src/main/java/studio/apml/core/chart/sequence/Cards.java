package studio.apml.core.chart.sequence;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import studio.apml.core.chart.drawing.Box;
import studio.apml.core.chart.drawing.Canvas;
import studio.apml.core.chart.drawing.Paint;
import studio.apml.core.chart.drawing.Paragraph;
import studio.apml.core.chart.sequence.Sequence.Activation;
import studio.apml.core.chart.sequence.Sequence.Bar;

/** Places and draws the activations of one block. */
final class Cards {
    private static final int PADDING = 6;

    private record Card(Activation activation, Paragraph label, Box box, int textX) {}

    private final Background background;
    private final TimeGrid grid;
    private final Bars bars;
    private final List<Card> cards = new ArrayList<>();

    Cards(Background background, TimeGrid grid, Bars bars) {
        this.background = background;
        this.grid = grid;
        this.bars = bars;
    }

    static int naturalWidth(Activation activation) {
        return activation.label().naturalWidth() + inset(activation) + PADDING;
    }

    private static int inset(Activation activation) {
        return activation.href() == null ? PADDING : PADDING + 2;
    }

    /** A card stands right of its bar, unless that side is cramped and the left has more room. */
    void place(Activation activation, Row row) {
        int column = grid.firstColumn(activation);
        int wanted = Math.min(naturalWidth(activation), Columns.WIDEST_LABEL);
        Integer next = grid.obstacle(activation, row.taken);
        Row.Gap right = row.rightOf(column, next, Math.min(wanted, Columns.NARROWEST_CARD));
        Row.Gap left = row.unused(row.leftOf(column));
        boolean reference = activation.href() != null;
        int enough = next == null ? wanted : Math.min(wanted, Columns.NARROWEST_CARD);
        boolean flipped = !reference && right.width() < enough && left.width() > right.width();
        int around = inset(activation) + PADDING;
        Paragraph label = activation.label().wrapped(Math.min(wanted, (flipped ? left : right).width()) - around);
        int start = flipped ? left.right() - label.width() - around : right.left();
        int from = start;
        int to = start + label.width() + around;
        if (reference) {
            for (Bar bar : activation.bars()) {
                from = Math.min(from, bars.x(bar) - Frames.TAB_WIDTH / 2);
                to = Math.max(to, bars.x(bar) + Frames.TAB_WIDTH / 2);
            }
        }
        Box box = row.put(from, to, label.height() + PADDING, 4);
        activation.bars().forEach(bar -> bars.attachCard(bar, box));
        background.clear(box);
        cards.add(new Card(activation, label, box, start + inset(activation)));
    }

    /** Reference boxes come last, as they lie over the bars that they span. */
    void draw(Canvas canvas) {
        cards.sort(Comparator.comparing(card -> card.activation.href() != null));
        for (Card card : cards) {
            Activation activation = card.activation;
            String href = Objects.requireNonNullElse(activation.href(), "");
            canvas.link(href, () -> canvas.group(activation.tag(), () -> draw(canvas, card)));
        }
    }

    private void draw(Canvas canvas, Card card) {
        Activation activation = card.activation;
        Look look = activation.look();
        Box box = card.box;
        int barX = bars.x(activation.bars().get(0));
        int level = box.y() + 10;
        boolean reference = activation.href() != null;
        if (!reference) {
            canvas.path("M" + barX + " " + level + "H" + box.middle()).stroke(look.line);
        }
        activation.bars().forEach(bar -> bars.draw(canvas, bar, look));
        canvas.rect(box)
                .whole()
                .rounded(reference ? 0 : 4)
                .set("stroke-width", look == Look.FAULTY ? "1.8" : reference ? "1.2" : "0.8")
                .dashed(look.dashed)
                .main()
                .paint(reference && look == Look.VALID ? Paint.PAPER : look.fill, look.line);
        if (reference) {
            Frames.tab(canvas, "ref", box.x(), box.y(), look);
        }
        canvas.text(card.label, card.textX, box.y() + PADDING / 2);
        if (look == Look.FAULTY) {
            canvas.cross(reference ? box.x() + Frames.TAB_WIDTH / 2 : barX, reference ? box.bottom() - 11 : level);
        }
    }
}
