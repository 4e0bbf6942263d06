package studio.apml.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DeploymentFilesTest {
    private static final Path ROOT = Path.of("../..");

    @Test
    void composePassesOnEverySettingThatTheManualNames() throws IOException {
        String manual = read("docs/server.md") + read("docs/accounts.md");
        List<String> named = Pattern.compile("(?<=`)(APML|SERVER|SPRING|MALLOC)_[A-Z_]*[A-Z](?=[`=])")
                .matcher(manual)
                .results()
                .map(MatchResult::group)
                // These are about the inside of the container, which Compose lays out itself.
                .filter(name ->
                        !List.of("SERVER_PORT", "SERVER_ADDRESS", "APML_DATA").contains(name))
                .toList();
        String compose = read("docker-compose.yml");
        String app = compose.substring(compose.indexOf("\n  app:"), compose.indexOf("\n  prover:"));

        assertThat(named).contains("APML_PUBLIC_URL", "APML_OIDC_ISSUER", "APML_SEARCH_LIMIT", "MALLOC_ARENA_MAX");
        assertThat(named).allSatisfy(name -> assertThat(app).contains("\n      " + name + ":"));
        assertThat(app).as("an empty value would replace the server's default").doesNotContain(":-}");
    }

    @Test
    void composeLeavesTheChoiceOfIsabellesImageForTheProcessorToTheDockerfile() throws IOException {
        assertThat(read("docker-compose.yml")).doesNotContain("makarius/isabelle");
        assertThat(read("Dockerfile"))
                .containsPattern("_ARM} AS isabelle-arm64\\R")
                .contains("FROM isabelle-${TARGETARCH");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {"docker/healthcheck", "apml", "backend/prover/src/main/resources/studio/apml/prover/guard.sh"})
    void aCheckoutOnWindowsLeavesScriptsAsBashNeedsThem(String script) throws Exception {
        assumeTrue(Files.exists(ROOT.resolve(".git")), "This is no git checkout");
        Process git = new ProcessBuilder("git", "-c", "core.autocrlf=true", "cat-file", "--filters", ":" + script)
                .directory(ROOT.toFile())
                .start();

        assertThat(new String(git.getInputStream().readAllBytes(), StandardCharsets.UTF_8))
                .contains("\n")
                .doesNotContain("\r");
    }

    private static String read(String file) throws IOException {
        return Files.readString(ROOT.resolve(file));
    }
}
