package studio.apml.prover;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import studio.apml.core.Analysis;
import studio.apml.core.bench.Ladder;
import studio.apml.core.isar.HardModels;
import studio.apml.core.isar.Implied;
import studio.apml.core.isar.RealData;
import studio.apml.core.isar.Theory;
import studio.apml.core.random.RandomModel;
import studio.apml.core.search.Search;
import studio.apml.prover.Verification.Outcome;

/** Whatever the kernel proves, real Isabelle verifies. {@code -Drandom.theories=200} runs it for longer. */
class EveryProofChecksTest {
    private static final int RANDOM = Integer.getInteger("random.theories", 4);

    private Prover prover;

    @BeforeEach
    void findIsabelle() {
        prover = RealIsabelle.prover();
    }

    /** Returns how many theorems there are. */
    private int assertVerified(Analysis analysis) throws ProverException {
        Theory theory = Theory.of(analysis);
        Verification verification = prover.verify(theory, Prover.DEFAULT_LIMIT, Monitor.NONE);

        assertThat(verification.contracts())
                .as(() -> verification.log() + analysis.text())
                .allMatch(result -> result.outcome() == Outcome.VERIFIED);
        return verification.contracts().size();
    }

    static List<String> hardModels() {
        return HardModels.names();
    }

    @ParameterizedTest
    @MethodSource("hardModels")
    void aHardModel(String name) throws Exception {
        Analysis analysis = Analysis.of(HardModels.text(name));

        assertThat(assertVerified(analysis)).isEqualTo(analysis.outcomes().size());
    }

    @Test
    void theTourThoughItsHintNamesAFactThatDoesNotExist() throws Exception {
        assertThat(assertVerified(Analysis.of(HardModels.text("tour")))).isEqualTo(4);
    }

    @Test
    void theExamples() throws Exception {
        try (Stream<Path> files = Files.list(Path.of("../../examples"))) {
            List<Path> examples =
                    files.filter(file -> file.toString().endsWith(".pmodel")).toList();
            assertThat(examples).isNotEmpty();
            for (Path example : examples) {
                assertThat(assertVerified(Analysis.of(Files.readString(example))))
                        .isPositive();
            }
        }
    }

    @Test
    void anArchitectureSoLargeThatItsLocaleComesInParts() throws Exception {
        Analysis ladder = Analysis.of(Ladder.of(90).text(true));

        assertThat(Theory.of(ladder).text()).contains("locale architecture_part2");
        assertThat(assertVerified(ladder)).isEqualTo(1);
    }

    @Test
    void aModelWithNothingInItStillGivesATheory() throws Exception {
        IsabelleAnswer run =
                prover.run(Submission.of(Theory.of(Analysis.of("Pattern P { }"))), Prover.DEFAULT_LIMIT, Monitor.NONE);

        assertThat(run.finished()).isTrue();
        assertThat(run.errors()).isEmpty();
    }

    @Test
    void theProofsThatSearchFindsInRandomModels() throws Exception {
        int theorems = 0;
        for (int seed = 0; seed < RANDOM; seed++) {
            Analysis open = Analysis.of(RandomModel.of(seed).text());
            theorems += assertVerified(Search.proveAll(open, name -> studio.apml.core.search.Watch.standard())
                    .analysis());
        }
        assertThat(theorems).isPositive();
    }

    @Test
    void theProofsThatSearchFindsInRandomModelsWithRealDataAndLayers() throws Exception {
        int theorems = 0;
        for (int seed = 0; seed < RANDOM / 2; seed++) {
            theorems += assertVerified(
                    HardModels.withProofs(RandomModel.everyday(seed).text()));
            theorems += assertVerified(HardModels.withProofs(RandomModel.layered(seed)));
        }
        assertThat(theorems).isPositive();
    }

    @Test
    void randomImplicationsOverRealData() throws Exception {
        for (int seed = 0; seed < RANDOM / 4; seed++) {
            assertThat(assertVerified(Analysis.of(RealData.model(RealData.random(seed, 40), false))))
                    .isPositive();
        }
    }

    @Test
    void randomImplications() throws Exception {
        for (int seed = 0; seed < RANDOM / 2; seed++) {
            assertThat(assertVerified(Analysis.of(Implied.model(Implied.random(seed, 20, seed % 2 == 1), false))))
                    .isPositive();
        }
    }

    @Test
    void aRejectionIsShownOnItsStepAndOnWhatRestsOnIt() throws Exception {
        Theory good = Theory.of(Analysis.of(HardModels.text("tour")));
        Theory broken = new Theory(
                good.name(),
                good.text().replace("(rule Logic_warn", "(rule Logic_stop"),
                good.theorems(),
                good.origins());

        Verification verification = prover.verify(broken, Prover.DEFAULT_LIMIT, Monitor.NONE);

        assertThat(verification.contracts())
                .extracting(Verification.Result::outcome)
                .containsExactly(Outcome.REJECTED, Outcome.REJECTED, Outcome.VERIFIED, Outcome.VERIFIED);
        assertThat(verification.contracts().get(0).problems())
                .extracting(Verification.Problem::step)
                .containsExactly("free/s2");
    }
}
