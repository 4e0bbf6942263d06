package studio.apml.server.account;

import jakarta.servlet.http.HttpServletRequest;
import jakarta.servlet.http.HttpSession;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import studio.apml.server.web.Field;
import studio.apml.server.web.Refusal;

/**
 * Links that let their holder read one architecture. A browser's session remembers the link and not
 * the permission, so revoking a link also shuts out those who have already opened it.
 */
@Repository
public class ReadOnlyLinks {
    private static final Field LABEL = new Field("The link's label", 100);
    private static final String SESSION_PREFIX = "apml.link.";

    public record ReadOnlyLink(long id, String label, String createdBy, Instant createdAt) {}

    public record NewReadOnlyLink(long id, String label, String url) {}

    private final JdbcClient jdbc;
    private final PublicUrl publicUrl;

    ReadOnlyLinks(JdbcClient jdbc, PublicUrl publicUrl) {
        this.jdbc = jdbc;
        this.publicUrl = publicUrl;
    }

    public NewReadOnlyLink create(UUID architecture, @Nullable String enteredLabel, Caller by) {
        String label = LABEL.optional(enteredLabel);
        String secret = Secrets.fresh();
        long id = jdbc.sql("""
                insert into read_only_link (architecture_id, label, secret_hash, created_by)
                values (?, ?, ?, ?) returning id""")
                .params(architecture, label, Secrets.hash(secret), by.username())
                .query(Long.class)
                .single();
        return new NewReadOnlyLink(id, label, publicUrl.of("/shared/" + secret));
    }

    public List<ReadOnlyLink> of(UUID architecture) {
        return jdbc.sql("select * from read_only_link where architecture_id = ? order by id")
                .param(architecture)
                .query(ReadOnlyLink.class)
                .list();
    }

    public void revoke(UUID architecture, long id) {
        if (jdbc.sql("delete from read_only_link where architecture_id = ? and id = ?")
                        .params(architecture, id)
                        .update()
                == 0) {
            throw Refusal.notFound("That link was already revoked.");
        }
    }

    /** Remembers the link in the visitor's session, and returns the architecture that it opens. */
    public UUID open(String secret, HttpServletRequest request) {
        String hash = Secrets.hash(secret);
        UUID architecture = target(hash)
                .orElseThrow(() -> new Refusal(
                        HttpStatus.GONE,
                        "link-spent",
                        "This link was revoked or is incomplete. Ask its sender for a new one."));
        request.getSession().setAttribute(SESSION_PREFIX + architecture, hash);
        return architecture;
    }

    boolean admits(HttpServletRequest request, UUID architecture) {
        HttpSession session = request.getSession(false);
        return session != null
                && session.getAttribute(SESSION_PREFIX + architecture) instanceof String hash
                && target(hash).isPresent();
    }

    private Optional<UUID> target(String hash) {
        return jdbc.sql("select architecture_id from read_only_link where secret_hash = ?")
                .param(hash)
                .query(UUID.class)
                .optional();
    }
}
