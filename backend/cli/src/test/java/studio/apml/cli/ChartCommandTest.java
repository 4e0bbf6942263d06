package studio.apml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChartCommandTest {
    private static final String MODEL = """
            Pattern P {
              CTypes {
                CType A { OutputPorts { OutputPort o (Type: int) }
                  Contracts { Contract start { guarantee [o = 1] duration 1 }, Contract run { guarantee [o > 0] duration 2 } } },
                CType B { OutputPorts { OutputPort o (Type: int) } Contracts { Contract start { guarantee [o = 2] duration 1 } } }
              }
              Contracts { Contract starts { guarantee [A.o = 1] duration 1 proof { s: at 1 have [A.o = 1] using A.start } } }
            }
            """;

    private static final String LAYERS = """
            Pattern P {
              CTypes {
                CType One { OutputPorts { OutputPort o (Type: int) } Contracts { Contract start { guarantee o = 1 duration 1 } } },
                CType Box { OutputPorts { OutputPort o (Type: int) }
                  Components { a: One, b: One } Connections { leave: (o, a.o) }
                  Contracts { Contract gives { guarantee o = 1 duration 1 proof {
                    s: at 1 have a.o = 1 using a.start, t: at 1 have o = 1 from [s with [leave]] using logic } } } }
              }
              Components { left: Box, right: Box }
            }
            """;

    private final StringWriter out = new StringWriter();
    private final StringWriter err = new StringWriter();
    private final Path folder;

    ChartCommandTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private int chart(String model, String... arguments) throws IOException {
        Path file = Files.writeString(folder.resolve("p.pmodel"), model);
        String[] all = Stream.concat(Stream.of("chart", file.toString()), Stream.of(arguments))
                .toArray(String[]::new);
        return Main.run(new PrintWriter(out), new PrintWriter(err), all);
    }

    @Test
    void withoutAContractItDrawsTheArchitecture() throws IOException {
        assertThat(chart(MODEL)).isZero();
        assertThat(out.toString()).startsWith("<svg").contains("data-kind=\"component\" data-id=\"B\"");
    }

    @Test
    void aProofGoesToTheFileThatIsNamed() throws IOException {
        Path picture = folder.resolve("starts.svg");

        assertThat(chart(MODEL, "starts", "-o", picture.toString())).isZero();
        assertThat(picture).content().contains("data-kind=\"step\" data-id=\"s\"");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void aQualifierMayBeDroppedWhereOneContractFits() throws IOException {
        assertThat(chart(MODEL, "run")).isZero();
        assertThat(out.toString()).contains("data-id=\"A.run\"");
        assertThat(chart(MODEL, "start")).isEqualTo(2);
        assertThat(err.toString()).contains("choose among A.start and B.start");
    }

    @Test
    void anUnknownContractGetsASuggestion() throws IOException {
        assertThat(chart(MODEL, "strats")).isEqualTo(2);
        assertThat(err.toString()).contains("no contract named strats; did you mean starts?");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void aSubsystemHasADiagramOfItsOwn() throws IOException {
        assertThat(chart(LAYERS, "--layer", "Box")).isZero();
        assertThat(out.toString()).contains("data-border=\"Box\"", "data-id=\"b\" data-type=\"One\"");
    }

    @Test
    void aNameThatSeveralPartsShareMeansTheOneInTheText() throws IOException {
        assertThat(chart(LAYERS, "gives")).isZero();
        assertThat(out.toString()).contains("the proof of Box.gives: proved");
        assertThat(chart(LAYERS, "start")).isZero();
        assertThat(out.toString()).contains("data-id=\"One.start\"");
        assertThat(chart(LAYERS, "Box.b.start")).isZero();
        assertThat(out.toString()).contains("data-id=\"b.start\"");
    }

    @Test
    void whatIsNoLayerIsRefusedWithAWayOut() throws IOException {
        assertThat(chart(LAYERS, "--layer", "One")).isEqualTo(2);
        assertThat(chart(LAYERS, "--layer", "left")).isEqualTo(2);
        assertThat(chart(LAYERS, "Box")).isEqualTo(2);
        assertThat(chart(LAYERS, "gives", "--layer", "Box")).isEqualTo(2);
        assertThat(err.toString())
                .contains(
                        "One has no Components",
                        "no subsystem named left; choose among Box",
                        "with --layer Box",
                        "either a contract or --layer");
        assertThat(out.toString()).isEmpty();
    }

    @Test
    void aFaultyProofIsDrawnAndFails() throws IOException {
        assertThat(chart(MODEL.replace("using A.start", "using B.start"), "starts"))
                .isEqualTo(1);
        assertThat(out.toString()).contains("data-faulty");
    }

    @Test
    void whatIsTooLargeIsRefusedWithNoPicture() throws IOException {
        String components =
                IntStream.range(0, 2001).mapToObj(i -> "CType C" + i + " {}").collect(Collectors.joining(","));

        assertThat(chart("Pattern P { CTypes { " + components + " } }")).isEqualTo(1);
        assertThat(err.toString()).contains("more than 2,000 components");
        assertThat(out.toString()).isEmpty();
    }
}
