package studio.apml.server.job;

import com.github.kagkarlsson.scheduler.task.CompletionHandler;
import com.github.kagkarlsson.scheduler.task.ExecutionContext;
import com.github.kagkarlsson.scheduler.task.ExecutionHandler;
import com.github.kagkarlsson.scheduler.task.TaskInstance;
import java.time.Duration;
import java.time.Instant;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CancellationException;
import java.util.function.BooleanSupplier;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.jdbc.core.simple.JdbcClient;
import studio.apml.server.web.Refusal;

/** Runs a job that db-scheduler has picked, and tells it whether to pick that job again. Every job ends. */
final class Runner implements ExecutionHandler<Void> {
    static final int TRIES = 5;

    private static final Logger LOG = LoggerFactory.getLogger(Runner.class);

    private final JdbcClient sql;
    private final Work work;
    private final int runsPerUser;
    private final Duration firstDelay;

    Runner(JdbcClient sql, Work work, int runsPerUser, Duration firstDelay) {
        this.sql = sql;
        this.work = work;
        this.runsPerUser = runsPerUser;
        this.firstDelay = firstDelay;
    }

    @Override
    public CompletionHandler<Void> execute(TaskInstance<Void> task, ExecutionContext context) {
        Optional<Duration> delay = run(UUID.fromString(task.getId()), context.getSchedulerState()::isShuttingDown);
        return (complete, queue) -> delay.ifPresentOrElse(
                wait -> queue.reschedule(complete, Instant.now().plus(wait)), queue::remove);
    }

    /** Returns when to try again, if at all. */
    private Optional<Duration> run(UUID job, BooleanSupplier stopping) {
        if (JobAttempt.mustWait(sql, job, runsPerUser)) {
            return Optional.of(Duration.ofMillis(500));
        }
        return JobAttempt.claim(sql, job, stopping).flatMap(run -> attempt(run, stopping));
    }

    private Optional<Duration> attempt(JobAttempt run, BooleanSupplier stopping) {
        JobAttempt.Claim claim = run.claim();
        if (claim.failures() >= TRIES) {
            run.fail("This was interrupted " + TRIES + " times, so it was given up. The server's log may say why.");
            return Optional.empty();
        }
        Work.Result result;
        try {
            result = work.run(claim.subject(), claim.input(), run);
        } catch (Work.TryAgain failure) {
            return stopping.getAsBoolean() ? handOver(run) : retry(run, String.valueOf(failure.getMessage()));
        } catch (CancellationException cancelled) {
            return handOver(run);
        } catch (Refusal refusal) {
            if (refusal.getStatusCode().is5xxServerError()) {
                return retry(run, refusal.sentence());
            }
            run.fail(refusal.sentence());
            return Optional.empty();
        } catch (RuntimeException | StackOverflowError | OutOfMemoryError fault) {
            LOG.error("Job {} failed", claim.id(), fault);
            run.fail("Something went wrong in APML Studio. The server's log has the details.");
            return Optional.empty();
        }
        // Work that was told to stop may have returned early, with less than its answer.
        if (run.cancelled()) {
            return handOver(run);
        }
        run.finish(result);
        return Optional.empty();
    }

    /** If a user cancelled the job, this changes nothing, and the next pick finds it ended. */
    private static Optional<Duration> handOver(JobAttempt run) {
        run.requeue("The server was stopped. This goes on as soon as a server is running.", false);
        return Optional.of(Duration.ZERO);
    }

    private Optional<Duration> retry(JobAttempt run, String message) {
        String reason = message.endsWith(".") ? message : message + ".";
        int failures = run.claim().failures() + 1;
        if (failures >= TRIES) {
            run.fail(reason + " It was tried " + TRIES + " times.");
            return Optional.empty();
        }
        run.requeue(reason + " Trying again (" + (failures + 1) + " of " + TRIES + ").", true);
        return Optional.of(firstDelay.multipliedBy(1L << (failures - 1)));
    }
}
