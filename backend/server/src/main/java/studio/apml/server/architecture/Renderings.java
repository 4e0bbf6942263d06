package studio.apml.server.architecture;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.Optional;
import org.springframework.stereotype.Component;
import studio.apml.core.Analysis;
import studio.apml.core.chart.Charts;
import studio.apml.core.chart.Svg;
import studio.apml.core.isar.Theory;

/** Diagrams and theories. Making one takes longer than checking its model, so recent ones are kept. */
@Component
public class Renderings {
    private static final long KEPT_CHARACTERS =
            Math.min(32 << 20, Runtime.getRuntime().maxMemory() / 64);

    private final Cache<String, Svg> diagrams = Caffeine.newBuilder()
            .maximumWeight(KEPT_CHARACTERS)
            .<String, Svg>weigher((fingerprint, svg) -> svg.text().length())
            .build();
    private final Cache<String, Theory> theories = Caffeine.newBuilder()
            .maximumWeight(KEPT_CHARACTERS)
            .<String, Theory>weigher((fingerprint, theory) -> theory.text().length())
            .build();

    public Svg diagram(Analysis analysis) {
        return diagram(analysis, "").orElseThrow();
    }

    /** @param layer a type with parts, or empty for the pattern */
    public Optional<Svg> diagram(Analysis analysis, String layer) {
        return analysis.architecture()
                .layer(layer)
                .map(found -> diagrams.get(
                        Fingerprints.of(analysis.text()) + layer,
                        key -> Charts.diagram(analysis, layer).orElseThrow()));
    }

    public Theory theory(Analysis analysis) {
        return theories.get(Fingerprints.of(analysis.text()), fingerprint -> Theory.of(analysis));
    }
}
