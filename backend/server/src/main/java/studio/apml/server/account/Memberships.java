package studio.apml.server.account;

import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import studio.apml.server.web.Refusal;

/** Who has which role on an architecture. An architecture always keeps an owner. */
@Repository
public class Memberships {
    public record Member(String username, String name, Role role, boolean disabled) {}

    private final JdbcClient jdbc;
    private final Accounts accounts;

    Memberships(JdbcClient jdbc, Accounts accounts) {
        this.jdbc = jdbc;
        this.accounts = accounts;
    }

    /** Call this in the transaction that creates the architecture. */
    public void grantOwner(UUID architecture, Caller creator) {
        put(architecture, creator.id(), Role.OWNER);
    }

    public List<Member> of(UUID architecture) {
        return jdbc.sql("""
            select a.username, a.name, m.role, a.disabled
            from membership m join account a on a.id = m.account_id
            where m.architecture_id = ? order by a.username""").param(architecture).query(Member.class).list();
    }

    @Transactional
    public Member share(UUID architecture, String username, Role role) {
        Account account = accounts.get(username);
        changeKeepingAnOwner(architecture, () -> put(architecture, account.id(), role));
        return new Member(account.username(), account.name(), role, account.disabled());
    }

    @Transactional
    public void remove(UUID architecture, String username) {
        long account = accounts.get(username).id();
        changeKeepingAnOwner(
                architecture,
                () -> jdbc.sql("delete from membership where architecture_id = ? and account_id = ?")
                        .params(architecture, account)
                        .update());
    }

    Optional<Role> roleOf(Caller caller, UUID architecture) {
        return jdbc.sql("select role from membership where architecture_id = ? and account_id = ?")
                .params(architecture, caller.id())
                .query(String.class)
                .optional()
                .map(Role::valueOf);
    }

    /** Gives a successor the architectures that a disabled account owns, and returns how many. */
    int handOver(String from, String to) {
        Account leaver = accounts.get(from);
        Account successor = accounts.get(to);
        if (!leaver.disabled() || successor.disabled()) {
            throw new Refusal(
                    HttpStatus.CONFLICT,
                    "bad-handover",
                    "Architectures can only be handed from a disabled account to an enabled one.");
        }
        return jdbc.sql("""
            insert into membership (architecture_id, account_id, role)
            select architecture_id, ?, role from membership where account_id = ? and role = 'OWNER'
            on conflict (architecture_id, account_id) do update set role = excluded.role""").params(successor.id(), leaver.id()).update();
    }

    private void changeKeepingAnOwner(UUID architecture, Runnable change) {
        // Two owners who step down at once must not each count on the other.
        jdbc.sql("select id from architecture where id = ? for no key update")
                .param(architecture)
                .query()
                .listOfRows();
        change.run();
        if (of(architecture).stream().noneMatch(m -> m.role() == Role.OWNER && !m.disabled())) {
            throw new Refusal(
                    HttpStatus.CONFLICT,
                    "last-owner",
                    "An architecture needs an owner. Make someone else an owner first.");
        }
        // An invitation that a former owner still holds would be a way back in.
        jdbc.sql("""
            delete from account_link l where l.architecture_id = ? and not exists (
              select 1 from membership m join account a on a.id = m.account_id
              where m.architecture_id = l.architecture_id and m.role = 'OWNER' and a.username = l.created_by)""").param(architecture).update();
    }

    void put(UUID architecture, long account, Role role) {
        jdbc.sql("""
            insert into membership (architecture_id, account_id, role) values (?, ?, ?)
            on conflict (architecture_id, account_id) do update set role = excluded.role""").params(architecture, account, role.name()).update();
    }
}
