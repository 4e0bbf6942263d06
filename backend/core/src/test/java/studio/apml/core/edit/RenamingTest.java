package studio.apml.core.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.edit.Edited.CROSSING;
import static studio.apml.core.edit.Edited.ON_PORTS;
import static studio.apml.core.edit.Edited.PAPER;
import static studio.apml.core.edit.Edited.edit;
import static studio.apml.core.edit.Edited.refusal;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RenamingTest {
    @ParameterizedTest
    @CsvSource({
        "COMPONENT,, Control, Control",
        "PORT,, Sensor.seen, seen",
        "CONNECTION,, Barrier.lower, ordered",
        "DATA_TYPE,, Rail, Rail",
        "SORT,, Rail.Train, Train",
        "OPERATION,, Rail.next, next",
        "AXIOM,, Rail.soon, soon",
        "CONTRACT,, Barrier.slow, slow",
        "CONTRACT,, announced, announced",
        "VALUE,, Rail.Gate.Down, Down",
        "VARIABLE, Sensor.report, x, x",
        "VARIABLE, announced, who, who",
        "STEP, safe, s2, s2",
        "CASE, neverNegative, ahead, ahead"
    })
    void reachesAllUses(Edit.Kind kind, String contract, String id, String word) {
        assertThat(edit(CROSSING, new Edit.Rename(kind, contract, id, "zz"))
                        .allProved()
                        .text())
                .isEqualTo(CROSSING.replaceAll("\\b" + word + "\\b", "zz"));
    }

    @Test
    void aVariableOfTheAxiomsIsRenamedInAllOfThem() {
        assertThat(edit(CROSSING, new Edit.Rename(Edit.Kind.VARIABLE, null, "Rail.t", "u"))
                        .allProved()
                        .added())
                .containsExactly("var u: Train", "soon: near[u] ==> due[u],", "follows: due[u] ==> due[next[u]]");
    }

    @Test
    void aVariableTakesOverNoPortAndNoValue() {
        assertThat(edit(CROSSING, new Edit.Rename(Edit.Kind.VARIABLE, "Sensor.report", "x", "seen"))
                        .allProved()
                        .added())
                .contains("t: [Sensor.seen = seen]");
        assertThat(refusal(CROSSING, new Edit.Rename(Edit.Kind.VALUE, null, "Rail.Gate.Down", "Up")))
                .contains("already");
    }

    @Test
    void aValueThatIsRetypedInItsListIsRenamed() {
        assertThat(edit(CROSSING, gate("Up", "Lowered")).allProved().text())
                .isEqualTo(CROSSING.replace("Down", "Lowered"));
        assertThat(edit(CROSSING, gate("Open", "Shut")).allProved().text())
                .isEqualTo(CROSSING.replace("Down", "Shut").replace("Up", "Open"));
        assertThat(edit(CROSSING, gate("Stuck", "Up", "Lowered")).added())
                .contains("guarantee [gate = Lowered]", "Sort Train, Gate = Stuck | Up | Lowered // the barrier");
    }

    @Test
    void aListThatIsReorderedOrUnclearRenamesNothing() {
        assertThat(edit(CROSSING, gate("Down", "Up")).allProved().added()).hasSize(1);
        assertThat(refusal(CROSSING, gate("Up", "Lowered", "Stuck"))).contains("Down is in use", "Rename it first");
    }

    @Test
    void anotherNameForASortHasNoValueToRename() {
        Edited edited = edit(
                CROSSING,
                new Edit.PutSort("Rail", "Speed", List.of("nat")),
                new Edit.PutSort("Rail", "Speed", List.of("int")),
                new Edit.SetPortSort("Sensor.speed", "Rail.Speed"),
                new Edit.PutSort("Rail", "Stock", List.of("Rail.Train")),
                new Edit.Rename(Edit.Kind.SORT, null, "Rail.Train", "Unit"));
        assertThat(edited.allProved().text()).contains("Speed = int", "Stock = Rail.Unit");
    }

    private static Edit gate(String... values) {
        return new Edit.PutSort("Rail", "Gate", List.of(values));
    }

    @Test
    void leavesOthersOfTheSameNameAlone() {
        assertThat(edit(CROSSING, new Edit.Rename(Edit.Kind.TRIGGER, "safe", "t", "near"))
                        .allProved()
                        .added())
                .containsExactly(
                        "near: Rail.near[Sensor.seen]",
                        "s1: at 1 have Rail.due[Sensor.train] from [near] using announced,");
        assertThat(edit(CROSSING, new Edit.Rename(Edit.Kind.EITHER, null, "Barrier.motor", "drive"))
                        .allProved()
                        .added())
                .containsExactly("Either drive {", "cases Barrier.drive {");
    }

    @Test
    void qualifiesAUseThatAVariableWouldCapture() {
        assertThat(edit(CROSSING, new Edit.Rename(Edit.Kind.PORT, null, "Sensor.seen", "x"))
                        .allProved()
                        .added())
                .contains("t: [Sensor.x = x]");
    }

    @Test
    void qualifiesTheUsesThatWouldBecomeAmbiguous() {
        assertThat(edit(ON_PORTS, new Edit.Rename(Edit.Kind.CONTRACT, null, "A.one", "add"))
                        .allProved()
                        .text())
                .contains("using A.add,", "using B.add }");
    }

    @Test
    void refusesANameThatWouldChangeAMeaningThatNoQualifierCanKeep() {
        assertThat(refusal(CROSSING, new Edit.Rename(Edit.Kind.SORT, null, "Rail.Gate", "bool")))
                .contains("built-in bool, which line 60 uses");
        assertThat(refusal(CROSSING, new Edit.Rename(Edit.Kind.CONTRACT, null, "announced", "logic")))
                .contains("built-in logic");
        assertThat(refusal(CROSSING, new Edit.Rename(Edit.Kind.STEP, "safe", "slow/s3", "s1")))
                .contains("already");
        assertThat(refusal(CROSSING, new Edit.Rename(Edit.Kind.CASE, "safe", "slow", "lazy")))
                .contains("rename that contract");
    }

    @Test
    void reachesQualifiedNamesBesideAnError() {
        String faulty =
                CROSSING.replace("have Rail.due[Sensor.train] from [t]", "have Rail.late[Sensor.train] from [t]");
        assertThat(edit(
                                faulty,
                                new Edit.Rename(Edit.Kind.PORT, null, "Sensor.train", "zz"),
                                new Edit.Rename(Edit.Kind.DATA_TYPE, null, "Rail", "R"))
                        .text())
                .contains("have R.late[Sensor.zz] from [t]");
    }

    @Test
    void reachesTheArgumentsOfAnUnknownPredicate() {
        String faulty = CROSSING.replace("Rail.due[coming]", "late[coming]");
        assertThat(edit(faulty, new Edit.Rename(Edit.Kind.PORT, null, "Control.coming", "zz"))
                        .added())
                .contains("t: late[zz]");
    }

    @Test
    void breaksALineThatBecomesTooLongOnlyIfItWasInTheFormattersLayout() {
        String name = "aVeryLongName".repeat(3);
        assertThat(edit(CROSSING, new Edit.Rename(Edit.Kind.CONTRACT, null, "Sensor.report", name))
                        .added())
                .containsSubsequence(
                        "s1: at 1",
                        "have Rail.due[Sensor.train]",
                        "from [t, s0]",
                        "using Sensor." + name,
                        "map x = who");
        assertThat(edit(PAPER, new Edit.Rename(Edit.Kind.PORT, null, "B.out", name + name))
                        .text())
                .isEqualTo(PAPER.replaceAll("\\bout\\b", name + name));
    }
}
