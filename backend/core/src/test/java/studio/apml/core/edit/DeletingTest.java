package studio.apml.core.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.edit.Edited.CROSSING;
import static studio.apml.core.edit.Edited.ON_PORTS;
import static studio.apml.core.edit.Edited.PAPER;
import static studio.apml.core.edit.Edited.edit;

import java.util.List;
import org.junit.jupiter.api.Test;

class DeletingTest {
    private static Edit delete(Edit.Kind kind, String id) {
        return new Edit.Delete(kind, null, id);
    }

    @Test
    void undoesAnAddition() {
        for (String text : List.of(CROSSING, PAPER, ON_PORTS)) {
            assertThat(edit(
                                    text,
                                    new Edit.AddComponent("C"),
                                    new Edit.AddDataType("E"),
                                    new Edit.PutSort("E", "S", List.of()),
                                    delete(Edit.Kind.SORT, "E.S"),
                                    delete(Edit.Kind.DATA_TYPE, "E"),
                                    delete(Edit.Kind.COMPONENT, "C"))
                            .text())
                    .isEqualToIgnoringWhitespace(text);
        }
    }

    @Test
    void aComponentTakesItsConnectionsAlongAndLeavesTheComments() {
        Edited edited = edit(CROSSING, delete(Edit.Kind.COMPONENT, "Sensor"));
        assertThat(edited.text()).contains("""
                  CTypes {
                    /* At the rails. */
                    // may be negative
                    // It reports no direction.
                    CType Control {
                """, """
                  Connections {
                    // by cable
                    ordered: (Barrier.lower, Control.close)
                """, "from [s1] using Control.warn");
    }

    @Test
    void aPortTakesItsEmptySectionAlong() {
        Edited edited = edit(CROSSING, delete(Edit.Kind.PORT, "Barrier.lower"));
        assertThat(edited.text())
                .contains(
                        "CType Barrier {\n      OutputPorts {",
                        "detected: (Control.coming, Sensor.train) // by cable\n  }",
                        "from [s2] using")
                .doesNotContain("ordered");
    }

    @Test
    void aConnectionGoesFromBothItsPortsAndFromProofs() {
        Edited edited = edit(ON_PORTS, delete(Edit.Kind.CONNECTION, "B.j"));
        assertThat(edited.text())
                .contains("(Type: nat connects B.i)", "j (Type: nat /* twice */)", "with [(B.i, A.o)]]");
        assertThat(edited.analysis().architecture().connections()).hasSize(1);
    }

    @Test
    void aStepTakesTheReferencesToItAlong() {
        assertThat(edit(
                                CROSSING,
                                new Edit.Delete(Edit.Kind.STEP, "announced", "s0"),
                                new Edit.Delete(Edit.Kind.STEP, "safe", "s1"))
                        .added())
                .containsExactly(
                        "s1: at 1 have Rail.due[Sensor.train] from [t] using Sensor.report map x = who",
                        "s2: during 2..4 have [Control.close = true] using Control.warn, // held");
    }

    @Test
    void aConnectionThatOnlyTheStepSaidStays() {
        Edited edited = edit(PAPER, new Edit.Delete(Edit.Kind.STEP, "relayed", "s2"));
        assertThat(edited.added()).contains("A_to_B_i: (B.i, A.o)", "using A.pass");
    }

    @Test
    void severalGoAtOnceEvenIfOneLiesInAnother() {
        Edit all = new Edit.DeleteAll(List.of(
                new Edit.Delete(Edit.Kind.CASE, "safe", "slow"),
                new Edit.Delete(Edit.Kind.STEP, "safe", "slow/s3"),
                new Edit.Delete(Edit.Kind.STEP, "safe", "s2")));
        assertThat(edit(CROSSING, all).analysis().outcome("safe").orElseThrow().steps())
                .extracting(checked -> checked.step().id())
                .containsExactly("s1", "quick/s3");
    }

    @Test
    void aClearedProofLeavesItsContractOpen() {
        Edited edited = edit(CROSSING, new Edit.ClearProof("safe"));
        assertThat(edited.analysis().outcomes())
                .extracting(outcome -> outcome.verdict().id())
                .containsExactly("proved", "open", "proved");
        assertThat(edited.text()).doesNotContain("cases Barrier.motor");
    }

    @Test
    void theLastCaseTakesTheSplitAlong() {
        Edited edited = edit(
                CROSSING,
                new Edit.Delete(Edit.Kind.CASE, "safe", "quick"),
                new Edit.Delete(Edit.Kind.CASE, "safe", "slow"));
        assertThat(edited.text())
                .contains("using Control.warn // held\n        /* There are only two positions. */\n      }");
    }

    @Test
    void theLastAlternativeTakesItsEitherAlong() {
        Edited edited =
                edit(CROSSING, delete(Edit.Kind.CONTRACT, "Barrier.slow"), delete(Edit.Kind.CONTRACT, "Barrier.quick"));
        assertThat(edited.text()).contains("OutputPort gate (Type: Rail.Gate)\n      }\n    }\n  }");
    }
}
