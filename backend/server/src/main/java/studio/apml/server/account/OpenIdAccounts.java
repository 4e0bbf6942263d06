package studio.apml.server.account;

import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.security.oauth2.core.oidc.user.OidcUser;
import org.springframework.stereotype.Repository;
import org.springframework.transaction.annotation.Transactional;
import studio.apml.server.web.Refusal;

/**
 * The account of someone whom a provider vouches for. Only issuer and subject identify them: a
 * username or address that they may choose themselves never leads to an existing account.
 */
@Repository
class OpenIdAccounts {
    private final JdbcClient jdbc;
    private final Accounts accounts;
    private final AccountLinks links;
    private final OpenIdSettings settings;

    OpenIdAccounts(JdbcClient jdbc, Accounts accounts, AccountLinks links, OpenIdSettings settings) {
        this.jdbc = jdbc;
        this.accounts = accounts;
        this.links = links;
        this.settings = settings;
    }

    @Transactional
    Account of(OidcUser user, @Nullable String invitation) {
        Optional<Account> known = known(user).map(PasswordCheck::enabled);
        if (known.isPresent() && invitation != null && links.sharesAnArchitecture(invitation)) {
            links.accept(invitation, known.get().asCaller());
        }
        return known.orElseGet(() -> signUp(user, invitation));
    }

    private Optional<Account> known(OidcUser user) {
        return jdbc.sql("select * from account where oidc_issuer = ? and oidc_subject = ?")
                .params(String.valueOf(user.getIssuer()), Objects.requireNonNull(user.getSubject()))
                .query(Account.class)
                .optional();
    }

    private Account signUp(OidcUser user, @Nullable String invitation) {
        accounts.lock();
        AccountLinks.Link link = invitation == null ? null : links.spend(invitation);
        if (link == null ? settings.invitedOnly() : link.kind() == AccountLinks.Kind.RESET) {
            throw new Refusal(
                    HttpStatus.FORBIDDEN,
                    "not-invited",
                    "You have no account here. Ask an administrator for an invitation.");
        }
        if (link != null && settings.invitedOnly()) {
            links.requireMayCreateAccount(link);
        }
        String name = Objects.requireNonNullElse(user.getFullName(), "");
        Account account = accounts.create(
                freeUsername(user),
                name.substring(0, Math.min(name.length(), Accounts.NAME.maxLength())),
                null,
                link != null && link.admin());
        jdbc.sql("update account set oidc_issuer = ?, oidc_subject = ? where id = ?")
                .params(String.valueOf(user.getIssuer()), Objects.requireNonNull(user.getSubject()), account.id())
                .update();
        if (link != null) {
            links.share(link, account.id());
        }
        return account;
    }

    private String freeUsername(OidcUser user) {
        String wanted = Stream.of(user.getPreferredUsername(), user.getEmail(), user.getSubject())
                .filter(Objects::nonNull)
                .map(claim -> claim.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9._@-]", ""))
                .map(claim -> claim.replaceFirst("^[._@-]+", ""))
                .filter(claim -> !claim.isEmpty() && claim.length() <= 56)
                .findFirst()
                .orElse("user");
        String username = wanted;
        for (int n = 2; accounts.find(username).isPresent(); n++) {
            username = wanted + "-" + n;
        }
        return username;
    }
}
