package studio.apml.server.account;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.Authenticator;
import java.net.PasswordAuthentication;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse.BodyHandlers;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import studio.apml.server.Browser;
import studio.apml.server.Client;
import studio.apml.server.Client.Reply;
import studio.apml.server.ServerTest;
import studio.apml.server.Team;
import studio.apml.server.Team.Person;

class LoginTest extends ServerTest {
    private static final String ME = "/api/v1/account";

    private Browser browser;
    private Client nobody;

    @BeforeEach
    void openBrowser() {
        browser = new Browser(port);
        nobody = Client.of(port);
    }

    @Test
    void aPersonIsSentToSignInAndThenOnToThePage() {
        assertThat(browser.open("/account?x=1").expect(302).header("Location"))
                .endsWith("/login?next=%2Faccount%3Fx%3D1");
        assertThat(browser.open("/login?next=%2Faccount%3Fx%3D1").text()).contains("value=\"/account?x=1\"");

        Reply signedIn = browser.submit(
                "/login", Map.of("username", " Admin ", "password", ADMIN_PASSWORD, "next", "/account?x=1"));

        assertThat(signedIn.expect(303).header("Location")).isEqualTo("/account?x=1");
        assertThat(signedIn.response().headers().allValues("Set-Cookie"))
                .filteredOn(cookie -> cookie.startsWith("APML_SESSION"))
                .singleElement()
                .asString()
                .contains("HttpOnly", "SameSite=Lax");
        assertThat(browser.open("/account").expect(200).text()).contains("administrator");
    }

    @Test
    void aLoginLeadsOnlyToOurOwnPages() {
        for (String next : new String[] {"//elsewhere.test", "/\\elsewhere.test", "https://elsewhere.test", "/\t/x"}) {
            assertThat(Logins.destination(next)).isEqualTo("/");
        }
    }

    @Test
    void aToolWithoutALoginGetsAProblemAndBothChallenges() {
        for (Reply reply : new Reply[] {
            nobody.get(ME),
            nobody.post("/api/v1/architectures"),
            nobody.get("/"),
            nobody.basic("nobody-at-all", "a wrong password").get(ME),
            nobody.with("User-Agent", "Mozilla/5.0 (Windows NT 10.0) PowerShell/7.4")
                    .get(ME)
        }) {
            assertThat(reply.expect(401).header("Content-Type")).isEqualTo("application/problem+json");
            assertThat(reply.response().headers().allValues("WWW-Authenticate"))
                    .containsExactly("Basic realm=\"APML Studio\", charset=\"UTF-8\"", "Bearer realm=\"APML Studio\"");
        }
        nobody.get("/actuator/health").expect(200);
    }

    @Test
    void aToolThatWaitsToBeAskedForItsPasswordGetsIn() throws Exception {
        HttpClient patient = HttpClient.newBuilder()
                .authenticator(new Authenticator() {
                    @Override
                    protected PasswordAuthentication getPasswordAuthentication() {
                        return new PasswordAuthentication("admin", ADMIN_PASSWORD.toCharArray());
                    }
                })
                .build();
        HttpRequest request = HttpRequest.newBuilder(URI.create("http://127.0.0.1:" + port + ME))
                .build();

        assertThat(patient.send(request, BodyHandlers.discarding()).statusCode())
                .isEqualTo(200);
    }

    @Test
    void aBrowserIsNeverMadeToPromptForAPassword() {
        for (Client script : new Client[] {
            nobody.with("Sec-Fetch-Site", "same-origin"),
            nobody.with("User-Agent", "Mozilla/5.0 (X11; Linux x86_64) Firefox/140.0")
                    .with("Accept-Language", "de")
        }) {
            assertThat(script.get(ME).expect(401).response().headers().allValues("WWW-Authenticate"))
                    .containsExactly("Bearer realm=\"APML Studio\"");
        }
    }

    @Test
    void aCookieChangesNothingWithoutTheCsrfToken() {
        browser.signIn("admin", ADMIN_PASSWORD).expect(303);
        Client forged = browser.cookiesOnly(port);

        forged.text("POST", "/api/v1/architectures", "Pattern P {}").expect(403);
        forged.form("/account/name", Map.of("name", "changed")).expect(403);
        forged.with("Authorization", "Bearer nonsense")
                .post("/api/v1/architectures")
                .expect(401);
        forged.with("Authorization", "Other nonsense")
                .post("/api/v1/architectures")
                .expect(403);
        admin.with("Sec-Fetch-Site", "cross-site").post("/api/v1/architectures").expect(403);
        browser.script(port).create("Pattern P {}");
    }

    @Test
    void signingInOrOutEndsTheSessionBefore() {
        browser.signIn("admin", ADMIN_PASSWORD);
        Client first = browser.script(port);
        browser.signIn("admin", ADMIN_PASSWORD);
        Client second = browser.script(port);
        first.get(ME).expect(401);
        second.get(ME).expect(200);

        browser.submit("/logout", Map.of()).expect(303);

        second.get(ME).expect(401);
    }

    @Test
    void guessingIsThrottledForTheFormAndForBasicAlike() {
        Person person = new Team(admin).join("guessed");
        for (int attempt = 0; attempt < 4; attempt++) {
            nobody.basic(person.username(), "wrong").get(ME).expect(401);
        }
        assertThat(browser.signIn(person.username(), "wrong").expect(401).text())
                .contains("password is wrong");

        Reply throttled = nobody.basic(person.username(), Team.PASSWORD).get(ME).expect(429);

        assertThat(Integer.parseInt(throttled.header("Retry-After"))).isBetween(1, 600);
        browser.signIn(person.username(), Team.PASSWORD).expect(429);
        person.client().get(ME).expect(200);
        admin.get(ME).expect(200);
        sql.sql("update login_failure set failed_at = failed_at - interval '11 minutes'")
                .update();
        browser.signIn(person.username(), Team.PASSWORD).expect(303);
    }

    @Test
    void oddCredentialsAreSimplyWrong() {
        nobody.with("Authorization", "Basic %%%").get(ME).expect(401);
        nobody.basic("no\0body", "x").get(ME).expect(401);
        nobody.basic("nobody", "x".repeat(500)).get(ME).expect(401);
    }

    @Test
    void aPictureOpenedOnItsOwnIsSandboxed() {
        assertThat(admin.get(admin.create("Pattern P {}") + "/diagram.svg")
                        .expect(200)
                        .header("Content-Security-Policy"))
                .contains("default-src 'none'", "sandbox")
                .doesNotContain("script-src");
    }

    @Test
    void everyPageHasAStrictPolicyWithAFreshNonce() {
        String policy = nobody.page("/login").header("Content-Security-Policy");

        assertThat(policy)
                .contains("default-src 'none'", "script-src 'self';", "frame-ancestors 'none'")
                .doesNotContain("unsafe")
                .isNotEqualTo(nobody.page("/login").header("Content-Security-Policy"));
        assertThat(nobody.page("/nowhere").expect(404).header("Content-Security-Policy"))
                .contains("default-src 'none'");
    }
}
