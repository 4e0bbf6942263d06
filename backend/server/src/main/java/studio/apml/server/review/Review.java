package studio.apml.server.review;

import com.fasterxml.jackson.annotation.JsonValue;
import io.swagger.v3.oas.annotations.media.Schema;
import java.time.Instant;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import studio.apml.core.meaning.Part;
import studio.apml.core.syntax.Spelling;
import studio.apml.server.review.ReviewRequests.ReviewRequest;

/**
 * Where the review of one contract stands in one revision.
 *
 * @param decisions for each reviewer, their latest decision that holds here; failing that, their latest before it
 */
record Review(
        String contract,
        int revision,
        String verdict,
        State state,
        List<Opinion> decisions,
        List<ReviewRequest> requests,

        @Schema(description = "The codes of the warnings beside the verdict, from its layer and all below")
        List<String> doubts,

        @Schema(description = "The type whose goal it is; absent for the pattern") @Nullable
        String layer,

        @Nullable String description) {
    /** Of those that apply, the first. */
    enum State {
        CHANGES_REQUESTED,
        APPROVED,
        REQUESTED,
        LAPSED,
        UNREVIEWED;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    record Opinion(
            String reviewer,

            @Schema(description = "False if the reviewer asked for changes")
            boolean approved,

            String note,

            @Schema(description = "The revision that the reviewer saw")
            int revision,

            Instant createdAt,

            @Schema(description = "It came in an archive, so this server did not witness it")
            boolean imported,

            @Schema(description = "The proof and all that it rests on are as the reviewer saw them")
            boolean holds,

            @Schema(description = "What has changed since") List<Part> changed) {
        boolean isValidApproval() {
            return approved && holds;
        }

        public String whyItLapsed() {
            List<String> named = changed.stream().map(part -> "the " + part).toList();
            return named.isEmpty() ? "It is no longer proved." : "Since then, " + Spelling.listed(named) + " changed.";
        }
    }

    static State stateOf(List<Opinion> opinions, List<ReviewRequest> requests) {
        if (opinions.stream().anyMatch(opinion -> opinion.holds() && !opinion.approved())) {
            return State.CHANGES_REQUESTED;
        }
        if (opinions.stream().anyMatch(Opinion::holds)) {
            return State.APPROVED;
        }
        if (!requests.isEmpty()) {
            return State.REQUESTED;
        }
        return opinions.stream().anyMatch(Opinion::approved) ? State.LAPSED : State.UNREVIEWED;
    }

    boolean approvedElsewhere() {
        return state == State.APPROVED
                && decisions.stream().filter(Opinion::holds).allMatch(Opinion::imported);
    }

    public String stateInWords() {
        return switch (state) {
            case CHANGES_REQUESTED -> "changes requested";
            case APPROVED -> approvedElsewhere() ? "approved elsewhere" : "approved";
            case REQUESTED -> "review requested";
            case LAPSED -> "approval lapsed";
            case UNREVIEWED -> "not reviewed";
        };
    }
}
