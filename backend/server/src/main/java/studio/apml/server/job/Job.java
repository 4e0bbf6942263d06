package studio.apml.server.job;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * A job as it stands.
 *
 * @param position in the queue, from 1, while it is queued
 * @param progress in percent
 * @param message why it failed, or why it is being tried again
 * @param result JSON, once it is done
 */
public record Job(
        UUID id,
        UUID architectureId,
        int revision,
        String requestedBy,
        String subject,
        String fingerprint,
        State state,
        @Nullable Integer position,
        @Nullable String phase,
        int progress,
        @Nullable String message,
        @Nullable String result,
        boolean reused,
        Instant createdAt,
        @Nullable Instant finishedAt) {
    public enum State {
        QUEUED,
        RUNNING,
        DONE,
        FAILED,
        CANCELLED;

        public boolean finished() {
            return this != QUEUED && this != RUNNING;
        }

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    /** What a user asks for. The input is all that the work needs, so any server can do it. */
    public record Request(
            UUID architectureId, int revision, String requestedBy, String subject, String fingerprint, String input) {}
}
