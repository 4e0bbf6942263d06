package studio.apml.server;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static studio.apml.server.Jobs.awaitState;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import studio.apml.server.Client.Reply;

/** Kills real processes. The tests share one data folder, and each leaves a server running on it. */
@DisabledOnOs(OS.WINDOWS)
class FaultsTest {
    private static final Duration PATIENCE = Duration.ofMinutes(3);

    @TempDir
    static Path folder;

    static ServerProcess server;
    static Client admin;

    @BeforeAll
    static void start() throws IOException {
        folder.toFile().setExecutable(true, false);
        server = ServerProcess.start(folder, "stand-in=hangs");
        admin = server.admin();
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void aKilledServerKeepsEachAcknowledgedSaveAndFinishesItsJob() throws Exception {
        String job = admin.post(admin.create(Models.RELAY) + "/verifications").header("Location");
        awaitState(admin, job, "running");
        Saver saver = new Saver(admin);
        saver.awaitMoreSaves();

        server.kill();
        saver.stop();
        server = ServerProcess.start(folder, "stand-in=accepts");
        admin = server.admin();

        saver.assertNothingLost(admin);
        assertThat(awaitState(admin, job, "done").at("/contracts/0/isabelle").asString())
                .isEqualTo("verified");
    }

    @Test
    void aKilledDatabaseComesBackWithEachAcknowledgedSave() throws Exception {
        Saver saver = new Saver(admin);
        saver.awaitMoreSaves();
        String pid = Files.readAllLines(folder.resolve("data/postgres/cluster/postmaster.pid"))
                .get(0);
        ProcessHandle postmaster = ProcessHandle.of(Long.parseLong(pid)).orElseThrow();

        // Without its program the database stays down, for as long as the test needs to see that.
        Path program = Path.of(postmaster.info().command().orElseThrow());
        Path hidden = Files.move(program, program.resolveSibling("hidden"));
        try {
            List<ProcessHandle> backends = postmaster.children().toList();
            postmaster.destroyForcibly();
            backends.forEach(ProcessHandle::destroyForcibly);

            Client browser = Client.of(admin.port()).with("Cookie", "APML_SESSION=YWJj");
            assertThat(browser.page("/").expect(503).text()).contains("<html", "The database does not answer");
            await().atMost(PATIENCE).until(() -> !saver.refusals.isEmpty());
        } finally {
            Files.move(hidden, program);
        }
        saver.awaitMoreSaves();
        saver.stop();

        saver.assertNothingLost(admin);
        assertThat(saver.refusals).allMatch(problem -> problem.contains("\"database-unavailable\""));
    }

    @Test
    void aModelOverTheLimitIsRefusedByNameUnderASmallHeap() throws IOException {
        byte[] tooLarge = " ".repeat((16 << 20) + 1).getBytes(StandardCharsets.UTF_8);
        List<CompletableFuture<Reply>> uploads = new ArrayList<>();
        for (int i = 0; i < 12; i++) {
            uploads.add(CompletableFuture.supplyAsync(
                    () -> admin.with("Content-Type", "text/plain").send("POST", "/api/v1/check", tooLarge),
                    task -> new Thread(task).start()));
        }

        for (CompletableFuture<Reply> upload : uploads) {
            assertThat(upload.join().expect(413).text()).contains("16 MB");
        }
        assertThat(admin.json("POST", "/api/v1/architectures", Map.of("source", " ".repeat(17 << 20)))
                        .expect(413)
                        .text())
                .contains("16 MB");
        String dense = "Pattern P { DTSpec { DT D ( Sort " + "a,".repeat(1_500_000) + "b ) } }";
        assertThat(admin.text("POST", "/api/v1/check", dense).expect(413).text())
                .contains("heap");
        admin.text("POST", "/api/v1/check", "// " + "x".repeat(15 << 20) + "\n" + Models.RELAY)
                .expect(200);
        assertThat(server.output()).doesNotContain("OutOfMemoryError");
    }

    @Test
    void whatPreventsAStartGetsOneSentence() throws Exception {
        int unused;
        try (ServerSocket socket = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
            unused = socket.getLocalPort();
        }
        try (ServerProcess sameFolder = ServerProcess.start(folder);
                ServerProcess samePort = ServerProcess.start(folder, "server.port=" + admin.port());
                ServerProcess noDatabase = ServerProcess.start(
                        folder, "spring.datasource.url=jdbc:postgresql://127.0.0.1:" + unused + "/apml")) {
            assertThat(sameFolder.refusal())
                    .containsExactly("apml: Another APML Studio is using the data folder " + folder.resolve("data")
                            + "; stop it, or choose another folder with --data.");
            assertThat(samePort.refusal())
                    .containsExactly("apml: Port " + admin.port() + " is already in use; choose another with --port.");
            assertThat(noDatabase.refusal())
                    .containsExactly("apml: No PostgreSQL answers at 127.0.0.1:" + unused
                            + "; start it, or correct SPRING_DATASOURCE_URL.");
        }
        admin.get("/api/v1/architectures").expect(200);
    }

    /** Saves without pause, and remembers what the server confirmed and what it refused. */
    private static final class Saver {
        final Set<String> refusals = ConcurrentHashMap.newKeySet();
        private final Map<Integer, String> confirmed = new ConcurrentHashMap<>();
        private final String source;
        private final Thread thread;
        private volatile boolean stopped;

        Saver(Client client) {
            source = client.create("Pattern P { }") + "/source";
            thread = new Thread(() -> {
                for (int count = 0; !stopped; count++) {
                    save(client, "Pattern P { } // " + count);
                }
            });
            thread.setDaemon(true);
            thread.start();
        }

        private void save(Client client, String text) {
            try {
                Reply reply = client.with("If-Match", "*").text("PUT", source, text);
                if (reply.status() == 200) {
                    confirmed.put(reply.json().path("revision").asInt(), text);
                } else {
                    refusals.add(reply.text());
                }
            } catch (UncheckedIOException serverGone) {
                refusals.add(serverGone.toString());
            }
        }

        void awaitMoreSaves() {
            int goal = confirmed.size() + 10;
            await().atMost(PATIENCE).until(() -> confirmed.size() >= goal);
        }

        void stop() throws InterruptedException {
            stopped = true;
            thread.join();
        }

        void assertNothingLost(Client client) {
            confirmed.forEach((number, text) -> assertThat(
                            client.get(source + "?revision=" + number).text())
                    .isEqualTo(text));
        }
    }
}
