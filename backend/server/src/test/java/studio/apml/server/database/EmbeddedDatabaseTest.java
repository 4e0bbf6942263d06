package studio.apml.server.database;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.awaitility.Awaitility.await;

import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import javax.sql.DataSource;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.jdbc.core.simple.JdbcClient;
import org.springframework.jdbc.datasource.DelegatingDataSource;
import org.springframework.jdbc.datasource.DriverManagerDataSource;
import studio.apml.server.StartupFailure;

@DisabledOnOs(OS.WINDOWS)
class EmbeddedDatabaseTest {
    @TempDir
    static Path temporary;

    static Path data;
    static EmbeddedDatabase database;

    @BeforeAll
    static void start() throws Exception {
        temporary.toFile().setExecutable(true, false);
        data = temporary.resolve("it's a folder (with spaces)");
        database = EmbeddedDatabase.start(data);
    }

    @AfterAll
    static void stop() throws Exception {
        database.close();
    }

    @Test
    void isDurable() {
        for (String setting : List.of("fsync", "synchronous_commit", "full_page_writes")) {
            assertThat(show(setting)).as(setting).isEqualTo("on");
        }
    }

    @Test
    void isTheReleaseThatItsFolderIsNamedAfter() {
        assertThat(show("server_version")).startsWith(PostgresBinaries.VERSION);
    }

    @Test
    void isClosedToOtherUsers() throws IOException {
        assertThat(Files.getPosixFilePermissions(data.resolve("postgres")))
                .isEqualTo(PosixFilePermissions.fromString("rwx------"));
        assertThat(show("listen_addresses")).isEqualTo("127.0.0.1");
        assertThat(show("unix_socket_directories")).isEmpty();
        assertThat(sql().sql("select auth_method from pg_hba_file_rules")
                        .query(String.class)
                        .set())
                .containsExactly("scram-sha-256");
        assertThatThrownBy(() -> ExternalDatabase.reach(database.getJdbcUrl(), database.getUsername(), "wrong"))
                .hasMessageContaining("refused the login");
    }

    @Test
    void refusesASecondServerOnItsFolder() {
        assertThatThrownBy(() -> EmbeddedDatabase.start(data))
                .isInstanceOf(StartupFailure.class)
                .hasMessageStartingWith("Another APML Studio is using the data folder");
        assertThat(show("fsync")).isEqualTo("on");
    }

    @Test
    void refusesAPathThatAShellWouldExpand() {
        assertThatThrownBy(() -> EmbeddedDatabase.start(temporary.resolve("$HOME")))
                .hasMessageEndingWith("choose another with --data.");
    }

    @Test
    void comesBackWithItsDataWhenKilled() throws IOException {
        sql().sql("create table kept as select 42 as answer").update();
        ProcessHandle postmaster = ProcessHandle.of(
                        Long.parseLong(Files.readAllLines(pidFile()).get(0)))
                .orElseThrow();

        postmaster.children().forEach(ProcessHandle::destroyForcibly);
        postmaster.destroyForcibly();

        await().atMost(Duration.ofMinutes(2))
                .ignoreExceptions()
                .until(() -> sql().sql("select answer from kept")
                                .query(Integer.class)
                                .single()
                        == 42);
    }

    @Test
    void leavesAloneAProcessThatHasTheOldPid() throws Exception {
        String pids = Files.readString(pidFile());
        database.close();
        Process bystander = new ProcessBuilder("sleep", "600").start();
        try {
            Files.writeString(pidFile(), pids.replaceFirst("\\d+", String.valueOf(bystander.pid())));

            database = EmbeddedDatabase.start(data);

            assertThat(show("fsync")).isEqualTo("on");
            assertThat(bystander.isAlive()).isTrue();
        } finally {
            bystander.destroy();
        }
    }

    @Test
    void aBusyPoolIsWaitedForBeyondItsTimeOut() throws Exception {
        try (HikariDataSource pool = new HikariDataSource()) {
            pool.setJdbcUrl(database.getJdbcUrl());
            pool.setUsername(database.getUsername());
            pool.setPassword(database.getPassword());
            pool.setMaximumPoolSize(1);
            Connection only = pool.getConnection();
            pool.setConnectionTimeout(250);
            // The connection comes back just after the first wait has failed.
            DataSource busyOnce = new DelegatingDataSource(pool) {
                @Override
                public Connection getConnection() throws SQLException {
                    try (only) {
                        return super.getConnection();
                    }
                }
            };

            try (Connection next = new PatientDataSource(busyOnce).getConnection()) {
                assertThat(next.isValid(60)).isTrue();
            }
        }
    }

    @Test
    void aWrongDatasourceIsExplainedWithoutItsSecrets() {
        String missing = database.getJdbcUrl() + "x?password=" + database.getPassword();

        assertThatThrownBy(() -> ExternalDatabase.reach(missing, database.getUsername(), null))
                .hasMessageContaining("has no database \"postgresx\"")
                .hasMessageNotContaining(database.getPassword());
        assertThatThrownBy(() -> ExternalDatabase.reach("postgres://apml:secret@localhost/apml", null, null))
                .hasMessage("SPRING_DATASOURCE_URL must look like jdbc:postgresql://host:5432/database.");
    }

    private static Path pidFile() {
        return data.resolve("postgres/cluster/postmaster.pid");
    }

    private static String show(String setting) {
        return sql().sql("show " + setting).query(String.class).single();
    }

    private static JdbcClient sql() {
        return JdbcClient.create(
                new DriverManagerDataSource(database.getJdbcUrl(), database.getUsername(), database.getPassword()));
    }
}
