package studio.apml.core.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.edit.Edited.CROSSING;
import static studio.apml.core.edit.Edited.ON_PORTS;
import static studio.apml.core.edit.Edited.PAPER;
import static studio.apml.core.edit.Edited.cite;
import static studio.apml.core.edit.Edited.edit;
import static studio.apml.core.edit.Edited.refusal;

import java.util.List;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import studio.apml.core.proof.Outcome;

class BuildingTest {
    private static final List<Edit.Variable> X = List.of(new Edit.Variable("x", "D.Msg"));

    @Test
    void buildsAProvedModelFromNothing() {
        Edited built = edit(
                "",
                new Edit.PutContract(
                        null, "g", false, null, X, List.of(new Edit.Trigger("t", "[A.i=x]", 0, 0)), "[B.o=x]", null, 2),
                new Edit.AddComponent("A"),
                new Edit.AddPort("A", "o", false, "D.Msg"),
                new Edit.AddPort("A", "i", true, "D.Msg"),
                new Edit.AddDataType("D"),
                new Edit.PutPredicate("D", "ok", List.of("Msg")),
                new Edit.PutSort("D", "Msg", List.of()),
                new Edit.PutAxiom("D", "fine", List.of(new Edit.Variable("m", "Msg")), "ok[m]∨¬ok[m]"),
                new Edit.PutOperation("D", "none", List.of(), "Msg"),
                new Edit.PutSort("D", "Mode", List.of("On", "Off")),
                new Edit.AddComponent("B"),
                new Edit.PutContract(
                        "B", "pass", false, null, X, List.of(new Edit.Trigger("t", "[i=x]", 0, 0)), "[o=x]", null, 1),
                new Edit.AddPort("B", "i", true, "D.Msg"),
                new Edit.AddPort("B", "o", false, "D.Msg"),
                new Edit.PutContract(
                        "A", "pass", false, null, X, List.of(new Edit.Trigger("t", "[i=x]", 0, 0)), "[o=x]", null, 1),
                new Edit.Connect("A.o", "B.i"),
                new Edit.PutStep("g", "", "s1", 1, 1, "[A.o=x]", List.of(cite("t")), "A.pass"),
                new Edit.PutStep("g", "", "s2", 2, 2, "[B.o=x]", List.of(cite("s1", "B.i")), "B.pass"));

        String component = """
                    CType %s {
                      InputPorts {
                        InputPort i (Type: D.Msg)
                      }
                      OutputPorts {
                        OutputPort o (Type: D.Msg)
                      }
                      Contracts {
                        Contract pass {
                          var x: D.Msg
                          triggers {
                            t: [i = x]
                          }
                          guarantee [o = x]
                          duration 1
                        }
                      }
                    }\
                """;
        assertThat(built.allProved().text())
                .isEqualTo("""
                Pattern Architecture {
                  DTSpec {
                    DT D (
                      Sort Msg, Mode = On | Off
                      Operation none: => Msg
                      Predicate ok: Msg
                      DTA {
                        var m: Msg
                        fine: ok[m] \\/ ~ok[m]
                      }
                    )
                  }
                  CTypes {
                %s,
                %s
                  }
                  Connections {
                    A_to_B_i: (B.i, A.o)
                  }
                  Contracts {
                    Contract g {
                      var x: D.Msg
                      triggers {
                        t: [A.i = x]
                      }
                      guarantee [B.o = x]
                      duration 2
                      proof {
                        s1: at 1 have [A.o = x] from [t] using A.pass,
                        s2: at 2 have [B.o = x] from [s1 with [A_to_B_i]] using B.pass
                      }
                    }
                  }
                }
                """.formatted(component.formatted("A"), component.formatted("B")));
    }

    @Test
    void aCommentStaysWithItsItemWhenAnotherFollows() {
        assertThat(edit(CROSSING, new Edit.AddPort("Sensor", "fog", true, "bool"))
                        .added())
                .containsExactly("InputPort speed (Type: int), // may be negative", "InputPort fog (Type: bool)");
    }

    @Test
    void followsTheAuthorsIndentLineBreaksAndEmptyLines() {
        String text = edit(
                        PAPER.replace("\n", "\r\n"),
                        new Edit.AddComponent("C"),
                        new Edit.AddPort("C", "i", true, "int"))
                .text();
        assertThat(text.replace("\r\n", "¶"))
                .doesNotContain("\n")
                .contains("\t\t},¶¶\t\tCType C {¶\t\t\tInputPorts {¶\t\t\t\tInputPort i (Type: int)¶\t\t\t}¶\t\t}¶\t}");
    }

    @Test
    void aListOnOneLineStaysOnIt() {
        assertThat(edit(PAPER, new Edit.AddPort("B", "j", true, "int")).added())
                .containsExactly("InputPorts { InputPort i(Type: D.Msg), InputPort j (Type: int), }");
    }

    @Test
    void aNewPortTakesOverNoUseOfAnother() {
        assertThat(edit(PAPER, new Edit.AddPort("B", "o", false, "Msg"))
                        .allProved()
                        .added())
                .contains("have [A.o=m] ∧ ok[m] // still fine");
    }

    @Test
    void connectsInTheNotationOfTheModel() {
        assertThat(edit(ON_PORTS, new Edit.Connect("B.o", "B.k")).allProved().text())
                .contains("InputPort k (Type: int connects B.o)");
    }

