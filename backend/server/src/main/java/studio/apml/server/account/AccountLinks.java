package studio.apml.server.account;

import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import studio.apml.server.web.Field;
import studio.apml.server.web.Refusal;

/** One-time links that create an account or set its password. */
@Repository
class AccountLinks {
    private static final Field NOTE = new Field("The note", 100);
    private static final Field INVITEE = new Field("The note on who it is for", 100);

    enum Kind {
        FIRST_START(Duration.ofDays(1)),
        INVITATION(Duration.ofDays(7)),
        RESET(Duration.ofDays(1));

        private final Duration lifetime;

        Kind(Duration lifetime) {
            this.lifetime = lifetime;
        }
    }

    /**
     * @param username the account whose password a reset link sets
     * @param architectureId the architecture on which an owner's invitation gives {@code role}
     * @param confirmed an administrator made it, or has let it create an account
     */
    record Link(
            long id,
            Kind kind,
            @Nullable String username,
            boolean admin,
            String note,
            Instant expiresAt,
            @Nullable String createdBy,
            @Nullable UUID architectureId,
            @Nullable Role role,
            boolean confirmed) {
        /** Where whoever has used it goes next. */
        String destination() {
            return architectureId == null ? "/" : "/architectures/" + architectureId;
        }
    }

    record Issued(Link link, String secret) {
        String path() {
            return "/join/" + secret;
        }
    }

    private final JdbcClient jdbc;
    private final Accounts accounts;
    private final Passwords passwords;
    private final LoginThrottle throttle;
    private final Memberships memberships;
    private final boolean ownersCreateAccounts;

    AccountLinks(
            JdbcClient jdbc,
            Accounts accounts,
            Passwords passwords,
            LoginThrottle throttle,
            Memberships memberships,
            @Value("${apml.owners-create-accounts:false}") boolean ownersCreateAccounts) {
        this.memberships = memberships;
        this.ownersCreateAccounts = ownersCreateAccounts;
        this.jdbc = jdbc;
        this.accounts = accounts;
        this.passwords = passwords;
        this.throttle = throttle;
    }

    Issued firstStart() {
        return issue(Kind.FIRST_START, null, true, "", null);
    }

    Issued invite(@Nullable String note, boolean admin, Caller by) {
        return issue(Kind.INVITATION, null, admin, NOTE.optional(note), by.username());
    }

    @Transactional
    Issued inviteTo(UUID architecture, Role role, @Nullable String note, Caller owner) {
        Issued issued = issue(Kind.INVITATION, null, false, INVITEE.required(note), owner.username());
        Link link = jdbc.sql(
                        "update account_link set architecture_id = ?, role = ?, confirmed = ? where id = ? returning *")
                .params(architecture, role.name(), owner.admin(), issued.link().id())
                .query(Link.class)
                .single();
        return new Issued(link, issued.secret());
    }

    /**
     * Anyone can become an owner, by creating an architecture. If that let them make accounts, they could approve their
     * own changes under another name.
     */
    boolean mayCreateAccount(Link link) {
        return link.confirmed() || ownersCreateAccounts;
    }

    void confirmInvitation(long id) {
        requireInvitation(jdbc.sql(
                        "update account_link set confirmed = true where kind = 'INVITATION' and id = ? and expires_at > now()")
                .param(id)
                .update());
    }

    /** Replaces any earlier reset link. {@code by} is absent when the server's operator asks. */
    @Transactional
    Issued reset(String username, @Nullable String by) {
        Account account = accounts.get(username);
        if (account.disabled()) {
            throw new Refusal(
                    HttpStatus.CONFLICT,
                    "account-disabled",
                    account.username() + " is disabled. Enable the account first.");
        }
        jdbc.sql("delete from account_link where username = ?")
                .param(account.username())
                .update();
        return issue(Kind.RESET, account.username(), false, "", by);
    }

    List<Link> openInvitations() {
        return jdbc.sql("select * from account_link where kind = 'INVITATION' and expires_at > now() order by id")
                .query(Link.class)
                .list();
    }

