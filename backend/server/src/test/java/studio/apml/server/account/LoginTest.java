package studio.apml.server.account;

import static org.assertj.core.api.Assertions.assertThat;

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
    void aScriptWithoutALoginGetsAProblemAndNoPrompt() {
        for (Reply reply : new Reply[] {nobody.get(ME), nobody.post("/api/v1/architectures"), nobody.get("/")}) {
            assertThat(reply.expect(401).header("Content-Type")).isEqualTo("application/problem+json");
            assertThat(reply.header("WWW-Authenticate")).startsWith("Bearer");
        }
        nobody.get("/actuator/health").expect(200);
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
