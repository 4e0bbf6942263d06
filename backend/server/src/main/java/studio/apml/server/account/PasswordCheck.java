package studio.apml.server.account;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import studio.apml.server.web.Refusal;

/** Checks a username and password, for the sign-in form and for HTTP Basic alike. */
@Component
class PasswordCheck {
    private final Accounts accounts;
    private final Passwords passwords;
    private final LoginThrottle throttle;

    /**
     * A fast digest of the password last accepted for each account, which spares HTTP Basic the slow
     * hash. It covers the stored hash, so a password changed on any server stops matching.
     */
    private final Map<Long, String> accepted = new ConcurrentHashMap<>();

    private final String salt = Secrets.fresh();

    /** Attempts on one username take turns, or a parallel burst would outrun the throttle. */
    private final Object[] turns = Stream.generate(Object::new).limit(64).toArray();

    PasswordCheck(Accounts accounts, Passwords passwords, LoginThrottle throttle) {
        this.accounts = accounts;
        this.passwords = passwords;
        this.throttle = throttle;
    }

    Account check(String enteredUsername, String password, String address) {
        String username = Accounts.normalized(enteredUsername);
        synchronized (turns[Math.floorMod(username.hashCode(), turns.length)]) {
            boolean failedBefore = throttle.admit(username, address);
            Optional<Account> account = accounts.find(username);
            if (!matches(account, password)) {
                throttle.failed(username, address);
                throw new Refusal(HttpStatus.UNAUTHORIZED, "wrong-password", "The username or the password is wrong.");
            }
            if (failedBefore) {
                throttle.succeeded(username, address);
            }
            return enabled(account.orElseThrow());
        }
    }

    static Account enabled(Account account) {
        if (account.disabled()) {
            throw new Refusal(
                    HttpStatus.UNAUTHORIZED,
                    "account-disabled",
                    "This account is disabled. An administrator can enable it.");
        }
        return account;
    }

    private boolean matches(Optional<Account> found, String password) {
        if (found.isEmpty()) {
            return passwords.matches(password, null);
        }
        Account account = found.get();
        String digest = Secrets.hash(salt + account.passwordHash() + password);
        if (digest.equals(accepted.get(account.id()))) {
            return true;
        }
        boolean matches = passwords.matches(password, account.passwordHash());
        if (matches) {
            accepted.put(account.id(), digest);
        }
        return matches;
    }
}
