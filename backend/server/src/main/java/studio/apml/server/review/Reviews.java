package studio.apml.server.review;

import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import org.springframework.transaction.support.TransactionTemplate;
import studio.apml.core.meaning.Part;
import studio.apml.server.account.Caller;
import studio.apml.server.account.Memberships;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.history.RevisionMeanings;
import studio.apml.server.history.Verdicts;
import studio.apml.server.review.Review.Opinion;
import studio.apml.server.review.ReviewRequests.ReviewRequest;
import studio.apml.server.web.Field;
import studio.apml.server.web.Refusal;

/** Requests and decisions. A decision holds in every revision in which its contract has the same {@link Grounds}. */
@Component
class Reviews {
    static final Field CONTRACT = new Field("The contract's name", 2000);

    private final Architectures architectures;
    private final RevisionMeanings meanings;
    private final Memberships memberships;
    private final Decisions decisions;
    private final ReviewRequests requests;
    private final Authorship authorship;
    private final TransactionTemplate transaction;

    Reviews(
            Architectures architectures,
            RevisionMeanings meanings,
            Memberships memberships,
            Decisions decisions,
            ReviewRequests requests,
            Authorship authorship,
            TransactionTemplate transaction) {
        this.architectures = architectures;
        this.meanings = meanings;
        this.memberships = memberships;
        this.decisions = decisions;
        this.requests = requests;
        this.authorship = authorship;
        this.transaction = transaction;
    }

    /** One for each contract and lemma of each layer, in the order of the text. */
    List<Review> in(UUID id, int revision) {
        Map<String, List<Decision>> decided =
                decisions.of(id).stream().collect(Collectors.groupingBy(Decision::contract));
        List<ReviewRequest> open = revision == architectures.get(id).head() ? requests.of(id) : List.of();
        Verdicts verdicts = meanings.verdicts(id, revision);
        Map<String, String> descriptions = meanings.of(id, revision).descriptions();
        List<Review> reviews = new ArrayList<>();
        for (String contract : verdicts.contracts()) {
            List<Opinion> opinions = opinions(
                    id, revision, decided.getOrDefault(contract, List.of()), () -> grounds(id, revision, contract));
            List<ReviewRequest> asked = open.stream()
                    .filter(request -> request.contract().equals(contract))
                    .toList();
            reviews.add(new Review(
                    contract,
                    revision,
                    Objects.requireNonNull(verdicts.of(contract)),
                    Review.stateOf(opinions, asked),
                    opinions,
                    asked,
                    verdicts.doubtsAbout(contract),
                    verdicts.layerOf(contract),
                    descriptions.get(contract)));
        }
        return reviews;
    }

    Optional<Review> find(UUID id, int revision, String contract) {
        return in(id, revision).stream()
                .filter(review -> review.contract().equals(contract))
                .findFirst();
    }

    Review get(UUID id, int revision, String contract) {
        return find(id, revision, contract)
                .orElseThrow(() -> Refusal.notFound(
                        "Revision %d has no architecture contract or lemma called %s.".formatted(revision, contract)));
    }

    /** Without contracts, asks about each that is proved and not approved. Returns the contracts asked about. */
    List<String> request(UUID id, String reviewer, @Nullable List<String> contracts, @Nullable String note, Caller by) {
        if (reviewersFor(id, by).stream().noneMatch(member -> member.username().equals(reviewer))) {
            throw new Refusal(
                    HttpStatus.CONFLICT,
                    "not-a-reviewer",
                    reviewer.equals(by.username())
                            ? "Ask someone other than yourself."
                            : reviewer
                                    + " cannot review this architecture. An owner can share it with them as a reviewer.");
        }
        int head = architectures.get(id).head();
        List<String> asked = contracts == null
                ? in(id, head).stream()
                        .filter(review -> meanings.verdicts(id, head).isProved(review.contract())
                                && review.state() != Review.State.APPROVED)
                        .map(Review::contract)
                        .toList()
                : contracts.stream()
                        .distinct()
                        .map(contract -> get(id, head, contract).contract())
                        .toList();
        if (asked.isEmpty()) {
            throw new Refusal(
                    HttpStatus.CONFLICT,
                    "nothing-to-review",
                    "There is nothing to review. Choose at least one contract.");
        }
        requests.add(id, asked, reviewer, Decision.NOTE.optional(note), by);
        return asked;
    }

