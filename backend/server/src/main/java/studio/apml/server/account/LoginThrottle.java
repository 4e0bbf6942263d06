package studio.apml.server.account;

import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.stereotype.Repository;
import studio.apml.server.web.Refusal;

/**
 * Counts wrong passwords in the database, so that all servers share the count. The tightest limit
 * is on a username from one address: someone guessing elsewhere does not lock its owner out.
 */
@Repository
class LoginThrottle {
    private static final int WINDOW_SECONDS = 600;
    private static final int PER_USERNAME_AND_ADDRESS = 5;
    private static final int PER_USERNAME = 50;
    private static final int PER_ADDRESS = 100;

    private record Failures(int pair, int username, int address, int waitSeconds) {}

    private final JdbcClient jdbc;

    LoginThrottle(JdbcClient jdbc) {
        this.jdbc = jdbc;
    }

    /** Returns whether this username has recent failures from this address. */
    boolean admit(String username, String address) {
        Failures recent = jdbc.sql("""
                select count(*) filter (where username_hash = :user and address = :address) as pair,
                       count(*) filter (where username_hash = :user) as username,
                       count(*) filter (where address = :address) as address,
                       coalesce(ceil(:window - extract(epoch from now() - max(failed_at))), 0)
                         as wait_seconds
                from login_failure
                where (username_hash = :user or address = :address)
                  and failed_at > now() - make_interval(secs => :window)""")
                .param("user", Secrets.hash(username))
                .param("address", address)
                .param("window", WINDOW_SECONDS)
                .query(Failures.class)
                .single();
        if (recent.pair() >= PER_USERNAME_AND_ADDRESS
                || recent.username() >= PER_USERNAME
                || recent.address() >= PER_ADDRESS) {
            int minutes = (recent.waitSeconds() + 59) / 60;
            Refusal refusal = new Refusal(
                    HttpStatus.TOO_MANY_REQUESTS,
                    "throttled",
                    "Too many wrong passwords. Try again in " + (minutes <= 1 ? "a minute." : minutes + " minutes."));
            refusal.getHeaders().set(HttpHeaders.RETRY_AFTER, Integer.toString(recent.waitSeconds()));
            throw refusal;
        }
        return recent.pair() > 0;
    }

    /** The username is hashed because people type passwords into that field by mistake. */
    void failed(String username, String address) {
        jdbc.sql("delete from login_failure where failed_at < now() - make_interval(secs => ?)")
                .param(WINDOW_SECONDS)
                .update();
        jdbc.sql("insert into login_failure (username_hash, address) values (?, ?)")
                .params(Secrets.hash(username), address)
                .update();
    }

    void succeeded(String username, String address) {
        jdbc.sql("delete from login_failure where username_hash = ? and address = ?")
                .params(Secrets.hash(username), address)
                .update();
    }

    void forgive(String username) {
        jdbc.sql("delete from login_failure where username_hash = ?")
                .param(Secrets.hash(username))
                .update();
    }
}
