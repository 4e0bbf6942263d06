package studio.apml.core.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.Models;
import studio.apml.core.search.Finding;
import studio.apml.core.search.Search;
import studio.apml.core.search.Watch;

class SequenceChartsTest {
    private static final Analysis PUMP = Analysis.of(Picture.resource("pump.pmodel"));

    private static Picture chart(Analysis analysis, String id) {
        return Picture.of(Charts.of(analysis, id).orElseThrow());
    }

    private static List<String> references(Picture chart) {
        return chart.groups("reference").stream()
                .map(arrow -> arrow.data("from") + " > " + arrow.data("to"))
                .toList();
    }

    @Test
    void stepsCasesAndReferencesCarryTheirScope() {
        Picture chart = chart(PUMP, "refills");

        assertThat(chart.ids("lifeline")).containsExactly("", "Sensor", "Motor");
        assertThat(chart.ids("case")).containsExactly("easy", "hard");
        assertThat(chart.ids("step")).containsExactlyInAnyOrder("s1", "named", "easy/s2", "hard/s2", "hard/s3");
        assertThat(references(chart))
                .containsExactlyInAnyOrder(
                        "t > s1",
                        "s1 > easy/s2",
                        "easy > easy/s2",
                        "hard > hard/s2",
                        "named > hard/s2",
                        "s1 > hard/s3",
                        "hard/s2 > hard/s3");
        assertThat(chart.groups("goal")).extracting(goal -> goal.data("scope")).containsExactly("easy", "hard");
    }

    @Test
    void aLemmaIsAReferenceBoxThatLinksOnlyIfAskedTo() {
        Picture linked = Picture.of(Charts.proof(PUMP, "refills", lemma -> "/proofs?of=" + lemma + "&x=\"")
                .orElseThrow());

        Picture link = linked.all("a").get(0);
        assertThat(link.element().getAttribute("href")).isEqualTo("/proofs?of=senses&x=\"");
        assertThat(link.group("step", "s1").data("lemma")).isEqualTo("senses");
        assertThat(link.words()).startsWith("ref");
        assertThat(chart(PUMP, "refills").all("a")).isEmpty();
    }

    @Test
    void anIntervalIsOneBarFromItsFirstTickToItsLast() {
        Picture chart = chart(PUMP, "senses");
        List<Picture> ticks = chart.groups("tick");

        assertThat(chart.group("step", "idle").parts("chart-interval"))
                .singleElement()
                .satisfies(bar -> {
                    assertThat(bar.number("y"))
                            .isBetween(
                                    ticks.get(1).number("data-y"), ticks.get(2).number("data-y"));
                    assertThat(bar.number("y") + bar.number("height"))
                            .isBetween(
                                    ticks.get(3).number("data-y"), ticks.get(4).number("data-y") - 1);
                });
    }

    @Test
    void wordsSayWhatColoursSay() {
        Picture late = chart(PUMP, "late");

        assertThat(late.group("step", "s1").is("faulty")).isFalse();
        assertThat(late.group("step", "s2").is("faulty")).isTrue();
        assertThat(late.group("step", "s2").words()).contains("faulty: wrong time");
        assertThat(late.group("goal", "guarantee").words()).contains("still to show");
        assertThat(chart(PUMP, "senses").group("step", "idle").words()).contains("unused");
        assertThat(chart(PUMP, "senses").words()).contains("proved").doesNotContain("still to show");
    }

    @Test
    void aVerdictComesWithItsDoubts() {
        Analysis vacuous = Analysis.of(
                Models.chain("s: at 3 have [B.o = v] from [t] using logic").replace("t: [A.i = v]", "t: [A.i != A.i]"));

        assertThat(chart(vacuous, "g").words()).contains("proved · warning: vacuous");
    }

