package studio.apml.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static studio.apml.prover.StandInIsabelle.asking;

import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetSocketAddress;
import java.net.URI;
import java.net.http.HttpClient;
import java.net.http.HttpRequest;
import java.net.http.HttpResponse;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class RemoteProverTest {
    private static final String SECRET = "a-secret-for-this-test";
    private static final IsabelleAnswer ANSWER = new IsabelleAnswer(
            "Isabelle9",
            12,
            true,
            List.of(new IsabelleAnswer.Message(3, "a ⟹ b\nc")),
            Map.of("t", IsabelleAnswer.Finding.ORACLE));

    private final List<ProverService> services = new ArrayList<>();
    private final AtomicInteger hanging = new AtomicInteger();

    @AfterEach
    void stop() {
        services.forEach(ProverService::close);
    }

    private IsabelleAnswer behave(Submission submission, Duration limit, Monitor monitor) throws ProverException {
        monitor.progress(Monitor.Phase.CHECKING, 40);
        if (submission.text().contains("crash")) {
            throw new ProverException("Isabelle stopped.");
        }
        if (submission.text().contains("hang")) {
            hanging.incrementAndGet();
            try {
                new RunMonitor(submission.text().contains("silently") ? Monitor.NONE : monitor).pause(limit);
            } finally {
                hanging.decrementAndGet();
            }
        }
        return ANSWER;
    }

    private URI service() throws IOException {
        HttpServer server = HttpServer.create(new InetSocketAddress("127.0.0.1", 0), 0);
        services.add(new ProverService(this::behave, "Isabelle9", server, SECRET));
        return URI.create("http://127.0.0.1:" + server.getAddress().getPort());
    }

    private static Prover client(URI... urls) {
        return new RemoteProver(List.of(urls), SECRET, Duration.ofSeconds(60));
    }

    private static FutureTask<IsabelleAnswer> inBackground(Prover prover, String behaviour, Monitor monitor) {
        FutureTask<IsabelleAnswer> run =
                new FutureTask<>(() -> prover.run(asking(behaviour), Prover.DEFAULT_LIMIT, monitor));
        new Thread(run).start();
        return run;
    }

    @Test
    void progressAndTheAnswerArrive() throws Exception {
        Recorder recorder = new Recorder();

        assertThat(client(service()).run(asking("fine"), Prover.DEFAULT_LIMIT, recorder))
                .isEqualTo(ANSWER);
        assertThat(recorder.seen).containsExactly("CHECKING 40");
    }

    @Test
    void aWrongSecretIsNamed() throws Exception {
        Prover prover = new RemoteProver(List.of(service()), SECRET + "!", Duration.ofSeconds(60));

        assertThatThrownBy(() -> prover.run(asking("fine"), Prover.DEFAULT_LIMIT, Monitor.NONE))
                .isInstanceOf(ProverException.class)
                .hasMessageContaining("APML_PROVER_SECRET must be the same");
    }

    @Test
    void onlyHealthNeedsNoSecretAndFaultyRequestsAreRefused() throws Exception {
        URI url = service();
        String request = "{\"theory\":\"theory T\",\"facts\":[\"%s\"],\"limitMillis\":1000}";

        assertThat(status(HttpRequest.newBuilder(url.resolve("/health")))).isEqualTo(200);
        assertThat(status(post(url, request.formatted("t")))).isEqualTo(401);
        assertThat(status(post(url, request.formatted("t")).header("Authorization", "Bearer " + SECRET)))
                .isEqualTo(200);
        for (String faulty : List.of("", "null", "{}", "{\"limitMillis\":1}", request.formatted("t\\\"];"))) {
            assertThat(status(post(url, faulty).header("Authorization", "Bearer " + SECRET)))
                    .as(faulty)
                    .isEqualTo(400);
        }
    }

    private static HttpRequest.Builder post(URI url, String body) {
        return HttpRequest.newBuilder(url.resolve("/v1/runs")).POST(HttpRequest.BodyPublishers.ofString(body));
    }

    private static int status(HttpRequest.Builder request) throws Exception {
        return HttpClient.newHttpClient()
                .send(request.build(), HttpResponse.BodyHandlers.discarding())
                .statusCode();
    }

    @Test
    void aCrashOfIsabelleIsPassedOn() throws Exception {
        Prover prover = client(service());

        assertThatThrownBy(() -> prover.run(asking("crash"), Prover.DEFAULT_LIMIT, Monitor.NONE))
                .isInstanceOf(ProverException.class)
                .hasMessage("Isabelle stopped.");
    }

    @Test
    void workGoesToAFreeProverAndWaitsWhileThereIsNone() throws Exception {
        URI first = service();
        Recorder blocker = new Recorder();
        FutureTask<IsabelleAnswer> blocking = inBackground(client(first), "hang", blocker);
        Eventually.holds("the first is busy", () -> hanging.get() == 1);

        assertThat(client(first, service()).run(asking("fine"), Prover.DEFAULT_LIMIT, Monitor.NONE))
                .isEqualTo(ANSWER);

        Recorder waiter = new Recorder();
        FutureTask<IsabelleAnswer> waiting = inBackground(client(first), "fine", waiter);
        Eventually.holds("the client waits", () -> waiter.seen.contains("WAITING 0"));
        blocker.cancelAt = "CHECKING 40";

        assertThat(waiting.get()).isEqualTo(ANSWER);
        assertThatThrownBy(blocking::get).hasCauseInstanceOf(CancellationException.class);
        assertThat(hanging).hasValue(0);
    }

    @Test
    void aProverThatDiesDuringARunIsNoVerdict() throws Exception {
        FutureTask<IsabelleAnswer> run = inBackground(client(service()), "hang", Monitor.NONE);
        Eventually.holds("it is busy", () -> hanging.get() == 1);

        services.remove(0).close();

        assertThatThrownBy(run::get).hasCauseInstanceOf(ProverException.class);
    }

    @Test
    void aProverThatFallsSilentIsGivenUp() throws Exception {
        Prover prover = new RemoteProver(List.of(service()), SECRET, Duration.ofMillis(500));

        assertThatThrownBy(() -> prover.run(asking("hang silently"), Prover.DEFAULT_LIMIT, Monitor.NONE))
                .isInstanceOf(ProverException.class);
    }
}
