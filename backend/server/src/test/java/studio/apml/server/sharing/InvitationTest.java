package studio.apml.server.sharing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import studio.apml.server.Browser;
import studio.apml.server.Client;
import studio.apml.server.Client.Reply;
import studio.apml.server.Models;
import studio.apml.server.ServerTest;
import studio.apml.server.Team;
import studio.apml.server.Team.Person;
import studio.apml.server.review.Project;

class InvitationTest extends ServerTest {
    private final String newcomer = "new-" + UUID.randomUUID();
    private Project project;

    @BeforeEach
    void start() {
        project = Project.start(admin);
    }

    @Test
    void anAdministratorsLinkCreatesTheAccountAndLeadsToTheArchitectureOnce() {
        String architecture = admin.create("Pattern P {}");
        String link = "/join/" + Team.secretOf(invite(admin, architecture, "editor"));
        Browser browser = new Browser(port);

        assertThat(browser.open(link).text()).contains("admin invites you", "editor");
        Reply joined = browser.submit(link, Map.of("username", newcomer, "password", Team.PASSWORD));

        assertThat(joined.expect(303).header("Location")).isEqualTo(Models.page(architecture));
        assertThat(roleOf(newcomer, admin, architecture)).isEqualTo("editor");
        browser.script(port).get("/api/v1/people").expect(403);
        new Browser(port).open(link).expect(410);
    }

    @Test
    void anOwnersLinkCreatesNoAccountUntilAnAdministratorConfirmsIt() {
        Client owner = project.owner().client();
        Reply invitation = invite(owner, project.api(), "reviewer");
        String confirm = "/api/v1/invitations/" + invitation.json().path("id") + "/confirm";

        assertThat(invitation.json().path("confirmed").asBoolean()).isFalse();
        assertThat(join(invitation).expect(403).text()).contains("not-confirmed");
        owner.post(confirm).expect(403);
        assertThat(admin.page("/people").text())
                .contains(
                        "Invitations to confirm",
                        "Invited by " + project.owner().username())
                .doesNotContain(project.page(), "Brake");

        admin.post(confirm).expect(204);
        join(invitation).expect(200);

        assertThat(roleOf(newcomer, owner, project.api())).isEqualTo("reviewer");
        admin.get(project.api()).expect(404);
    }

    @Test
    void anAccountThatExistsAcceptsWithoutAnAdministratorAndNeverLosesARole() {
        Client owner = project.owner().client();
        String accept = "/accept/" + Team.secretOf(invite(owner, project.api(), "editor"));

        owner.post(accept).expect(303);
        project.reviewer().client().post(accept).expect(303);

        assertThat(roleOf(project.owner().username(), owner, project.api())).isEqualTo("owner");
        assertThat(roleOf(project.reviewer().username(), owner, project.api())).isEqualTo("editor");
        admin.post(accept).expect(410);
    }

    @Test
    void anInvitationEndsWithItsOwnersRoleAndIsRevokedOnlyInItsOwnArchitecture() {
        Person second = project.editor();
        project.owner().share(project.api(), second, "owner");
        Reply ofSecond = invite(second.client(), project.api(), "owner");
        Reply ofFirst = invite(project.owner().client(), project.api(), "viewer");
        String revoke = "/invitations/" + ofFirst.json().path("id");

        project.owner().share(project.api(), second, "viewer");

        second.client().post("/accept/" + Team.secretOf(ofSecond)).expect(410);
        second.client()
                .delete(second.client().create("Pattern Other {}") + revoke)
                .expect(404);
        assertThat(project.owner().client().get(project.api() + "/invitations").json())
                .hasSize(1);
        project.owner().client().delete(project.api() + revoke).expect(204);
        join(ofFirst).expect(410);
    }

    private static Reply invite(Client owner, String architecture, String role) {
        return owner.json("POST", architecture + "/invitations", Map.of("note", "a colleague", "role", role));
    }

    private Reply join(Reply invitation) {
        return Client.of(port)
                .json(
                        "POST",
                        "/api/v1/join",
                        Map.of("secret", Team.secretOf(invitation), "username", newcomer, "password", Team.PASSWORD));
    }

    private static String roleOf(String username, Client member, String architecture) {
        return member.get(architecture + "/members")
                .json()
                .valueStream()
                .filter(one -> one.path("username").asString().equals(username))
                .map(one -> one.path("role").asString())
                .findFirst()
                .orElse("none");
    }
}
