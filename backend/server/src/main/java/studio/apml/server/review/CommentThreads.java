package studio.apml.server.review;

import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import studio.apml.server.account.Caller;
import studio.apml.server.history.Meaning;
import studio.apml.server.history.Meanings;
import studio.apml.server.review.Discussion.Comment;
import studio.apml.server.web.Refusal;

/** Starts threads, and follows them from the revision in which they began to a later one. */
@Component
class CommentThreads {
    private final Discussions discussions;
    private final Meanings meanings;

    CommentThreads(Discussions discussions, Meanings meanings) {
        this.discussions = discussions;
        this.meanings = meanings;
    }

    long start(
            UUID architecture,
            int revision,
            String contract,
            @Nullable String step,
            @Nullable String text,
            Caller author) {
        if (Anchor.at(meanings.of(architecture, revision), contract, step).lost()) {
            throw Refusal.notFound("Revision %d has no %s."
                    .formatted(revision, step == null ? "contract " + contract : "step " + step + " in " + contract));
        }
        return discussions.add(
                architecture, new Discussion(revision, contract, step, null, List.of(comment(text, author))));
    }

    void reply(UUID architecture, long thread, @Nullable String text, Caller author) {
        discussions.reply(architecture, thread, comment(text, author));
    }

    void resolve(UUID architecture, long thread, boolean resolved, Caller caller) {
        discussions.resolve(architecture, thread, resolved ? caller.username() : null);
    }

    /** Those that had begun by that revision, oldest first. Each revision on the way is read once. */
    List<CommentThread> in(UUID architecture, int revision) {
        Map<Long, Discussion> threads = discussions.of(architecture);
        threads.values().removeIf(thread -> thread.revision() > revision);
        Map<Long, Anchor> anchors = new HashMap<>();
        Map<Long, String> quotes = new HashMap<>();
        int first =
                threads.values().stream().mapToInt(Discussion::revision).min().orElse(revision + 1);
        for (int number = first; number <= revision; number++) {
            Meaning meaning = meanings.of(architecture, number);
            anchors.replaceAll((id, anchor) -> anchor.followInto(meaning));
            for (Map.Entry<Long, Discussion> entry : threads.entrySet()) {
                Discussion thread = entry.getValue();
                if (thread.revision() == number) {
                    Anchor anchor = Anchor.at(meaning, thread.contract(), thread.step());
                    quotes.put(entry.getKey(), anchor.lost() ? "" : anchor.text());
                    if (!anchor.lost()) {
                        anchors.put(entry.getKey(), anchor);
                    }
                }
            }
        }
        return threads.entrySet().stream()
                .map(entry -> shown(
                        entry.getKey(),
                        entry.getValue(),
                        anchors.get(entry.getKey()),
                        quotes.getOrDefault(entry.getKey(), "")))
                .toList();
    }

    /** An imported thread may name a step that never was, and then has no anchor. */
    private static CommentThread shown(long id, Discussion thread, @Nullable Anchor anchor, String quote) {
        return new CommentThread(
                id,
                anchor == null ? thread.contract() : anchor.contract().name(),
                anchor == null || anchor.step() == null
                        ? thread.step()
                        : anchor.step().id(),
                thread.revision(),
                quote,
                anchor != null && !anchor.lost() && !anchor.text().equals(quote),
                anchor == null || anchor.lost(),
                thread.resolvedBy() != null,
                thread.resolvedBy(),
                thread.comments());
    }

    private static Comment comment(@Nullable String text, Caller author) {
        return new Comment(author.username(), Discussion.TEXT.required(text), Instant.now());
    }
}
