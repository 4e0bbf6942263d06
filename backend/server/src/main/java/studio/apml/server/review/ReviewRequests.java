package studio.apml.server.review;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import studio.apml.server.account.Caller;
import studio.apml.server.web.Refusal;

/** The requests for a review that are still open. */
@Repository
class ReviewRequests {
    record ReviewRequest(
            long id, String contract, String reviewer, String requestedBy, String note, Instant createdAt) {}

    private final JdbcClient jdbc;

    ReviewRequests(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Leaves out those whose reviewer can no longer answer. */
    List<ReviewRequest> of(UUID architecture) {
        return jdbc.sql("""
                select r.*, a.username as reviewer from review_request r join account a on a.id = r.reviewer_id
                join membership m on m.architecture_id = r.architecture_id and m.account_id = a.id
                where r.architecture_id = ? and m.role <> 'VIEWER' and not a.disabled order by r.id""").param(architecture).query(ReviewRequest.class).list();
    }

    /** Asking again renews the request. */
    @Transactional
    void add(UUID architecture, List<String> contracts, String reviewer, String note, Caller by) {
        for (String contract : contracts) {
            jdbc.sql("""
                    insert into review_request (architecture_id, contract, reviewer_id, requested_by, note)
                    select ?, ?, id, ?, ? from account where username = ?
                    on conflict (architecture_id, reviewer_id, contract) do update
                    set requested_by = excluded.requested_by, note = excluded.note, created_at = now()""")
                    .params(architecture, contract, by.username(), note, reviewer)
                    .update();
        }
    }

    void answered(UUID architecture, String contract, Caller reviewer) {
        jdbc.sql("delete from review_request where architecture_id = ? and contract = ? and reviewer_id = ?")
                .params(architecture, contract, reviewer.id())
                .update();
    }

    void withdraw(UUID architecture, long id) {
        if (jdbc.sql("delete from review_request where architecture_id = ? and id = ?")
                        .params(architecture, id)
                        .update()
                == 0) {
            throw Refusal.notFound("That request was already answered or withdrawn.");
        }
    }
}
