package studio.apml.server.review;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import studio.apml.core.meaning.Part;
import studio.apml.core.syntax.Spelling;
import studio.apml.server.architecture.Analyses;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.architecture.Sources;
import studio.apml.server.history.RevisionMeanings;
import studio.apml.server.history.Unsaved;
import studio.apml.server.review.Review.Opinion;

/** What the editor shows of the review: how it stands, and what saving the draft would do to it. It stores nothing. */
@RestController
class DraftReview {
    /**
     * @param base the revision that the draft started from
     * @param draft absent if there is none
     */
    record Question(int base, @Nullable String draft) {}

    /** @param lapse why no approval would hold after a save, though one holds now */
    record ContractState(
            String contract,
            Review.State state,
            String words,
            List<Opinion> decisions,
            List<String> waitingFor,
            @Nullable String lapse) {}

    /** @param savedContract its contract's name in the newest revision, whose review page has it */
    record PlacedThread(CommentThread thread, String savedContract) {}

    record Answer(List<ContractState> contracts, List<PlacedThread> threads) {}

    private final Architectures architectures;
    private final Analyses analyses;
    private final RevisionMeanings meanings;
    private final Reviews reviews;
    private final CommentThreads threads;

    DraftReview(
            Architectures architectures,
            Analyses analyses,
            RevisionMeanings meanings,
            Reviews reviews,
            CommentThreads threads) {
        this.architectures = architectures;
        this.analyses = analyses;
        this.meanings = meanings;
        this.reviews = reviews;
        this.threads = threads;
    }

    @PostMapping("/architectures/{id}/edit/review")
    Answer review(@PathVariable UUID id, @RequestBody Question question) {
        int newest = architectures.get(id).head();
        Unsaved draft = question.draft() == null ? null : Unsaved.of(analyses.of(Sources.checked(question.draft())));
        List<ContractState> contracts = reviews.in(id, newest).stream()
                .map(review -> new ContractState(
                        review.contract(),
                        review.state(),
                        review.stateInWords(),
                        review.decisions(),
                        review.requests().stream()
                                .map(ReviewRequests.ReviewRequest::reviewer)
                                .toList(),
                        draft == null ? null : lapse(id, question.base(), review, draft)))
                .toList();
        List<CommentThread> saved = threads.in(id, newest);
        Map<Long, CommentThread> followed = draft == null
                ? Map.of()
                : threads.inDraft(id, newest, draft.meaning()).stream()
                        .collect(Collectors.toMap(CommentThread::id, thread -> thread));
        return new Answer(
                contracts,
                saved.stream()
                        .filter(thread -> !thread.resolved())
                        .map(thread -> new PlacedThread(followed.getOrDefault(thread.id(), thread), thread.contract()))
                        .toList());
    }

    /** Only the draft's own changes count: what others saved since it began, a merge keeps. */
    private @Nullable String lapse(UUID id, int base, Review review, Unsaved draft) {
        if (review.decisions().stream().noneMatch(Opinion::isValidApproval)) {
            return null;
        }
        Grounds before = Grounds.of(meanings, id, base, review.contract());
        Grounds after = Grounds.of(draft.meaning(), draft.verdicts(), review.contract());
        List<Part> changed = after.changedSince(before);
        boolean untouched = changed.isEmpty() && after.proved() == before.proved();
        if (untouched || reviews.isApprovedWith(id, review.revision(), review.contract(), after)) {
            return null;
        }
        if (draft.verdicts().of(review.contract()) == null) {
            return "The draft has no contract of this name.";
        }
        return changed.isEmpty()
                ? "It is not proved in the draft."
                : "The draft changes "
                        + Spelling.listed(
                                changed.stream().map(part -> "the " + part).toList()) + ".";
    }
}
