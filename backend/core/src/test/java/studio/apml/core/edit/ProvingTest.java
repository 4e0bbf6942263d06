package studio.apml.core.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.edit.Edited.CROSSING;
import static studio.apml.core.edit.Edited.PAPER;
import static studio.apml.core.edit.Edited.cite;
import static studio.apml.core.edit.Edited.edit;
import static studio.apml.core.edit.Edited.refusal;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class ProvingTest {
    @Test
    void aNewStepGoesBeforeTheSplit() {
        assertThat(edit(CROSSING, new Edit.PutStep("safe", "", "s9", 0, 0, "[Sensor.seen = y]", List.of(), "let"))
                        .allProved()
                        .text())
                .contains("// held\n        s9: at 0 let y = Sensor.seen,\n        cases");
    }

    @Test
    void aChangedStepKeepsItsLayoutItsHintsAndItsSpellings() {
        Edited edited = edit(
                PAPER,
                new Edit.PutStep(
                        "relayed", "", "s2", 4, 5, "[out = m]", List.of(cite("s1", "B.i"), cite("t")), "B.pass"));
        assertThat(edited.added()).containsExactly("during 4..5", "] by \"auto\", t");
    }

    @Test
    void aStepThatIsPutAsItStandsIsNotTouched() {
        String text = Edited.ON_PORTS.replace("(B.i, A.o), (j, A.o)]", "(B.i, A.o)], s1 with [(j, A.o)]");
        Edit same = new Edit.PutStep(
                "three", "", "s2", 3, 3, "[B.o = 3]", List.of(cite("s1", "B.i"), cite("s1", "B.j")), "B.add");
        assertThat(edit(text, same).text()).isEqualTo(text);
    }

    @Test
    void mapStaysWithItsRationale() {
        List<Edit.Reference> from = List.of(cite("t"), cite("s0"));
        Function<String, Edit> using =
                rationale -> new Edit.PutStep("announced", "", "s1", 2, 2, "Rail.due[Sensor.train]", from, rationale);
        assertThat(edit(CROSSING, using.apply("Sensor.report")).added())
                .singleElement()
                .asString()
                .endsWith("map x = who");
        assertThat(edit(CROSSING, using.apply("logic")).added())
                .singleElement()
                .asString()
                .endsWith("from [t, s0] using logic");
    }

    @Test
    void splitsAndProvesEachCase() {
        assertThat(edit(
                                CROSSING,
                                new Edit.Delete(Edit.Kind.CASE, "neverNegative", "ahead"),
                                new Edit.Delete(Edit.Kind.CASE, "neverNegative", "back"),
                                new Edit.SplitOnCondition(
                                        "neverNegative",
                                        "",
                                        0,
                                        List.of(),
                                        List.of(new Edit.Case("ahead", "[Sensor.speed>0]"))),
                                new Edit.SplitOnCondition(
                                        "neverNegative",
                                        "",
                                        0,
                                        List.of("t"),
                                        List.of(
                                                new Edit.Case("ahead", "[Sensor.speed>=0]"),
                                                new Edit.Case("back", "[Sensor.speed<0]"))),
                                new Edit.PutStep(
                                        "neverNegative",
                                        "ahead",
                                        "s1",
                                        1,
                                        1,
                                        "[Sensor.pace>=0]",
                                        List.of(cite("ahead")),
                                        "Sensor.forward"),
                                new Edit.PutStep(
                                        "neverNegative",
                                        "back",
                                        "s1",
                                        1,
                                        1,
                                        "[Sensor.pace>0]",
                                        List.of(cite("back")),
                                        "Sensor.backward"))
                        .text())
                .isEqualTo(CROSSING.replace(" by \"simp\"", ""));
    }

    @Test
    void splitsACaseOnAlternatives() {
        assertThat(edit(CROSSING, new Edit.SplitOnEither("neverNegative", "back", "Barrier.motor"))
                        .text())
                .contains("""
                using Sensor.backward,
                            cases Barrier.motor {
                              case quick { },
                              case slow { }
                            }
                """);
        assertThat(refusal(CROSSING, new Edit.SplitOnEither("neverNegative", "", "Barrier.motor")))
                .contains("split already");
    }

    @Test
    void aWholeProofIsWrittenOverTheOldOneStepByStep() {
        Edited edited = edit(CROSSING, new Edit.PutProof("safe", """
                { s1: at 1 have Rail.due[Sensor.train] from [t] using announced,
                  s2: during 2..4 have [Control.close=true] from [s1 with [detected]] using Control.warn,
                  cases Barrier.motor {
                    case quick { s3: at 5 have [Barrier.gate=Down] from [s2 with [ordered]] using Barrier.quick },
                    case slow { s4: at 5 have [Barrier.gate=Down] from [s2 with [ordered]] using Barrier.slow } } }"""));
        assertThat(edited.allProved().added())
                .containsExactly("s4: at 5 have [Barrier.gate = Down] from [s2 with [ordered]] using Barrier.slow");
        assertThat(edited.removed()).hasSize(2);
    }

    @Test
    void refusesWhatIsNoStep() {
        assertThat(refusal(
                        CROSSING,
                        new Edit.PutStep(
                                "safe", "", "s", 1, 1, "[1 = 1] using a, u: at 1 have [1 = 1]", List.of(), "logic")))
                .isEqualTo("The state cannot be read. Expected the end of the condition, but found 'using'.");
        assertThat(refusal(
                        CROSSING,
                        new Edit.PutStep("safe", "", "s", 1, 1, "[1 = 1]", List.of(cite("t", "Sensor.seen")), "logic")))
                .isEqualTo("No connection leads into Sensor.seen.");
        assertThat(refusal(CROSSING, new Edit.PutStep("safe", "", "s3", 1, 1, "[1 = 1]", List.of(), "logic")))
                .contains("already");
        assertThat(refusal(CROSSING, new Edit.PutStep("safe", "", "s", 2, 1, "[1 = 1]", List.of(), "logic")))
                .contains("ends before it begins");
        assertThat(refusal(
                        CROSSING,
                        new Edit.PutProof("safe", "{ } }, Contract other { guarantee [1 = 1] duration 1 proof { }")))
                .startsWith("The proof cannot be read.");
    }
}
