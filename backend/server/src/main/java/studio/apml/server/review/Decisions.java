package studio.apml.server.review;

import java.sql.Timestamp;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;

/** The stored decisions. None is ever changed or removed; a reviewer's later one takes its place. */
@Repository
public class Decisions {
    private final JdbcClient jdbc;

    Decisions(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Oldest first. */
    public List<Decision> of(UUID architecture) {
        return jdbc.sql("select * from decision where architecture_id = ? order by id")
                .param(architecture)
                .query(Decision.class)
                .list();
    }

    public void add(UUID architecture, Decision decision) {
        jdbc.sql("""
                insert into decision (architecture_id, revision, contract, reviewer, approved, note, created_at)
                values (?, ?, ?, ?, ?, ?, ?)""")
                .params(
                        architecture,
                        decision.revision(),
                        decision.contract(),
                        decision.reviewer(),
                        decision.approved(),
                        decision.note(),
                        Timestamp.from(decision.createdAt()))
                .update();
    }
}
