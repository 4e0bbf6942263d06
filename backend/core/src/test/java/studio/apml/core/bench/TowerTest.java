package studio.apml.core.bench;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.search.Search;
import studio.apml.core.search.Watch;

class TowerTest {
    @Test
    void aMillionComponentsTakeAFewStepsForEachOfSixTypes() {
        var proved = Search.proveAll(Analysis.of(new Tower(6).text()), name -> Watch.standard())
                .analysis();

        assertThat(proved.isAllProved()).isTrue();
        assertThat(proved.diagnostics()).isEmpty();
        assertThat(proved.outcomes())
                .map(outcome -> outcome.steps().size())
                .hasSize(7)
                .allMatch(steps -> steps <= 11);
    }
}