    @Test
    void aContractWithoutAProofShowsWhatIsToBeDone() {
        Picture chart = chart(PUMP, "hasty");

        assertThat(chart.ids("lifeline")).containsExactly("", "Sensor", "Motor");
        assertThat(chart.ids("trigger")).containsExactly("t");
        assertThat(chart.groups("tick"))
                .extracting(tick -> tick.number("data-time"))
                .containsExactly(0, 1, 2, 3, 4, 5);
        assertThat(chart.group("goal", "guarantee").is("open")).isTrue();
        assertThat(Picture.of(Charts.contract(PUMP, "late").orElseThrow()).groups("step"))
                .isEmpty();
        assertThat(Charts.of(PUMP, "Sensor.nothing")).isEmpty();
    }

    @Test
    void furtherLifelinesCanBeAskedFor() {
        Svg chart = Charts.proof(PUMP, "senses", lemma -> "", List.of("Motor", "Nobody"))
                .orElseThrow();

        assertThat(Picture.of(chart).ids("lifeline")).containsExactly("", "Sensor", "Motor");
    }

    @Test
    void aStepWithAnUnknownRationaleStandsOnTheLifelineThatItNames() {
        Analysis analysis = Analysis.of(
                Models.chain("s1: at 1 have [nothing = v] using B.nothing, s2: at 2 have [A.o = v] using nobody"));

        assertThat(chart(analysis, "g").groups("step"))
                .extracting(step -> step.data("lifeline"))
                .containsExactly("B", "A");
    }

    @Test
    void theAxisSkipsLongStretchesWhereNothingHappens() {
        String text =
                Models.chain("s1: at 1 have [A.o = v] from [t] using A.pass").replace("duration 3", "duration 1000000");
        Picture chart = chart(Analysis.of(text), "g");

        assertThat(chart.groups("tick"))
                .extracting(tick -> tick.number("data-time"))
                .containsExactly(0, 1, 1_000_000);
        assertThat(chart.parts("chart-skip")).hasSize(1);
    }

    @Test
    void aShortAxisIsFoldedTooWithRoomToPointAtEachTime() {
        Picture chart = chart(Analysis.of(Models.chain("").replace("duration 3", "duration 20")), "g");
        List<Picture> ticks = chart.groups("tick");

        assertThat(ticks).extracting(tick -> tick.number("data-time")).containsExactly(0, 20);
        assertThat(chart.parts("chart-skip")).hasSize(1);
        Picture first = ticks.get(0).all("rect").get(0);
        assertThat(ticks.get(1).all("rect").get(0).number("y") - first.number("y") - first.number("height"))
                .isGreaterThan(2 * 19);
    }

    @Test
    void parenthesesStandWhereverTwoConnectivesMeet() {
        String mixed = "(p[A.i] /\\ q[A.i]) \\/ (p[v] /\\ q[v])";
        Picture trigger = chart(Analysis.of(Models.chain("").replace("t: [A.i = v]", "t: " + mixed)), "g")
                .group("trigger", "t");

        assertThat(trigger.words().replace('\n', ' ')).isEqualTo("t: (p[i] ∧ q[i]) ∨ (p[v] ∧ q[v])");
        assertThat(trigger.all("title").get(0).element().getTextContent()).contains("(D.p[v] ∧ D.q[v])");
    }

    @Test
    void markupAndForbiddenCharactersStayText() {
        Analysis analysis = Analysis.of(Models.chain(
                "s1: at 1 have [A.nothing = /* </text><script>&\u0001\u202e\uffff\ud800 */ v] using A.pass"));
        Picture chart = chart(analysis, "g");

        assertThat(chart.all("script")).isEmpty();
        assertThat(chart.group("step", "s1").words()).contains("</text><script>&\ufffd\ufffd\ufffd\ufffd");
    }

    @Test
    void aRunThatTheSearchFindsEndsInTheBrokenPromise() {
        Finding.Refuted refuted = (Finding.Refuted) Search.prove(PUMP, "hasty", Watch.standard());
        Picture chart = Picture.of(Charts.counterexample(PUMP, refuted.counterexample()));

        assertThat(chart.groups("value"))
                .filteredOn(value -> value.data("role").equals("violation"))
                .extracting(Picture::words)
                .containsExactly("running = false\nbreaks the contract");
        assertThat(chart.group("firing", "Sensor.report@4").words()).contains("report does not fire");
    }
}
