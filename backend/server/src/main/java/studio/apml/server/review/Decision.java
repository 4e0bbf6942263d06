package studio.apml.server.review;

import java.time.Instant;
import studio.apml.server.web.Field;

/** A reviewer approved a contract as it stood in one revision, or asked for changes to it. */
public record Decision(
        int revision, String contract, String reviewer, boolean approved, String note, Instant createdAt) {
    public static final Field NOTE = new Field("The note", 10_000);
}
