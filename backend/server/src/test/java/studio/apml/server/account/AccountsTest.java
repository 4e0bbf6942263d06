package studio.apml.server.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import studio.apml.server.Browser;
import studio.apml.server.Client;
import studio.apml.server.Client.Reply;
import studio.apml.server.ServerTest;
import studio.apml.server.Team;
import studio.apml.server.Team.Person;
import tools.jackson.databind.JsonNode;

class AccountsTest extends ServerTest {
    private static final String ME = "/api/v1/account";

    @Autowired
    private AccountLinks links;

    private Team team;
    private Client nobody;

    @BeforeEach
    void gather() {
        team = new Team(admin);
        nobody = Client.of(port);
    }

    @Test
    void anInvitationWorksOnceAndSurvivesASlip() {
        String link = "/join/" + Team.secretOf(admin.json("POST", "/api/v1/invitations", Map.of("note", "new")));
        Browser browser = new Browser(port);
        browser.open(link).expect(200);

        assertThat(browser.submit(link, Map.of("username", "invited", "password", "short"))
                        .expect(400)
                        .text())
                .contains("at least 10 characters", "value=\"invited\"");
        browser.submit(link, Map.of("username", "admin", "password", Team.PASSWORD))
                .expect(409);
        browser.submit(link, Map.of("username", "invited", "password", Team.PASSWORD))
                .expect(303);

        JsonNode me = browser.script(port).get(ME).expect(200).json();
        assertThat(me.path("username").asString()).isEqualTo("invited");
        assertThat(me.path("admin").asBoolean()).isFalse();
        browser.open(link).expect(410);
    }

    @Test
    void revokedAndExpiredInvitationsDoNotWork() {
        Reply revoked = admin.json("POST", "/api/v1/invitations", Map.of());
        Reply expired = admin.json("POST", "/api/v1/invitations", Map.of());
        assertThat(admin.page("/people").expect(200).text()).contains("Until ");

        admin.delete("/api/v1/invitations/" + revoked.json().path("id")).expect(204);
        sql.sql("update account_link set expires_at = now() where id = ?")
                .param(expired.json().path("id").asLong())
                .update();

        nobody.page("/join/" + Team.secretOf(revoked)).expect(410);
        nobody.page("/join/" + Team.secretOf(expired)).expect(410);
    }

    @Test
    void aFirstStartLinkIsDeadOnceThereIsAnAdministrator() {
        nobody.page(links.firstStart().path()).expect(410);
    }

    @Test
    void aResetEndsTheOldPasswordAndItsLogins() {
        Person person = team.join("forgetful");
        Browser old = new Browser(port);
        old.signIn(person.username(), Team.PASSWORD).expect(303);
        String secret = Team.secretOf(admin.post("/api/v1/people/" + person.username() + "/password-reset"));

        nobody.json("POST", "/api/v1/join", Map.of("secret", secret, "password", "another password"))
                .expect(200);

        old.script(port).get(ME).expect(401);
        nobody.basic(person.username(), Team.PASSWORD).get(ME).expect(401);
        nobody.basic(person.username(), "another password").get(ME).expect(200);
    }

    @Test
    void changingAPasswordNeedsTheCurrentOneAndKeepsThisBrowserSignedIn() {
        Person person = team.join("careful");
        Browser browser = new Browser(port);
        browser.signIn(person.username(), Team.PASSWORD);

        browser.submit("/account/password", Map.of("current", "wrong", "password", "another password"))
                .expect(400);
        browser.submit("/account/password", Map.of("current", Team.PASSWORD, "password", "another password"))
                .expect(303);

        browser.open("/account").expect(200);
        nobody.basic(person.username(), "another password").get(ME).expect(200);
    }

    @Test
    void disablingClosesEveryWayInAndLetsTheWorkBeHandedOver() {
        Person leaver = team.join("leaver");
        String architecture = leaver.client().create("Pattern P {}");
        Browser browser = new Browser(port);
        browser.signIn(leaver.username(), Team.PASSWORD);
        String path = "/api/v1/people/" + leaver.username();
        admin.json("POST", path + "/handover", Map.of("to", "admin")).expect(409);
        admin.get(architecture + "/source").expect(404);

        admin.json("PATCH", path, Map.of("disabled", true)).expect(200);

        browser.script(port).get(ME).expect(401);
        leaver.client().get(ME).expect(401);
        nobody.basic(leaver.username(), Team.PASSWORD).get(ME).expect(401);
        admin.json("POST", path + "/handover", Map.of("to", "admin")).expect(200);
        admin.get(architecture + "/source").expect(200);

        admin.json("PATCH", path, Map.of("disabled", false)).expect(200);
        leaver.client().get(ME).expect(200);
    }

    @Test
    void theLastAdministratorStays() {
        admin.json("PATCH", "/api/v1/people/admin", Map.of("admin", false)).expect(409);
        admin.json("PATCH", "/api/v1/people/admin", Map.of("disabled", true)).expect(409);
        admin.get("/api/v1/people").expect(200);
    }

    @Test
    void aTokenIsShownOnceStoredHashedAndRevocableByItsHolderAlone() {
        JsonNode created = admin.json("POST", ME + "/tokens", Map.of("name", "build"))
                .expect(201)
                .json();
        String token = created.path("token").asString();
        String path = ME + "/tokens/" + created.path("id");
        Client tool = nobody.with("Authorization", "Bearer " + token);

        assertThat(tool.get(ME + "/tokens").expect(200).text())
                .contains("lastUsedAt")
                .doesNotContain(token);
        assertThat(admin.page("/account").expect(200).text()).contains("build").doesNotContain(token);
        assertThat(sql.sql("select api_token::text from api_token")
                        .query(String.class)
                        .list())
                .isNotEmpty()
                .noneMatch(row -> row.contains(token.substring("apml_".length())));
        tool.json("POST", ME + "/tokens", Map.of("name", "successor")).expect(403);
        team.join("other").client().delete(path).expect(404);

        admin.delete(path).expect(204);
        tool.get(ME).expect(401);
    }
}
