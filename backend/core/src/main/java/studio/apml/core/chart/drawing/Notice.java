package studio.apml.core.chart.drawing;

import studio.apml.core.syntax.Limits;

/** A sentence in the place of a picture. */
public final class Notice {
    private static final int WIDTH = 460;

    private Notice() {}

    public static Drawing saying(String sentence) {
        Canvas canvas = new Canvas();
        Paragraph paragraph = Text.of(sentence, Style.QUIET.sized(14)).wrapped(WIDTH - 6 * Canvas.MARGIN);
        canvas.text(paragraph, WIDTH / 2, 3 * Canvas.MARGIN, "middle");
        return canvas.finish(sentence, WIDTH, paragraph.height() + 6 * Canvas.MARGIN);
    }

    public static Drawing tooLarge(String subject, int limit, String parts, String wayOut) {
        String sentence = subject + " is too large to draw: it has more than " + Limits.spelt(limit) + " " + parts
                + ". " + wayOut;
        return saying(sentence).refusing(sentence);
    }
}
