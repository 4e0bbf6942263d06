package studio.apml.core.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.edit.Edited.edit;
import static studio.apml.core.edit.Edited.refusal;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import studio.apml.core.edit.Edit.Kind;
import studio.apml.core.edit.Edit.Variable;

/** Constants, definitions, ranges and records, and the contracts that use them. */
class DefiningTest {
    private static final String TANK = """
            Pattern Tank {
              DTSpec {
                DT D (
                  Sort Percent = 0..full
                  Record Reading { level: Percent, valid: bool }
                  Const full = 100, // of the gauge
                    lag = 2, hold = 1
                  Define capped(x: int) = min(x, full)
                )
              }
              CTypes {
                CType Gauge {
                  InputPorts { InputPort i (Type: Percent) }
                  OutputPorts { OutputPort o (Type: Reading) }
                  Contracts {
                    Contract reads "SR-1: It reads" {
                      var x: Percent
                      triggers { t: i = x during 0..hold }
                      guarantee o = Reading(x, true)
                      duration lag
                    }
                  }
                },
                CType Rig {
                  InputPorts { InputPort i (Type: Percent) }
                  OutputPorts { OutputPort o (Type: Reading) }
                  Components { gauge: Gauge }
                  Connections { enter: (gauge.i, i), leave: (o, gauge.o) }
                  Contracts {
                    Contract shows {
                      var x: Percent
                      triggers { t: i = x during 0..1 }
                      guarantee o.level = capped(x)
                      duration 2
                      proof {
                        s: at lag have gauge.o = Reading(x, true) from [t with [enter]] using gauge.reads,
                        e: at 2 have o.level = capped(x) from [s with [leave]] using logic
                      }
                    }
                  }
                }
              }
            }
            """;

    private static final Variable LEVEL = new Variable("level", "Percent");
    private static final Variable VALID = new Variable("valid", "bool");

    @Test
    void eachFormGoesUnderItsKeywordInTheUsualOrder() {
        Edited edited = edit(
                "Pattern P { }",
                new Edit.AddDataType("D"),
                new Edit.PutDefinition("D", "fast", List.of(new Variable("v", "real")), null, "v>top"),
                new Edit.PutConstant("D", "top", null, "80.5"),
                new Edit.PutConstant("D", "gain", "real", ""),
                new Edit.PutRecord("D", "Reading", List.of(LEVEL, VALID)),
                new Edit.PutRange("D", "Percent", "-1", "100"));

        assertThat(edited.analysis().diagnostics()).isEmpty();
        assertThat(edited.text())
                .containsSubsequence(
                        "Sort Percent = -1..100",
                        "Record Reading { level: Percent, valid: bool }",
                        "Const top = 80.5, gain: real",
                        "Define fast(v: real) = v > top");
    }

    @Test
    void aChangeTouchesItsOwnLineAndKeepsTheComment() {
        assertThat(edit(TANK, new Edit.PutConstant("D", "full", "nat", "90"))
                        .allProved()
                        .added())
                .containsExactly("Const full: nat = 90, // of the gauge");
        assertThat(edit(TANK, new Edit.PutRange("D", "Percent", "1", "full - 1"))
                        .allProved()
                        .added())
                .containsExactly("Sort Percent = 1..full - 1");
        assertThat(edit(TANK, new Edit.PutRecord("D", "Reading", List.of(LEVEL, VALID, new Variable("age", "nat"))))
                        .added())
                .containsExactly("Record Reading { level: Percent, valid: bool, age: nat }");
        assertThat(edit(TANK, new Edit.PutDefinition("D", "capped", List.of(new Variable("x", "int")), "int", "x"))
                        .allProved()
                        .added())
                .containsExactly("Define capped(x: int): int = x");
    }

    @Test
    void everyUseFollowsANewName() {
        Edited edited = edit(
                        TANK,
                        new Edit.Rename(Kind.CONSTANT, null, "D.lag", "delay"),
                        new Edit.Rename(Kind.CONSTANT, null, "D.hold", "steady"),
                        new Edit.Rename(Kind.CONSTANT, null, "D.full", "top"),
                        new Edit.Rename(Kind.PARAMETER, null, "D.capped.x", "raw"),
                        new Edit.Rename(Kind.DEFINITION, null, "D.capped", "limited"),
                        new Edit.Rename(Kind.FIELD, null, "D.Reading.level", "height"),
                        new Edit.Rename(Kind.SORT, null, "D.Reading", "Sample"),
                        new Edit.Rename(Kind.SORT, null, "D.Percent", "Share"))
                .allProved();

        assertThat(edited.text())
                .doesNotContain("lag", "hold", "full", "capped", "level", "Reading", "Percent")
                .contains(
                        "duration delay",
                        "at delay",
                        "0..steady",
                        "0..top",
                        "limited(raw: int) = min(raw, top)",
                        "o.height = limited(x)",
                        "Sample(x, true)");
    }

    @Test
    void aParameterTakesOverNoConstant() {
        assertThat(edit(TANK, new Edit.Rename(Kind.PARAMETER, null, "D.capped.x", "full"))
                        .allProved()
                        .added())
                .containsExactly("Define capped(full: int) = min(full, D.full)");
        List<Variable> two = List.of(new Variable("x", "int"), new Variable("full", "int"));
        assertThat(refusal(TANK, new Edit.PutDefinition("D", "capped", two, null, "min(x, full)")))
                .contains("means something else");
    }

