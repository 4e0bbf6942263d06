package studio.apml.server;

import static org.awaitility.Awaitility.await;

import java.time.Duration;
import java.util.function.Predicate;
import tools.jackson.databind.JsonNode;

/** Waits for verifications and searches. */
public final class Jobs {
    private Jobs() {}

    public static JsonNode awaitState(Client client, String job, String state) {
        return awaitJob(client, job, status -> status.path("state").asString("").equals(state));
    }

    public static JsonNode awaitJob(Client client, String job, Predicate<JsonNode> condition) {
        return await().atMost(Duration.ofMinutes(2))
                .pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(40))
                .until(() -> client.get(job).json(), condition);
    }
}
