package studio.apml.server.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static studio.apml.server.Models.page;

import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.flywaydb.core.Flyway;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.springframework.beans.factory.annotation.Autowired;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.flyway.autoconfigure.FlywayMigrationStrategy;
import org.springframework.boot.jdbc.autoconfigure.JdbcConnectionDetails;
import org.springframework.context.ConfigurableApplicationContext;
import org.springframework.core.io.Resource;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.SingleConnectionDataSource;
import studio.apml.server.Browser;
import studio.apml.server.Client;
import studio.apml.server.ServerTest;
import studio.apml.server.Studio;
import tools.jackson.databind.json.JsonMapper;

/** Starts today's server on the database of each release, so that every later migration is run on real rows. */
class UpgradeTest extends ServerTest {
    @Autowired
    JdbcConnectionDetails shared;

    @Autowired
    FlywayMigrationStrategy migration;

    static Resource[] releases() throws IOException {
        return new PathMatchingResourcePatternResolver().getResources("classpath:stored/*.json");
    }

    @ParameterizedTest
    @MethodSource("releases")
    void opensTheDatabaseOf(Resource release) throws IOException {
        StoredDatabase stored = JsonMapper.shared().readValue(release.getContentAsByteArray(), StoredDatabase.class);
        assertThat(PostgresBinaries.MAJOR)
                .as("another PostgreSQL cannot open that release's data folders")
                .isEqualTo(stored.postgres());
        String url = newDatabase();
        try (SingleConnectionDataSource database = connect(url)) {
            flyway(url, stored.lastMigration()).migrate();
            assertThat(StoredDatabase.migrations(JdbcClient.create(database)))
                    .as("a released migration never changes, and a new one has a higher number")
                    .isEqualTo(stored.migrations());
            stored.write(JdbcClient.create(database));
        }

        try (ConfigurableApplicationContext server = SpringApplication.run(
                Studio.class,
                "--server.port=0",
                "--spring.datasource.url=" + url,
                "--spring.datasource.username=" + shared.getUsername(),
                "--spring.datasource.password=" + shared.getPassword())) {
            assertAllIsThere(
                    Client.of(server.getEnvironment().getRequiredProperty("local.server.port", Integer.class)),
                    stored.keys());
        }
    }

    private static void assertAllIsThere(Client nobody, Map<String, String> keys) {
        Client owner = nobody.basic(keys.get("owner"), keys.get("password"));
        Client reviewer = nobody.with("Authorization", keys.get("reviewerToken"));
        String architecture = keys.get("architecture");

        assertThat(owner.get("/api/v1/architectures").text()).contains("Türen", "\"proved\":1");
        assertThat(owner.get(architecture + "/source?revision=1").text()).isEqualTo("Pattern Türen { }");
        assertThat(owner.get(architecture + "/contracts/early/verdicts").text()).contains("\"faultySteps\":1");
        assertThat(owner.get(keys.get("verification")).text()).contains("\"isabelle\":\"verified\"");
        assertThat(owner.get(architecture + "/contracts/relayed").text())
                .as("Isabelle's result still belongs to today's theory of that model")
                .contains("\"isabelle\":\"verified\"");
        assertThat(owner.get(keys.get("search")).text()).contains("\"verdict\":\"proved\"");
        assertThat(owner.get(architecture + "/threads").text()).contains("Too soon?");
        assertThat(reviewer.get("/api/v1/inbox").text()).contains("review-requested", "early");
        Browser visitor = new Browser(nobody.port());
        visitor.open("/shared/" + keys.get("link"));
        for (String path : List.of("", "/contracts/relayed", "/contracts/pending")) {
            visitor.open(page(architecture) + path).expect(200);
        }

        String source = owner.get(architecture + "/source").text();
        owner.with("If-Match", "\"2\"")
                .text("PUT", architecture + "/source", source + "// later")
                .expect(200);
        assertThat(owner.get(architecture + "/reviews/relayed")
                        .json()
                        .path("state")
                        .asString())
                .isEqualTo("approved");
    }

    @Test
    void refusesTheDatabaseOfANewerRelease() {
        String url = newDatabase();
        flyway(url, "latest").migrate();
        try (SingleConnectionDataSource database = connect(url)) {
            JdbcClient.create(database).sql("""
                    insert into flyway_schema_history
                    values (9999, '9999', 'later', 'SQL', 'V9999__later.sql', 1, 'apml', now(), 1, true)
                    """).update();
        }

        assertThatThrownBy(() -> migration.migrate(flyway(url, "latest")))
                .hasMessageStartingWith("The database was written by a newer APML Studio");
    }

    private String newDatabase() {
        String name = "upgrade_" + UUID.randomUUID().toString().substring(0, 8);
        sql.sql("create database " + name).update();
        return shared.getJdbcUrl().replaceFirst("[^/]+$", name);
    }

    private SingleConnectionDataSource connect(String url) {
        return new SingleConnectionDataSource(url, shared.getUsername(), shared.getPassword(), true);
    }

    private Flyway flyway(String url, String target) {
        return Flyway.configure()
                .dataSource(url, shared.getUsername(), shared.getPassword())
                .target(target)
                .load();
    }
}
