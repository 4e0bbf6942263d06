package studio.apml.prover;

import com.sun.net.httpserver.HttpExchange;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.io.OutputStream;
import java.net.InetSocketAddress;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;
import tools.jackson.core.JacksonException;

/**
 * Offers a prover over HTTP. A theory can run any code, so whoever knows the secret controls this process: it belongs
 * in a container with nothing else in reach.
 */
public final class ProverService implements AutoCloseable {
    public static final int MIN_SECRET_LENGTH = 16;

    private static final long HEARTBEAT_NANOS = TimeUnit.MILLISECONDS.toNanos(250);

    private final Prover prover;
    private final String version;
    private final byte[] authorization;
    private final HttpServer server;
    private final ExecutorService threads = Executors.newFixedThreadPool(8);
    private final AtomicBoolean busy = new AtomicBoolean();

    /** Returns once Isabelle is ready, so a service that answers at all has an Isabelle that works. */
    public static ProverService start(Path isabelle, InetSocketAddress address, String secret)
            throws IOException, ProverException {
        checkSecret(secret);
        HttpServer server = HttpServer.create(address, 0);
        LocalProver prover = new LocalProver(isabelle);
        try {
            return new ProverService(prover, prover.start(), server, secret);
        } catch (ProverException | RuntimeException e) {
            prover.close();
            server.stop(0);
            throw e;
        }
    }

    static void checkSecret(String secret) {
        if (secret.length() < MIN_SECRET_LENGTH || !secret.chars().allMatch(c -> c > ' ' && c <= '~')) {
            throw new IllegalArgumentException(
                    "%s must be set to at least %d ASCII characters without spaces, such as the output of: openssl rand -hex 24"
                            .formatted(Provers.SECRET, MIN_SECRET_LENGTH));
        }
    }

    ProverService(Prover prover, String version, HttpServer server, String secret) {
        this.prover = prover;
        this.version = version;
        this.server = server;
        authorization = ("Bearer " + secret).getBytes(StandardCharsets.UTF_8);
        server.createContext("/", this::handle);
        server.setExecutor(threads);
        server.start();
    }

    public int port() {
        return server.getAddress().getPort();
    }

    public String isabelleVersion() {
        return version;
    }

    private void handle(HttpExchange exchange) throws IOException {
        try (exchange) {
            String route =
                    exchange.getRequestMethod() + " " + exchange.getRequestURI().getPath();
            if (route.equals("GET " + Wire.HEALTH)) {
                // An Isabelle that died while idle is replaced now, rather than when someone waits for it.
                prover.warmUp();
                answer(exchange, 200, "ok");
            } else if (!knowsSecret(exchange)) {
                exchange.getResponseHeaders().set("WWW-Authenticate", "Bearer realm=\"APML prover\"");
                answer(exchange, 401, "Send the prover's secret as a bearer token.");
            } else if (route.equals("GET " + Wire.STATUS)) {
                byte[] status = Wire.JSON.writeValueAsBytes(new Wire.Status(version, busy.get()));
                answer(exchange, 200, "application/json", status);
            } else if (route.equals("POST " + Wire.RUNS)) {
                accept(exchange);
            } else {
                answer(exchange, 404, "There is no such route.");
            }
        }
    }

    private boolean knowsSecret(HttpExchange exchange) {
        String given = exchange.getRequestHeaders().getFirst("Authorization");
        return given != null && MessageDigest.isEqual(given.getBytes(StandardCharsets.UTF_8), authorization);
    }

    private void accept(HttpExchange exchange) throws IOException {
        byte[] body = exchange.getRequestBody().readNBytes(Wire.MAX_REQUEST_BYTES + 1);
        if (body.length > Wire.MAX_REQUEST_BYTES) {
            answer(exchange, 413, "A request may have at most " + (Wire.MAX_REQUEST_BYTES >> 20) + " MB.");
            return;
        }
        Submission submission;
        Duration limit;
        try {
            Wire.Request request = Wire.JSON.readValue(body, Wire.Request.class);
            if (request == null
                    || request.theory() == null
                    || request.facts() == null
                    || request.facts().contains(null)) {
                throw new IllegalArgumentException("A request needs \"theory\", \"facts\" and \"limitMillis\".");
            }
            submission = new Submission(request.theory(), request.facts());
            limit = Duration.ofMillis(request.limitMillis());
            if (request.limitMillis() <= 0 || limit.compareTo(Prover.MAX_LIMIT) > 0) {
                throw new IllegalArgumentException("The limit must be between 1 ms and 24 hours.");
            }
        } catch (JacksonException | IllegalArgumentException e) {
            answer(exchange, 400, String.valueOf(e.getMessage()));
            return;
        }
        // Nothing queues here: the client may know a prover that is free.
        if (!busy.compareAndSet(false, true)) {
            answer(exchange, 503, "This prover is busy.");
            return;
        }
        run(exchange, submission, limit);
    }

    private void run(HttpExchange exchange, Submission submission, Duration limit) throws IOException {
        Events events = new Events(exchange.getResponseBody());
        IsabelleAnswer run = null;
        String failure = null;
        try {
            exchange.getResponseHeaders().set("Content-Type", "application/x-ndjson");
            exchange.sendResponseHeaders(200, 0);
            run = prover.run(submission, limit, events);
        } catch (ProverException e) {
            failure = e.getMessage();
        } catch (CancellationException e) {
            failure = "The prover is shutting down.";
        } finally {
            busy.set(false);
        }
        events.send(run, failure);
    }

    /** Writes a line every so often. When that fails the client has gone, which is how it cancels. */
    private static final class Events implements Monitor {
        private final OutputStream out;
        private Phase phase = Phase.STARTING;
        private int percent;
        private long lastSent = System.nanoTime();
        private boolean gone;

        Events(OutputStream out) {
            this.out = out;
        }

        @Override
        public void progress(Phase newPhase, int newPercent) {
            phase = newPhase;
            percent = newPercent;
            send(null, null);
        }

        @Override
        public boolean cancelled() {
            if (System.nanoTime() - lastSent > HEARTBEAT_NANOS) {
                send(null, null);
            }
            return gone;
        }

        void send(@Nullable IsabelleAnswer run, @Nullable String failure) {
            lastSent = System.nanoTime();
            try {
                out.write(Wire.JSON.writeValueAsBytes(new Wire.Event(phase, percent, run, failure)));
                out.write('\n');
                out.flush();
            } catch (IOException e) {
                gone = true;
            }
        }
    }

    private static void answer(HttpExchange exchange, int status, String sentence) throws IOException {
        answer(exchange, status, "text/plain; charset=utf-8", (sentence + "\n").getBytes(StandardCharsets.UTF_8));
    }

    private static void answer(HttpExchange exchange, int status, String type, byte[] body) throws IOException {
        exchange.getResponseHeaders().set("Content-Type", type);
        exchange.sendResponseHeaders(status, body.length);
        exchange.getResponseBody().write(body);
    }

    @Override
    public void close() {
        server.stop(0);
        prover.close();
        threads.shutdownNow();
    }
}
