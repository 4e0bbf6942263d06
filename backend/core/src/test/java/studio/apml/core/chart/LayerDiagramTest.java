package studio.apml.core.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.Models;

class LayerDiagramTest {
    private static final String TEXT = Picture.resource("layers.pmodel");
    private static final Analysis BOILER = Analysis.of(TEXT);

    private static Picture diagram(Analysis analysis, String layer) {
        return Picture.of(Charts.diagram(analysis, layer).orElseThrow());
    }

    private static List<Picture> borders(Picture diagram) {
        return diagram.all("g").stream().filter(group -> group.is("border")).toList();
    }

    private static Picture shape(Picture diagram, String kind, String id) {
        return diagram.group(kind, id).parts("shape").get(0);
    }

    private static String centre(Picture diagram, String port) {
        Picture circle = shape(diagram, "port", port);
        return circle.number("cx") + " " + circle.number("cy");
    }

    private static String route(Picture diagram, String target) {
        return shape(diagram, "connection", target).element().getAttribute("d");
    }

    /** The own output {@code o} leaves its last part, and {@code early} its second. */
    private static Picture chain(int size) {
        String text = """
                Pattern P { CTypes { %s }
                  InputPorts { InputPort i (Type: int) }
                  OutputPorts { OutputPort o (Type: int), OutputPort early (Type: int) }
                  Components { %s }
                  Connections { a: (d0.i, i), z: (o, d%d.o), e: (early, d1.o), %s } }
                """.formatted(
                        Models.component("D", "i: int", "o: int", ""),
                        IntStream.range(0, size).mapToObj(i -> "d" + i + ": D").collect(Collectors.joining(",")),
                        size - 1,
                        IntStream.range(1, size)
                                .mapToObj(i -> "c%d: (d%d.i, d%d.o)".formatted(i, i, i - 1))
                                .collect(Collectors.joining(",")));
        return diagram(Analysis.of(text), "");
    }

    @Test
    void onlyALayerHasADiagram() {
        assertThat(Charts.diagram(BOILER, "")).contains(Charts.diagram(BOILER));
        assertThat(Charts.diagram(BOILER, "Burner")).isEmpty();
        assertThat(Charts.diagram(BOILER, "Boiler")).isEmpty();
    }

    @Test
    void aPartShowsItsTypeAndASubsystemWhatIsInside() {
        Picture diagram = diagram(BOILER, "");
        Picture burner = diagram.group("component", "burner");
        Picture sensing = diagram.group("component", "sensing");

        assertThat(burner.words()).isEqualTo("burner: Burner");
        assertThat(burner.data("type")).isEqualTo("Burner");
        assertThat(burner.is("layer")).isFalse();
        assertThat(sensing.data("layer")).isEqualTo("Sensing");
        assertThat(sensing.words()).isEqualTo("sensing: Sensing\n3 parts\n2 goals proved");
        assertThat(diagram.groups("component"))
                .extracting(part -> part.data("state"))
                .containsExactly("proved", "open", "", "none");
    }

    @Test
    void aSubsystemOwnsUpToAFailedGoal() {
        Picture sensing =
                diagram(Analysis.of(TEXT.replace("s4: at 2", "s4: at 1")), "").group("component", "sensing");

        assertThat(sensing.data("state")).isEqualTo("failed");
        assertThat(sensing.words()).endsWith("1 of 2 goals proved\n1 failed");
    }

    @Test
    void aSubsystemOwnsUpToAGapFurtherDown() {
        String hollow = TEXT.replace(
                "OutputPorts { OutputPort reading (Type: Reading) }",
                "OutputPorts { OutputPort reading (Type: Reading) } Components { }");
        Picture sensing = diagram(Analysis.of(hollow), "").group("component", "sensing");

        assertThat(sensing.is("doubted")).isTrue();
        assertThat(sensing.words()).endsWith("2 goals proved\nunproved further down");
    }

    @Test
    void anOwnInputOnTheBorderFeedsSeveralParts() {
        Picture diagram = diagram(BOILER, "Sensing");
        Picture border = borders(diagram).get(0);

        assertThat(border.data("border")).isEqualTo("Sensing");
        assertThat(border.ids("port")).containsExactly("water", "spare", "demand");
        assertThat(border.group("port", "water").data("direction")).isEqualTo("input");
        for (String target : List.of("upper.water", "lower.water")) {
            assertThat(diagram.group("connection", target).data("from")).isEqualTo("water");
            assertThat(route(diagram, target))
                    .startsWith("M" + centre(diagram, "water"))
                    .endsWith("L" + centre(diagram, target));
        }
        assertThat(diagram.parts("chart-fork")).hasSize(1);
        assertThat(route(diagram, "demand")).endsWith("L" + centre(diagram, "demand"));
        assertThat(shape(diagram, "port", "spare").number("cx"))
                .isEqualTo(shape(diagram, "port", "water").number("cx"));
    }

    @Test
    void aTypeAlwaysHasABorderAndThePatternOnceItHasPorts() {
        Picture ported = diagram(Analysis.of("Pattern P { InputPorts { InputPort i (Type: int) } }"), "");

        assertThat(borders(diagram(BOILER, "Planned"))).hasSize(1);
        assertThat(diagram(BOILER, "Planned").words()).contains("No components yet");
        assertThat(borders(ported).get(0).ids("port")).containsExactly("i");
        assertThat(borders(diagram(Analysis.of(Models.chain("")), ""))).isEmpty();
    }

    @Test
    void aLayerMayBeOnlyAWire() {
        Picture diagram = diagram(BOILER, "Cable");

        assertThat(route(diagram, "o")).isEqualTo("M" + centre(diagram, "i") + "L" + centre(diagram, "o"));
        assertThat(diagram.words()).doesNotContain("No components");
    }

    @Test
    void aPartOfAnUnknownTypeIsDrawnAsFaulty() {
        Picture pump = diagram(Analysis.of(TEXT.replace("pump: Planned", "pump: Plant")), "")
                .group("component", "pump");

        assertThat(pump.is("faulty")).isTrue();
        assertThat(pump.words()).contains("Plant (faulty)");
    }

    @Test
    void inAFoldedChainNoWireReachesTheBorderThroughAPart() {
        for (int size = 15; size <= 24; size++) {
            Picture diagram = chain(size);
            for (String target : List.of("d0.i", "o", "early")) {
                int[] numbers = Pattern.compile("\\d+")
                        .matcher(route(diagram, target))
                        .results()
                        .mapToInt(number -> Integer.parseInt(number.group()))
                        .toArray();
                for (String part : diagram.ids("component")) {
                    assertThat(crosses(numbers, shape(diagram, "component", part)))
                            .as("the wire to %s and %s, of %d", target, part, size)
                            .isFalse();
                }
            }
        }
    }

    private static boolean crosses(int[] route, Picture box) {
        return IntStream.iterate(0, i -> i + 3 < route.length, i -> i + 2)
                .anyMatch(i -> Math.max(route[i], route[i + 2]) > box.number("x")
                        && Math.min(route[i], route[i + 2]) < box.number("x") + box.number("width")
                        && Math.max(route[i + 1], route[i + 3]) > box.number("y")
                        && Math.min(route[i + 1], route[i + 3]) < box.number("y") + box.number("height"));
    }

    @Test
    void withoutWiresAnOwnOutputNamesItsSource() {
        assertThat(borders(chain(601)).get(0).group("port", "o").words()).isEqualTo("o\nfrom d600.o");
    }
}
