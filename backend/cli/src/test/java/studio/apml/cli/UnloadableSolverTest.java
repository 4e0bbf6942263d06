package studio.apml.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import studio.apml.core.logic.Solver;

/** Runs the commands where the system's loader refuses Z3. */
@EnabledOnOs(OS.LINUX)
class UnloadableSolverTest {
    private static final String MODEL = "../../examples/redundant-adder.pmodel";
    private static final String NEEDED = "GLIBCXX_3.4.30";

    @TempDir
    Path folder;

    private record Ran(int status, List<String> lines) {}

    @Test
    void anOldLibstdcxxIsNamedAndTheServerDoesNotStart() throws Exception {
        Solver.preload().join();
        Path library = Files.readAllLines(Path.of("/proc/self/maps")).stream()
                .filter(line -> line.contains("/libstdc++.so"))
                .map(line -> Path.of(line.substring(line.indexOf('/'))))
                .findFirst()
                .orElseThrow();
        // To the loader, a copy in which that version has another name is an old library.
        String aged = Files.readString(library, StandardCharsets.ISO_8859_1).replace(NEEDED, "GLIBCXX_3.4.xx");
        Files.writeString(folder.resolve("libstdc++.so.6"), aged, StandardCharsets.ISO_8859_1);
        assumeTrue(apml(folder, "--version").status() == 0, "This Java needs " + NEEDED + " itself");

        Ran check = apml(folder, "check", MODEL);
        Ran serve = apml(
                folder, "serve", "--port", "0", "--data", folder.resolve("data").toString());

        assertThat(check.status()).isEqualTo(2);
        assertThat(check.lines())
                .singleElement()
                .asString()
                .startsWith(
                        "apml: The solver Z3 cannot be loaded: it needs " + NEEDED + ", and this system's libstdc++")
                .doesNotContain("tmpdir");
        assertThat(serve).isEqualTo(new Ran(1, check.lines()));
        assertThat(folder.resolve("data")).doesNotExist();
    }

    @Test
    void theTemporaryFolderIsBlamedWhenItIsAtFault() throws Exception {
        Path file = Files.createFile(folder.resolve("no-folder"));

        Ran check = apml(file, "check", MODEL);

        assertThat(check.status()).isEqualTo(2);
        assertThat(check.lines()).last().asString().contains("unpacked into " + file, "-Djava.io.tmpdir");
    }

    private Ran apml(Path temporary, String... arguments) throws IOException, InterruptedException {
        List<String> command = new ArrayList<>(List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-XX:TieredStopAtLevel=1",
                "--enable-native-access=ALL-UNNAMED",
                "-Djava.io.tmpdir=" + temporary,
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName()));
        command.addAll(List.of(arguments));
        Path output = folder.resolve("output");
        ProcessBuilder builder =
                new ProcessBuilder(command).redirectErrorStream(true).redirectOutput(output.toFile());
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().put("LD_LIBRARY_PATH", folder.toString());
        Process process = builder.start();
        try {
            assertThat(process.waitFor(5, TimeUnit.MINUTES)).isTrue();
            return new Ran(process.exitValue(), Files.readAllLines(output));
        } finally {
            process.destroy();
        }
    }
}
