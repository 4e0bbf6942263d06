package studio.apml.server.job;

import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Timestamp;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;

/** The jobs of one kind, as those who ask for them see them. */
final class JobRows {
    private static final String SELECT = """
            select id, architecture_id, revision, requested_by, subject, fingerprint, state, phase, progress, message,
                   result, reused, created_at, finished_at,
                   case when state = 'queued' then (
                       select count(*)::int from job ahead
                       where ahead.kind = job.kind and ahead.state = 'queued' and ahead.ticket <= job.ticket)
                   end as position
            from job where kind = ? and architecture_id = ?
            """;

    private final JdbcClient sql;
    private final String kind;

    JobRows(JdbcClient sql, String kind) {
        this.sql = sql;
        this.kind = kind;
    }

    Optional<Job> find(UUID architecture, UUID id) {
        return sql.sql(SELECT + "and id = ?")
                .params(kind, architecture, id)
                .query(JobRows::read)
                .optional();
    }

    /** Newest first. */
    List<Job> newest(UUID architecture, int limit) {
        return sql.sql(SELECT + "order by ticket desc limit ?")
                .params(kind, architecture, limit)
                .query(JobRows::read)
                .list();
    }

    Optional<Job> latest(UUID architecture, String fingerprint) {
        return sql.sql(SELECT + "and fingerprint = ? order by ticket desc limit 1")
                .params(kind, architecture, fingerprint)
                .query(JobRows::read)
                .optional();
    }

    Optional<Job> latestDone(UUID architecture, String fingerprint) {
        return sql.sql(SELECT + "and fingerprint = ? and state = 'done' order by ticket desc limit 1")
                .params(kind, architecture, fingerprint)
                .query(JobRows::read)
                .optional();
    }

    /** Until the transaction ends, no other server counts or adds this user's jobs. */
    void lockRequestsOf(String user) {
        sql.sql("select pg_advisory_xact_lock(hashtext('job'), hashtext(?))")
                .param(user)
                .query()
                .listOfRows();
    }

    int unfinishedOf(String user) {
        return sql.sql("select count(*) from job where requested_by = ? and state in ('queued', 'running')")
                .param(user)
                .query(Integer.class)
                .single();
    }

    void insert(UUID id, Job.Request request) {
        sql.sql("""
                insert into job (id, kind, architecture_id, revision, requested_by, subject, fingerprint, input, state)
                values (?, ?, ?, ?, ?, ?, ?, ?, 'queued')
                """)
                .params(id, kind, request.architectureId(), request.revision(), request.requestedBy())
                .params(request.subject(), request.fingerprint(), request.input())
                .update();
    }

    /** Adds a job that is done at once, if the same work has been done before. */
    boolean insertReused(UUID id, Job.Request request) {
        return 1
                == sql.sql("""
                        insert into job (id, kind, architecture_id, revision, requested_by, subject, fingerprint,
                                         state, progress, result, reused, finished_at)
                        select ?, kind, ?, ?, ?, subject, fingerprint, 'done', 100, result, true, now()
                        from job where kind = ? and fingerprint = ? and reusable order by ticket desc limit 1
                        """)
                        .params(id, request.architectureId(), request.revision(), request.requestedBy())
                        .params(kind, request.fingerprint())
                        .update();
    }

    void cancel(UUID architecture, UUID id) {
        sql.sql("""
                update job set state = 'cancelled', input = null, phase = null, message = null, finished_at = now()
                where kind = ? and architecture_id = ? and id = ? and state in ('queued', 'running')
                """).params(kind, architecture, id).update();
    }

    /** A search's result is a proposal: what the user takes of it is saved as a revision. */
    void forgetOldSearches() {
        sql.sql("delete from job where kind = 'search' and finished_at < now() - interval '7 days'")
                .update();
    }

    private static Job read(ResultSet row, int number) throws SQLException {
        Timestamp finished = row.getTimestamp("finished_at");
        return new Job(
                row.getObject("id", UUID.class),
                row.getObject("architecture_id", UUID.class),
                row.getInt("revision"),
                row.getString("requested_by"),
                row.getString("subject"),
                row.getString("fingerprint"),
                Job.State.valueOf(row.getString("state").toUpperCase(Locale.ROOT)),
                row.getObject("position", Integer.class),
                row.getString("phase"),
                row.getInt("progress"),
                row.getString("message"),
                row.getString("result"),
                row.getBoolean("reused"),
                row.getTimestamp("created_at").toInstant(),
                finished == null ? null : finished.toInstant());
    }
}
