package studio.apml.server;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.Map;
import java.util.concurrent.Future;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.testcontainers.containers.GenericContainer;
import org.testcontainers.containers.Network;
import org.testcontainers.containers.wait.strategy.Wait;
import org.testcontainers.postgresql.PostgreSQLContainer;

/** The image that the Dockerfile makes of the web application. */
@NeedsContainers
class AppImageTest {
    private static final int PORT = 8080;
    private static final Future<String> IMAGE = Images.app();

    private static GenericContainer<?> app() {
        return new GenericContainer<>(IMAGE)
                .withExposedPorts(PORT)
                .withEnv("APML_JAVA_OPTS", "-XX:TieredStopAtLevel=1 -Xmx384m")
                .waitingFor(Wait.forLogMessage(".*is ready at.*", 1).withStartupTimeout(Duration.ofMinutes(10)));
    }

    @Test
    void aloneItRunsItsOwnDatabaseAndPrintsALinkToWhereItIsPublished() throws Exception {
        try (GenericContainer<?> app = app().withEnv("APML_PUBLISHED_AT", "127.0.0.1:9000")) {
            app.start();

            Matcher link = Pattern.compile("http://localhost:9000/join/(\\S+)").matcher(app.getLogs());
            assertThat(link.find()).as(app.getLogs()).isTrue();
            Client nobody = Client.of(app.getMappedPort(PORT));
            nobody.json(
                            "POST",
                            "/api/v1/join",
                            Map.of("secret", link.group(1), "username", "first", "password", Team.PASSWORD))
                    .expect(200);
            Client first = nobody.basic("first", Team.PASSWORD);
            assertThat(first.get(first.create(Models.RELAY) + "/contracts/relayed")
                            .expect(200)
                            .text())
                    .contains("\"proved\"");
            nobody.get("/assets/editor.js").expect(200);

            assertThat(app.getLogs()).doesNotContain("WARN");
            assertThat(app.execInContainer("id", "-u").getStdout().strip()).isEqualTo("10001");
            assertThat(app.execInContainer("cat", "/proc/1/cmdline", "/proc/1/environ")
                            .getStdout())
                    .startsWith("java\0")
                    .contains("\0-Xmx384m\0", "MALLOC_ARENA_MAX=2");
        }
    }

    @Test
    void besideADatabaseAndUnderAPathItIsHealthyForAsLongAsTheDatabaseIs() throws Exception {
        try (Network network = Network.newNetwork();
                PostgreSQLContainer database =
                        Images.postgres().withNetwork(network).withNetworkAliases("database");
                GenericContainer<?> app = app().withNetwork(network)
                        .withEnv("SPRING_DATASOURCE_URL", "jdbc:postgresql://database/" + database.getDatabaseName())
                        .withEnv("SPRING_DATASOURCE_USERNAME", database.getUsername())
                        .withEnv("SPRING_DATASOURCE_PASSWORD", database.getPassword())
                        .withEnv("APML_ADMIN_PASSWORD", ServerTest.ADMIN_PASSWORD)
                        .withEnv("APML_PUBLIC_URL", "http://localhost/apml")) {
            database.start();
            app.start();

            Client admin = Client.of(app.getMappedPort(PORT)).basic("admin", ServerTest.ADMIN_PASSWORD);
            assertThat(admin.create(Models.RELAY)).startsWith("/apml/api/v1/architectures/");
            assertThat(isHealthy(app)).isTrue();

            database.stop();

            assertThat(isHealthy(app)).isFalse();
        }
    }

    private static boolean isHealthy(GenericContainer<?> app) throws Exception {
        return app.execInContainer("bash", "/opt/apml/healthcheck", String.valueOf(PORT), "/actuator/health")
                        .getExitCode()
                == 0;
    }
}
