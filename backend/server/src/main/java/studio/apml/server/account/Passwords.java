package studio.apml.server.account;

import java.nio.charset.StandardCharsets;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.springframework.security.crypto.factory.PasswordEncoderFactories;
import org.springframework.security.crypto.password.PasswordEncoder;
import org.springframework.stereotype.Component;
import org.springframework.util.function.SingletonSupplier;
import studio.apml.server.web.Refusal;

/** The rules for a password, and its slow hash. */
@Component
class Passwords {
    static final int MIN_LENGTH = 10;

    /** bcrypt reads no further. */
    private static final int MAX_BYTES = 72;

    private final PasswordEncoder encoder = PasswordEncoderFactories.createDelegatingPasswordEncoder();
    private final SingletonSupplier<String> decoy = SingletonSupplier.of(() -> hash(Secrets.fresh()));

    String hashChosen(@Nullable String password) {
        if (password == null || password.length() < MIN_LENGTH) {
            throw Refusal.badRequest(
                    "bad-password", "The password needs at least %d characters.".formatted(MIN_LENGTH));
        }
        return hash(password);
    }

    String hash(String password) {
        if (tooLong(password)) {
            throw Refusal.badRequest(
                    "bad-password", "The password is longer than %d bytes. Choose a shorter one.".formatted(MAX_BYTES));
        }
        return Objects.requireNonNull(encoder.encode(password));
    }

    /** Takes as long without a hash as with one, so that timing does not tell who has an account. */
    boolean matches(String password, @Nullable String hash) {
        return !tooLong(password) && encoder.matches(password, hash == null ? decoy.obtain() : hash) && hash != null;
    }

    private static boolean tooLong(String password) {
        return password.getBytes(StandardCharsets.UTF_8).length > MAX_BYTES;
    }
}
