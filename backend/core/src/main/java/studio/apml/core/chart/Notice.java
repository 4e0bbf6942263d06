package studio.apml.core.chart;

import studio.apml.core.syntax.Limits;

/** A sentence in the place of a picture. */
final class Notice {
    private static final int WIDTH = 460;

    private Notice() {}

    static Svg saying(String sentence) {
        Canvas canvas = new Canvas();
        Paragraph paragraph = Text.of(sentence, Style.QUIET.sized(14)).wrapped(WIDTH - 6 * Canvas.MARGIN);
        canvas.text(paragraph, WIDTH / 2, 3 * Canvas.MARGIN, "middle");
        return canvas.finish(sentence, WIDTH, paragraph.height() + 6 * Canvas.MARGIN);
    }

    static Svg tooLarge(String subject, int limit, String parts, String wayOut) {
        String sentence = subject + " is too large to draw: it has more than " + Limits.spelt(limit) + " " + parts
                + ". " + wayOut;
        Svg notice = saying(sentence);
        return new Svg(notice.text(), notice.width(), notice.height(), sentence);
    }
}
