package studio.apml.server.job;

import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.PrintWriter;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;
import org.springframework.stereotype.Component;
import tools.jackson.databind.json.JsonMapper;

/**
 * Streams a job as server-sent events: {@code progress} for each change, and {@code end} with its final state.
 *
 * <p>A stream closes after a while and the client reconnects, so access is decided anew. When too many are open, one
 * closes after its first event, which turns it into polling.
 */
@Component
public class JobEvents {
    private static final long LIFETIME = TimeUnit.SECONDS.toNanos(30);

    private final Semaphore streams = new Semaphore(32);
    private final JsonMapper json;
    private final JobQueues queues;

    JobEvents(JsonMapper json, JobQueues queues) {
        this.json = json;
        this.queues = queues;
    }

    public void stream(Supplier<Job> source, Function<Job, Object> view, HttpServletResponse response)
            throws IOException, InterruptedException {
        Job job = source.get();
        response.setContentType("text/event-stream;charset=UTF-8");
        response.setHeader("X-Accel-Buffering", "no");
        PrintWriter out = response.getWriter();
        out.write("retry: 1000\n");
        send(job, view, out);
        if (!streams.tryAcquire()) {
            return;
        }
        try {
            long start = System.nanoTime();
            while (!job.state().finished()
                    && !out.checkError()
                    && queues.isRunning()
                    && System.nanoTime() - start < LIFETIME) {
                Thread.sleep(250);
                Job next = source.get();
                if (!next.equals(job)) {
                    send(next, view, out);
                }
                job = next;
            }
        } finally {
            streams.release();
        }
    }

    private void send(Job job, Function<Job, Object> view, PrintWriter out) {
        String event = job.state().finished() ? "end" : "progress";
        out.write("event: " + event + "\ndata: " + json.writeValueAsString(view.apply(job)) + "\n\n");
        out.flush();
    }
}
