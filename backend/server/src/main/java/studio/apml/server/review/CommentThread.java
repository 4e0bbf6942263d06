package studio.apml.server.review;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A thread as it stands in one revision. */
record CommentThread(
        long id,

        @Schema(description = "Its contract's name in this revision, or the last that it had")
        String contract,

        @Schema(description = "Its step's id in this revision, or the last that it had") @Nullable
        String step,

        @Schema(description = "The revision in which it began")
        int revision,

        @Schema(description = "What the step or contract said then")
        String quote,

        @Schema(description = "The step or contract says something else now")
        boolean changed,

        @Schema(description = "The step or contract is gone")
        boolean outdated,

        boolean resolved,
        @Nullable String resolvedBy,
        List<Discussion.Comment> comments) {}
