package studio.apml.server.review;

import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import studio.apml.server.web.Field;

/** A comment thread as it is stored: on the contract and step of the revision in which it began. */
public record Discussion(
        int revision,
        String contract,
        @Nullable String step,
        @Nullable String resolvedBy,
        List<Comment> comments) {
    public static final Field TEXT = new Field("The comment", 10_000);

    public record Comment(String author, String text, Instant createdAt) {}
}
