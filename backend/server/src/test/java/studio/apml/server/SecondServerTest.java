package studio.apml.server;

import static org.assertj.core.api.Assertions.assertThat;

import com.nimbusds.jose.JOSEException;
import com.nimbusds.jose.JWSAlgorithm;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestInstance;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.context.ConfigurableApplicationContext;
import studio.apml.server.Client.Reply;
import studio.apml.server.verification.StandInIsabelle;
import tools.jackson.databind.JsonNode;

/**
 * A second server on the database of the first, with nothing else in common. A start is slow, so this one also has the
 * settings of a server in production: a public address, and OpenID Connect.
 */
@TestInstance(TestInstance.Lifecycle.PER_CLASS)
class SecondServerTest extends ServerTest {
    private static final String ME = "/api/v1/account";

    @Autowired
    private JdbcConnectionDetails database;

    @Autowired
    private StandInIsabelle firstIsabelle;

    private LocalProvider provider;
    private ConfigurableApplicationContext second;
    private int secondPort;

    @BeforeAll
    void startSecondServer() throws IOException, JOSEException {
        provider = new LocalProvider();
        second = SpringApplication.run(
                Studio.class,
                "--server.port=0",
                "--spring.datasource.url=" + database.getJdbcUrl(),
                "--spring.datasource.username=" + database.getUsername(),
                "--spring.datasource.password=" + database.getPassword(),
                "--apml.public-url=https://studio.test",
                "--apml.oidc.issuer=" + provider.issuer(),
                "--apml.oidc.client-id=" + LocalProvider.CLIENT,
                "--apml.oidc.client-secret=only for these tests");
        secondPort = second.getEnvironment().getRequiredProperty("local.server.port", Integer.class);
    }

    @AfterAll
    void stopSecondServer() {
        second.close();
        provider.close();
    }

    @Test
    void aLoginAndItsEndHoldOnBoth() {
        Browser browser = new Browser(port);
        browser.signIn("admin", ADMIN_PASSWORD).expect(303);

        browser.script(secondPort).create("Pattern P {}");
        browser.script(secondPort).form("/logout", Map.of()).expect(303);

        browser.script(port).get(ME).expect(401);
    }

    @Test
    void aPasswordChangedOnOneStopsWorkingOnTheOther() {
        String username = new Team(admin).join("roaming").username();
        Client there = Client.of(secondPort).basic(username, Team.PASSWORD);
        there.get(ME).expect(200);

        Client.of(port)
                .basic(username, Team.PASSWORD)
                .json("PUT", ME + "/password", Map.of("current", Team.PASSWORD, "password", "another password"))
                .expect(204);

        there.get(ME).expect(401);
    }

    @Test
    void ofTwoSavesToOneRevisionExactlyOneWins() {
        String source = admin.create("Pattern P {}") + "/source";
        for (int revision = 1; revision <= 5; revision++) {
            String tag = "\"" + revision + "\"";
            Map<Integer, String> texts = Stream.of(admin, onSecond())
                    .parallel()
                    .collect(Collectors.toMap(
                            client -> client.with("If-Match", tag)
                                    .text("PUT", source, "// " + client.port() + tag)
                                    .status(),
                            client -> "// " + client.port() + tag));

            assertThat(texts).containsOnlyKeys(200, 412);
            assertThat(admin.get(source).text())
                    .isEqualTo(onSecond().get(source).text())
                    .isEqualTo(texts.get(200));
        }
    }

