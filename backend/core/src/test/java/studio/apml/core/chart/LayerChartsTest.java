package studio.apml.core.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.search.Finding;
import studio.apml.core.search.Search;
import studio.apml.core.search.Watch;

/** Sequence charts of models with layers and real data. */
class LayerChartsTest {
    private static final String TEXT = Picture.resource("layers.pmodel");
    private static final Analysis BOILER = Analysis.of(TEXT);
    private static final Picture ASKS = chart(BOILER, "Sensing.asks");

    private static Picture chart(Analysis analysis, String id) {
        return Picture.of(Charts.of(analysis, id, lemma -> "#" + lemma).orElseThrow());
    }

    private static List<String> heads(Picture chart) {
        return chart.groups("lifeline").stream()
                .map(lifeline -> lifeline.words().replace('\n', ' '))
                .toList();
    }

    private static Picture closing(String step) {
        return chart(Analysis.of(TEXT.replace("have demand from [s3 with [leave]]", step)), "Sensing.asks")
                .group("step", "s4");
    }

    @Test
    void ownPortsStandAtTheEdgesAndPartsShowTheirTypes() {
        assertThat(heads(ASKS))
                .containsExactly(
                        "Environment",
                        "Inputs of Sensing",
                        "upper: Thermometer",
                        "lower: Thermometer",
                        "chooser: Chooser",
                        "Outputs of Sensing");
    }

    @Test
    void aScriptCannotTakeTheBorderForAComponent() {
        assertThat(ASKS.ids("lifeline")).containsExactly("", "", "upper", "lower", "chooser", "");
        assertThat(ASKS.groups("lifeline"))
                .extracting(lifeline -> lifeline.data("own") + lifeline.data("type"))
                .containsExactly("", "inputs", "Thermometer", "Thermometer", "Chooser", "outputs");
        assertThat(ASKS.group("step", "s4").data("lifeline")).isEmpty();
        assertThat(ASKS.group("step", "s4").data("own")).isEqualTo("outputs");
        assertThat(ASKS.groups("reference"))
                .extracting(arrow -> arrow.data("from") + ">" + arrow.data("to"))
                .containsExactlyInAnyOrder("t>s1", "t>s2", "s1>s3", "s2>s3", "s3>s4");
    }

    @Test
    void aStepThatOnlyCarriesAResultOutSaysSo() {
        assertThat(ASKS.group("step", "s4").words()).isEqualTo("s4 passed on\ndemand\nfrom chooser.demand");
        assertThat(ASKS.group("step", "s4").is("carries")).isTrue();
    }

    @Test
    void aStepThatReasonsOrFailsStillSaysLogic() {
        for (String step : List.of(
                "have demand or not demand from [s3 with [leave]]",
                "have not demand from [s3 with [leave]]",
                "have demand from [s3]")) {
            Picture card = closing(step);

            assertThat(card.words()).startsWith("s4 logic");
            assertThat(card.is("carries")).isFalse();
        }
    }

    @Test
    void besideAnOwnPortThatOfAPartKeepsItsQualifier() {
        assertThat(closing("have chooser.demand = demand from [s3 with [leave]]")
                        .words())
                .contains("chooser.demand");
    }

    @Test
    void aLemmaOfATypeIsLinkedByItsId() {
        assertThat(ASKS.group("step", "s1").data("lemma")).isEqualTo("Sensing.upperReads");
        assertThat(ASKS.all("a").get(0).element().getAttribute("href")).isEqualTo("#Sensing.upperReads");
    }

    @Test
    void aStepSaysWhenItsSubsystemHasNotProvedWhatItUses() {
        String goal = "Contract saves { triggers { t: eco } guarantee cable.o duration 1"
                + " proof { s: at 1 have cable.o from [t with [switch]] using cable.holds } }, Contract heats";
        Picture chart = chart(Analysis.of(TEXT.replace("Contract heats", goal)), "saves");

        assertThat(chart.group("step", "s").words().replace('\n', ' ')).endsWith("not proved in the subsystem");
        assertThat(chart.words()).contains("rests-on-unproved");
        assertThat(ASKS.words()).doesNotContain("not proved");
    }

