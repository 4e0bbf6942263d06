package studio.apml.core.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.Models;
import studio.apml.core.bench.Ladder;
import studio.apml.core.model.Architecture;
import studio.apml.core.proof.Outcome;

class PrintoutTest {
    private static final Printout.Paper PAPER = new Printout.Paper(780, 1000, 1180, 700);
    private static final Printout.Paper SMALL_PAPER = new Printout.Paper(600, 700, 800, 400);
    private static final Analysis PUMP = Analysis.of(Picture.resource("pump.pmodel"));
    private static final Analysis LAYERS = Analysis.of(Picture.resource("layers.pmodel"));

    private static Printout chart(Analysis analysis, String id) {
        return Printout.chart(analysis, id, PAPER).orElseThrow();
    }

    /** What it says, without the spaces and line breaks, which depend on the width. */
    private static List<String> sayings(Picture whole) {
        return whole.all("g").stream()
                .filter(group -> !group.is("border") || group.all("g").isEmpty())
                .map(group -> group.words().replaceAll("\\s", ""))
                .toList();
    }

    private static void assertNothingIsLost(Svg whole, Printout printout, Printout.Paper paper) {
        StringBuilder printed = new StringBuilder();
        for (Printout.Part part : printout.parts()) {
            assertThat(part.svg().width())
                    .isLessThanOrEqualTo(printout.sideways() ? paper.sidewaysWidth() : paper.uprightWidth());
            assertThat(part.svg().height())
                    .isLessThanOrEqualTo(printout.sideways() ? paper.sidewaysHeight() : paper.uprightHeight());
            Picture picture = Picture.of(part.svg());
            assertThat(picture.all("*"))
                    .filteredOn(element -> element.element().hasAttribute("font-size"))
                    .allMatch(text -> text.number("font-size") >= Printout.SMALLEST_TEXT);
            printed.append(picture.words().replaceAll("\\s", ""));
        }
        String all = printed.toString();
        assertThat(sayings(Picture.of(whole))).isNotEmpty().allMatch(all::contains);
    }

    @Test
    void everyTextIsOnSomePageAndNoPartIsLargerThanOne() {
        Analysis longNames = Analysis.of(Picture.resource("long-names.pmodel"));
        for (Analysis model : List.of(PUMP, longNames, LAYERS, Analysis.of(new Ladder(12).text(true)))) {
            for (Printout.Paper paper : List.of(PAPER, SMALL_PAPER)) {
                for (Architecture layer : model.architecture().layers()) {
                    assertNothingIsLost(
                            Charts.diagram(model, layer.id()).orElseThrow(),
                            Printout.diagram(model, layer.id(), paper).orElseThrow(),
                            paper);
                }
                for (Outcome outcome : model.outcomes()) {
                    assertNothingIsLost(
                            Charts.of(model, outcome.name()).orElseThrow(),
                            Printout.chart(model, outcome.name(), paper).orElseThrow(),
                            paper);
                }
            }
        }
    }

    @Test
    void theContractOfAPartOfASubsystemIsPrinted() {
        assertNothingIsLost(
                Charts.of(LAYERS, "Sensing.chooser.chooses").orElseThrow(),
                chart(LAYERS, "Sensing.chooser.chooses"),
                PAPER);
        assertThat(Printout.chart(LAYERS, "Sensing.chooser.guesses", PAPER)).isEmpty();
    }

    @Test
    void aSmallChartIsOnePartOnAnUprightPage() {
        Printout printout = chart(PUMP, "refills");

        assertThat(printout.sideways()).isFalse();
        assertThat(printout.parts()).hasSize(1);
    }

    @Test
    void eachPartOfALongProofHasItsTimesAndTheHeadsOfItsStepsAndNoneIsEmpty() {
        Printout printout = chart(Analysis.of(new Ladder(30).text(true)), "through");

        assertThat(printout.parts()).hasSizeBetween(5, 20);
        Set<String> subjects = new HashSet<>();
        for (Printout.Part part : printout.parts()) {
            List<String> lines = Picture.of(part.svg()).words().lines().toList();
            List<String> joins = lines.stream()
                    .filter(line -> line.matches("j\\d+ J\\d+\\..*"))
                    .map(line -> line.replaceAll(".* (J\\d+)\\..*", "$1"))
                    .toList();
            assertThat(lines).contains("time", "Environment").containsAll(joins);
            assertThat(joins).isNotEmpty();
            assertThat(lines)
                    .containsAll(
                            List.of(part.subject().replaceFirst("times? ", "").split(" to ")));
            subjects.add(part.subject());
        }
        assertThat(subjects).hasSameSizeAs(printout.parts());
    }

    @Test
    void aComponentThatIsHigherThanAPageGoesOnOverTheNext() {
        String ports =
                IntStream.range(0, 150).mapToObj(i -> "in" + i + "x: Msg").collect(Collectors.joining(", "));
        Analysis model = Analysis.of(Models.model(Models.component("A", ports, "o: Msg", ""), "", ""));
        Printout printout = Printout.diagram(model, PAPER);

        assertThat(printout.parts()).hasSize(3);
        assertNothingIsLost(Charts.diagram(model), printout, PAPER);
    }

    @Test
    void aNoticeStandsInForAnEmptyDiagram() {
        assertThat(Printout.diagram(Analysis.of("Pattern P { }"), PAPER).parts())
                .singleElement()
                .satisfies(part -> assertThat(Picture.of(part.svg()).words()).contains("no components yet"));
    }
}
