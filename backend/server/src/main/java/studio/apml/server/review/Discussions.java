package studio.apml.server.review;

import java.sql.Timestamp;
import java.time.Instant;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import studio.apml.server.review.Discussion.Comment;
import studio.apml.server.web.Refusal;

/** The stored threads. A thread is always looked up within its architecture. */
@Repository
public class Discussions {
    private record Row(
            long id,
            int revision,
            String contract,
            @Nullable String step,
            @Nullable String resolvedBy,
            String author,
            String text,
            Instant createdAt) {}

    private final JdbcClient jdbc;

    Discussions(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** By id, oldest first. */
    public Map<Long, Discussion> of(UUID architecture) {
        Map<Long, Discussion> threads = new LinkedHashMap<>();
        for (Row row : jdbc.sql("""
                select t.id, t.revision, t.contract, t.step, t.resolved_by, c.author, c.text, c.created_at
                from thread t join comment c on c.thread_id = t.id
                where t.architecture_id = ? order by t.id, c.id""").param(architecture).query(Row.class).list()) {
            threads.computeIfAbsent(
                            row.id(),
                            id -> new Discussion(
                                    row.revision(), row.contract(), row.step(), row.resolvedBy(), new ArrayList<>()))
                    .comments()
                    .add(new Comment(row.author(), row.text(), row.createdAt()));
        }
        return threads;
    }

    @Transactional
    public long add(UUID architecture, Discussion thread) {
        long id = jdbc.sql("""
                insert into thread (architecture_id, revision, contract, step, resolved_by)
                values (?, ?, ?, ?, ?) returning id""")
                .params(architecture, thread.revision(), thread.contract())
                .param(thread.step())
                .param(thread.resolvedBy())
                .query(Long.class)
                .single();
        thread.comments().forEach(comment -> reply(architecture, id, comment));
        return id;
    }

    void reply(UUID architecture, long thread, Comment comment) {
        found(jdbc.sql("""
                insert into comment (thread_id, author, text, created_at)
                select id, ?, ?, ? from thread where architecture_id = ? and id = ?""")
                .params(comment.author(), comment.text(), Timestamp.from(comment.createdAt()), architecture, thread)
                .update());
    }

    /** With nobody named, opens the thread again. */
    void resolve(UUID architecture, long thread, @Nullable String by) {
        found(jdbc.sql("update thread set resolved_by = ? where architecture_id = ? and id = ?")
                .param(by)
                .params(architecture, thread)
                .update());
    }

    private static void found(int rows) {
        if (rows == 0) {
            throw Refusal.notFound("This architecture has no such thread.");
        }
    }
}
