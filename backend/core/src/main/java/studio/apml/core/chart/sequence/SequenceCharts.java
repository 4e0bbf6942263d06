package studio.apml.core.chart.sequence;

import java.util.List;
import java.util.function.Function;
import studio.apml.core.Analysis;
import studio.apml.core.chart.drawing.Drawing;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.proof.Outcome;
import studio.apml.core.search.Counterexample;

/** The one way into this package. It is public for the sake of {@code Charts} only, and may change with any release. */
public final class SequenceCharts {
    /** A chart spreads out up to the width that it aims for. This one suits a screen. */
    public static final int SCREEN_WIDTH = 960;

    private SequenceCharts() {}

    public static Drawing contract(Contract contract, int aim) {
        return ContractChart.draw(contract, aim);
    }

    public static Drawing proof(
            Analysis analysis, Outcome outcome, Function<String, String> hrefOfLemma, List<String> alsoShown, int aim) {
        return ProofChart.draw(analysis, outcome, hrefOfLemma, alsoShown, aim);
    }

    public static Drawing counterexample(Architecture architecture, Counterexample run) {
        return RunChart.draw(architecture, run);
    }
}
