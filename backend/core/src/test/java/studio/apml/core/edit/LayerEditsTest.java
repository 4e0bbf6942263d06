package studio.apml.core.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.edit.Edited.CROSSING;
import static studio.apml.core.edit.Edited.ON_PORTS;
import static studio.apml.core.edit.Edited.PAPER;
import static studio.apml.core.edit.Edited.cite;
import static studio.apml.core.edit.Edited.edit;
import static studio.apml.core.edit.Edited.refusal;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import studio.apml.core.fuzz.Samples;
import studio.apml.core.model.Architecture;
import studio.apml.core.proof.Verdict;

class LayerEditsTest {
    private static final String LINE = Samples.text("layered");

    /** The pattern lists no components, so it has the subsystem and the lamp. */
    private static final String UNLISTED = """
        Pattern P {
          CTypes {
            CType Cell { OutputPorts { OutputPort o (Type: int) } },
            CType Box { Components { cell: Cell } },
            CType Lamp { InputPorts { InputPort i (Type: int) } }
          }
        }
        """;

    private static Architecture layer(Edited edited, String id) {
        return edited.analysis().architecture().layer(id).orElseThrow();
    }

    private static List<String> parts(Edited edited, String layer) {
        return layer(edited, layer).components().stream()
                .map(one -> one.name() + ": " + one.type())
                .toList();
    }

    private static List<String> wires(Edited edited, String layer) {
        return layer(edited, layer).connections().stream()
                .map(one -> one.output() + " > " + one.input())
                .toList();
    }

    @Test
    void aSecondComponentOfATypeListsWhatThePatternHadInEachNotation() {
        for (String text : List.of(CROSSING, PAPER, ON_PORTS)) {
            Edited before = edit(text);
            String type = before.analysis().architecture().components().get(0).name();
            Edited after = edit(text, new Edit.AddPart("spare", type, null)).allProved();
            assertThat(parts(after, "")).containsAll(parts(before, "")).endsWith("spare: " + type);
            assertThat(after.connections()).containsExactlyInAnyOrderElementsOf(before.connections());
        }
    }

    @Test
    void aFaultyConnectionOnAPortIsNotDroppedByTheWay() {
        assertThat(refusal(ON_PORTS.replace("connects B.i", "connects B.nothing"), new Edit.AddPart("a", "A", null)))
                .contains("has an error");
    }

    @Test
    void aBareNameKeepsMeaningTheFirstComponent() {
        assertThat(edit(LINE, new Edit.AddPart("spare", "Valve", ""))
                        .allProved()
                        .text())
                .contains("(valve.level, feed)", "guarantee valve.open");
    }

    @Test
    void noTypeComesToContainItself() {
        assertThat(refusal(LINE, new Edit.AddPart("again", "Pair", "Pair"))).contains("part of itself");
        String nested = edit(LINE, new Edit.SetSubsystem("Delay", true)).text();
        assertThat(refusal(nested, new Edit.AddPart("back", "Pair", "Delay"))).contains("Pair contains Delay");
        assertThat(refusal(nested, new Edit.PasteComponents(null, List.of("left"), "", "Delay")))
                .containsAnyOf("contains Delay", "itself");
        assertThat(refusal(LINE, new Edit.AddPart("v", "Valve", "Delay"))).contains("not a subsystem");
    }

    @Test
    void aPatternThatListsNothingNeitherLosesNorGainsAComponent() {
        assertThat(parts(edit(UNLISTED, new Edit.AddPart("lamp", "Lamp", "Box")), ""))
                .containsExactly("Box: Box", "Lamp: Lamp");
        assertThat(parts(edit(UNLISTED, new Edit.Delete(Edit.Kind.COMPONENT, null, "cell", "Box")), ""))
                .containsExactly("Box: Box", "Lamp: Lamp");
        assertThat(parts(edit(UNLISTED, new Edit.Delete(Edit.Kind.COMPONENT, null, "Box")), ""))
                .containsExactly("Lamp: Lamp");
        assertThat(edit(UNLISTED, new Edit.AddComponent("fuse", "Fuse", "Box"))
                        .analysis()
                        .tree()
                        .parts())
                .isNull();
    }

