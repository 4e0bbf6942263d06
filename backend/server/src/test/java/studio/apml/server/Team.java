package studio.apml.server;

import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;

/** Gives a test accounts of its own, made as an administrator and a newcomer would make them. */
public record Team(Client admin) {
    public static final String PASSWORD = "a password for tests";
    private static final AtomicInteger COUNT = new AtomicInteger();

    /** {@code client} sends the account's API token. */
    public record Person(String username, Client client) {
        /** Shares the architecture at this address of the API. */
        public void share(String architecture, Person with, String role) {
            client.json("PUT", architecture + "/members/" + with.username(), Map.of("role", role))
                    .expect(200);
        }
    }

    /** The username is the role with a number that makes it unique. */
    public Person join(String role) {
        String username = role + "-" + COUNT.incrementAndGet();
        Client nobody = Client.of(admin.port());
        String secret = secretOf(admin.json("POST", "/api/v1/invitations", Map.of()));
        nobody.json("POST", "/api/v1/join", Map.of("secret", secret, "username", username, "password", PASSWORD))
                .expect(200);
        String token = nobody.basic(username, PASSWORD)
                .json("POST", "/api/v1/account/tokens", Map.of("name", "tests"))
                .expect(201)
                .json()
                .path("token")
                .asString();
        return new Person(username, nobody.with("Authorization", "Bearer " + token));
    }

    /** The last part of the link in an answer. */
    public static String secretOf(Client.Reply created) {
        String url = created.expect(201).json().path("url").asString();
        return url.substring(url.lastIndexOf('/') + 1);
    }
}
