package studio.apml.server.review;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import studio.apml.core.meaning.Meaning;
import studio.apml.server.account.Caller;
import studio.apml.server.history.RevisionMeanings;
import studio.apml.server.review.Discussion.Comment;
import studio.apml.server.web.Refusal;

/** Starts threads, and follows them from the revision in which they began to a later one. */
@Component
class CommentThreads {
    /**
     * @param anchor absent for an imported thread that names a step that never was
     * @param said what its anchor said at first, and {@code quote} the same as that revision would spell it
     */
    private record Progress(int revision, @Nullable Anchor anchor, String said, String quote) {
        static Progress beginning(Discussion thread, Meaning meaning, Meaning asWritten) {
            Optional<Anchor> anchor = Anchor.at(meaning, thread.contract(), thread.step());
            return new Progress(
                    thread.revision(),
                    anchor.orElse(null),
                    anchor.map(Anchor::text).orElse(""),
                    Anchor.at(asWritten, thread.contract(), thread.step())
                            .map(Anchor::text)
                            .orElse(""));
        }

        Progress into(Meaning next) {
            return new Progress(revision + 1, anchor == null ? null : anchor.followInto(next), said, quote);
        }
    }

    private final Discussions discussions;
    private final RevisionMeanings meanings;

    /** How far each thread has been followed, so that a page after a save reads one revision and not all. */
    private final Cache<Long, Progress> followed =
            Caffeine.newBuilder().maximumSize(10_000).softValues().build();

    CommentThreads(Discussions discussions, RevisionMeanings meanings) {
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
        if (Anchor.at(meanings.of(architecture, revision), contract, step).isEmpty()) {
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
        return in(architecture, revision, UnaryOperator.identity());
    }

    /** As they would stand if this were saved after that revision. */
    List<CommentThread> inDraft(UUID architecture, int revision, Meaning draft) {
        return in(architecture, revision, progress -> progress.into(draft));
    }

    private List<CommentThread> in(UUID architecture, int revision, UnaryOperator<Progress> further) {
        Map<Long, Discussion> threads = discussions.of(architecture);
        threads.values().removeIf(thread -> thread.revision() > revision);
        Map<Long, Progress> progress = new HashMap<>(followed.getAllPresent(threads.keySet()));
        progress.values().removeIf(known -> known.revision() > revision);
        int first = threads.entrySet().stream()
                .mapToInt(entry -> Optional.ofNullable(progress.get(entry.getKey()))
                        .map(known -> known.revision() + 1)
                        .orElse(entry.getValue().revision()))
                .min()
                .orElse(revision + 1);
        IntStream.rangeClosed(first, revision).forEach(number -> {
            Meaning meaning = meanings.of(architecture, number);
            progress.replaceAll((id, known) -> known.revision() < number ? known.into(meaning) : known);
            threads.forEach((id, thread) -> {
                if (thread.revision() == number) {
                    progress.putIfAbsent(
                            id, Progress.beginning(thread, meaning, meanings.asWritten(architecture, number)));
                }
            });
        });
        progress.forEach((id, now) ->
                followed.asMap().merge(id, now, (one, other) -> one.revision() > other.revision() ? one : other));
        return threads.entrySet().stream()
                .map(entry -> shown(
                        entry.getKey(),
                        entry.getValue(),
                        further.apply(Objects.requireNonNull(progress.get(entry.getKey())))))
                .toList();
    }

    private static CommentThread shown(long id, Discussion thread, Progress progress) {
        Anchor anchor = progress.anchor();
        return new CommentThread(
                id,
                anchor == null ? thread.contract() : anchor.contract().subject(),
                anchor == null || anchor.step() == null
                        ? thread.step()
                        : anchor.step().id(),
                thread.revision(),
                progress.quote(),
                anchor != null && !anchor.lost() && !anchor.text().equals(progress.said()),
                anchor == null || anchor.lost(),
                thread.resolvedBy() != null,
                thread.resolvedBy(),
                thread.comments());
    }

    private static Comment comment(@Nullable String text, Caller author) {
        return new Comment(author.username(), Discussion.TEXT.required(text), Instant.now());
    }
}
