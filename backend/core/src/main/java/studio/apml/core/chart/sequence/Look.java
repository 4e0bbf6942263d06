package studio.apml.core.chart.sequence;

import studio.apml.core.chart.drawing.Paint;

/** How a part of a chart stands. Whatever a colour says, a word in the part's label says too. */
enum Look {
    NEUTRAL(Paint.INK, Paint.PANEL, false),
    VALID(Paint.ACCENT, Paint.ACCENT_SOFT, false),
    SHOWN(Paint.GOOD, Paint.GOOD_SOFT, false),
    FAULTY(Paint.BAD, Paint.BAD_SOFT, false),
    OPEN(Paint.WARN, Paint.WARN_SOFT, true),
    FAINT(Paint.MUTED, Paint.PAPER, true);

    final Paint line;
    final Paint fill;
    final boolean dashed;

    Look(Paint line, Paint fill, boolean dashed) {
        this.line = line;
        this.fill = fill;
        this.dashed = dashed;
    }
}