    @Test
    void theLastOfItsKindTakesItsKeywordAlong() {
        Edited edited = edit(
                TANK,
                new Edit.Delete(Kind.DEFINITION, null, "D.capped"),
                new Edit.Delete(Kind.SORT, null, "D.Reading"),
                new Edit.Delete(Kind.CONSTANT, null, "D.hold"));

        assertThat(edited.text()).doesNotContain("Define", "Record", "hold = 1").contains("lag = 2", "// of the gauge");
    }

    @Test
    void whatWouldLoseOrChangeAMeaningIsRefused() {
        assertThat(refusal(TANK, new Edit.PutSort("D", "Percent", List.of()))).contains("would lose its ends");
        assertThat(refusal(TANK, new Edit.PutSort("D", "Reading", List.of("a", "b"))))
                .contains("would lose its fields");
        assertThat(refusal(TANK, new Edit.PutRange("D", "Reading", "0", "1"))).contains("already");
        assertThat(refusal(TANK, new Edit.PutConstant("D", "capped", null, "1")))
                .contains("already");
        assertThat(refusal(TANK, new Edit.PutRecord("D", "Reading", List.of(VALID, LEVEL))))
                .contains("by its place");
        assertThat(refusal(TANK, new Edit.PutRecord("D", "Empty", List.of()))).contains("at least one field");
        assertThat(refusal(TANK, new Edit.PutConstant("D", "c", " ", null))).contains("Give c a value");
        assertThat(refusal(TANK, new Edit.PutConstant("D", "c", null, "1, d = 2")))
                .contains("cannot be read");
        assertThat(refusal(TANK, new Edit.PutRange("D", "R", "", "1"))).contains("lower end of R is missing");
        assertThat(refusal(TANK, new Edit.Delete(Kind.FIELD, null, "D.Reading.level")))
                .contains("by changing the declaration");
    }

    @Test
    void anEditThatKnowsNoNamesOrDescriptionsKeepsThem() {
        assertThat(edit(TANK, reads(null, 1, 2)).text()).isEqualTo(TANK);
        assertThat(edit(TANK, reads(null, 1, 3)).added()).containsExactly("duration 3");
        assertThat(edit(TANK, reads(null, 0, 2)).added()).containsExactly("triggers { t: i = x }");
        assertThat(edit(TANK, reads("modes", 1, 2)).text())
                .contains("Either modes", "reads \"SR-1: It reads\"", "0..hold", "duration lag");
    }

    @Test
    void aTimeIsANumberOrANameAsAsked() {
        assertThat(edit(TANK, reads(null, "", "")).allProved().added())
                .containsExactly("triggers { t: i = x during 0..1 }", "duration 2");
        assertThat(edit(TANK, reads(null, "D.lag", "full")).added())
                .containsExactly("triggers { t: i = x during 0..D.lag }", "duration full");
    }

    @Test
    void aStepKeepsTheNameOfItsTimeOrTakesAnother() {
        List<Edit.Reference> cited = List.of(Edited.cite("t", "gauge.i"));
        String state = "gauge.o = Reading(x, true)";

        assertThat(edit(TANK, new Edit.PutStep("Rig.shows", "", "s", 2, 2, state, cited, "gauge.reads"))
                        .text())
                .isEqualTo(TANK);
        assertThat(edit(TANK, new Edit.PutStep("Rig.shows", "", "s", 2, 2, state, cited, "gauge.reads", "", ""))
                        .allProved()
                        .text())
                .contains("s: at 2 have");
        assertThat(edit(TANK, new Edit.PutStep("Rig.shows", "", "s", 0, 0, state, cited, "gauge.reads", "hold", "lag"))
                        .text())
                .contains("s: during hold..lag");
    }

    @Test
    void aDescriptionIsChangedRemovedAndAdded() {
        assertThat(edit(TANK, reads("A \"true\" level", null, null)).allProved().added())
                .containsExactly("Contract reads \"A \\\"true\\\" level\" {");
        assertThat(edit(TANK, reads(" ", null, null)).added()).containsExactly("Contract reads {");
        assertThat(edit(TANK, reads("", null, null), reads("SR-1: It reads", null, null))
                        .text())
                .isEqualTo(TANK);
    }

    @Test
    void aContractOfASubsystemIsAGoalOfThatLayer() {
        Edited edited = edit(
                TANK, new Edit.PutContract("Rig", "inner", true, null, List.of(), List.of(), "gauge.o.valid", null, 1));

        assertThat(edited.analysis().outcome("Rig.inner").orElseThrow().goal().isLemma())
                .isTrue();
        assertThat(refusal(
                        TANK,
                        new Edit.PutContract("Rig", "a", false, "modes", List.of(), List.of(), "o.valid", null, 1)))
                .contains("alternatives");
    }

    private static Edit reads(@Nullable String either, int held, int duration) {
        return new Edit.PutContract(
                "Gauge",
                "reads",
                false,
                either,
                List.of(new Variable("x", "Percent")),
                List.of(new Edit.Trigger("t", "i = x", 0, held)),
                "o = Reading(x, true)",
                null,
                duration);
    }

    private static Edit reads(@Nullable String description, @Nullable String held, @Nullable String duration) {
        return new Edit.PutContract(
                "Gauge",
                "reads",
                false,
                null,
                List.of(new Variable("x", "Percent")),
                List.of(new Edit.Trigger("t", "i = x", 0, 1, null, held)),
                "o = Reading(x, true)",
                null,
                2,
                duration,
                description);
    }
}
