package studio.apml.server.job;

import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import org.springframework.dao.DataAccessException;
import org.springframework.jdbc.core.simple.JdbcClient;

/**
 * One try at a job. Every write requires that the job is still running under this run's number. So a run that was
 * cancelled, or taken for dead and replaced, changes nothing, and learns of it from its next report.
 */
final class JobAttempt implements Work.Progress {
    private static final long REPORT_INTERVAL = TimeUnit.MILLISECONDS.toNanos(250);

    /** @param failures how many earlier runs failed or died */
    record Claim(UUID id, int run, int failures, String subject, String input) {}

    private final JdbcClient sql;
    private final Claim claim;
    private final BooleanSupplier stopping;
    private String phase = "starting";
    private int percent;
    private long reported = System.nanoTime();
    private boolean superseded;

    private JobAttempt(JdbcClient sql, Claim claim, BooleanSupplier stopping) {
        this.sql = sql;
        this.claim = claim;
        this.stopping = stopping;
    }

    /** Empty if the job has ended. If it is still marked as running, its last run died, which counts as a failure. */
    static Optional<JobAttempt> claim(JdbcClient sql, UUID job, BooleanSupplier stopping) {
        return sql.sql("""
                update job set failures = failures + (state = 'running')::int,
                               state = 'running', run = run + 1, phase = 'starting', progress = 0
                where id = ? and state in ('queued', 'running')
                returning id, run, failures, subject, input
                """).param(job).query(Claim.class).optional().map(claim -> new JobAttempt(sql, claim, stopping));
    }

    /** Whether the job is waiting while so many others of its kind and user are running. */
    static boolean mustWait(JdbcClient sql, UUID job, int runsPerUser) {
        return sql.sql("""
                select count(*) >= ? from job, job other
                where job.id = ? and job.state = 'queued'
                  and other.state = 'running' and other.kind = job.kind and other.requested_by = job.requested_by
                """).params(runsPerUser, job).query(Boolean.class).single();
    }

    Claim claim() {
        return claim;
    }

    @Override
    public synchronized void report(String phase, int percent) {
        this.phase = phase;
        this.percent = Math.max(0, Math.min(100, percent));
        reportIfDue();
    }

    @Override
    public synchronized boolean cancelled() {
        reportIfDue();
        return superseded || stopping.getAsBoolean();
    }

    private void reportIfDue() {
        if (superseded || System.nanoTime() - reported < REPORT_INTERVAL) {
            return;
        }
        try {
            superseded = !update("phase = ?, progress = ?", phase, percent);
        } catch (DataAccessException databaseAway) {
            // The work goes on: the database may be back before the result is due.
        }
        reported = System.nanoTime();
    }

    void finish(Work.Result result) {
        end(
                "state = 'done', progress = 100, message = null, result = ?, reusable = ?",
                result.json(),
                result.reusable());
    }

    void fail(String message) {
        end("state = 'failed', message = ?", message);
    }

    void requeue(String message, boolean failed) {
        update(
                "state = 'queued', phase = null, progress = 0, message = ?, failures = failures + ?",
                message,
                failed ? 1 : 0);
    }

    private void end(String assignments, @Nullable Object... values) {
        update(assignments + ", input = null, phase = null, finished_at = now()", values);
    }

    private boolean update(String assignments, @Nullable Object... values) {
        return 1
                == sql.sql("update job set " + assignments + " where id = ? and run = ? and state = 'running'")
                        .params(values)
                        .params(claim.id(), claim.run())
                        .update();
    }
}
