package studio.apml.core.chart.sequence;

import java.util.List;
import java.util.Optional;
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

    /** @param id that of a goal or of a contract of a type or of a part of the pattern, or such as {@code Pair.first.pass} */
    public static Optional<Drawing> contract(Architecture model, String id, int aim) {
        Architecture layer = model.layerOf(id).orElse(model);
        Optional<Contract> known = model.contract(id);
        if (known.isPresent()) {
            return known.map(
                    contract -> ContractChart.draw(contract.component() == null ? layer : model, contract, aim));
        }
        String inside = id.substring(id.indexOf('.') + 1);
        return layer.components().stream()
                .flatMap(part -> part.contracts().stream())
                .filter(contract -> !layer.isRoot() && contract.id().equals(inside))
                .findFirst()
                .map(contract -> ContractChart.draw(layer, contract, aim));
    }

    public static Drawing proof(
            Analysis analysis, Outcome outcome, Function<String, String> hrefOfLemma, List<String> alsoShown, int aim) {
        return ProofChart.draw(analysis, outcome, hrefOfLemma, alsoShown, aim);
    }

    public static Drawing counterexample(Architecture architecture, Counterexample run) {
        return RunChart.draw(architecture.layerOf(run.contract()).orElse(architecture), run);
    }
}
