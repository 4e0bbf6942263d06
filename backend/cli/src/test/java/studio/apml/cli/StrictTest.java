package studio.apml.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.Models.component;
import static studio.apml.core.Models.model;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import studio.apml.core.syntax.Limits;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** {@code --strict}, and the reports for builds that {@code prove} writes. */
class StrictTest {
    private static final String LOW = "Contract low { guarantee [o < 1] duration 1 }";
    private static final String A = component("A", "i: int", "o: int", LOW);
    private static final String NEVER = "triggers { t: [A.i < 0] /\\ [A.i > 0] } guarantee [A.o < 1] duration 1";
    private static final String STEP = "s: at 1 have [A.o < 1] using A.low";
    static final String VACUOUS = model(A, "", "Contract g { " + NEVER + " proof { " + STEP + " } }");

    @TempDir
    private Path folder;

    private String run(int status, String text, String words) throws IOException {
        Path file = Files.writeString(folder.resolve("model.pmodel"), text);
        String[] arguments = Stream.concat(Stream.of(words.split(" ")), Stream.of(file.toString()))
                .toArray(String[]::new);
        StringWriter out = new StringWriter();
        assertThat(Main.run(new PrintWriter(out), new PrintWriter(out), arguments))
                .as(out::toString)
                .isEqualTo(status);
        return out.toString();
    }

    private static List<JsonNode> results(String sarif, String rule) {
        return JsonMapper.shared()
                .readTree(sarif)
                .at("/runs/0/results")
                .valueStream()
                .filter(result -> result.path("ruleId").asString().equals(rule))
                .toList();
    }

    private static int lineOf(JsonNode result) {
        return result.at("/locations/0/physicalLocation/region/startLine").asInt();
    }

    private static int lineOf(String words, String text) {
        return (int) text.substring(0, text.indexOf(words) + 1).lines().count();
    }

    @ParameterizedTest
    @CsvSource({"check", "prove"})
    void aDoubtFailsOnlyAStrictRunInEveryFormat(String command) throws IOException {
        assertThat(run(0, VACUOUS, command)).doesNotContain("--strict");
        assertThat(run(1, VACUOUS, command + " --strict")).contains("proved   g", "fails under --strict", "vacuous");

        assertThat(run(0, VACUOUS, command + " --format junit")).doesNotContain("<failure");
        assertThat(run(1, VACUOUS, command + " --strict --format junit"))
                .contains("name=\"apml " + command, "failures=\"1\"", "<failure message=\"In doubt: ");

        assertThat(results(run(0, VACUOUS, command + " --format sarif"), "vacuous"))
                .extracting(result -> result.path("level").asString())
                .containsOnly("warning");
        assertThat(results(run(1, VACUOUS, command + " --strict --format sarif"), "vacuous"))
                .extracting(result -> result.path("level").asString())
                .containsOnly("error");

        String json = run(1, VACUOUS, command + " --strict --format json");
        assertThat(json).isEqualTo(run(0, VACUOUS, command + " --format json"));
        assertThat(JsonMapper.shared().readTree(json).at("/files/0/doubts")).hasToString("[\"vacuous\"]");
    }

    @Test
    void aDoubtThatTouchesNoProofFailsTheModelAsAWhole() throws IOException {
        String text =
                model(component("A", "", "o: int", LOW + ", Contract high { guarantee [o > 1] duration 1 }"), "", "");

        run(0, text, "check");
        assertThat(run(1, text, "check --strict --format junit")).contains("failures=\"1\"", "warning[conflict]");
    }

    private static String withUnusedSteps(int count) {
        String steps = IntStream.rangeClosed(0, count)
                .mapToObj(i -> STEP.replace("s:", "s" + i + ":"))
                .collect(Collectors.joining(", "));
        return model(A, "", "Contract g { guarantee [A.o < 1] duration 1 proof { " + steps + " } }");
    }

    @Test
    void otherWarningsPassUnlessTheyMayHaveCrowdedOutADoubt() throws IOException {
        assertThat(run(0, withUnusedSteps(1), "check --strict")).contains("warning[unused-step]");
        assertThat(run(1, withUnusedSteps(Limits.DIAGNOSTICS + 1), "check --strict"))
                .contains("with 1 doubt: too-many-diagnostics");
    }

    @Test
    void aDoubtAboutAProofThatWasJustFoundCounts() throws IOException {
        String text = model(
                A + ", " + component("B", "", "o: int", ""),
                "",
                "Contract g { triggers { t: [A.i = 0], u: [A.o > 5] at 1 } guarantee [B.o = 1] duration 2 }");

        run(0, text, "prove");
        assertThat(run(1, text, "prove --strict")).contains("proved   g", "doubt: vacuous");
    }

    @Test
    void proveJudgesTheCompletedTextAndPlacesItsResultsInTheFile() throws IOException {
        String text = model(A, "", """
                        Contract first { guarantee [A.o < 1] duration 1 },
                        Contract g { %s },
                        Contract wrong { guarantee [A.o < 0] duration 1 }""".formatted(NEVER)).replace("\n", "\r\n");

        String unwritten = run(1, text, "prove --strict --format sarif");
        assertThat(results(unwritten, "vacuous"))
                .extracting(StrictTest::lineOf)
                .containsOnly(lineOf("Contract g", text));
        assertThat(results(unwritten, "not-proved")).singleElement().satisfies(result -> {
            assertThat(result.at("/message/text").asString())
                    .startsWith("wrong is not proved: its verdict is refuted\n");
            assertThat(lineOf(result)).isEqualTo(lineOf("Contract wrong", text));
        });

        String written = run(1, text, "prove --write --format sarif");
        assertThat(lineOf(results(written, "not-proved").get(0)))
                .isEqualTo(lineOf("Contract wrong", Files.readString(folder.resolve("model.pmodel"))))
                .isGreaterThan(lineOf("Contract wrong", text));
    }
}
