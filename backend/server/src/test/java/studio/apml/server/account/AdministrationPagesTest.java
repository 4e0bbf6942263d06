package studio.apml.server.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import studio.apml.server.Browser;
import studio.apml.server.Client;
import studio.apml.server.Client.Reply;
import studio.apml.server.Models;
import studio.apml.server.ServerTest;
import studio.apml.server.Team;
import studio.apml.server.Team.Person;

/** Presses the buttons of the pages, so that a form and its controller cannot drift apart. */
class AdministrationPagesTest extends ServerTest {
    @Test
    void anAdministratorPromotesResetsDisablesAndHandsOver() {
        Person person = new Team(admin).join("managed");
        String architecture = person.client().create("Pattern P {}");
        String row = person.username();

        press("/people", row, "Make administrator", Map.of()).expect(303);
        person.client().get("/api/v1/people").expect(200);
        String link = secretIn(press("/people", row, "Reset password", Map.of()));
        assertThat(Client.of(port).page(link).expect(200).text()).contains("Set a new password", row);

        press("/people", row, "Disable account", Map.of()).expect(303);
        Client.of(port).page(link).expect(410);
        assertThat(press("/people", row, "Hand over architectures", Map.of("to", "admin"))
                        .expect(200)
                        .text())
                .contains("1 architecture.");
        admin.get(architecture).expect(200);
    }

    @Test
    void anOwnerChangesARoleRemovesAMemberAndRevokesALink() {
        Person person = new Team(admin).join("member");
        String architecture = admin.create("Pattern P {}");
        String page = Models.page(architecture) + "/sharing";

        press(page, "", "Share", Map.of("username", person.username(), "grant", "viewer"))
                .expect(303);
        press(page, person.username(), "Make editor", Map.of()).expect(303);
        person.client()
                .with("If-Match", "*")
                .text("PUT", architecture + "/source", "Pattern Q {}")
                .expect(200);
        press(page, person.username(), "Remove", Map.of()).expect(303);
        person.client().get(architecture).expect(404);

        String link = secretIn(press(page, "", "Create link", Map.of("label", "assessor")));
        Browser visitor = new Browser(port);
        assertThat(visitor.open(visitor.open(link).expect(303).header("Location"))
                        .expect(200)
                        .text())
                .contains("Sign in", "History")
                .doesNotContain("Sharing", ">Edit<");
        press(page, "assessor", "Revoke", Map.of()).expect(303);
        visitor.open(link).expect(410);
    }

    /** Submits the form of the button, within the list item that mentions {@code row} if that is not empty. */
    private Reply press(String page, String row, String label, Map<String, String> typed) {
        String scope = row.isEmpty() ? "main" : "li:has(> div:contains(" + row + "))";
        Element button = Jsoup.parse(admin.page(page).expect(200).text())
                .expectFirst(scope + " button:matchesOwn(^" + label + "$)");
        Element form = button.closest("form");
        Map<String, String> fields = new HashMap<>(typed);
        assertThat(form.select("[name]").eachAttr("name")).containsAll(typed.keySet());
        Stream.concat(
                        form.select("input[type=hidden]").stream(),
                        Stream.of(button).filter(named -> named.hasAttr("name")))
                .forEach(field -> fields.put(field.attr("name"), field.attr("value")));
        return admin.form(button.hasAttr("formaction") ? button.attr("formaction") : form.attr("action"), fields);
    }

    private static String secretIn(Reply reply) {
        return URI.create(Jsoup.parse(reply.expect(200).text())
                        .expectFirst("#secret")
                        .val())
                .getPath();
    }
}