    @Test
    void theFirstDeclaredConnectionBringsThoseOfTheProofs() {
        assertThat(edit(PAPER, new Edit.Connect("A.i", "B.out")).allProved().text())
                .contains(
                        "\t}\n\n\tConnections {\n\t\tA_to_B_i: (B.i, A.o),\n\t\tB_to_A_i: (A.i, B.out)\n\t}\n\n\tContracts {");
    }

    @Test
    void connectingMendsAFaultyConnectionAndKeepsItsName() {
        String faulty = CROSSING.replace("(Control.coming, Sensor.train)", "(Control.coming, Sensor.gone)");
        assertThat(edit(faulty, new Edit.Connect("Sensor.train", "Control.coming"))
                        .text())
                .isEqualTo(CROSSING);
    }

    @Test
    void saysWhyTwoPortsCannotBeConnected() {
        assertThat(refusal(CROSSING, new Edit.Connect("Sensor.seen", "Control.coming")))
                .endsWith("are both inputs.");
        assertThat(refusal(CROSSING, new Edit.Connect("Sensor.train", "Sensor.pace")))
                .endsWith("are both outputs.");
        assertThat(refusal(CROSSING, new Edit.Connect("Sensor.pace", "Sensor.seen")))
                .isEqualTo("Sensor.pace sends values of the sort int, but Sensor.seen only takes Rail.Train.");
        assertThat(refusal(CROSSING, new Edit.Connect("Sensor.pace", "Barrier.lower")))
                .contains("already fed by Control.close");
    }

    @Test
    void changesOnlyWhatDiffersInAContract() {
        Edited edited = edit(
                PAPER,
                new Edit.PutContract(
                        "B",
                        "pass",
                        false,
                        null,
                        X,
                        List.of(new Edit.Trigger("t", "[i = x] /\\ ~ok[x]", 0, 1)),
                        "[out = x]",
                        "ok[out]",
                        3));
        assertThat(edited.added())
                .containsExactly(
                        "triggers { t: [i=x] /* now */ ∧ ~ok[x] during 0..1 }", "meanwhile ok[out]", "duration 3");
        assertThat(edited.removed()).hasSize(2);
    }

    @Test
    void movesAContractIntoAlternativesAndOut() {
        List<Edit.Trigger> due = List.of(new Edit.Trigger("t", "Rail.due[coming]", 0, 0));
        Function<String, Edit> into = either -> new Edit.PutContract(
                "Control", "warn", false, either, List.of(), due, "[close = true]", "[close = true]", 3);
        Edited moved = edit(CROSSING, into.apply("mode"));
        assertThat(moved.analysis()
                        .architecture()
                        .contract("Control.warn")
                        .orElseThrow()
                        .either())
                .isEqualTo("Control.mode");
        assertThat(edit(moved.text(), into.apply(null)).text()).isEqualTo(CROSSING);
    }

    @Test
    void aNewLemmaStandsAboveTheContractThatMayNeedIt() {
        Edited edited = edit(
                CROSSING,
                new Edit.Delete(Edit.Kind.STEP, "safe", "quick/s3"),
                new Edit.PutContract(null, "aid", true, null, List.of(), List.of(), "[Sensor.pace = 0]", null, 1));
        assertThat(edited.text()).contains("      duration 1\n    },\n    // The barrier is down in time");
        assertThat(edited.analysis().outcomes())
                .extracting(Outcome::name)
                .containsExactly("announced", "aid", "safe", "neverNegative");
    }

    @Test
    void changesDeclarationsOfADataType() {
        assertThat(edit(
                                CROSSING,
                                new Edit.PutSort("Rail", "Gate", List.of("Up", "Moving", "Down")),
                                new Edit.PutOperation("Rail", "next", List.of("Train", "nat"), "Train"),
                                new Edit.PutAxiom(
                                        "Rail",
                                        "follows",
                                        List.of(new Edit.Variable("n", "nat")),
                                        "due[t] ==> due[next[t, n]]"),
                                new Edit.SetPortSort("Sensor.pace", "nat"))
                        .added())
                .containsExactly(
                        "Sort Train, Gate = Up | Moving | Down // the barrier",
                        "Operation next: Train, nat => Train, first: => Train",
                        "var t: Train,",
                        "var n: nat",
                        "follows: due[t] ==> due[next[t, n]]",
                        "OutputPort pace (Type: nat)");
    }

    @Test
    void refusesWhatCannotBeWritten() {
        assertThat(refusal(CROSSING, new Edit.AddComponent("two words"))).startsWith("'two words' cannot be a name");
        assertThat(refusal(CROSSING, new Edit.AddComponent("Sensor")))
                .isEqualTo("There is already a component named Sensor.");
        assertThat(refusal(CROSSING, new Edit.AddPort("Nobody", "i", true, "int")))
                .isEqualTo("There is no component named Nobody.");
        assertThat(refusal(CROSSING, new Edit.AddPort("Sensor", "i", true, "int), InputPort j (Type: int")))
                .isEqualTo("The port's sort cannot be read. Expected the end of the name, but found ')'.");
        assertThat(refusal(CROSSING, new Edit.PutAxiom("Rail", "a", List.of(), "near[t] }")))
                .startsWith("The axiom cannot be read.");
        assertThat(refusal(CROSSING, new Edit.PutAxiom("Rail", "a", List.of(new Edit.Variable("t", "int")), "[t = t]")))
                .contains("share their variables");
        assertThat(refusal(CROSSING, new Edit.PutSort("Rail", "int", List.of())))
                .contains("would hide the built-in int");
        assertThat(refusal(CROSSING.replace("duration 5", "duration"), new Edit.AddComponent("C")))
                .startsWith("Mend the error in line 123 of the text first");
    }
}
