package studio.apml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** The script {@code apml} with stand-ins for Maven and Java, and with an ln and a ps that fail as Git for Windows's do. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    @TempDir
    Path checkout;

    private Path target;

    @BeforeEach
    void checkOut() throws IOException {
        Files.copy(Path.of("../../apml"), checkout.resolve("apml"));
        target = Files.createDirectories(checkout.resolve("backend/cli/target"));
        program("ln", "exit 1");
        program("ps", "exit 1");
        program("mvn", "echo built >> builds; sleep 0.3; touch backend/cli/target/apml.jar");
        program("java", "echo \"java $*\"");
    }

    @Test
    void severalAtOnceBuildOnceAndAllRun() throws Exception {
        for (Process launcher : List.of(launch(), launch(), launch())) {
            assertRuns(launcher);
        }
        assertRuns(launch());

        assertThat(checkout.resolve("builds")).hasContent("built");
    }

    @Test
    void theLockOfAKilledLauncherHoldsNobodyUp() throws Exception {
        Process gone = new ProcessBuilder("true").start();
        gone.waitFor();
        Files.writeString(target.resolve("launcher.lock"), gone.pid() + "\n");

        assertRuns(launch());
    }

    @Test
    void aLockThatCannotBeMadeIsReported() throws Exception {
        Files.createDirectory(target.resolve("launcher.lock"));
        program("sleep", "exit 0");

        Process launcher = launch();

        assertThat(outputOf(launcher)).contains("apml: cannot create " + target.resolve("launcher.lock"));
        assertThat(launcher.exitValue()).isEqualTo(2);
    }

    @Test
    void aBuildThatMayBeRunningIsKept() throws Exception {
        Path earlier = Files.createDirectories(target.resolve("unpacked/build.earlier"));

        assertRuns(launch());

        assertThat(earlier).exists();
    }

    private void assertRuns(Process launcher) throws Exception {
        assertThat(outputOf(launcher)).containsPattern("-jar \\S+/unpacked/build\\.\\w+/apml.jar --version");
        assertThat(launcher.exitValue()).isZero();
    }

    private static String outputOf(Process launcher) throws Exception {
        if (!launcher.waitFor(2, TimeUnit.MINUTES)) {
            launcher.destroyForcibly();
            throw new AssertionError("The launcher does not end.");
        }
        return new String(launcher.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    }

    private Process launch() throws IOException {
        ProcessBuilder builder =
                new ProcessBuilder("bash", checkout.resolve("apml").toString(), "--version").redirectErrorStream(true);
        builder.environment().remove("JAVA_HOME");
        builder.environment().put("PATH", checkout.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        return builder.start();
    }

    private void program(String name, String command) throws IOException {
        Path file = Files.createDirectories(checkout.resolve("bin")).resolve(name);
        Files.writeString(file, "#!/bin/sh\n" + command + "\n");
        assertThat(file.toFile().setExecutable(true)).isTrue();
    }
}
