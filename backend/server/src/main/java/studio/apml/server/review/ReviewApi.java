package studio.apml.server.review;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.Locale;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import studio.apml.server.account.Caller;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.review.ReviewRequests.ReviewRequest;
import studio.apml.server.web.Field;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Review", description = "Requests, approvals and the inbox")
class ReviewApi {
    record NewRequest(
            String reviewer,

            @Schema(description = "Unless given, all that are proved and not approved") @Nullable
            List<String> contracts,

            @Nullable String note) {}

    record NewDecision(
            @Schema(description = "The revision that you reviewed")
            int revision,

            @Schema(description = "False asks for changes, and needs a note")
            boolean approved,

            @Nullable String note) {}

    private final Architectures architectures;
    private final Reviews reviews;
    private final ReviewRequests requests;
    private final Decisions decisions;
    private final Inbox inbox;

    ReviewApi(Architectures architectures, Reviews reviews, ReviewRequests requests, Decisions decisions, Inbox inbox) {
        this.architectures = architectures;
        this.reviews = reviews;
        this.requests = requests;
        this.decisions = decisions;
        this.inbox = inbox;
    }

    @GetMapping("/architectures/{id}/reviews")
    @Operation(summary = "Where the review of each contract stands")
    List<Review> reviews(@PathVariable UUID id, @RequestParam @Nullable Integer revision) {
        return reviews.in(id, architectures.revision(id, revision).number());
    }

    @GetMapping("/architectures/{id}/reviews/{contract}")
    @Operation(summary = "Where the review of one contract stands")
    Review review(@PathVariable UUID id, @PathVariable String contract, @RequestParam @Nullable Integer revision) {
        return reviews.get(id, architectures.revision(id, revision).number(), contract);
    }

    @GetMapping("/architectures/{id}/reviews/{contract}/decisions")
    @Operation(summary = "Every decision ever made on a contract, oldest first")
    List<Decision> decisions(@PathVariable UUID id, @PathVariable String contract) {
        return decisions.of(id).stream()
                .filter(decision -> decision.contract().equals(contract))
                .toList();
    }

    @PostMapping("/architectures/{id}/reviews/{contract}/decisions")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Approve a contract, or ask for changes",
            description = "Refused with 409 and the code `own-change`, `not-proved` or `changed-since`.")
    Review decide(
            @PathVariable UUID id, @PathVariable String contract, @RequestBody NewDecision decision, Caller caller) {
        reviews.decide(id, decision.revision(), contract, decision.approved(), decision.note(), caller);
        return review(id, contract, null);
    }

    @PostMapping("/architectures/{id}/review-requests")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Ask a member for a review")
    List<ReviewRequest> requestReview(@PathVariable UUID id, @RequestBody NewRequest request, Caller caller) {
        String reviewer = new Field("The reviewer's username", 64)
                .required(request.reviewer())
                .toLowerCase(Locale.ROOT);
        List<String> asked = reviews.request(id, reviewer, request.contracts(), request.note(), caller);
        return requests.of(id).stream()
                .filter(open -> open.reviewer().equals(reviewer) && asked.contains(open.contract()))
                .toList();
    }

    @DeleteMapping("/architectures/{id}/review-requests/{request}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    @Operation(summary = "Withdraw a request for a review")
    void withdrawRequest(@PathVariable UUID id, @PathVariable long request) {
        requests.withdraw(id, request);
    }

    @GetMapping("/inbox")
    @Operation(summary = "What waits for you, newest first")
    List<Inbox.InboxItem> inbox(Caller caller) {
        return inbox.of(caller);
    }
}
