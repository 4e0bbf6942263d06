package studio.apml.core.chart;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import studio.apml.core.Analysis;
import studio.apml.core.chart.diagram.Diagram;
import studio.apml.core.chart.drawing.Drawing;
import studio.apml.core.chart.sequence.SequenceCharts;
import studio.apml.core.search.Counterexample;

/**
 * The pictures of a model. They are the same on every machine, and show a faulty model as far as it can be read.
 *
 * <p>A picture has no style sheet, script or id, so that any number of them can stand in a page with a strict content
 * security policy. Each painted element carries its colour for print, and classes such as {@code f-ink} (fill) and
 * {@code s-accent} (stroke) by which a page can recolour it. Each thing that can be picked is a group with {@code
 * data-kind} and {@code data-id}, never inside another such group; its main outline has the class {@code shape}. The classes of lesser parts begin with {@code chart-}, lest a page's own rules resize them.
 */
public final class Charts {
    private static final Function<String, String> NO_LINKS = lemma -> "";

    private Charts() {}

    /** Of the pattern's layer. */
    public static Svg diagram(Analysis analysis) {
        return svg(Diagram.draw(analysis, analysis.architecture()));
    }

    /** @param layerId the name of a type that has a {@code Components} section, or empty for the pattern */
    public static Optional<Svg> diagram(Analysis analysis, String layerId) {
        return analysis.architecture().layer(layerId).map(layer -> svg(Diagram.draw(analysis, layer)));
    }

    /**
     * What a contract says, without its proof: {@code g}, {@code A.pass} of a type or of a part of the pattern, or {@code
     * Pair.first.pass} of a part of a type.
     */
    public static Optional<Svg> contract(Analysis analysis, String id) {
        return SequenceCharts.contract(analysis.architecture(), id, SequenceCharts.SCREEN_WIDTH)
                .map(Charts::svg);
    }

    public static Optional<Svg> proof(Analysis analysis, String name) {
        return proof(analysis, name, NO_LINKS);
    }

    /** @param hrefOfLemma where the reference box of a lemma leads, by the lemma's id, such as {@code Pair.helps}; empty for nowhere */
    public static Optional<Svg> proof(Analysis analysis, String name, Function<String, String> hrefOfLemma) {
        return proof(analysis, name, hrefOfLemma, List.of());
    }

    /** @param alsoShown components that get a lifeline even if the proof does not involve them yet */
    public static Optional<Svg> proof(
            Analysis analysis, String name, Function<String, String> hrefOfLemma, List<String> alsoShown) {
        return analysis.outcome(name)
                .map(outcome -> svg(
                        SequenceCharts.proof(analysis, outcome, hrefOfLemma, alsoShown, SequenceCharts.SCREEN_WIDTH)));
    }

    public static Optional<Svg> of(Analysis analysis, String id) {
        return of(analysis, id, NO_LINKS);
    }

    /** The proof of a contract or lemma of any layer, or else the statement of a component's contract. */
    public static Optional<Svg> of(Analysis analysis, String id, Function<String, String> hrefOfLemma) {
        return proof(analysis, id, hrefOfLemma).or(() -> contract(analysis, id));
    }

    /** @param analysis of the model in which the run was found */
    public static Svg counterexample(Analysis analysis, Counterexample run) {
        return svg(SequenceCharts.counterexample(analysis.architecture(), run));
    }

    private static Svg svg(Drawing drawing) {
        return new Svg(drawing.svg(), drawing.width(), drawing.height(), drawing.refusal());
    }
}
