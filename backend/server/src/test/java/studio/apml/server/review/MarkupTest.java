package studio.apml.server.review;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Document;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.Test;
import studio.apml.server.Client;
import studio.apml.server.Client.Reply;
import studio.apml.server.ServerTest;
import studio.apml.server.Team;
import studio.apml.server.Team.Person;

/** Puts markup into every field that people fill in, then follows every link there is. */
class MarkupTest extends ServerTest {
    private static final String MARKUP = "\"'></textarea></title><img data-injected src=x>[[${7*7}]]__${7*7}__&lt;";

    private final Set<String> fields = new TreeSet<>();
    private final StringBuilder shown = new StringBuilder();

    @Test
    void namesAndCommentsStayTextEverywhere() {
        Team team = new Team(admin);
        Person owner = team.join("marked-owner");
        Person reviewer = team.join("marked-reviewer");
        Client client = owner.client();
        client.json("PATCH", "/api/v1/account", Map.of("name", in("own name"))).expect(200);
        reviewer.client()
                .json("PATCH", "/api/v1/account", Map.of("name", in("other name")))
                .expect(200);
        admin.json("POST", "/api/v1/invitations", Map.of("note", in("invitation")))
                .expect(201);
        Client.of(port)
                .basic(owner.username(), Team.PASSWORD)
                .json("POST", "/api/v1/account/tokens", Map.of("name", in("token")))
                .expect(201);

        String source = "// " + in("model comment") + "\n" + Project.BRAKE;
        String api = client.json("POST", "/api/v1/architectures", Map.of("name", in("architecture"), "source", source))
                .expect(201)
                .header("Location");
        Project project = new Project(api, owner, owner, reviewer);
        owner.share(api, reviewer, "reviewer");
        client.json("POST", api + "/links", Map.of("label", in("link"))).expect(201);
        String thread = project.comment(reviewer, "stops", "s2", in("comment"));
        reviewer.client()
                .json("POST", thread + "/comments", Map.of("text", in("reply")))
                .expect(201);
        project.decide(reviewer, 1, true, in("decision")).expect(201);
        client.json("POST", api + "/review-requests", Map.of("reviewer", reviewer.username(), "note", in("request")))
                .expect(201);
        client.with("If-Match", "*")
                .text(
                        "PUT",
                        api + "/source?message=" + URLEncoder.encode(in("message"), StandardCharsets.UTF_8),
                        source.replace("[colour = Red]", "[colour = " + in("formula") + "]")
                                .replace("s2: at 3 have", "s2: at 3 have <b data-injected>"))
                .expect(200);

        crawl(client, "/");
        inspect(reviewer.client().page("/inbox").expect(200));
        inspect(admin.page("/people").expect(200));
        inspect(client.form(project.page() + "/sharing/members", Map.of("username", in("refusal"), "grant", "viewer"))
                .expect(404));
        inspect(client.form(
                        project.page() + "/review/stops/threads",
                        Map.of("revision", "1", "step", MARKUP, "text", in("kept")))
                .expect(404));
        inspect(client.page("/login?next=" + URLEncoder.encode(MARKUP, StandardCharsets.UTF_8))
                .expect(200));
        assertThat(client.get(api + "/export").expect(200).header("Content-Disposition"))
                .matches("attachment; filename=\"[\\w.-]+\"");

        assertThat(fields)
                .allSatisfy(field -> assertThat(shown.indexOf(field + MARKUP))
                        .as("%s is shown as typed", field)
                        .isNotNegative());
    }

    private String in(String field) {
        fields.add(field);
        return field + MARKUP;
    }

    private void crawl(Client client, String start) {
        Set<String> seen = new HashSet<>(Set.of(start));
        Deque<String> waiting = new ArrayDeque<>(seen);
        while (!waiting.isEmpty()) {
            Reply reply = client.page(waiting.remove());
            assertThat(reply.status()).as("%s", reply.response()).isLessThan(500);
            if (reply.header("Content-Type").matches("(text/html|image/svg).*")) {
                for (Element link : inspect(reply).select("a[href^=/]")) {
                    String path = link.attr("href").replaceFirst("#.*", "");
                    if (seen.add(path)) {
                        waiting.add(path);
                    }
                }
            }
        }
        for (String page : List.of(
                "/inbox",
                "/sharing",
                "/history",
                "/compare",
                "/report",
                "/review/stops",
                "/source",
                "chart.svg",
                "diagram.svg")) {
            assertThat(seen).anyMatch(path -> path.contains(page), page);
        }
    }

    private Document inspect(Reply reply) {
        Document page = Jsoup.parse(reply.text());
        assertThat(page.select("[data-injected], script:not([src]), [style]"))
                .as("%s", reply.response())
                .isEmpty();
        assertThat(reply.text()).as("%s", reply.response()).doesNotContain("src=x>49", "]]49&");
        assertThat(reply.header("Content-Security-Policy"))
                .startsWith("default-src 'none'")
                .doesNotContain("script-src 'unsafe");
        shown.append(page.wholeText());
        return page;
    }
}
