package studio.apml.server.job;

import com.github.kagkarlsson.scheduler.Scheduler;
import com.github.kagkarlsson.scheduler.SchedulerName;
import com.github.kagkarlsson.scheduler.jdbc.PostgreSqlJdbcCustomization;
import com.github.kagkarlsson.scheduler.task.FailureHandler;
import com.github.kagkarlsson.scheduler.task.helper.CustomTask;
import com.github.kagkarlsson.scheduler.task.helper.Tasks;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.TransactionAwareDataSourceProxy;
import org.springframework.transaction.support.TransactionTemplate;
import studio.apml.server.web.Refusal;

/** The jobs of one kind. They live in PostgreSQL, and every server runs some of them on threads kept for that kind. */
public final class JobQueue {
    private static final int JOBS_PER_USER = 10;

    private final String kind;
    private final JobRows rows;
    private final TransactionTemplate transaction;
    private final CustomTask<Void> task;
    private final Scheduler scheduler;

    JobQueue(String kind, int threads, int runsPerUser, Work work, JobQueues.Setting setting) {
        this.kind = kind;
        JdbcClient sql = JdbcClient.create(setting.database());
        rows = new JobRows(sql, kind);
        transaction = setting.transaction();
        // The runner throws only when the database is away. A dead execution is revived, as is the default.
        task = Tasks.custom(kind, Void.class)
                .onFailure(new FailureHandler.OnFailureRetryLater<>(setting.retryDelay()))
                .execute(new Runner(sql, work, runsPerUser, setting.retryDelay()));
        // The proxy makes scheduling part of the transaction that adds the job.
        scheduler = Scheduler.create(new TransactionAwareDataSourceProxy(setting.database()), task)
                .tableName(kind + "_queue")
                .jdbcCustomization(new PostgreSqlJdbcCustomization(false, false))
                .schedulerName(new SchedulerName.Fixed(UUID.randomUUID().toString()))
                .threads(threads)
                // A picked job has no heartbeat until it runs, so pick no more than there are free threads.
                .pollUsingLockAndFetch(0.99, 1.0)
                .pollingInterval(setting.pollInterval())
                // By default a dead server's jobs wait half an hour, and so does a shutdown.
                .heartbeatInterval(Duration.ofSeconds(3))
                .missedHeartbeatsLimit(5)
                .shutdownMaxWait(Duration.ofSeconds(5))
                .build();
    }

    void start() {
        scheduler.start();
    }

    void stop() {
        scheduler.stop();
    }

    /** Queues the work, unless the same is under way for this architecture, or may be reused. */
    public Job submit(Job.Request request, boolean reuse) {
        Job job = Objects.requireNonNull(transaction.execute(status -> {
            rows.lockRequestsOf(request.requestedBy());
            return rows.latest(request.architectureId(), request.fingerprint())
                    .filter(same -> !same.state().finished() && same.revision() == request.revision())
                    .orElseGet(() -> add(request, reuse));
        }));
        // Only now is the job committed, and visible to the scheduler's own thread.
        scheduler.triggerCheckForDueExecutions();
        rows.forgetOldSearches();
        return job;
    }

    private Job add(Job.Request request, boolean reuse) {
        UUID id = UUID.randomUUID();
        if (!reuse || !rows.insertReused(id, request)) {
            if (rows.unfinishedOf(request.requestedBy()) >= JOBS_PER_USER) {
                throw new Refusal(
                        HttpStatus.TOO_MANY_REQUESTS,
                        "too-many-jobs",
                        "You have reached the limit of " + JOBS_PER_USER + " unfinished verifications and searches."
                                + " Wait for one to end, or cancel one.");
            }
            rows.insert(id, request);
            scheduler.scheduleIfNotExists(task.instance(id.toString()), Instant.now());
        }
        return get(request.architectureId(), id);
    }

    public Job get(UUID architecture, UUID id) {
        return rows.find(architecture, id)
                .orElseThrow(() -> Refusal.notFound("This architecture has no such " + kind + "."));
    }

    /** A job that has ended stays as it is. */
    public Job cancel(UUID architecture, UUID id) {
        rows.cancel(architecture, id);
        return get(architecture, id);
    }

    public List<Job> newest(UUID architecture, int limit) {
        return rows.newest(architecture, limit);
    }

    public Optional<Job> latest(UUID architecture, String fingerprint) {
        return rows.latest(architecture, fingerprint);
    }

    public Optional<Job> latestDone(UUID architecture, String fingerprint) {
        return rows.latestDone(architecture, fingerprint);
    }
}
