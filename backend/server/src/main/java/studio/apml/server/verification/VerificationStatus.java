package studio.apml.server.verification;

import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import studio.apml.prover.Verification;
import studio.apml.server.job.Job;

/** A verification, as the API gives it. */
record VerificationStatus(
        UUID id,
        int revision,
        String requestedBy,
        Job.State state,

        @Schema(description = "The place in the queue, from 1, while it is queued.") @Nullable
        Integer position,

        @Schema(allowableValues = {"waiting", "starting", "checking"}) @Nullable
        String phase,

        @Schema(description = "In percent.") int progress,

        @Schema(description = "Why it failed, or why it is tried again.") @Nullable
        String message,

        @Schema(description = "Whether the result is that of an earlier run on an identical theory.")
        boolean reused,

        Instant createdAt,
        @Nullable Instant finishedAt,

        @Schema(description = "Isabelle's version.") @Nullable
        String isabelle,

        @Schema(description = "The time that Isabelle took.") @Nullable
        Long millis,

        @Nullable List<VerifiedContract> contracts) {

    record VerifiedContract(
            String name,

            @Schema(allowableValues = {"verified", "rejected", "timeout", "skipped"})
            String isabelle,

            List<Verification.Problem> problems) {}

    static VerificationStatus of(Job job, @Nullable Verification result, @Nullable List<VerifiedContract> contracts) {
        return new VerificationStatus(
                job.id(),
                job.revision(),
                job.requestedBy(),
                job.state(),
                job.position(),
                job.phase(),
                job.progress(),
                job.message(),
                job.reused(),
                job.createdAt(),
                job.finishedAt(),
                result == null ? null : result.isabelle(),
                result == null ? null : result.millis(),
                contracts);
    }
}
