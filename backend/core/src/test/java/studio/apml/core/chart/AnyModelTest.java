package studio.apml.core.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.Models;
import studio.apml.core.bench.Ladder;
import studio.apml.core.proof.Outcome;

/** What holds of every picture, however large or damaged its model. */
class AnyModelTest {
    private static final Pattern TOKEN = Pattern.compile("\\w+|\\S");

    @Test
    void damagedModelsDrawAllTheirSteps() {
        List<String> models = List.of(
                Picture.resource("pump.pmodel"),
                Picture.resource("long-names.pmodel"),
                Picture.resource("layers.pmodel"));
        Random random = new Random(7);
        for (int round = 0; round < 36; round++) {
            Analysis analysis = Analysis.of(
                    TOKEN.matcher(models.get(round % 3)).replaceAll(token -> damaged(token.group(), random)));
            analysis.architecture()
                    .layers()
                    .forEach(layer -> assertFitForAPage(
                            Charts.diagram(analysis, layer.id()).orElseThrow()));
            for (Outcome outcome : analysis.outcomes()) {
                assertFitForAPage(Charts.contract(analysis, outcome.name()).orElseThrow());
                Picture proof =
                        assertFitForAPage(Charts.proof(analysis, outcome.name()).orElseThrow());
                assertThat(proof.groups("step"))
                        .hasSameSizeAs(
                                analysis.outcome(outcome.name()).orElseThrow().steps());
            }
        }
    }

    private static String damaged(String token, Random random) {
        if (token.matches("\\d+") && random.nextInt(8) == 0) {
            return String.valueOf(random.nextInt(12));
        }
        return random.nextInt(400) == 0 ? "" : token.replace("\\", "\\\\");
    }

    private static Picture assertFitForAPage(Svg svg) {
        Picture picture = Picture.of(svg);
        assertThat(svg.text()).doesNotContain(" style=", " id=", "<style", "=\"-");
        assertThat(picture.all("g"))
                .allMatch(group -> group.is("border") || group.all("g").isEmpty());
        return picture;
    }

    @Test
    void aLongProofSaysOnEachCardWhereItIs() {
        Picture chart = assertFitForAPage(
                Charts.of(Analysis.of(new Ladder(100).text(true)), "through").orElseThrow());

        assertThat(chart.groups("lifeline")).hasSize(302);
        assertThat(chart.group("step", "j70").words()).contains("J70.agree at 141");
    }

    @Test
    void aHugeChartIsRefusedWithTheLimit() {
        String steps = IntStream.range(0, 8_001)
                .mapToObj(i -> "s" + i + ": at 0 let x" + i + " = A.i")
                .collect(Collectors.joining(","));

        assertThat(Charts.of(Analysis.of(Models.chain(steps)), "g")
                        .orElseThrow()
                        .refusal())
                .contains("more than 8,000");
    }
}
