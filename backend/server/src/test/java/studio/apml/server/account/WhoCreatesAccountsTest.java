package studio.apml.server.account;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static studio.apml.server.account.Role.EDITOR;

import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.security.oauth2.core.oidc.OidcIdToken;
import org.springframework.security.oauth2.core.oidc.user.DefaultOidcUser;
import org.springframework.transaction.support.TransactionTemplate;
import studio.apml.server.ServerTest;
import studio.apml.server.Team;
import studio.apml.server.review.Project;

/** An owner's unconfirmed invitation, under the settings that the shared server does not have. */
class WhoCreatesAccountsTest extends ServerTest {
    private static final String ISSUER = "https://provider.test";

    @Autowired
    private Accounts accounts;

    @Autowired
    private AccountLinks links;

    @Autowired
    private Passwords passwords;

    @Autowired
    private LoginThrottle throttle;

    @Autowired
    private Memberships memberships;

    @Autowired
    private TransactionTemplate transaction;

    private final String subject = UUID.randomUUID().toString();
    private UUID architecture;
    private String secret;

    @BeforeEach
    void invite() {
        Project project = Project.start(admin);
        architecture = UUID.fromString(project.api().substring(project.api().lastIndexOf('/') + 1));
        secret = Team.secretOf(project.owner()
                .client()
                .json("POST", project.api() + "/invitations", Map.of("note", "a colleague", "role", "editor")));
    }

    @Test
    void aServerThatTrustsOwnersNeedsNoConfirmation() {
        AccountLinks trusting = new AccountLinks(sql, accounts, passwords, throttle, memberships, true);

        Account account = transaction.execute(status -> trusting.redeem(secret, subject, null, Team.PASSWORD));

        assertThat(account.admin()).isFalse();
        assertThat(memberships.roleOf(account.asCaller(), architecture)).contains(EDITOR);
    }

    @Test
    void aProviderThatLetsEveryoneInNeedsNoneEither() {
        assertThat(memberships.roleOf(signIn(false, secret), architecture)).contains(EDITOR);
    }

    @Test
    void aProviderForTheInvitedOnlyWaitsForIt() {
        assertThatThrownBy(() -> signIn(true, secret)).hasMessageContaining("not-confirmed");

        links.confirmInvitation(links.get(secret).id());

        assertThat(memberships.roleOf(signIn(true, secret), architecture)).contains(EDITOR);
    }

    @Test
    void someoneWhomTheProviderHasSignedInBeforeAcceptsBySigningIn() {
        Caller known = signIn(false, null);

        assertThat(signIn(true, secret)).isEqualTo(known);

        assertThat(memberships.roleOf(known, architecture)).contains(EDITOR);
        assertThat(links.sharesAnArchitecture(secret)).isFalse();
    }

    private Caller signIn(boolean invitedOnly, String invitation) {
        OpenIdAccounts provided =
                new OpenIdAccounts(sql, accounts, links, new OpenIdSettings(ISSUER, "studio", "", "", invitedOnly));
        OidcIdToken token = OidcIdToken.withTokenValue("token")
                .issuer(ISSUER)
                .subject(subject)
                .build();
        return transaction
                .execute(status -> provided.of(new DefaultOidcUser(List.of(), token), invitation))
                .asCaller();
    }
}