    @Test
    void aSubsystemIsBuiltFromNothing() {
        Edited built = edit(
                        "Pattern P {\n}\n",
                        new Edit.AddComponent("unit", "Unit", null),
                        new Edit.SetSubsystem("Unit", true),
                        new Edit.AddPort("Unit", "speed", true, "real"),
                        new Edit.AddPort("Unit", "over", false, "bool"),
                        new Edit.AddComponent("front", "Sensor", "Unit"),
                        new Edit.AddPart("rear", "Sensor", "Unit"),
                        new Edit.AddPort("Sensor", "speed", true, "real"),
                        new Edit.AddPort("Sensor", "over", false, "bool"),
                        new Edit.Connect("speed", "front.speed", "Unit"),
                        new Edit.Connect("rear.speed", "speed", "Unit"),
                        new Edit.Connect("over", "rear.over", "Unit"),
                        new Edit.AddPort("", "v", true, "bool"),
                        new Edit.SetPortSort("v", "int"),
                        new Edit.Connect("v", "unit.speed"))
                .allProved();
        assertThat(wires(built, "Unit"))
                .containsExactly("speed > front.speed", "speed > rear.speed", "rear.over > over");
        assertThat(wires(built, "")).containsExactly("v > unit.speed");
        assertThat(refusal(built.text(), new Edit.Connect("speed", "front.over", "Unit")))
                .contains("both give a value");
        assertThat(refusal(built.text(), new Edit.Connect("front.over", "over", "Unit")))
                .contains("already fed by rear.over");
    }

    @Test
    void aTypeBecomesASubsystemAndALeafAgain() {
        Edited opened = edit(LINE, new Edit.SetSubsystem("Delay", true));
        assertThat(opened.analysis().outcome("Delay.pass").orElseThrow().verdict())
                .isEqualTo(Verdict.OPEN);
        assertThat(edit(opened.text(), new Edit.SetSubsystem("Delay", false)).text())
                .isEqualTo(LINE);
        assertThat(refusal(LINE, new Edit.SetSubsystem("Valve", true))).contains("no alternatives");
        assertThat(refusal(LINE, new Edit.SetSubsystem("Pair", false))).contains("Delete the components");
    }

    @Test
    void aPortOfThePatternKeepsTheConnectionsThatOnlyProofsCited() {
        assertThat(edit(PAPER, new Edit.AddPort("", "extra", true, "int"))
                        .allProved()
                        .connections())
                .isEqualTo(edit(PAPER).connections());
    }

    @ParameterizedTest
    @CsvSource({
        "TYPE,, Pair,, Pair",
        "TYPE,, Delay,, Delay",
        "COMPONENT,, left,, left",
        "COMPONENT,, first, Pair, first",
        "PORT,, feed,, feed",
        "PORT,, valve.level, '', level",
        "PORT,, Valve.open,, open",
        "CONNECTION,, first.i, Pair, enter",
        "CONNECTION,, o, Pair, leave"
    })
    void aRenameReachesEveryLayer(Edit.Kind kind, String contract, String id, String layer, String word) {
        assertThat(edit(LINE, new Edit.Rename(kind, contract, id, "zz", layer))
                        .allProved()
                        .text())
                .isEqualTo(LINE.replaceAll("\\b" + word + "\\b", "zz"));
    }

    @Test
    void anOwnPortIsRenamedInsideAndOutsideButNotInItsParts() {
        assertThat(edit(LINE, new Edit.Rename(Edit.Kind.PORT, null, "o", "zz", "Pair"))
                        .allProved()
                        .text())
                .contains("leave: (zz, second.o)", "(drain, right.zz)", "have left.zz = x", "have first.o = x");
    }

