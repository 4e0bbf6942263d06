package studio.apml.server.verification;

import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.locks.LockSupport;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.annotation.Primary;
import org.springframework.stereotype.Component;
import studio.apml.core.isar.Theory;
import studio.apml.prover.IsabelleAnswer;
import studio.apml.prover.Monitor;
import studio.apml.prover.Prover;
import studio.apml.prover.ProverException;
import studio.apml.prover.Submission;
import studio.apml.prover.Verification;

/** Plays Isabelle as a test scripts it. It shows how jobs behave, and never that a theory checks. */
@Component
@Primary
public class StandInIsabelle implements Isabelle {
    public interface Script {
        Verification play(Theory theory, Monitor monitor) throws ProverException;
    }

    public static final Script ACCEPTS = (theory, monitor) -> answer(theory, Verification.Outcome.VERIFIED, List.of());

    public static final Script HANGS = (theory, monitor) -> {
        while (!monitor.cancelled()) {
            monitor.progress(Monitor.Phase.CHECKING, 40);
            LockSupport.parkNanos(Duration.ofMillis(20).toNanos());
        }
        throw new CancellationException();
    };

    private volatile Script script;

    /** A server in a process of its own gets its script from a setting. */
    StandInIsabelle(@Value("${stand-in:absent}") String behaviour) {
        script = switch (behaviour) {
            case "accepts" -> ACCEPTS;
            case "hangs" -> HANGS;
            default -> null;
        };
    }

    /** With null, there is no Isabelle. */
    public void play(Script script) {
        this.script = script;
    }

    static Verification answer(Theory theory, Verification.Outcome outcome, List<Verification.Problem> problems) {
        List<Verification.Result> results = theory.theorems().stream()
                .map(theorem -> new Verification.Result(theorem.contract(), outcome, problems))
                .toList();
        return new Verification("Stand-in", 1200, results, "The stand-in's <log>");
    }

    @Override
    public Optional<Prover> prover() {
        return Optional.ofNullable(script).map(current -> new Prover() {
            @Override
            public Verification verify(Theory theory, Duration limit, Monitor monitor) throws ProverException {
                return current.play(theory, monitor);
            }

            @Override
            public IsabelleAnswer run(Submission submission, Duration limit, Monitor monitor) {
                throw new UnsupportedOperationException();
            }
        });
    }
}
