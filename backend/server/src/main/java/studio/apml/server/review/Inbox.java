package studio.apml.server.review;

import com.fasterxml.jackson.annotation.JsonValue;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Component;
import studio.apml.server.account.Caller;
import studio.apml.server.account.Role;
import studio.apml.server.history.RevisionMeanings;
import studio.apml.server.review.Review.Opinion;
import studio.apml.server.review.ReviewRequests.ReviewRequest;

/** What waits for someone. Nothing is marked as read: an item goes when the matter is dealt with. */
@Component
class Inbox {
    enum Reason {
        REVIEW_REQUESTED,
        /** For editors and owners, until the proof changes. */
        CHANGES_REQUESTED,
        /** For the reviewer whose request for changes was followed by a change. */
        CHANGES_MADE,
        APPROVAL_LAPSED,
        /** An open thread in which someone else has the last word, for editors, owners and those who wrote in it. */
        COMMENT;

        @JsonValue
        public String label() {
            return name().toLowerCase(Locale.ROOT).replace('_', '-');
        }
    }

    record InboxItem(
            Reason reason,
            UUID architecture,
            String architectureName,
            String contract,
            @Nullable String description,
            @Nullable Long thread,
            @Nullable String from,
            String text,
            Instant since) {}

    private record Shared(
            UUID id, String name, int head, Instant updatedAt, Role role, boolean reviewed, boolean discussed) {}

    private final JdbcClient jdbc;
    private final Reviews reviews;
    private final CommentThreads threads;
    private final RevisionMeanings meanings;

    Inbox(JdbcClient jdbc, Reviews reviews, CommentThreads threads, RevisionMeanings meanings) {
        this.jdbc = jdbc;
        this.reviews = reviews;
        this.threads = threads;
        this.meanings = meanings;
    }

    List<InboxItem> of(Caller caller) {
        List<InboxItem> items = new ArrayList<>();
        for (Shared shared : candidates(caller)) {
            if (shared.reviewed()) {
                reviews.in(shared.id(), shared.head())
                        .forEach(review -> addReview(items, shared, review, caller.username()));
            }
            if (shared.discussed()) {
                threads.in(shared.id(), shared.head())
                        .forEach(thread -> addThread(
                                items,
                                shared,
                                thread,
                                caller.username(),
                                meanings.of(shared.id(), shared.head())
                                        .descriptions()
                                        .get(thread.contract())));
            }
        }
        items.sort(Comparator.comparing(InboxItem::since).reversed());
        return items;
    }

    /** Only these architectures need to be read. */
    private List<Shared> candidates(Caller caller) {
        return jdbc.sql("""
                select * from (
                  select a.id, a.name, a.head, a.updated_at, m.role,
                    exists (select from review_request r where r.architecture_id = a.id and r.reviewer_id = :id)
                      or exists (select from decision d where d.architecture_id = a.id and
                        (d.reviewer = :username and d.revision < a.head or not d.approved and m.role <> 'REVIEWER'))
                      as reviewed,
                    exists (select from thread t where t.architecture_id = a.id and t.resolved_by is null) as discussed
                  from architecture a join membership m on m.architecture_id = a.id
                  where m.account_id = :id and m.role <> 'VIEWER') shared
                where reviewed or discussed""")
                .param("id", caller.id())
                .param("username", caller.username())
                .query(Shared.class)
                .list();
    }

    private static void addReview(List<InboxItem> items, Shared in, Review review, String me) {
        Optional<ReviewRequest> asked = review.requests().stream()
                .filter(request -> request.reviewer().equals(me))
                .findFirst();
        asked.ifPresent(request -> items.add(new InboxItem(
                Reason.REVIEW_REQUESTED,
                in.id(),
                in.name(),
                review.contract(),
                review.description(),
                null,
                request.requestedBy(),
                request.note(),
                request.createdAt())));
        boolean dueAgain = asked.isEmpty()
                && review.decisions().stream().noneMatch(Opinion::holds)
                && review.verdict().equals("proved");
        for (Opinion opinion : review.decisions()) {
            boolean mine = opinion.reviewer().equals(me);
            if (mine && dueAgain) {
                items.add(new InboxItem(
                        opinion.approved() ? Reason.APPROVAL_LAPSED : Reason.CHANGES_MADE,
                        in.id(),
                        in.name(),
                        review.contract(),
                        review.description(),
                        null,
                        null,
                        opinion.whyItLapsed(),
                        in.updatedAt()));
            } else if (!mine
                    && opinion.holds()
                    && !opinion.approved()
                    && in.role().mayEdit()) {
                items.add(new InboxItem(
                        Reason.CHANGES_REQUESTED,
                        in.id(),
                        in.name(),
                        review.contract(),
                        review.description(),
                        null,
                        opinion.reviewer(),
                        opinion.note(),
                        opinion.createdAt()));
            }
        }
    }

    private static void addThread(
            List<InboxItem> items, Shared in, CommentThread thread, String me, @Nullable String description) {
        Discussion.Comment last = thread.comments().get(thread.comments().size() - 1);
        boolean involved = in.role().mayEdit()
                || thread.comments().stream()
                        .anyMatch(comment -> comment.author().equals(me));
        if (involved && !thread.resolved() && !last.author().equals(me)) {
            items.add(new InboxItem(
                    Reason.COMMENT,
                    in.id(),
                    in.name(),
                    thread.contract(),
                    description,
                    thread.id(),
                    last.author(),
                    last.text(),
                    last.createdAt()));
        }
    }
}
