package studio.apml.server;

import java.util.Optional;
import org.springframework.boot.context.event.ApplicationFailedEvent;
import org.springframework.boot.context.event.ApplicationPreparedEvent;
import org.springframework.boot.context.event.SpringApplicationEvent;
import org.springframework.boot.logging.LogLevel;
import org.springframework.boot.logging.LoggingSystem;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.context.ApplicationListener;
import studio.apml.core.logic.SolverUnavailable;

/** Keeps Spring's stack traces out of the way when one sentence says why the server cannot start. */
final class StartupFailures implements ApplicationListener<SpringApplicationEvent> {
    static Optional<String> sentence(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof StartupFailure || cause instanceof SolverUnavailable) {
                return Optional.ofNullable(cause.getMessage());
            }
            if (cause instanceof PortInUseException taken) {
                return sentence(Address.portTaken(taken.getPort()));
            }
        }
        return Optional.empty();
    }

    @Override
    public void onApplicationEvent(SpringApplicationEvent event) {
        LoggingSystem logging = LoggingSystem.get(Studio.class.getClassLoader());
        if (event instanceof ApplicationPreparedEvent prepared) {
            // The context's only warning repeats the failure that is reported next.
            logging.setLogLevel(prepared.getApplicationContext().getClass().getName(), LogLevel.ERROR);
        } else if (event instanceof ApplicationFailedEvent failed
                && sentence(failed.getException()).isPresent()) {
            logging.setLogLevel("org.springframework", LogLevel.OFF);
        }
    }
}