    @Test
    void aTypeAndAComponentOfItsNameAreRenamedApart() {
        String listed =
                edit(CROSSING, new Edit.AddPart("spare", "Sensor", null)).text();
        assertThat(edit(listed, new Edit.Rename(Edit.Kind.TYPE, null, "Sensor", "Eye"))
                        .allProved()
                        .text())
                .contains("Sensor: Eye", "spare: Eye", "using Sensor.report");
        assertThat(edit(listed, new Edit.Rename(Edit.Kind.COMPONENT, null, "Sensor", "main"))
                        .allProved()
                        .text())
                .contains("main: Sensor", "using main.report");
    }

    @Test
    void aComponentIsRenamedBesideAnErrorInItsLayerOnly() {
        String faulty = LINE.replace("left", "first")
                .replace("have first.o = x from [t with [enter]]", "have first.none = x from [t with [enter]]");
        assertThat(edit(faulty, new Edit.Rename(Edit.Kind.COMPONENT, null, "first", "zz", "Pair"))
                        .text())
                .contains("zz.none", "(first.i, feed)");
        assertThat(edit(faulty, new Edit.Rename(Edit.Kind.COMPONENT, null, "first", "zz", ""))
                        .text())
                .contains("first.none", "(zz.i, feed)");
    }

    @Test
    void anOwnPortTakesOverNoNameAndLeavesNoneToAnother() {
        Edited added = edit(LINE, new Edit.AddPort("", "open", false, "bool")).allProved();
        assertThat(added.text()).contains("guarantee valve.open");
        String own = added.text().replace("guarantee valve.open", "guarantee open");
        Edited deleted = edit(own, new Edit.Delete(Edit.Kind.PORT, null, "open"));
        assertThat(deleted.text()).contains("guarantee Line.open");
        assertThat(deleted.analysis().hasError()).isTrue();
    }

    @Test
    void aConnectionOrComponentGoesWithoutItsTwin() {
        assertThat(wires(edit(LINE, new Edit.Delete(Edit.Kind.CONNECTION, null, "second.i", "Pair")), "Pair"))
                .containsExactly("i > first.i", "second.o > o");
        Edited edited = edit(LINE, new Edit.Delete(Edit.Kind.COMPONENT, null, "right"));
        assertThat(wires(edited, "")).containsExactly("feed > left.i", "feed > valve.level");
        assertThat(wires(edited, "Pair")).hasSize(3);
    }

    @Test
    void aPortOrTypeGoesFromEveryLayer() {
        Edited port = edit(LINE, new Edit.Delete(Edit.Kind.PORT, null, "Pair.i"));
        assertThat(wires(port, "")).containsExactly("feed > valve.level", "right.o > drain");
        assertThat(wires(port, "Pair")).containsExactly("first.o > second.i", "second.o > o");
        Edited type = edit(LINE, new Edit.Delete(Edit.Kind.TYPE, null, "Delay"));
        assertThat(parts(type, "Pair")).isEmpty();
        assertThat(type.text()).doesNotContain("enter", "leave");
    }

    @Test
    void aTypeGoesWithItsLastComponentOnlyIfThatHasItsName() {
        assertThat(edit(LINE, new Edit.Delete(Edit.Kind.COMPONENT, null, "valve"))
                        .text())
                .contains("CType Valve");
        assertThat(edit(LINE, new Edit.AddComponent("Pump"), new Edit.Delete(Edit.Kind.COMPONENT, null, "Pump"))
                        .text())
                .isEqualTo(LINE);
    }

    @Test
    void pastedComponentsShareTheirTypeAndKeepTheirConnections() {
        Edited edited = edit(LINE, new Edit.PasteComponents(LINE, List.of("first", "second"), "Pair", ""))
                .allProved();
        assertThat(parts(edited, "")).endsWith("first: Delay", "second: Delay");
        assertThat(wires(edited, "")).endsWith("first.o > second.i");
        assertThat(edited.analysis().architecture().types()).hasSize(3);
    }

