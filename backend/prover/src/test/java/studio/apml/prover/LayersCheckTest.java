package studio.apml.prover;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.isar.HardModels;
import studio.apml.core.isar.Theory;
import studio.apml.prover.Verification.Outcome;

/** Real Isabelle holds the theorems that link the layers to what the model says. */
class LayersCheckTest {
    private static final Theory PLANT = Theory.of(Analysis.of(HardModels.text("plant")));

    private static Verification verify(Theory theory) throws ProverException {
        return RealIsabelle.prover().verify(theory, Prover.DEFAULT_LIMIT, Monitor.NONE);
    }

    /** Every line keeps its number. */
    private static Verification sabotaged(String regex, String replacement) throws ProverException {
        String text = PLANT.text().replaceFirst(regex, replacement);
        assertThat(text).isNotEqualTo(PLANT.text()).hasLineCount((int)
                PLANT.text().lines().count());
        return verify(new Theory(PLANT.name(), text, PLANT.theorems(), PLANT.origins()));
    }

    private static List<String> verified(Verification verification) {
        assertThat(verification.conclusive()).isTrue();
        return verification.contracts().stream()
                .filter(result -> result.outcome() == Outcome.VERIFIED)
                .map(Verification.Result::contract)
                .toList();
    }

    @Test
    void everyProvedGoalIsVerifiedAlsoOneThatRestsOnAGap() throws Exception {
        assertThat(verified(verify(PLANT))).containsExactly("Meter.half", "Meter.accepts", "low", "hoped");
    }

    @Test
    void aMillionComponents() throws Exception {
        assertThat(verified(verify(Theory.of(HardModels.tower(6))))).hasSize(7);
    }

    @Test
    void aLayerSoLargeThatItsProofsAreNotSplitIntoTasks() throws Exception {
        String idle =
                IntStream.range(0, 50).mapToObj(i -> "idle" + i + ": Check, ").collect(Collectors.joining());
        Theory theory =
                Theory.of(Analysis.of(HardModels.text("plant").replace("sensor: Sensor", idle + "sensor: Sensor")));

        assertThat(theory.text()).contains("proof satx qed");
        assertThat(verified(verify(theory))).hasSize(4);
    }

    @Test
    void aRejectionIsShownOnItsStepAndOnWhatRestsOnItInTheLayerAbove() throws Exception {
        Verification verification = sabotaged("\\(rule \"check_checks\"", "(rule \"sensor_reads\"");

        assertThat(verified(verification)).containsExactly("Meter.half", "hoped");
        assertThat(verification.resultOf("Meter.accepts").orElseThrow().problems())
                .extracting(Verification.Problem::step)
                .containsExactly("s2");
    }

    @Test
    void aSkippedLinkIsFound() throws Exception {
        assertThat(verified(sabotaged("using Meter_built_def .*", "sorry"))).containsExactly("Meter.half", "hoped");
    }

    @Test
    void anAbandonedTheoremFromTheLeavesIsFound() throws Exception {
        assertThat(verified(sabotaged("by \\(fact low .*", "oops")))
                .containsExactly("Meter.half", "Meter.accepts", "hoped");
    }

    @Test
    void aTypeThatIsBuiltWithAnotherConnectionIsRejected() throws Exception {
        assertThat(verified(sabotaged("(forall>n\\. check_i n = sensor_o) n", "$1 (n + 1)")))
                .isEmpty();
    }

    @Test
    void aTypeThatIsBuiltWithoutOneOfItsPartsIsRejected() throws Exception {
        assertThat(verified(sabotaged("Check_keeps check_i check_ok \\\\<and>", "")))
                .isEmpty();
    }

    @Test
    void aLeafThatPromisesSomethingElseIsRejected() throws Exception {
        assertThat(verified(sabotaged("(longrightarrow> ok \\(n \\+) 1", "$1 2")))
                .isEmpty();
    }

    @Test
    void nothingFollowsOfAQuotientByZero() throws Exception {
        Theory theory = Theory.of(Analysis.of("""
                Pattern P { Contracts { Contract same {
                  var x: real triggers { t: x = 1 } guarantee x / 0 = x / 0 duration 1
                  proof { s: at 1 have x / 0 = x / 0 from [t] using logic } } } }"""));
        String text = theory.text()
                .replace("quotient x 0 = quotient x 0", "quotient x 0 = 0")
                .replaceAll("by (metis|satx)", "by (simp add: quotient)");

        assertThat(verified(verify(theory))).containsExactly("same");
        assertThat(text).contains("quotient x 0 = 0");
        assertThat(verified(verify(new Theory(theory.name(), text, theory.theorems(), theory.origins()))))
                .isEmpty();
    }
}
