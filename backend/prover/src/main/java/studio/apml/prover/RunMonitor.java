package studio.apml.prover;

import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import studio.apml.prover.Monitor.Phase;

/** A monitor as a run uses it: progress is passed on when it changes, and cancelling becomes an exception. */
final class RunMonitor {
    /** The longest that a run blocks before it looks at its monitor again. */
    static final long TICK_MILLIS = 100;

    private final Monitor monitor;
    private @Nullable Phase phase;
    private int percent;

    RunMonitor(Monitor monitor) {
        this.monitor = monitor;
    }

    void report(Phase newPhase, int newPercent) {
        if (newPhase != phase || newPercent != percent) {
            phase = newPhase;
            percent = newPercent;
            monitor.progress(newPhase, newPercent);
        }
    }

    void stopIfCancelled() {
        if (Thread.currentThread().isInterrupted() || monitor.cancelled()) {
            throw new CancellationException("The verification was cancelled.");
        }
    }

    void pause(Duration time) {
        for (long slept = 0; slept < time.toMillis(); slept += TICK_MILLIS) {
            stopIfCancelled();
            try {
                Thread.sleep(TICK_MILLIS);
            } catch (InterruptedException e) {
                throw interrupted();
            }
        }
    }

    static CancellationException interrupted() {
        Thread.currentThread().interrupt();
        return new CancellationException("The verification was interrupted.");
    }
}