    List<Memberships.Member> reviewersFor(UUID id, Caller asker) {
        return memberships.of(id).stream()
                .filter(member -> member.role().mayReview() && !member.disabled())
                .filter(member -> !member.username().equals(asker.username()))
                .toList();
    }

    /** Decides on what the reviewer saw, provided that the newest revision still says the same of this contract. */
    void decide(UUID id, int seen, String contract, boolean approved, @Nullable String enteredNote, Caller reviewer) {
        String note = Decision.NOTE.optional(enteredNote);
        get(id, seen, contract);
        int head = architectures.get(id).head();
        List<Part> changed = grounds(id, head, contract).changedSince(grounds(id, seen, contract));
        if (!changed.isEmpty()) {
            throw new Refusal(
                            HttpStatus.CONFLICT,
                            "changed-since",
                            "The %s has changed since revision %d. Look at revision %d, and decide there."
                                    .formatted(changed.get(0), seen, head))
                    .with("revision", head);
        }
        Optional<Refusal> obstacle = approved ? obstacleToApproval(id, seen, contract, reviewer) : Optional.empty();
        if (obstacle.isPresent()) {
            throw obstacle.get();
        }
        if (!approved && note.isEmpty()) {
            throw Refusal.badRequest("bad-field", "Say in the note what should change.");
        }
        transaction.executeWithoutResult(status -> {
            decisions.add(id, new Decision(seen, contract, reviewer.username(), approved, note, Instant.now()));
            requests.answered(id, contract, reviewer);
        });
    }

    Optional<Refusal> obstacleToApproval(UUID id, int revision, String contract, Caller reviewer) {
        if (!meanings.verdicts(id, revision).isProved(contract)) {
            return Optional.of(
                    new Refusal(HttpStatus.CONFLICT, "not-proved", "Only a proved contract can be approved."));
        }
        return authorship
                .ownChange(id, revision, contract, reviewer.username())
                .map(change -> new Refusal(
                        HttpStatus.CONFLICT,
                        "own-change",
                        "Someone else must approve this, since it includes your change to the %s in revision %d."
                                .formatted(change.part(), change.revision())));
    }

    /** Whether an approval of the contract would hold in a revision after the newest that has these grounds. */
    boolean isApprovedWith(UUID id, int newest, String contract, Grounds grounds) {
        List<Decision> decided = decisions.of(id).stream()
                .filter(decision -> decision.contract().equals(contract))
                .toList();
        return opinions(id, newest + 1, decided, () -> grounds).stream().anyMatch(Opinion::isValidApproval);
    }

    private List<Opinion> opinions(UUID id, int revision, List<Decision> decided, Supplier<Grounds> present) {
        Map<String, Opinion> byReviewer = new LinkedHashMap<>();
        for (Decision decision : decided) {
            Grounds now = present.get();
            List<Part> changed = now.changedSince(grounds(id, decision.revision(), decision.contract()));
            boolean holds = changed.isEmpty() && (now.proved() || !decision.approved());
            if (holds || decision.revision() < revision) {
                Opinion opinion = new Opinion(
                        decision.reviewer(),
                        decision.approved(),
                        decision.note(),
                        decision.revision(),
                        decision.createdAt(),
                        Authors.isImported(decision.reviewer()),
                        holds,
                        changed);
                byReviewer.merge(
                        Authors.original(decision.reviewer()),
                        opinion,
                        (earlier, later) -> earlier.holds() && !later.holds() ? earlier : later);
            }
        }
        return List.copyOf(byReviewer.values());
    }

    private Grounds grounds(UUID id, int revision, String contract) {
        return Grounds.of(meanings, id, revision, contract);
    }
}
