package studio.apml.core.isar;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import studio.apml.core.Analysis;

/** What the theory of a model with layers and real data says. The prover's tests have Isabelle check it. */
class LayeredTheoryTest {
    private static final String PLANT = HardModels.text("plant");
    private static final Theory THEORY = Theory.of(Analysis.of(PLANT));

    @Test
    void thePlantGivesItsGoldenFile() throws Exception {
        Path actual =
                Files.writeString(Files.createDirectories(Path.of("target")).resolve("plant.thy"), THEORY.text());

        assertThat(THEORY.text())
                .as("if the change is meant, copy %s over the golden file", actual)
                .isEqualTo(HardModels.resource("plant.thy"));
    }

    @Test
    void eachProvedGoalIsAuditedByTheLastTheoremThatIsMadeFromIt() {
        assertThat(THEORY.theorems())
                .extracting(Theory.Theorem::contract, Theory.Theorem::fact)
                .containsExactly(
                        tuple("Meter.half", "architecture.Meter_half"),
                        tuple("Meter.accepts", "architecture.Meter_correct"),
                        tuple("low", "architecture.low_from_leaves"),
                        tuple("hoped", "architecture.hoped"));
    }

    @Test
    void whatIsNotProvedBelowIsNeverSaidToFollowFromTheLeaves() {
        assertThat(THEORY.text()).doesNotContain("hoped_from_leaves", "Meter_keeps_exact");
    }

    @Test
    void aLineInAnInnerLayerLeadsBackToItsStep() {
        String before = THEORY.text().substring(0, THEORY.text().indexOf("(rule \"check_checks\""));

        assertThat(THEORY.originOf((int) before.lines().count()))
                .get()
                .extracting(Theory.Origin::contract, Theory.Origin::step)
                .containsExactly("Meter.accepts", "s2");
    }

    @Test
    void theTheoryGrowsWithTheTypesAndNotWithTheComponents() {
        Theory hundred = Theory.of(HardModels.tower(2));
        Theory million = Theory.of(HardModels.tower(6));

        assertThat(million.theorems()).hasSize(7);
        assertThat(million.text().length()).isLessThan(3 * hundred.text().length());
    }

    @ParameterizedTest
    @ValueSource(strings = {"*) sorry (*", "(*)", "*", "(", "（＊ ＊）", "\\<open> ‹ @{ML x} `", "\"\nend"})
    void aDescriptionStaysInsideItsComment(String description) {
        String remark = Script.remark(description);

        assertThat(remark).startsWith("(* ").endsWith(" *)").isASCII();
        assertThat(remark.substring(2, remark.length() - 2)).doesNotContain("(*", "*)", "\\", "\"", "`", "@", "\n");
    }
}
