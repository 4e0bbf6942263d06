package studio.apml.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static studio.apml.server.Jobs.awaitState;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.testcontainers.containers.Container.ExecResult;
import org.testcontainers.junit.jupiter.Container;
import org.testcontainers.postgresql.PostgreSQLContainer;
import tools.jackson.databind.JsonNode;

/** Servers in processes of their own on a PostgreSQL that someone else runs, where they own a database and no more. */
@NeedsContainers
class ExternalPostgresTest {
    private static final String PASSWORD = "only-for-these-tests";

    @Container
    static final PostgreSQLContainer POSTGRES = Images.postgres();

    @TempDir
    Path folder;

    @BeforeAll
    static void createRole() throws Exception {
        sql("create role studio login password '" + PASSWORD + "'");
    }

    @Test
    void aServerMakesItsTablesAndRidesOutAnOutage() throws Exception {
        sql("create database outage owner studio");
        try (ServerProcess server = start("outage")) {
            Client admin = server.admin();
            String source = admin.create(Models.RELAY) + "/source";

            sql("alter database outage allow_connections false");
            sql("select pg_terminate_backend(pid) from pg_stat_activity where datname = 'outage'");
            await().atMost(Duration.ofMinutes(2)).until(() -> admin.get(source).status() != 200);
            assertThat(admin.get(source).expect(503).json().path("code").asString())
                    .isEqualTo("database-unavailable");
            sql("alter database outage allow_connections true");

            await().atMost(Duration.ofMinutes(2)).until(() -> admin.get(source).status() == 200);
            admin.with("If-Match", "\"1\"").text("PUT", source, "Pattern P {}").expect(200);
            assertThat(folder.resolve("data"))
                    .as("no embedded database is made")
                    .doesNotExist();
        }
    }

    @Test
    void aDumpTakenWhileItRunsOpensAsAnotherDatabase() throws Exception {
        sql("create database original owner studio");
        sql("create database restored owner studio");
        String source;
        try (ServerProcess server = start("original")) {
            source = server.admin().create(Models.RELAY) + "/source";
            run(
                    "pg_dump",
                    "--username=" + POSTGRES.getUsername(),
                    "--format=custom",
                    "--file=/tmp/backup.dump",
                    "original");
        }
        run(
                "pg_restore",
                "--username=studio",
                "--no-owner",
                "--single-transaction",
                "--dbname=restored",
                "/tmp/backup.dump");

        try (ServerProcess server = start("restored")) {
            assertThat(server.admin().get(source).expect(200).text()).isEqualTo(Models.RELAY);
            server.admin()
                    .with("If-Match", "\"1\"")
                    .text("PUT", source, "Pattern P {}")
                    .expect(200);
        }
    }

    @Test
    void whatTheDatabaseRefusesGetsOneSentence() throws Exception {
        sql("create database refusing owner studio");
        try (ServerProcess wrongPassword = start("refusing", "spring.datasource.password=wrong");
                ServerProcess noDatabase = start("absent")) {
            assertThat(wrongPassword.refusal()).singleElement().asString().contains("refused the login");
            assertThat(noDatabase.refusal()).singleElement().asString().contains("has no database \"absent\"");
        }
    }

    @Test
    void twoServersStartTogetherOnAnEmptyDatabaseAndOneCarriesOnAlone() throws Exception {
        sql("create database shared owner studio");
        try (ServerProcess first = start("shared", "stand-in=hangs");
                ServerProcess second = start("shared", "stand-in=accepts")) {
            Client one = first.admin();
            Client other = second.admin();
            assertThat(other.get("/api/v1/people").expect(200).json().findValuesAsString("username"))
                    .containsExactly("admin");

            Browser browser = new Browser(one.port());
            browser.signIn("admin", ServerTest.ADMIN_PASSWORD).expect(303);
            String source = browser.script(other.port()).create(Models.RELAY) + "/source";
            Map<Integer, String> saves = Stream.of(one, other)
                    .parallel()
                    .collect(Collectors.toMap(
                            client -> client.with("If-Match", "\"1\"")
                                    .text("PUT", source, "// " + client.port())
                                    .status(),
                            client -> "// " + client.port()));
            assertThat(saves).containsOnlyKeys(200, 412);

            String job = await().atMost(Duration.ofMinutes(2))
                    .until(() -> jobHangingOnTheFirst(one), Optional::isPresent)
                    .orElseThrow();
            first.kill();

            assertThat(awaitState(other, job, "done")
                            .at("/contracts/0/isabelle")
                            .asString())
                    .isEqualTo("verified");
            assertThat(browser.script(other.port()).get(source).expect(200).text())
                    .isEqualTo(saves.get(200));
        }
    }

    /** Either server may take a job. The second finishes it, and the first stays at 40 per cent. */
    private static Optional<String> jobHangingOnTheFirst(Client client) {
        String job = client.post(client.create(Models.uniqueRelay()) + "/verifications")
                .expect(202)
                .header("Location");
        JsonNode status = Jobs.awaitJob(client, job, now -> now.path("progress").asInt() >= 40);
        return status.path("state").asString().equals("running") ? Optional.of(job) : Optional.empty();
    }

    private ServerProcess start(String database, String... more) throws IOException {
        String url = "jdbc:postgresql://" + POSTGRES.getHost() + ":" + POSTGRES.getFirstMappedPort() + "/" + database;
        Stream<String> login = Stream.of(
                "spring.datasource.url=" + url,
                "spring.datasource.username=studio",
                "spring.datasource.password=" + PASSWORD);
        return ServerProcess.start(folder, Stream.concat(login, Stream.of(more)).toArray(String[]::new));
    }

    private static void sql(String statement) throws IOException, InterruptedException {
        run(
                "psql",
                "--username=" + POSTGRES.getUsername(),
                "--dbname=" + POSTGRES.getDatabaseName(),
                "--command=" + statement);
    }

    private static void run(String... command) throws IOException, InterruptedException {
        ExecResult result = POSTGRES.execInContainer(command);
        assertThat(result.getExitCode()).as(result.getStderr()).isZero();
    }
}