    void revokeInvitation(long id) {
        requireInvitation(jdbc.sql("delete from account_link where kind = 'INVITATION' and id = ?")
                .param(id)
                .update());
    }

    void revokeInvitationTo(UUID architecture, long id) {
        requireInvitation(jdbc.sql("delete from account_link where architecture_id = ? and id = ?")
                .params(architecture, id)
                .update());
    }

    private static void requireInvitation(int rows) {
        if (rows == 0) {
            throw Refusal.notFound("That invitation was already used or revoked.");
        }
    }

    Link get(String secret) {
        return usable(find(secret));
    }

    boolean sharesAnArchitecture(String secret) {
        return find(secret).map(Link::architectureId).isPresent();
    }

    private Optional<Link> find(String secret) {
        return jdbc.sql("select * from account_link where secret_hash = ? and expires_at > now()")
                .param(Secrets.hash(secret))
                .query(Link.class)
                .optional();
    }

    /** Creates the account or sets its password. A refusal leaves the link unspent. */
    @Transactional
    Account redeem(String secret, String username, @Nullable String name, @Nullable String password) {
        get(secret);
        String hash = passwords.hashChosen(password);
        Link link = spend(secret);
        if (link.kind() != Kind.RESET) {
            requireMayCreateAccount(link);
            Account created = accounts.create(username, name, hash, link.admin());
            share(link, created.id());
            return created;
        }
        Account account = accounts.get(Objects.requireNonNull(link.username()));
        accounts.setPassword(account.username(), hash);
        throttle.forgive(account.username());
        return account;
    }

    /** Gives an account that exists the role in an owner's invitation. Someone who has it leaves the link unspent. */
    @Transactional
    Link accept(String secret, Caller caller) {
        Link link = get(secret);
        UUID architecture = link.architectureId();
        Role role = link.role();
        if (architecture == null || role == null) {
            throw new Refusal(
                    HttpStatus.CONFLICT,
                    "not-shared",
                    "This link shares nothing. It is for a new account or password.");
        }
        if (memberships
                .roleOf(caller, architecture)
                .filter(held -> held.includes(role))
                .isEmpty()) {
            share(spend(secret), caller.id());
        }
        return link;
    }

    void requireMayCreateAccount(Link link) {
        if (!mayCreateAccount(link)) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN,
                    "not-confirmed",
                    "An administrator has yet to confirm this invitation. Open the link again once they have.");
        }
    }

    /** Call this in the transaction that spends the link. */
    void share(Link link, long account) {
        if (link.architectureId() != null && link.role() != null) {
            memberships.put(link.architectureId(), account, link.role());
        }
    }

    @Transactional
    Link spend(String secret) {
        accounts.lock();
        return usable(jdbc.sql("delete from account_link where secret_hash = ? and expires_at > now() returning *")
                .param(Secrets.hash(secret))
                .query(Link.class)
                .optional());
    }

    private Link usable(Optional<Link> link) {
        return link.filter(found -> found.kind() != Kind.FIRST_START || !accounts.hasAdministrator())
                .orElseThrow(() -> new Refusal(
                        HttpStatus.GONE,
                        "link-spent",
                        "This link was used, was revoked or has expired. Sign in, or ask an"
                                + " administrator for a new one."));
    }

    private Issued issue(Kind kind, @Nullable String username, boolean admin, String note, @Nullable String by) {
        jdbc.sql("delete from account_link where expires_at < now()").update();
        String secret = Secrets.fresh();
        Link link = jdbc.sql("""
                insert into account_link
                  (secret_hash, kind, admin, note, expires_at, username, created_by)
                values (?, ?, ?, ?, now() + make_interval(secs => ?), ?, ?) returning *""")
                .params(Secrets.hash(secret), kind.name(), admin, note, kind.lifetime.toSeconds())
                .param(username)
                .param(by)
                .query(Link.class)
                .single();
        return new Issued(link, secret);
    }
}