    @Test
    void aContractIsDrawnForItsTypeAndForAPartOfAnyLayer() {
        assertThat(heads(chart(BOILER, "Chooser.chooses"))).containsExactly("Environment", "Chooser");
        assertThat(heads(chart(BOILER, "sensing.asks"))).containsExactly("Environment", "sensing: Sensing");
        assertThat(heads(chart(BOILER, "Sensing.lower.reads"))).containsExactly("Environment", "lower: Thermometer");
        assertThat(heads(Picture.of(Charts.contract(BOILER, "Cable.holds").orElseThrow())))
                .containsExactly("Environment", "Inputs of Cable", "Outputs of Cable");
        assertThat(Charts.of(BOILER, "lower.reads")).isEmpty();
        assertThat(Charts.of(BOILER, ".burner.burns")).isEmpty();
    }

    @Test
    void aChartHasItsDescriptionAndExplainsItsDefinitions() {
        assertThat(ASKS.words()).contains("Sensing.asks\nSR-2: Cold water is noticed\nContract of the subsystem");
        assertThat(chart(BOILER, "Chooser.chooses").words())
                .contains("HW-7: Heat is asked for", "demand ⇔ (cold(x) ∨ cold(y))")
                .endsWith("cold(r) stands for r.valid ∧ r.value < target\ntarget is 62.5");
    }

    @Test
    void aDescriptionStaysText() {
        Picture chart = chart(Analysis.of(TEXT.replace("Cold water is noticed", "<a href='x'> & on")), "sensing.asks");

        assertThat(chart.words()).contains("SR-2: <a href='x'> & on");
        assertThat(chart.all("a")).isEmpty();
    }

    @Test
    void aLongChoiceIsBrokenBeforeElse() {
        assertThat(chart(BOILER, "Burner.burns")
                        .group("goal", "guarantee")
                        .words()
                        .lines()
                        .skip(1))
                .isNotEmpty()
                .allMatch(line -> line.startsWith("else "));
    }

    @Test
    void aLongConditionIsBrokenOutsideItsParentheses() {
        String wordy = TEXT.replace(
                "guarantee power = (if d and not e",
                "guarantee (power > 0 iff d) and power = (if d and not e and target > 0.5");

        assertThat(chart(Analysis.of(wordy), "Burner.burns")
                        .group("goal", "guarantee")
                        .words())
                .startsWith("guarantee: (power > 0 ⇔ d)\n∧ power = (if");
    }

    @Test
    void aPartThatOnlyALaterCaseUsesStandsBeforeWhatItFeeds() {
        String goal = """
                Contract either { triggers { t: water = 1.5 } guarantee demand duration 2 proof { cases at 0 {
                  case one: spare {
                    a: at 1 have upper.reading = Reading(1.5, true) from [t with [toUpper]] using upper.reads,
                    b: at 2 have chooser.demand from [a with [fromUpper]] using chooser.chooses },
                  case other: not spare {
                    c: at 1 have lower.reading = Reading(1.5, true) from [t with [toLower]] using lower.reads,
                    d: at 2 have chooser.demand from [c with [fromLower]] using chooser.chooses } } } },
                Contract asks""";

        assertThat(chart(Analysis.of(TEXT.replace("Contract asks", goal)), "Sensing.either")
                        .ids("lifeline"))
                .containsSubsequence("upper", "lower", "chooser");
    }

    @Test
    void aRunEntersAndLeavesThroughTheBorderOfItsOwnLayer() {
        Picture chart = run(BOILER, "heats");
        Picture wire = run(BOILER, "Cable.holds");

        assertThat(heads(chart))
                .contains("Inputs of the system", "burner: Burner")
                .endsWith("Outputs of the system");
        assertThat(chart.groups("value"))
                .extracting(value -> value.data("ports") + " " + value.data("role"))
                .contains("water trigger", "sensing.water other", "eco other", "power other")
                .endsWith("power violation");
        assertThat(heads(wire)).containsExactly("Environment", "Inputs of Cable", "Outputs of Cable");
        assertThat(wire.words()).contains("o = false\nbreaks the contract");
    }

    private static Picture run(Analysis analysis, String goal) {
        Finding.Refuted refuted = (Finding.Refuted) Search.prove(analysis, goal, Watch.standard());
        return Picture.of(Charts.counterexample(analysis, refuted.counterexample()));
    }
}
