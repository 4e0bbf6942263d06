package studio.apml.server.editor;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.chart.Charts;
import studio.apml.core.chart.Svg;
import studio.apml.server.architecture.Renderings;

/** The picture that the editor is showing. */
record Picture(
        Kind kind, @Nullable String contract, @Nullable String layer) {
    enum Kind {
        NONE,
        DIAGRAM,
        CONTRACT,
        PROOF
    }

    Optional<Svg> draw(Analysis analysis, Renderings renderings) {
        return switch (kind) {
            case NONE -> Optional.empty();
            case DIAGRAM ->
                layer == null || layer.isEmpty()
                        ? Optional.of(renderings.diagram(analysis))
                        : Charts.diagram(analysis, layer);
            case CONTRACT -> Optional.ofNullable(contract).flatMap(id -> Charts.contract(analysis, id));
            case PROOF -> Optional.ofNullable(contract).flatMap(name -> Charts.proof(analysis, name));
        };
    }
}
