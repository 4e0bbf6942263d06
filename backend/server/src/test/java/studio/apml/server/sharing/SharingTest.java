package studio.apml.server.sharing;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;
import studio.apml.server.Browser;
import studio.apml.server.Client;
import studio.apml.server.Client.Reply;
import studio.apml.server.ServerTest;
import studio.apml.server.Team;
import studio.apml.server.Team.Person;

class SharingTest extends ServerTest {
    @Test
    void anArchitectureIsListedOnlyWhileItIsShared() {
        String architecture = admin.create("Pattern P {}");
        Person colleague = new Team(admin).join("colleague");
        String member = architecture + "/members/" + colleague.username();
        assertThat(listed(colleague.client())).isZero();

        admin.json("PUT", member, Map.of("role", "viewer")).expect(200);
        assertThat(listed(colleague.client())).isOne();
        assertThat(admin.page(architecture.replace("/api/v1", "") + "/sharing")
                        .expect(200)
                        .text())
                .contains(colleague.username());

        admin.delete(member).expect(204);
        assertThat(listed(colleague.client())).isZero();
        colleague.client().get(architecture + "/source").expect(404);
    }

    @Test
    void sharingSaysWhatIsWrong() {
        String members = admin.create("Pattern P {}") + "/members/";

        assertThat(admin.json("PUT", members + "unheard-of", Map.of("role", "viewer"))
                        .expect(404)
                        .text())
                .contains("no account called unheard-of");
        admin.json("PUT", members + "admin", Map.of("role", "king")).expect(400);
        assertThat(admin.json("PUT", members + "admin", Map.of("role", "editor"))
                        .expect(409)
                        .text())
                .contains("last-owner");
        admin.delete(members + "admin").expect(409);
    }

    @Test
    void aLinkOpensOneArchitectureUntilItIsRevoked() {
        String shared = admin.create("Pattern Shared {}");
        String other = admin.create("Pattern Other {}");
        Reply link = admin.json("POST", shared + "/links", Map.of("label", "assessor"));
        String secret = Team.secretOf(link);
        Browser visitor = new Browser(port);

        visitor.open("/shared/" + secret).expect(303);

        visitor.script(port).get(shared + "/source").expect(200);
        visitor.script(port).get(other + "/source").expect(401);
        assertThat(admin.get(shared + "/links").text()).contains("assessor").doesNotContain(secret);
        admin.delete(other + "/links/" + link.json().path("id")).expect(404);

        admin.delete(shared + "/links/" + link.json().path("id")).expect(204);

        visitor.script(port).get(shared + "/source").expect(401);
        visitor.open("/shared/" + secret).expect(410);
    }

    private static int listed(Client client) {
        return client.get("/api/v1/architectures")
                .expect(200)
                .json()
                .path("total")
                .asInt();
    }
}
