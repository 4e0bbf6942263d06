package studio.apml.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** However a JVM ends while its Isabelle is busy, none of Isabelle's processes stays. */
@DisabledOnOs(OS.WINDOWS)
class NoOrphansTest {
    enum Ending {
        /** As {@code timeout} does it. */
        TERM_TO_THE_GROUP,
        KILL_TO_THE_GROUP,
        KILL_TO_THE_JVM,
        /** Ours and Isabelle's own, as when someone kills every Java. */
        KILL_TO_BOTH_JVMS
    }

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void ofAStandInWhoseWorkerIsInAnotherGroupAndIgnoresTerm(Ending ending) throws Exception {
        Path server = StandInIsabelle.install(folder.resolve("server"));
        Path program = StandInIsabelle.script(folder, """
                exec bash -c 'set -m; (trap "" HUP TERM; exec sleep 600) & set +m; exec "$0"' '%s'""".formatted(server));

        endWhileBusy(program, "(* hang *)", "Submitted_1.thy", "/sleep", ending);
    }

    @ParameterizedTest
    @EnumSource(names = {"TERM_TO_THE_GROUP", "KILL_TO_BOTH_JVMS"})
    void ofTheRealOne(Ending ending) throws Exception {
        Optional<Path> isabelle = Provers.isabelle(System.getenv());
        assumeTrue(isabelle.isPresent(), "No Isabelle was found");
        // Like some proof methods, this does not stop when it is interrupted.
        String work = """
                ML \\<open>
                  File.write (Path.explode "%s") "";
                  fun spin n = (ignore (Exn.capture (fn () => while true do ()) ()); spin (n + 1));
                  spin 0 : unit
                \\<close>""".formatted(folder.resolve("busy"));

        endWhileBusy(isabelle.get(), work, "busy", "/poly", ending);
    }

    /** @param sign a file that appears in the folder when the work has begun */
    private void endWhileBusy(Path isabelle, String work, String sign, String worker, Ending ending) throws Exception {
        // The JVM gets a process group of its own, as it has under a terminal or timeout.
        List<String> command = new ArrayList<>(List.of("bash", "-c", "set -m; \"$@\" & echo $!; wait", "bash"));
        command.addAll(StandInIsabelle.javaCommand(Owner.class));
        command.addAll(List.of(isabelle.toString(), work));
        Process starter = new ProcessBuilder(command).start();
        ProcessHandle owner = ProcessHandle.of(Long.parseLong(
                        starter.inputReader(StandardCharsets.UTF_8).readLine()))
                .orElseThrow();
        List<ProcessHandle> family = new ArrayList<>();
        try {
            Eventually.holds("the work begins", () -> !owner.isAlive() || has(sign));
            family.addAll(owner.descendants().toList());
            assertThat(family).anyMatch(process -> programOf(process).endsWith(worker));

            List<String> targets = new ArrayList<>();
            targets.add((ending.name().endsWith("GROUP") ? "-" : "") + owner.pid());
            if (ending == Ending.KILL_TO_BOTH_JVMS) {
                family.stream()
                        .filter(process -> programOf(process).endsWith("/java"))
                        .forEach(server -> targets.add(0, String.valueOf(server.pid())));
            }
            String signal = ending == Ending.TERM_TO_THE_GROUP ? "TERM" : "KILL";
            new ProcessBuilder("bash", "-c", "kill -" + signal + " -- " + String.join(" ", targets))
                    .start()
                    .waitFor();

            Eventually.holds(
                    "all of them end",
                    () -> family.stream().allMatch(process -> programOf(process).isEmpty()));
        } finally {
            owner.destroyForcibly();
            family.forEach(ProcessHandle::destroyForcibly);
        }
    }

    private boolean has(String file) {
        try (var files = Files.walk(folder)) {
            return files.anyMatch(found -> found.endsWith(file));
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Empty once it has ended, even if nobody has reaped it. */
    private static String programOf(ProcessHandle process) {
        return process.info().command().orElse("");
    }

    static final class Owner {
        public static void main(String[] args) throws ProverException {
            Submission theory = new Submission("theory T imports Main begin\n" + args[1] + "\nend", List.of());
            new LocalProver(Path.of(args[0])).run(theory, Prover.DEFAULT_LIMIT, Monitor.NONE);
        }
    }
}
