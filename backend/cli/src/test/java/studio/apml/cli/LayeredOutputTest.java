package studio.apml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** What each format says of layers, descriptions, and runs that refute nothing. */
class LayeredOutputTest {
    private static final String GAP = """
            Pattern P {
              CTypes {
                CType Box {
                  OutputPorts { OutputPort o (Type: int) }
                  Components { }
                  Contracts { Contract small "SR-2: <small>" { guarantee o < 1 duration 1 } }
                }
              }
              Components { box: Box }
              Contracts {
                Contract top "SR-1" { guarantee box.o < 2 duration 1 proof { s: at 1 have box.o < 2 using box.small } }
              }
            }""";

    private static final String FAULTY_PREMISE = """
            Pattern P {
              CTypes { CType A { OutputPorts { OutputPort o (Type: int) }
                Contracts { Contract c { guarantee o < limt duration 1 } } } }
              Contracts { Contract g { guarantee A.o < 2 duration 1 } }
            }""";

    @TempDir
    private Path folder;

    private String apml(String command, String format, String model) throws IOException {
        Path file = Files.writeString(folder.resolve("model.pmodel"), model);
        StringWriter out = new StringWriter();
        Main.run(
                new PrintWriter(out),
                new PrintWriter(new StringWriter()),
                command,
                "--format",
                format,
                file.toString());
        return out.toString();
    }

    private static JsonNode json(String text, String path) {
        return JsonMapper.shared().readTree(text).at(path);
    }

    @Test
    void textAndJsonSayWhatLiesBelowAProof() throws IOException {
        assertThat(apml("check", "text", GAP).lines())
                .containsSequence(
                        "proved   top  (1 step; in its own layer only: see the warning rests-on-unproved)",
                        "         \"SR-1\"",
                        "         rests on Box.small (open)");
        JsonNode contracts = json(apml("check", "json", GAP), "/files/0/contracts");
        assertThat(contracts.at("/0/layer").asString()).isEqualTo("Box");
        assertThat(contracts.at("/0/description").asString()).isEqualTo("SR-2: <small>");
        assertThat(contracts.at("/1").has("layer")).isFalse();
        assertThat(contracts.at("/1/restsOn/below/goals").toString())
                .isEqualTo("[{\"name\":\"Box.small\",\"verdict\":\"open\"}]");
    }

    @Test
    void sarifAndJunitHaveThemAsProperties() throws IOException {
        assertThat(json(apml("check", "sarif", GAP), "/runs/0/results").findValues("properties"))
                .map(JsonNode::toString)
                .containsExactly(
                        "{\"description\":\"SR-1\",\"restsOn\":\"Box.small (open)\"}",
                        "{\"layer\":\"Box\",\"description\":\"SR-2: <small>\"}");
        assertThat(apml("check", "junit", GAP))
                .contains("name=\"description\" value=\"SR-2: &lt;small&gt;\"", "name=\"layer\" value=\"Box\"");
    }

    @Test
    void aRunThatLeavesSomethingOutIsNoCounterexample() throws IOException {
        JsonNode found = json(apml("prove", "json", FAULTY_PREMISE), "/files/0/contracts/0");
        assertThat(found.has("counterexample")).isFalse();
        String summary = found.at("/tentativeRun/summary").asString();

        assertThat(summary).isNotEmpty();
        assertThat(apml("prove", "text", FAULTY_PREMISE)).containsSubsequence("This is no counterexample", summary);
        assertThat(apml("prove", "sarif", FAULTY_PREMISE)).doesNotContain(summary);
        assertThat(apml("prove", "junit", FAULTY_PREMISE)).doesNotContain(summary);
    }
}
