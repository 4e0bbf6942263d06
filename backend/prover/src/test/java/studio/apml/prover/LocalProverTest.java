package studio.apml.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static studio.apml.prover.StandInIsabelle.asking;
import static studio.apml.prover.StandInIsabelle.isRunning;

import java.nio.file.Path;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalProverTest {
    @TempDir
    Path folder;

    private Path program;
    private LocalProver prover;

    @BeforeEach
    void install() throws Exception {
        program = StandInIsabelle.install(folder);
        prover = new LocalProver(program);
    }

    @AfterEach
    void close() {
        prover.close();
    }

    private IsabelleAnswer run(String behaviour) throws ProverException {
        return prover.run(asking(behaviour), Prover.DEFAULT_LIMIT, Monitor.NONE);
    }

    @Test
    void oneIsabelleServesFiftyTheoriesAndIsThenRecycled() throws Exception {
        String first = prover.start();
        for (int i = 0; i < 50; i++) {
            assertThat(run("fine").isabelle()).isEqualTo(first);
        }
        assertThat(run("fine").isabelle()).isNotEqualTo(first);
        Eventually.holds("the worn one ends", () -> !isRunning(first));
    }

    @Test
    void aHungIsabelleMeetsItsDeadlineAndIsReplaced() throws Exception {
        IsabelleAnswer hung = prover.run(asking("hang"), Duration.ofMillis(200), Monitor.NONE);

        assertThat(hung.finished()).isFalse();
        assertThat(run("fine").finished()).isTrue();
        Eventually.holds("the hung one ends", () -> !isRunning(hung.isabelle()));
    }

    @Test
    void okFromARunThatAWatchdogEndedIsNotFinished() throws Exception {
        assertThat(run("watchdog").finished()).isFalse();
    }

    @Test
    void aCrashOrAnInterruptIsNoVerdictAndTheNextRunWorks() throws Exception {
        assertThatThrownBy(() -> run("crash"))
                .isInstanceOf(ProverException.class)
                .hasMessageContaining("stopped while");
        assertThatThrownBy(() -> run("interrupt")).isInstanceOf(ProverException.class);
        assertThat(run("fine").finished()).isTrue();
    }

    @Test
    void cancellingEndsTheWork() throws Exception {
        String version = prover.start();
        Recorder recorder = Recorder.cancellingAt("CHECKING 40");

        assertThatThrownBy(() -> prover.run(asking("hang"), Prover.DEFAULT_LIMIT, recorder))
                .isInstanceOf(CancellationException.class);

        assertThat(recorder.seen).containsExactly("CHECKING 0", "CHECKING 40");
        Eventually.holds("the cancelled one ends", () -> !isRunning(version));
    }

    @Test
    void anIsabelleThatCannotStartIsQuoted() throws Exception {
        try (Prover broken = new LocalProver(StandInIsabelle.script(folder, "echo '*** No Java'; exit 2"))) {
            assertThatThrownBy(() -> broken.run(asking("fine"), Prover.DEFAULT_LIMIT, Monitor.NONE))
                    .isInstanceOf(ProverException.class)
                    .hasMessageContaining("did not start: *** No Java");
        }
    }
}
