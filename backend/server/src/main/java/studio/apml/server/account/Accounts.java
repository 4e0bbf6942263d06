package studio.apml.server.account;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import studio.apml.server.web.Field;
import studio.apml.server.web.Refusal;

/** Accounts are disabled and never deleted: revisions and approvals keep naming them. */
@Repository
class Accounts {
    static final Field NAME = new Field("The name", 100);
    private static final Pattern USERNAME = Pattern.compile("[a-z0-9][a-z0-9._@-]{0,63}");

    private final JdbcClient jdbc;

    Accounts(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    static String normalized(String username) {
        return username.strip().toLowerCase(Locale.ROOT);
    }

    Account create(String username, @Nullable String name, @Nullable String passwordHash, boolean admin) {
        String login = normalized(username);
        if (!USERNAME.matcher(login).matches()) {
            throw Refusal.badRequest(
                    "bad-username",
                    "A username has up to 64 letters a-z, digits and . _ @ - and starts with a letter or" + " digit.");
        }
        String shown = NAME.optional(name);
        return jdbc.sql("""
            insert into account (username, name, password_hash, admin) values (?, ?, ?, ?)
            on conflict (username) do nothing returning *""")
                .params(login, shown.isEmpty() ? login : shown)
                .param(passwordHash)
                .param(admin)
                .query(Account.class)
                .optional()
                .orElseThrow(() -> new Refusal(
                        HttpStatus.CONFLICT, "username-taken", "The username " + login + " is taken. Choose another."));
    }

    Optional<Account> find(String username) {
        String login = normalized(username);
        if (!USERNAME.matcher(login).matches()) {
            return Optional.empty();
        }
        return jdbc.sql("select * from account where username = ?")
                .param(login)
                .query(Account.class)
                .optional();
    }

    Account get(String username) {
        return find(username)
                .orElseThrow(() -> Refusal.notFound(
                        "There is no account called %s. An administrator can invite them.".formatted(username)));
    }

    List<Account> all() {
        return jdbc.sql("select * from account order by disabled, username")
                .query(Account.class)
                .list();
    }

    boolean hasAdministrator() {
        return jdbc.sql("select exists (select 1 from account where admin and not disabled)")
                .query(Boolean.class)
                .single();
    }

    /** Until the transaction ends, no other server changes who the administrators are. */
    void lock() {
        jdbc.sql("lock table account in share row exclusive mode").update();
    }

    void rename(long id, @Nullable String name) {
        jdbc.sql("update account set name = ? where id = ?")
                .params(NAME.required(name), id)
                .update();
    }

    @Transactional
    void setPassword(String username, String passwordHash) {
        jdbc.sql("update account set password_hash = ? where username = ?")
                .params(passwordHash, username)
                .update();
        endLoginsAndResetLinks(username);
    }

    @Transactional
    Account change(String username, @Nullable Boolean admin, @Nullable Boolean disabled) {
        lock();
        Account before = get(username);
        jdbc.sql("update account set admin = ?, disabled = ? where id = ?")
                .params(
                        admin == null ? before.admin() : admin,
                        disabled == null ? before.disabled() : disabled,
                        before.id())
                .update();
        if (!hasAdministrator()) {
            throw new Refusal(
                    HttpStatus.CONFLICT,
                    "last-administrator",
                    before.username() + " is the only administrator. Make someone else one first.");
        }
        Account after = get(username);
        if (after.disabled()) {
            endLoginsAndResetLinks(after.username());
        }
        if (after.disabled() || !after.admin()) {
            // Links that a former administrator still holds would be a way back in.
            jdbc.sql("delete from account_link where created_by = ?")
                    .param(after.username())
                    .update();
        }
        return after;
    }

    private void endLoginsAndResetLinks(String username) {
        jdbc.sql("delete from spring_session where principal_name = ?")
                .param(username)
                .update();
        jdbc.sql("delete from account_link where username = ?").param(username).update();
    }
}
