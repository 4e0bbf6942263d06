package studio.apml.core.chart.sequence;

import java.util.List;
import studio.apml.core.chart.drawing.Box;
import studio.apml.core.chart.drawing.Canvas;
import studio.apml.core.chart.drawing.Style;
import studio.apml.core.chart.drawing.Text;

/** The frames that readers of sequence charts know: {@code alt} around cases, and the tab that {@code ref} shares. */
final class Frames {
    static final int INSET = 7;
    static final int TAB_WIDTH = 32;
    static final int TAB_HEIGHT = 18;

    private Frames() {}

    static void tab(Canvas canvas, String word, int x, int y, Look look) {
        canvas.path("M" + x + " " + y + "h" + TAB_WIDTH + "v" + (TAB_HEIGHT - 6) + "l-6 6H" + x + "z")
                .paint(look.fill, look.line);
        canvas.text(Text.of(word, Style.STRONG.in(look.line)).wrapped(TAB_WIDTH), x + 6, y + 2);
    }

    /** @param dividers where each case but the first begins */
    static void alt(Canvas canvas, Box box, List<Integer> dividers, Look look) {
        canvas.rect(box).named("chart-frame").stroke(look.line);
        for (int y : dividers) {
            canvas.path("M" + box.x() + " " + y + "H" + box.right())
                    .set("stroke-dasharray", "7 4")
                    .stroke(look.line);
        }
        tab(canvas, "alt", box.x(), box.y(), look);
    }
}
