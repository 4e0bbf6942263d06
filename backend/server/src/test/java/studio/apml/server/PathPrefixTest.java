package studio.apml.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jsoup.Jsoup;
import org.jsoup.nodes.Attribute;
import org.jsoup.nodes.Element;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.http.server.PathContainer;
import org.springframework.web.bind.annotation.RequestMethod;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.servlet.mvc.method.annotation.RequestMappingHandlerMapping;
import org.springframework.web.util.pattern.PathPattern;
import studio.apml.server.Client.Reply;
import studio.apml.server.review.Project;
import studio.apml.server.verification.StandInIsabelle;

/** A server whose public address has a path. The browser tests put real proxies in front of one. */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class PathPrefixTest extends ServerTest {
    private static final String PREFIX = "/tools/apml";
    private static final String PUBLIC = "http://localhost" + PREFIX;

    @Autowired
    private JdbcConnectionDetails database;

    @Autowired
    private StandInIsabelle firstIsabelle;

    private LocalProvider provider;
    private ConfigurableApplicationContext server;
    private int prefixed;

    @BeforeAll
    void start() throws Exception {
        provider = new LocalProvider();
        server = SpringApplication.run(
                Studio.class,
                "--server.port=0",
                "--spring.datasource.url=" + database.getJdbcUrl(),
                "--spring.datasource.username=" + database.getUsername(),
                "--spring.datasource.password=" + database.getPassword(),
                "--apml.public-url=" + PUBLIC + "/",
                "--apml.oidc.issuer=" + provider.issuer(),
                "--apml.oidc.client-id=" + LocalProvider.CLIENT,
                "--stand-in=accepts");
        prefixed = server.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    @AfterAll
    void stop() {
        server.close();
        provider.close();
    }

    @Test
    void noLinkOnAnyPageLeavesThePrefix() {
        Project project = Project.start(admin);
        project.owner()
                .client()
                .json("PUT", project.api() + "/members/admin", Map.of("role", "owner"))
                .expect(200);
        project.comment(project.reviewer(), "stops", "s2", "Why?");
        project.approve(project.reviewer()).expect(201);
        project.edit(project.editor(), "[force > 5]", "[force > 6]");
        admin.json("POST", project.api() + "/links", Map.of()).expect(201);
        String relay = admin.create(Models.uniqueRelay());
        Reply search = admin.json("POST", relay + "/searches", Map.of("contract", "pending"))
                .expect(202);
        Jobs.awaitState(admin, search.header("Location"), "done");
        firstIsabelle.play(StandInIsabelle.ACCEPTS);
        try {
            Jobs.awaitState(
                    admin, admin.post(relay + "/verifications").expect(202).header("Location"), "done");
        } finally {
            firstIsabelle.play(null);
        }
        String invitation = Team.secretOf(admin.json("POST", "/api/v1/invitations", Map.of()));
        Browser browser = new Browser(prefixed);
        browser.signIn("admin", ADMIN_PASSWORD).expect(303);

        Crawl crawl = new Crawl(browser, List.of(project.page(), Models.page(relay)));
        crawl.from("/", "/login", "/join/" + invitation, project.page(), Models.page(relay));

        assertThat(crawl.faults).isEmpty();
        assertThat(pageRoutes()
                        .filter(route -> crawl.seen.stream()
                                .noneMatch(address -> route.matches(PathContainer.parsePath(
                                        URI.create(address).getRawPath().substring(PREFIX.length()))))))
                .as("pages that the crawl did not reach")
                .extracting(Object::toString)
                .containsOnly("/shared/{secret}");
    }

    private Stream<PathPattern> pageRoutes() {
        return server
                .getBean("requestMappingHandlerMapping", RequestMappingHandlerMapping.class)
                .getHandlerMethods()
                .entrySet()
                .stream()
                .filter(route ->
                        route.getKey().getMethodsCondition().getMethods().contains(RequestMethod.GET))
                .filter(route -> route.getValue().getMethod().getReturnType() == ModelAndView.class)
                .flatMap(route -> route.getKey().getPathPatternsCondition().getPatterns().stream());
    }

    @Test
    void aLoginKeepsItsRedirectsAndCookiesUnderThePrefix() {
        Browser browser = new Browser(prefixed);
        assertThat(browser.open(PREFIX).expect(302).header("Location")).isEqualTo(PREFIX + "/login");
        assertThat(browser.open(PREFIX + "/inbox").expect(302).header("Location"))
                .isEqualTo(PREFIX + "/login?next=%2Finbox");
        browser.open(PREFIX + "/login");

        Reply signedIn = browser.submit(
                PREFIX + "/login", Map.of("username", "admin", "password", ADMIN_PASSWORD, "next", "/inbox"));

        assertThat(signedIn.expect(303).header("Location")).isEqualTo(PREFIX + "/inbox");
        assertThat(signedIn.response().headers().allValues("Set-Cookie"))
                .hasSize(2)
                .allMatch(cookie -> (cookie + ";").contains("; Path=" + PREFIX + ";"));
    }

    @Test
    void aRedirectNamesNoHostEvenForAProxyThatSpeaksHttp10() throws IOException {
        try (Socket proxy = new Socket(InetAddress.getLoopbackAddress(), prefixed)) {
            proxy.getOutputStream()
                    .write("GET / HTTP/1.0\r\nAccept: text/html\r\n\r\n".getBytes(StandardCharsets.US_ASCII));

            assertThat(new String(proxy.getInputStream().readAllBytes(), StandardCharsets.US_ASCII))
                    .contains("\r\nLocation: " + PREFIX + "/login\r\n");
        }
    }

    @Test
    void theProviderSendsPeopleBackUnderThePrefix() throws Exception {
        Browser browser = new Browser(prefixed);
        String departure =
                browser.open(PREFIX + "/login/provider?next=/inbox").expect(303).header("Location");
        String back = provider.vouch(
                browser.open(departure).expect(302).header("Location"), "prefixed", "prefixed", LocalProvider.CLIENT);

        assertThat(back).startsWith(PREFIX + "/login/oauth2/code/oidc?");
        assertThat(browser.open(back).header("Location")).isEqualTo(PREFIX + "/inbox");
    }

    @Test
    void theApiAnswersAlikeWhetherTheProxyKeepsThePrefixOrDropsIt() {
        Client tool = new Client(prefixed, admin.headers());
        for (String start : List.of(PREFIX, "")) {
            String created = tool.text("POST", start + "/api/v1/architectures", Models.RELAY)
                    .expect(201)
                    .header("Location");
            assertThat(created).startsWith(PREFIX + "/api/v1/architectures/");
            String picture = start + created.substring(PREFIX.length()) + "/diagram.svg";
            assertThat(tool.get(picture).expect(200).header("Content-Security-Policy"))
                    .endsWith("sandbox");
            assertThat(Client.of(prefixed)
                            .page(picture)
                            .expect(401)
                            .json()
                            .path("instance")
                            .asString())
                    .isEqualTo(created + "/diagram.svg");
            assertThat(tool.json("POST", start + "/api/v1/invitations", Map.of())
                            .text())
                    .contains(PUBLIC + "/join/");
            assertThat(tool.get(start + "/api/v1/openapi.json")
                            .json()
                            .at("/servers/0/url")
                            .asString())
                    .isEqualTo(PUBLIC);
            String tag = tool.get(start + "/assets/base.css").expect(200).header("ETag");
            tool.with("If-None-Match", tag).get(start + "/assets/base.css").expect(304);
            assertThat(tool.page(start + "/nowhere").expect(404).text()).contains(PREFIX + "/assets/base.css");
            Client.of(prefixed).get(start + "/actuator/health").expect(200);
        }
        tool.get(PREFIX + "x/api/v1/account").expect(404);
    }

    /** Follows every link, but keeps to its own architectures among those of all tests. */
    private static final class Crawl {
        /** Scripts read these, and add the prefix themselves. */
        private static final Set<String> FOR_SCRIPTS = Set.of("data-job");

        private static final Set<String> LINKS = Set.of("href", "src", "action", "formaction");

        final Set<String> seen = new HashSet<>();
        final List<String> faults = new ArrayList<>();
        private final Deque<String> waiting = new ArrayDeque<>();
        private final Browser browser;
        private final List<String> architectures;

        Crawl(Browser browser, List<String> architectures) {
            this.browser = browser;
            this.architectures = architectures;
        }

        void from(String... paths) {
            Stream.of(paths).forEach(path -> follow(PREFIX + path));
            while (!waiting.isEmpty()) {
                visit(waiting.remove());
            }
        }

        private void follow(String address) {
            boolean ours = !address.contains("/architectures/")
                    || architectures.stream().anyMatch(address::contains);
            // The scripts and fonts are built by another module.
            if (ours && !address.contains("/assets/") && !address.contains("page=") && seen.add(address)) {
                waiting.add(address);
            }
        }

        private void visit(String address) {
            Reply reply = browser.open(address);
            if (reply.status() >= 400) {
                faults.add(address + " answers " + reply.status());
            }
            String location = reply.header("Location");
            if (location.startsWith("/") && !location.startsWith(PREFIX + "/")) {
                faults.add(address + " redirects to " + location);
            }
            if (reply.header("Content-Type").matches("(text/html|image/svg).*")) {
                for (Element element : Jsoup.parse(reply.text()).getAllElements()) {
                    element.attributes().forEach(attribute -> inspect(address, element, attribute));
                }
            }
        }

        private void inspect(String page, Element element, Attribute attribute) {
            String value = attribute.getValue().replaceFirst("#.*", "");
            boolean isLink = LINKS.contains(attribute.getKey()) && !value.isEmpty() && !value.startsWith("data:");
            if (!isLink
                    && (!value.startsWith("/") || FOR_SCRIPTS.contains(attribute.getKey()) || element.is("input"))) {
                return;
            }
            String target = value.startsWith("?")
                    ? URI.create(page).getRawPath() + value
                    : URI.create(page).resolve(value).toString();
            if (!target.startsWith(PREFIX + "/") || target.startsWith(PREFIX + PREFIX)) {
                faults.add(page + " has " + attribute);
            } else if (attribute.getKey().equals("href")) {
                follow(target);
            }
        }
    }
}
