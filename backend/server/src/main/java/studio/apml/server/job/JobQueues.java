package studio.apml.server.job;

import java.time.Duration;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.sql.DataSource;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.context.SmartLifecycle;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;

/** Makes the queues, starts them once the tables exist, and stops them while the database still answers. */
@Component
public class JobQueues implements SmartLifecycle {
    record Setting(DataSource database, TransactionTemplate transaction, Duration pollInterval, Duration retryDelay) {}

    private final Setting setting;
    private final List<JobQueue> queues = new CopyOnWriteArrayList<>();
    private volatile boolean running;

    JobQueues(
            DataSource database,
            TransactionTemplate transaction,
            @Value("${apml.jobs.poll-interval:1s}") Duration pollInterval,
            @Value("${apml.jobs.retry-delay:3s}") Duration retryDelay) {
        setting = new Setting(database, transaction, pollInterval, retryDelay);
    }

    /** Call it while the application is being built. The kind needs its table, {@code <kind>_queue}. */
    public JobQueue open(String kind, int threads, int runsPerUser, Work work) {
        JobQueue queue = new JobQueue(kind, threads, runsPerUser, work, setting);
        queues.add(queue);
        return queue;
    }

    @Override
    public void start() {
        queues.forEach(JobQueue::start);
        running = true;
    }

    @Override
    public void stop() {
        running = false;
        queues.forEach(JobQueue::stop);
    }

    @Override
    public boolean isRunning() {
        return running;
    }

    /** A scheduler that has stopped cannot start again. */
    @Override
    public boolean isPauseable() {
        return false;
    }
}
