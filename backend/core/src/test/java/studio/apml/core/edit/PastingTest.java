package studio.apml.core.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.edit.Edited.CROSSING;
import static studio.apml.core.edit.Edited.ON_PORTS;
import static studio.apml.core.edit.Edited.PAPER;
import static studio.apml.core.edit.Edited.edit;
import static studio.apml.core.edit.Edited.refusal;

import java.util.List;
import org.junit.jupiter.api.Test;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;

class PastingTest {
    @Test
    void componentsBringTheConnectionsAmongThemAndNoOthers() {
        Edited edited = edit(CROSSING, new Edit.PasteComponents(null, List.of("Control", "Sensor")))
                .allProved();
        assertThat(edited.connections())
                .containsExactly(
                        "Sensor.train > Control.coming",
                        "Control.close > Barrier.lower",
                        "Sensor2.train > Control2.coming");
        assertThat(edited.added()).contains("CType Sensor2 {", "// It reports no direction.");
    }

    @Test
    void aCopyOfACopyCountsOn() {
        Edited edited = edit(
                CROSSING,
                new Edit.PasteComponents(null, List.of("Barrier")),
                new Edit.PasteComponents(null, List.of("Barrier2")));
        assertThat(edited.added()).contains("CType Barrier2 {", "CType Barrier3 {");
    }

    @Test
    void everyNotationKeepsItsConnectionsAndItsBareNames() {
        assertThat(edit(ON_PORTS, new Edit.PasteComponents(null, List.of("A", "B")))
                        .allProved()
                        .connections())
                .containsExactlyInAnyOrder("A.o > B.i", "A.o > B.j", "A2.o > B2.i", "A2.o > B2.j");
        assertThat(edit(ON_PORTS, new Edit.PasteComponents(null, List.of("B")))
                        .allProved()
                        .connections())
                .containsExactly("A.o > B.i", "A.o > B.j");
        assertThat(edit(PAPER, new Edit.PasteComponents(null, List.of("A", "B")))
                        .allProved()
                        .connections())
                .containsExactly("A.o > B.i", "A2.o > B2.i");
    }

    @Test
    void aCopySpeaksOfItsOwnPorts() {
        String qualified = CROSSING.replace("[seen = x]", "[Sensor.seen = x]");
        assertThat(edit(qualified, new Edit.PasteComponents(null, List.of("Sensor")))
                        .allProved()
                        .added())
                .contains("t: [Sensor2.seen = x]");
    }

    @Test
    void anotherModelGetsTheDataTypesThatItLacks() {
        Edited edited = edit(
                        "Pattern Empty { }\n",
                        new Edit.PasteComponents(CROSSING, List.of("Sensor", "Control", "Barrier")),
                        new Edit.PasteContracts(CROSSING, List.of("neverNegative", "announced"), null))
                .allProved();
        assertThat(edited.text()).containsOnlyOnce("DT Rail (").contains("CType Sensor {");
        assertThat(edited.analysis().outcomes()).hasSize(2);
        assertThat(edited.connections()).hasSize(2);
    }

    @Test
    void copiedContractsCiteEachOther() {
        assertThat(edit(CROSSING, new Edit.PasteContracts(null, List.of("safe", "announced"), null))
                        .allProved()
                        .added())
                .contains("Lemma announced2 {", "Contract safe2 {")
                .anyMatch(line -> line.endsWith("using announced2,"));
    }

    @Test
    void aContractGoesToAnotherComponentAndAnAlternativeStaysOne() {
        Edited edited = edit(
                CROSSING.replace("[lower = true]\n", "[Barrier.lower = true]\n"),
                new Edit.PasteComponents(null, List.of("Barrier")),
                new Edit.PasteContracts(null, List.of("Barrier.quick"), "Barrier2"));
        assertThat(edited.allProved()
                        .analysis()
                        .architecture()
                        .contract("Barrier2.quick2")
                        .orElseThrow()
                        .either())
                .isEqualTo("Barrier2.motor");
        assertThat(refusal(PAPER, new Edit.PasteContracts(CROSSING, List.of("Barrier.quick"), null)))
                .contains("no component named Barrier");
    }

    @Test
    void copiedStepsCiteEachOtherAndNameTheirOwnValues() {
        assertThat(edit(CROSSING, new Edit.PasteSteps(null, "announced", List.of("s1", "s0"), "announced", ""))
                        .allProved()
                        .added())
                .contains(
                        "s2: at 0 let who2 = Sensor.seen,",
                        "s3: at 1 have Rail.due[Sensor.train] from [t, s2] using Sensor.report map x = who2");
    }

    @Test
    void aClearedProofCanBePastedBack() {
        Edited edited = edit(
                PAPER,
                new Edit.ClearProof("relayed"),
                new Edit.PasteSteps(PAPER, "relayed", List.of("s1", "s2"), "relayed", ""));
        assertThat(edited.allProved()
                        .analysis()
                        .outcome("relayed")
                        .orElseThrow()
                        .steps())
                .hasSize(2);
    }

    @Test
    void aPastedPairConnectsNothing() {
        Edited edited = edit(
                PAPER,
                new Edit.Delete(Edit.Kind.CONNECTION, null, "B.i"),
                new Edit.PasteContracts(PAPER, List.of("relayed"), null));
        assertThat(edited.connections()).isEmpty();
        assertThat(edited.analysis().diagnostics()).extracting(Diagnostic::code).contains(Code.NOT_CONNECTED);
    }
}
