package studio.apml.prover;

import java.time.Duration;
import studio.apml.core.isar.Theory;

/**
 * An Isabelle, on this machine or behind a URL. Safe to share among threads.
 *
 * <p>A call ends in one of three ways. It returns what Isabelle found, which includes running out of time. It throws
 * {@link ProverException} if Isabelle died or cannot be reached, and then another try may succeed. Or it throws {@link
 * java.util.concurrent.CancellationException} once the monitor says so or the thread is interrupted.
 */
public interface Prover extends AutoCloseable {
    Duration DEFAULT_LIMIT = Duration.ofMinutes(5);
    Duration MAX_LIMIT = Duration.ofHours(24);

    /** @param limit counts from when Isabelle is given the theory, so waiting and starting do not use it up */
    IsabelleAnswer run(Submission submission, Duration limit, Monitor monitor) throws ProverException;

    default Verification verify(Theory theory, Duration limit, Monitor monitor) throws ProverException {
        return Verification.of(theory, run(Submission.of(theory), limit, monitor));
    }

    /** Gets ready in the background, so that the next call is quick. */
    default void warmUp() {}

    @Override
    default void close() {}
}
