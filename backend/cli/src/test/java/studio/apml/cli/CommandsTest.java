package studio.apml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import studio.apml.core.Models;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class CommandsTest {
    private static final String FIRST = "s1: at 1 have [A.o = v] from [t] using A.pass";
    private static final String GOOD =
            Models.chain(FIRST + ", s2: at 3 have [B.o = v] from [s1 with [ab]] using B.pass");
    private static final String EARLY = GOOD.replace("s2: at 3", "\n  s2: at 2");

    @TempDir
    Path folder;

    private record Ran(int status, String out, String err) {
        JsonNode file() {
            return JsonMapper.shared().readTree(out).at("/files/0");
        }
    }

    private static Ran apml(String... args) {
        var out = new StringWriter();
        var err = new StringWriter();
        return new Ran(Main.run(new PrintWriter(out), new PrintWriter(err), args), out.toString(), err.toString());
    }

    private String file(String text) throws IOException {
        return Files.writeString(folder.resolve("model.pmodel"), text).toString();
    }

    @Test
    void theExitStatusTellsProvedFromNotProvedFromWrongUsage() throws IOException {
        assertThat(apml("check", file(GOOD)).status()).isZero();
        assertThat(apml("check", file(Models.chain(FIRST))).status()).isEqualTo(1);
        assertThat(apml("check", file("")).out()).contains("error[empty-file]");
        assertThat(apml("check", file("\0\0\1")).status()).isEqualTo(1);
        assertThat(apml("check").status()).isEqualTo(2);
        assertThat(apml("check", "nowhere.pmodel"))
                .extracting(Ran::status, ran -> ran.err().strip())
                .containsExactly(2, "apml: cannot read nowhere.pmodel: there is no such file or folder");
    }

    @Test
    void aDiagnosticHasAnExcerptACaretAndAFix() throws IOException {
        String name = file(EARLY);
        assertThat(apml("check", name).out().lines())
                .startsWith(
                        "error[wrong-time]: B.pass starts at time 1 with s1 and has the duration 2, so it gives its result at time 3, not at time 2",
                        "   --> " + name + ":11:7",
                        " 11 |   s2: at 2 have [B.o = v] from [s1 with [ab]] using B.pass } }",
                        "    |       ^^^^",
                        "    = fix: put s2 at 3");
    }

    @Test
    void theJsonReportPlacesEachDiagnostic() throws IOException {
        var report = apml("check", "--format", "json", file(EARLY)).file();
        assertThat(report.at("/contracts/0/verdict").asString()).isEqualTo("failed");
        assertThat(Stream.of(
                                "severity",
                                "code",
                                "line",
                                "column",
                                "endLine",
                                "endColumn",
                                "contract",
                                "step",
                                "fixes/0/edits/0/text")
                        .map(field -> report.at("/diagnostics/0/" + field).asString()))
                .containsExactly("error", "wrong-time", "11", "7", "11", "11", "g", "s2", "at 3");
    }

    @Test
    void aModelCannotSteerTheTerminal() throws IOException {
        assertThat(apml("check", file(EARLY.replace("s2: at 2", "s2: /* \u001B[2J */ at 2")))
                        .out())
                .contains("[2J")
                .doesNotContain("\u001B");
    }

    @Test
    void proveOnlyWritesWhenAskedAndKeepsTheEncoding() throws IOException {
        String open = "\uFEFF// Tür\n" + Models.chain("");
        Path path = Files.write(folder.resolve("wide.pmodel"), open.getBytes(StandardCharsets.UTF_16LE));
        assertThat(apml("prove", path.toString()).out()).contains(FIRST, "The file is unchanged");
        assertThat(Files.readString(path, StandardCharsets.UTF_16LE)).isEqualTo(open);

        assertThat(apml("prove", "--write", path.toString()).status()).isZero();
        assertThat(Files.readString(path, StandardCharsets.UTF_16LE))
                .startsWith("\uFEFF// Tür\n")
                .contains(FIRST);
        assertThat(apml("check", path.toString()).status()).isZero();
    }

    @Test
    void proveShowsTheRunThatBreaksAContract() throws IOException {
        String name = file(Models.chain("").replace("[B.o = v]", "[B.o = w]"));
        assertThat(apml("prove", name).out()).contains("refuted  g", "  B.o  |   |   | v (!)");
        var ran = apml("prove", "--format", "json", name);
        assertThat(ran.status()).isEqualTo(1);
        assertThat(ran.file()
                        .at("/contracts/0/counterexample/rows/3/cells/0/role")
                        .asString())
                .isEqualTo("violation");
    }

    @Test
    void proveExplainsTheValuesOfARun() throws IOException {
        String name = file(Models.chain("").replace("duration 3", "duration 40"));
        assertThat(apml("prove", name).out())
                .contains("(!) marks what breaks", "of the sort Msg, whose values have no names", "arrives at time 3");
    }

    @Test
    void formatRewritesAFileButNeverOneWithASyntaxError() throws IOException {
        String name = file(GOOD);
        assertThat(apml("format", "--check", name).status()).isEqualTo(1);
        assertThat(apml("format", name).status()).isZero();
        assertThat(apml("format", "--check", name).status()).isZero();
        assertThat(apml("check", name).status()).isZero();

        String broken = GOOD.replace("have", "hav");
        assertThat(apml("format", file(broken)).err()).contains("error[syntax]", "is left as it is");
        assertThat(Path.of(name)).hasContent(broken);
    }
}
