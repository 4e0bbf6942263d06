package studio.apml.server.archive;

import java.time.Instant;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.server.account.Caller;
import studio.apml.server.review.Authors;
import studio.apml.server.review.Decision;
import studio.apml.server.review.Discussion;
import studio.apml.server.review.Discussion.Comment;
import studio.apml.server.web.Field;
import studio.apml.server.web.Refusal;

/**
 * The file {@code architecture.json} of an archive. Each revision's text lies beside it. Verdicts are not in an
 * archive: the server that imports it checks every text itself.
 */
record Manifest(int format, String name, List<Saved> revisions, List<Discussion> threads, List<Decision> decisions) {
    static final String FILE = "architecture.json";
    static final int FORMAT = 1;

    private static final int MOST_REVISIONS = 100_000;
    private static final Field AUTHOR = new Field("An author's name", 200);
    private static final Field PLACE = new Field("The name of a contract or step", 2000);
    private static final Instant END_OF_TIME = Instant.parse("9999-01-01T00:00:00Z");

    record Saved(int number, String author, String message, Instant createdAt) {}

    static String fileOf(int revision) {
        return "revisions/" + revision + ".pmodel";
    }

    static Refusal damaged(String why) {
        return Refusal.badRequest("bad-archive", "This archive cannot be imported: " + why + ".");
    }

    /** Checks all that JSON can leave out or get wrong, and marks every author as imported. */
    Manifest importedBy(Caller importer) {
        if (format != FORMAT) {
            throw damaged(
                    "it has format " + format + ", and this version reads format " + FORMAT + ". Upgrade this server");
        }
        if (all(revisions, "revisions").findAny().isEmpty() || revisions.size() > MOST_REVISIONS) {
            throw damaged("it must have from 1 to 100,000 revisions");
        }
        if (IntStream.range(0, revisions.size())
                .anyMatch(index -> revisions.get(index).number() != index + 1)) {
            throw damaged("its revisions are not numbered 1, 2, 3 and so on");
        }
        UnaryOperator<String> foreign = author -> Authors.imported(AUTHOR.required(author), importer);
        return new Manifest(
                format,
                present(name, "name"),
                revisions.stream()
                        .map(saved -> new Saved(
                                saved.number(),
                                foreign.apply(saved.author()),
                                present(saved.message(), "message"),
                                time(saved.createdAt())))
                        .toList(),
                all(threads, "threads").map(thread -> imported(thread, foreign)).toList(),
                all(decisions, "decisions")
                        .map(decision -> imported(decision, foreign))
                        .toList());
    }

    private Discussion imported(Discussion thread, UnaryOperator<String> foreign) {
        List<Comment> comments = all(thread.comments(), "comments")
                .map(comment -> new Comment(
                        foreign.apply(comment.author()),
                        Discussion.TEXT.required(comment.text()),
                        time(comment.createdAt())))
                .toList();
        if (comments.isEmpty()) {
            throw damaged("a thread has no comment");
        }
        return new Discussion(
                known(thread.revision()),
                PLACE.required(thread.contract()),
                thread.step() == null ? null : PLACE.required(thread.step()),
                thread.resolvedBy() == null ? null : foreign.apply(thread.resolvedBy()),
                comments);
    }

    private Decision imported(Decision decision, UnaryOperator<String> foreign) {
        return new Decision(
                known(decision.revision()),
                PLACE.required(decision.contract()),
                foreign.apply(decision.reviewer()),
                decision.approved(),
                Decision.NOTE.optional(decision.note()),
                time(decision.createdAt()));
    }

    private int known(int revision) {
        if (revision < 1 || revision > revisions.size()) {
            throw damaged("a review names revision " + revision + ", which is not in it");
        }
        return revision;
    }

    private static Instant time(@Nullable Instant given) {
        Instant time = present(given, "createdAt");
        if (time.isBefore(Instant.EPOCH) || time.isAfter(END_OF_TIME)) {
            throw damaged(time + " is not a possible date");
        }
        return time;
    }

    private static <T> Stream<T> all(@Nullable List<T> items, String member) {
        present(items, member).forEach(item -> present(item, "item of " + member));
        return present(items, member).stream();
    }

    private static <T> T present(@Nullable T value, String member) {
        if (value == null) {
            throw damaged(FILE + " lacks a value for \"" + member + "\"");
        }
        return value;
    }
}
