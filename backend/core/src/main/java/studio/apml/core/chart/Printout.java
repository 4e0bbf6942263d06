package studio.apml.core.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import studio.apml.core.Analysis;
import studio.apml.core.chart.diagram.Diagram;
import studio.apml.core.chart.drawing.Box;
import studio.apml.core.chart.drawing.Drawing;
import studio.apml.core.chart.sequence.SequenceCharts;

/**
 * A picture in parts that each fit a page without shrinking. Every text is whole in some part, and each part of a
 * sequence chart repeats the time axis and the heads of its lifelines. The parts have no title, links or {@code data-}
 * attributes.
 *
 * @param sideways whether the parts need landscape pages
 * @param width of the whole picture
 */
public record Printout(boolean sideways, int width, int height, List<Part> parts) {
    /** The size of the smallest text in any part, in the units of the picture. */
    public static final int SMALLEST_TEXT = Drawing.SMALLEST_TEXT;

    /** A card at the edge may reach so far beyond the width that a chart aims for. */
    private static final int OVERHANG = 200;

    private static final int MARGINS = 20;

    /** The room for a picture on a page, in the units of the picture. */
    public record Paper(int uprightWidth, int uprightHeight, int sidewaysWidth, int sidewaysHeight) {}

    /**
     * What it shows of the whole picture begins at {@code x} and {@code y}.
     *
     * @param subject such as {@code times 3 to 8}; empty for a diagram
     */
    public record Part(Svg svg, String subject, int x, int y, int width, int height) {}

    /** Of the pattern's layer. */
    public static Printout diagram(Analysis analysis, Paper paper) {
        return diagram(analysis, "", paper).orElseThrow();
    }

    /** Of what {@link Charts#diagram(Analysis, String)} draws. */
    public static Optional<Printout> diagram(Analysis analysis, String layerId, Paper paper) {
        IntUnaryOperator widestRow = wired -> wired <= paper.uprightWidth ? paper.uprightWidth : paper.sidewaysWidth;
        return analysis.architecture().layer(layerId).map(layer -> of(Diagram.draw(analysis, layer, widestRow), paper));
    }

    /** Of what {@link Charts#of} draws. */
    public static Optional<Printout> chart(Analysis analysis, String id, Paper paper) {
        IntFunction<Optional<Drawing>> aimingAt = aim -> analysis.outcome(id)
                .map(outcome -> SequenceCharts.proof(analysis, outcome, lemma -> "", List.of(), aim))
                .or(() -> SequenceCharts.contract(analysis.architecture(), id, aim));
        return aimingAt.apply(paper.uprightWidth - MARGINS)
                .map(first -> fitted(first, aim -> aimingAt.apply(aim).orElseThrow(), paper));
    }

    /** A chart is drawn narrower for an upright page where it can be, and otherwise spreads over a sideways one. */
    private static Printout fitted(Drawing first, IntFunction<Drawing> aimingAt, Paper paper) {
        Drawing narrow = first;
        boolean nearly = narrow.width() <= paper.uprightWidth + OVERHANG;
        for (int less = 2 * MARGINS;
                nearly && narrow.width() > paper.uprightWidth && less <= OVERHANG;
                less += 2 * MARGINS) {
            narrow = aimingAt.apply(paper.uprightWidth - less);
        }
        if (narrow.width() <= paper.uprightWidth || narrow.width() > paper.sidewaysWidth) {
            return of(narrow, paper);
        }
        Drawing wide = aimingAt.apply(paper.sidewaysWidth - OVERHANG);
        return of(wide.width() <= paper.sidewaysWidth ? wide : narrow, paper);
    }

    private static Printout of(Drawing drawing, Paper paper) {
        boolean sideways = drawing.width() > paper.uprightWidth;
        List<Drawing.Piece> pieces = sideways
                ? drawing.cut(paper.sidewaysWidth, paper.sidewaysHeight)
                : drawing.cut(paper.uprightWidth, paper.uprightHeight);
        return new Printout(
                sideways,
                drawing.width(),
                drawing.height(),
                pieces.stream().map(piece -> part(piece, drawing)).toList());
    }

    private static Part part(Drawing.Piece piece, Drawing whole) {
        Drawing shown = piece.drawing();
        Box window = piece.window();
        Svg svg = new Svg(shown.svg(), shown.width(), shown.height(), whole.refusal());
        return new Part(svg, piece.subject(), window.x(), window.y(), window.width(), window.height());
    }
}