    @Test
    void aPastedSubsystemBringsEachTypeThatDiffersHere() {
        String other = LINE.replace("duration lag", "duration 1");
        Edited edited = edit(LINE, new Edit.PasteComponents(other, List.of("left"), "", ""))
                .allProved();
        assertThat(parts(edited, "")).endsWith("left2: Pair2");
        assertThat(parts(edited, "Pair2")).containsExactly("first: Delay2", "second: Delay2");
        assertThat(parts(
                        edit(PAPER, new Edit.PasteComponents(LINE, List.of("left")))
                                .allProved(),
                        ""))
                .containsExactly("A: A", "B: B", "left: Pair");
    }

    @Test
    void aGoalIsPastedIntoItsLayerWithItsProof() {
        Edited edited = edit(LINE, new Edit.PasteContracts(null, List.of("Pair.pass"), null))
                .allProved();
        assertThat(edited.analysis().outcome("Pair.pass2").orElseThrow().verdict())
                .isEqualTo(Verdict.PROVED);
    }

    @Test
    void aProofIsBuiltInsideASubsystem() {
        edit(
                        LINE,
                        new Edit.ClearProof("Pair.pass"),
                        new Edit.PutStep(
                                "Pair.pass",
                                "",
                                "s1",
                                1,
                                1,
                                "first.o = x",
                                List.of(cite("t", "first.i")),
                                "first.pass"),
                        new Edit.PasteSteps(LINE, "Pair.pass", List.of("s2", "s3"), "Pair.pass", ""),
                        new Edit.Rename(Edit.Kind.STEP, "Pair.pass", "s1", "early"))
                .allProved();
        edit(
                        LINE,
                        new Edit.ClearProof("Pair.pass"),
                        new Edit.PutProof(
                                "Pair.pass",
                                "{ a: at 1 have first.o = x from [t with [enter]] using first.pass, b: at 2 have second.o = x from [a with [on]] using second.pass,"
                                        + " c: at 2 have o = x from [b with [leave]] using logic }"))
                .allProved();
    }

    @Test
    void aTimeKeepsItsNameUntilItIsChanged() {
        List<Edit.Reference> cited = List.of(cite("t", "first.i"));
        assertThat(edit(LINE, new Edit.PutStep("Pair.pass", "", "s1", 1, 1, "x = first.o", cited, "first.pass"))
                        .text())
                .contains("at lag have x = first.o");
        assertThat(edit(LINE, new Edit.PutStep("Pair.pass", "", "s1", 3, 3, "first.o = x", cited, "first.pass"))
                        .text())
                .contains("at 3 have first.o");
    }

    @Test
    void aValueOfAnOwnPortIsNamedInEitherOrder() {
        for (String state : List.of("y = feed", "feed = y")) {
            assertThat(edit(LINE, new Edit.PutStep("opens", "", "s0", 0, 0, state, List.of(), "let"))
                            .text())
                    .contains("let y = feed");
        }
    }

    @Test
    void aSplitIsOnTheAlternativesOfOneComponent() {
        String split = edit(
                        LINE,
                        new Edit.AddPart("spare", "Valve", null),
                        new Edit.ClearProof("opens"),
                        new Edit.SplitOnEither("opens", "", "spare.speed"))
                .text();
        assertThat(split).contains("cases spare.speed");
        assertThat(refusal(split, new Edit.SplitOnEither("opens", "", "valve.speed")))
                .contains("split already");
    }

    @Test
    void aLemmaIsExtractedIntoTheLayerOfItsSteps() {
        Edited edited = edit(LINE, new Edit.ExtractLemma("Pair.pass", List.of("s1"), "half"))
                .allProved();
        assertThat(edited.analysis().outcome("Pair.half").orElseThrow().verdict())
                .isEqualTo(Verdict.PROVED);
        assertThat(edited.text()).contains("s1: at lag have first.o = x from [t] using half");
    }
}
