package studio.apml.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs the shell examples of docs/api.md in order, and holds each answer against the JSON that is printed below it. */
class ApiExamplesTest extends ServerTest {
    private static final Pattern EXAMPLE = Pattern.compile("```sh\n(.*?)```\n(?:\n```json\n(.*?)```)?", Pattern.DOTALL);
    private static final String SEPARATOR = "--- next example ---";

    @Test
    void theExamplesRunAndAnswerAsShown(@TempDir Path folder) throws IOException, InterruptedException {
        assumeTrue(isInstalled("bash") && isInstalled("curl"), "The examples need bash and curl");
        List<MatchResult> examples = EXAMPLE.matcher(Files.readString(Path.of("../../docs/api.md")))
                .results()
                .toList();
        String script = examples.stream()
                .map(example -> example.group(1))
                .collect(Collectors.joining("echo '" + SEPARATOR + "'\n"));
        Path output = folder.resolve("output");
        ProcessBuilder shell = new ProcessBuilder("bash", "-euo", "pipefail", "-c", script)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(output.toFile());
        shell.environment()
                .putAll(Map.of(
                        "STUDIO", "http://127.0.0.1:" + port, "PASSWORD", ADMIN_PASSWORD, "no_proxy", "127.0.0.1"));

        Process process = shell.start();

        assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
        assertThat(process.exitValue()).as(Files.readString(output)).isZero();
        String[] answers = Files.readString(output).split(SEPARATOR, -1);
        assertThat(answers).hasSameSizeAs(examples).hasSizeGreaterThan(10);
        for (int i = 0; i < answers.length; i++) {
            String shown = examples.get(i).group(2);
            if (shown != null) {
                assertThat(includes(
                                JsonMapper.shared().readTree(answers[i]),
                                JsonMapper.shared().readTree(shown)))
                        .as("%s answers %s", examples.get(i).group(1), answers[i])
                        .isTrue();
            }
        }
    }

    /** The page leaves members and items out, but shows none that is not there. */
    private static boolean includes(JsonNode actual, JsonNode shown) {
        if (shown.isObject()) {
            return shown.propertyStream().allMatch(member -> includes(actual.path(member.getKey()), member.getValue()));
        }
        return shown.isArray()
                ? actual.isArray()
                        && shown.valueStream()
                                .allMatch(item -> actual.valueStream().anyMatch(found -> includes(found, item)))
                : shown.equals(actual);
    }

    private static boolean isInstalled(String program) {
        return Pattern.compile(File.pathSeparator)
                .splitAsStream(System.getenv("PATH"))
                .anyMatch(folder -> Files.isExecutable(Path.of(folder, program)));
    }
}
