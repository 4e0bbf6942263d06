package studio.apml.server.account;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import studio.apml.server.web.Field;
import studio.apml.server.web.Refusal;

/** Personal tokens for tools. Only their hashes are stored. */
@Repository
class ApiTokens {
    private static final Field NAME = new Field("The token's name", 100);

    /** Use is noted this coarsely so that reading through the API does not write each time. */
    private static final Duration USE_RESOLUTION = Duration.ofMinutes(10);

    record ApiToken(
            long id,
            String name,
            Instant createdAt,
            @Nullable Instant lastUsedAt) {}

    record NewApiToken(long id, String name, String token) {}

    private record Holder(
            long id, String username, @Nullable Instant lastUsedAt) {}

    private final JdbcClient jdbc;
    private final Accounts accounts;

    ApiTokens(JdbcClient jdbc, Accounts accounts) {
        this.jdbc = jdbc;
        this.accounts = accounts;
    }

    NewApiToken create(Caller owner, @Nullable String enteredName) {
        String name = NAME.required(enteredName);
        String token = "apml_" + Secrets.fresh();
        long id = jdbc.sql("insert into api_token (account_id, name, secret_hash) values (?, ?, ?) returning id")
                .params(owner.id(), name, Secrets.hash(token))
                .query(Long.class)
                .single();
        return new NewApiToken(id, name, token);
    }

    List<ApiToken> of(Caller owner) {
        return jdbc.sql("select * from api_token where account_id = ? order by id")
                .param(owner.id())
                .query(ApiToken.class)
                .list();
    }

    void revoke(Caller owner, long id) {
        if (jdbc.sql("delete from api_token where account_id = ? and id = ?")
                        .params(owner.id(), id)
                        .update()
                == 0) {
            throw Refusal.notFound("You have no such token.");
        }
    }

    Account holderOf(String token) {
        Holder holder = jdbc.sql("""
                select t.id, a.username, t.last_used_at
                from api_token t join account a on a.id = t.account_id where t.secret_hash = ?""")
                .param(Secrets.hash(token))
                .query(Holder.class)
                .optional()
                .orElseThrow(() -> new Refusal(
                        HttpStatus.UNAUTHORIZED,
                        "bad-token",
                        "This token is unknown or was revoked. Create one on the page /account."));
        Account account = PasswordCheck.enabled(accounts.get(holder.username()));
        Instant used = holder.lastUsedAt();
        if (used == null || used.plus(USE_RESOLUTION).isBefore(Instant.now())) {
            jdbc.sql("update api_token set last_used_at = now() where id = ?")
                    .param(holder.id())
                    .update();
        }
        return account;
    }
}