    @Test
    void jobsQueuedOnOneAreRunWatchedAndCancelledOnTheOther() {
        StandInIsabelle secondIsabelle = second.getBean(StandInIsabelle.class);
        try {
            firstIsabelle.play(StandInIsabelle.HANGS);
            secondIsabelle.play(StandInIsabelle.HANGS);
            // One more than a server can run at once, so they can all be running only if the other helps.
            int threads = second.getEnvironment().getRequiredProperty("apml.verification.threads", Integer.class);
            List<String> jobs = Stream.generate(() -> admin.create(Models.uniqueRelay()))
                    .limit(threads + 1)
                    .map(created ->
                            admin.post(created + "/verifications").expect(202).header("Location"))
                    .toList();
            jobs.forEach(job -> Jobs.awaitState(onSecond(), job, "running"));
            jobs.forEach(onSecond()::delete);
            jobs.forEach(job -> Jobs.awaitState(admin, job, "cancelled"));

            String architecture = admin.create(Models.uniqueRelay());
            firstIsabelle.play(StandInIsabelle.ACCEPTS);
            secondIsabelle.play(StandInIsabelle.ACCEPTS);
            Jobs.awaitState(
                    admin,
                    onSecond().post(architecture + "/verifications").expect(202).header("Location"),
                    "done");
            assertThat(admin.get(architecture + "/report").expect(200).text()).contains(">verified</span> (Stand-in");
        } finally {
            firstIsabelle.play(null);
        }
    }

    @Test
    void aPublicAddressOnHttpsMakesCookiesSecureAndLinksPublic() {
        Reply signedIn = new Browser(secondPort).signIn("admin", ADMIN_PASSWORD).expect(303);

        assertThat(signedIn.response().headers().allValues("Set-Cookie"))
                .hasSize(2)
                .allMatch(cookie -> cookie.contains("Secure"));
        assertThat(onSecond().json("POST", "/api/v1/invitations", Map.of()).text())
                .contains("https://studio.test/join/");
    }

    @Test
    void theProviderSignsSomeoneInToAnAccountOfTheirOwnWhateverTheyCallThemselves() throws JOSEException {
        Browser browser = new Browser(secondPort);
        assertThat(browser.open("/login").text()).contains("Continue with single sign-on");

        assertThat(throughProvider(browser, "subject-1", "admin", LocalProvider.CLIENT)
                        .header("Location"))
                .endsWith("/inbox");

        JsonNode me = browser.script(port).get(ME).expect(200).json();
        assertThat(me.path("username").asString()).isEqualTo("admin-2");
        assertThat(me.path("admin").asBoolean()).isFalse();
        Browser later = new Browser(secondPort);
        throughProvider(later, "subject-1", "renamed", LocalProvider.CLIENT);
        assertThat(later.script(secondPort).get(ME).json()).isEqualTo(me);

        admin.json("PATCH", "/api/v1/people/admin-2", Map.of("disabled", true)).expect(200);
        assertThat(throughProvider(later, "subject-1", "admin", LocalProvider.CLIENT)
                        .expect(401)
                        .text())
                .contains("disabled");
        later.script(secondPort).get(ME).expect(401);
    }

    @Test
    void aTokenMeantForAnotherApplicationSignsNobodyIn() throws JOSEException {
        Browser browser = new Browser(secondPort);

        assertThat(throughProvider(browser, "subject-2", "visitor", "another").header("Location"))
                .endsWith("/login?refused");

        browser.script(secondPort).get(ME).expect(401);
    }

    @Test
    void theProviderMaySignWithWhatItListsAndNothingElse() throws JOSEException {
        try {
            provider.signWith(JWSAlgorithm.ES256);
            assertThat(throughProvider(new Browser(secondPort), "subject-3", "curved", LocalProvider.CLIENT)
                            .header("Location"))
                    .isEqualTo("/inbox");
            provider.signWith(JWSAlgorithm.RS512);
            assertThat(throughProvider(new Browser(secondPort), "subject-3", "curved", LocalProvider.CLIENT)
                            .header("Location"))
                    .isEqualTo("/login?refused");
        } finally {
            provider.signWith(JWSAlgorithm.RS256);
        }
    }

    private Reply throughProvider(Browser browser, String subject, String username, String audience)
            throws JOSEException {
        String departure =
                browser.open("/login/provider?next=/inbox").expect(303).header("Location");
        return browser.open(
                provider.vouch(browser.open(departure).expect(302).header("Location"), subject, username, audience));
    }

    private Client onSecond() {
        return new Client(secondPort, admin.headers());
    }
}
