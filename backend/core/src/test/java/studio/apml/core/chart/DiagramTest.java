package studio.apml.core.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.Models;

class DiagramTest {
    private static Picture diagram(String text) {
        return Picture.of(Charts.diagram(Analysis.of(text)));
    }

    private static Picture shape(Picture diagram, String kind, String id) {
        return diagram.group(kind, id).parts("shape").get(0);
    }

    /** Each component feeds the next, and the last the first. */
    private static String ring(int size) {
        return Models.model(
                IntStream.range(0, size)
                        .mapToObj(i -> Models.component("C" + i, "i: int", "o: int", ""))
                        .collect(Collectors.joining(",")),
                IntStream.range(0, size)
                        .mapToObj(i -> "c%d: (C%d.i, C%d.o)".formatted(i, (i + 1) % size, i))
                        .collect(Collectors.joining(",")),
                "");
    }

    @Test
    void aWireRunsFromAFilledOutputToAnEmptyInput() {
        Picture diagram = diagram(Models.chain(""));
        Picture output = shape(diagram, "port", "A.o");
        Picture input = shape(diagram, "port", "B.i");

        assertThat(output.element().getAttribute("class")).contains("f-ink");
        assertThat(input.element().getAttribute("class")).contains("f-paper");
        assertThat(input.number("cx"))
                .isEqualTo(shape(diagram, "component", "B").number("x"));
        assertThat(diagram.group("connection", "B.i").data("from")).isEqualTo("A.o");
        assertThat(shape(diagram, "connection", "B.i").element().getAttribute("d"))
                .startsWith("M" + output.number("cx") + " " + output.number("cy"))
                .endsWith("L" + input.number("cx") + " " + input.number("cy"));
    }

    @Test
    void aNewComponentMovesNoOther() {
        Picture before = diagram(Models.model(Models.CHAIN + ", CType C {}", "ab: (B.i, A.o)", ""));
        Picture after = diagram(Models.model(Models.CHAIN + ", CType C {}, CType D {}", "ab: (B.i, A.o)", ""));

        assertThat(after.ids("component")).containsExactly("A", "B", "C", "D");
        assertThat(before.ids("component"))
                .allMatch(id -> before.group("component", id)
                        .element()
                        .isEqualNode(after.group("component", id).element()));
    }

    @Test
    void emptyAndFaultyModelsDraw() {
        Picture faulty = diagram(Models.model(Models.component("A", "i: Nothing", "o: int", ""), "c: (A.i, B.o)", ""));

        assertThat(diagram("").words()).contains("no components yet");
        assertThat(faulty.group("component", "A").is("faulty")).isTrue();
        assertThat(faulty.group("port", "A.i").words()).contains("faulty");
        assertThat(faulty.group("port", "A.o").is("faulty")).isFalse();
        assertThat(diagram(ring(1)).ids("connection")).containsExactly("C0.i");
    }

    @Test
    void theLongestChainWithWiresIsFoldedIntoRows() {
        Picture diagram = diagram(ring(600));

        assertThat(diagram.groups("connection")).hasSize(600);
        assertThat(diagram.number("width")).isLessThan(4 * diagram.number("height"));
    }

    @Test
    void aLargerOneNamesTheSourceOfEachInput() {
        Picture diagram = diagram(ring(601));

        assertThat(diagram.groups("connection")).isEmpty();
        assertThat(diagram.group("port", "C0.i").words()).isEqualTo("i\nfrom C600.o");
    }

    @Test
    void aHugeOneIsRefusedWithTheLimit() {
        Svg svg = Charts.diagram(Analysis.of(ring(2001)));

        assertThat(svg.refusal()).contains("more than 2,000 components");
        assertThat(Picture.of(svg).words()).contains("too large to draw");
    }
}
