package studio.apml.server.account;

import org.jspecify.annotations.Nullable;

/**
 * @param passwordHash absent for an account that signs in only through OpenID Connect
 */
record Account(
        long id, String username, String name, @Nullable String passwordHash, boolean admin, boolean disabled) {

    Caller asCaller() {
        return new Caller(id, username, name, admin);
    }
}
