package studio.apml.core.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.fuzz.Samples;

/** In these models, {@code §} marks the cursor. */
class AssistTest {
    private static final String CROSSING = Samples.text("crossing");

    private record Cursor(Analysis analysis, int offset) {
        /** The first {@code old} of the sample becomes {@code typed}. */
        static Cursor at(String old, String typed) {
            int start = CROSSING.indexOf(old);
            return in(CROSSING.substring(0, start) + typed + CROSSING.substring(start + old.length()));
        }

        static Cursor on(String marked) {
            return at(marked.replace("§", ""), marked);
        }

        static Cursor in(String text) {
            return new Cursor(Analysis.of(text.replace("§", "")), text.indexOf('§'));
        }

        List<String> labels() {
            return Assist.complete(analysis, offset).options().stream()
                    .map(Completion::label)
                    .toList();
        }

        String hover() {
            return Assist.hover(analysis, offset)
                    .map(hover -> hover.title() + "\n" + hover.detail())
                    .orElse("");
        }

        /** The line of the definition, from the name on. */
        String definition() {
            return Assist.definition(analysis, offset)
                    .map(span -> analysis.text()
                            .substring(span.start())
                            .lines()
                            .findFirst()
                            .orElseThrow())
                    .orElse("");
        }
    }

    @Test
    void offersTheKeywordsThatCanStandThere() {
        assertThat(Cursor.in("§").labels()).containsExactly("Pattern");
        assertThat(Cursor.in("Pattern P { § }").labels())
                .containsExactly(
                        "DTSpec", "CTypes", "InputPorts", "OutputPorts", "Components", "Connections", "Contracts");
        assertThat(Cursor.in("Pattern P { CTypes { CType A { Contracts { §").labels())
                .containsExactlyInAnyOrder("Contract", "Either");
        assertThat(Cursor.on("§var x: Rail.Train").labels()).containsExactly("var", "triggers", "guarantee");
        assertThat(Cursor.on("dur§ation 5").labels()).containsExactly("meanwhile", "duration");
        assertThat(Cursor.at("from [t] using announced", "§").labels()).containsExactly("from", "using");
    }

    @Test
    void replacesTheWordThatIsBegun() {
        Cursor cursor = Cursor.at("using Control.warn", "using Control.wa§");
        assertThat(Assist.complete(cursor.analysis, cursor.offset))
                .isEqualTo(new Completions(
                        cursor.offset - 2,
                        List.of(new Completion("warn", Completion.Kind.CONTRACT, "Control.close = true after 3"))));
    }

    @Test
    void aTriggerSeesInputsAndAGuaranteeOutputs() {
        assertThat(Cursor.at("[seen = x]", "[§").labels())
                .contains("x", "seen", "speed")
                .doesNotContain("train", "Control.coming", "v");
        assertThat(Cursor.at("[train = x]", "[§").labels())
                .contains("x", "train", "pace")
                .doesNotContain("seen");
        assertThat(Cursor.at("[Barrier.gate = Down]", "[Sensor.§").labels())
                .containsExactly("seen", "speed", "train", "pace");
    }

    @Test
    void theLeftSideOfAnEquationNarrowsTheRight() {
        assertThat(Cursor.at("[gate = Down]", "[gate = §]").labels()).containsExactly("Up", "Down", "gate");
        assertThat(Cursor.at("map x = who", "map x = §").labels())
                .contains("who", "Rail.first")
                .doesNotContain("Sensor.seen");
        assertThat(Cursor.at("map x = who", "map §").labels()).containsExactly("x");
    }

    @Test
    void aStepSeesWhatStandsBeforeItAndNoOtherCase() {
        assertThat(Cursor.at("from [s3] using logic", "from [§").labels()).containsExactly("s3", "s2", "s1", "t");
        assertThat(Cursor.at("from [back]", "from [§]").labels()).containsExactly("back", "t");
        assertThat(Cursor.at("with [detected]]", "with [§").labels()).containsExactly("detected", "ordered");
    }

    @Test
    void aRationaleIsAContractThatMayBeUsedThere() {
        assertThat(Cursor.at("using announced", "using §").labels())
                .containsExactly(
                        "announced", "Sensor.report", "Sensor.forward", "Sensor.backward", "Control.warn", "logic");
        assertThat(Cursor.at("using Barrier.slow", "using Barrier.§").labels()).containsExactly("slow");
        assertThat(Cursor.at("case slow", "case §").labels()).containsExactly("slow");
        assertThat(Cursor.at("cases Barrier.motor", "cases §").labels()).containsExactly("Barrier.motor", "at");
    }

    @Test
    void offersSortsPredicatesAndThePortsOfAPair() {
        assertThat(Cursor.at("(Type: int)", "(Type: §").labels())
                .containsExactly("Rail.Train", "Rail.Gate", "bool", "int", "nat", "real");
        assertThat(Cursor.at("due[next[t]]", "§").labels()).containsExactly("near", "due");
        assertThat(Cursor.at("Sensor.train), //", "Sensor.§ //").labels()).containsExactly("train", "pace");
    }

    @Test
    void offersNothingInACommentOrForANewName() {
        assertThat(Cursor.on("// by §cable").labels()).isEmpty();
        assertThat(Cursor.on("/* At §the rails").labels()).isEmpty();
        assertThat(Cursor.on("InputPort §seen").labels()).isEmpty();
        assertThat(Cursor.on("duration 5§").labels()).isEmpty();
    }

    @Test
    void describesWhatAWordMeans() {
        assertThat(Cursor.on("Rail.due[com§ing]").hover())
                .isEqualTo("Input Control.coming\nsort: Rail.Train\nfed by: Sensor.train");
        assertThat(Cursor.on("using §announced").hover())
                .isEqualTo(
                        "Lemma announced, proved\nif at 0: Rail.near[Sensor.seen]\nthen at 1: Rail.due[Sensor.train]\nneeded by: safe");
        assertThat(Cursor.on("from [s1§ with").hover())
                .isEqualTo("Step s1, valid\nat 1: Rail.due[Sensor.train]\nusing announced");
        assertThat(Cursor.on("x = w§ho").hover()).isEqualTo("Variable who\nthe value of Sensor.seen at time 0");
        assertThat(Cursor.on("gate = §Down").hover()).isEqualTo("Value of Rail.Gate\nvalues: Up and Down");
        assertThat(Cursor.on("CType §Control").hover()).startsWith("Component Control\ninputs: coming");
        assertThat(Cursor.on("mean§while").hover()).startsWith("meanwhile\nwhat holds after the last trigger");
        assertThat(Cursor.on("// by §cable").hover()).isEmpty();
    }

    @Test
    void findsDefinitionsAlsoInAFormulaThatCannotBeRead() {
        assertThat(Cursor.on("with [§ordered]").definition()).isEqualTo("ordered: (Barrier.lower, Control.close)");
        assertThat(Cursor.on("case §slow").definition()).isEqualTo("slow {");
        assertThat(Cursor.at("[Barrier.gate != Up]", "[Barrier.ga§te != ").definition())
                .isEqualTo("gate (Type: Rail.Gate)");
        assertThat(Cursor.at("[Barrier.gate != Up]", "[Bar§rier.gate != ").definition())
                .isEqualTo("Barrier {");
        assertThat(Cursor.on("§duration 5").definition()).isEmpty();
    }
}
