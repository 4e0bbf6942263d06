package studio.apml.prover;

import java.io.BufferedReader;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A running {@code isabelle server} with all the processes beneath it. None of them outlives this JVM. */
final class IsabelleProcess implements AutoCloseable {
    /**
     * The server ignores the end of its input, and a killed JVM runs no shutdown hook. So a shell stands between: it
     * holds our end of a pipe, and when that closes it ends the server's process group. Poly/ML is in a group of its
     * own, but the server ends it on TERM, and it leaves by itself when the server is gone.
     */
    private static final String GUARD = """
            set -m
            "$@" </dev/null &
            server=$!
            (read -r _; kill -TERM -- -$server; sleep 3; kill -KILL -- -$server) <&0 >/dev/null 2>&1 &
            guard=$!
            set +m
            wait $server
            status=$?
            kill -KILL -- -$server -$guard 2>/dev/null
            exit $status
            """;

    private static final Pattern BANNER =
            Pattern.compile("server \".*\" = 127\\.0\\.0\\.1:(\\d+) \\(password \"(.*)\"\\)");
    private static final int KEPT_LINES = 20;

    record Address(int port, String password) {}

    private final Process shell;
    private final CompletableFuture<Address> address = new CompletableFuture<>();
    private final Deque<String> lastLines = new ArrayDeque<>();
    /** Remembered because the children of a process that has died can no longer be found through it. */
    private final Set<ProcessHandle> family = ConcurrentHashMap.newKeySet();

    private volatile Optional<ProcessHandle> ml = Optional.empty();

    IsabelleProcess(Path isabelle) throws IOException {
        // Under a name that is in use, the command would hand us someone else's server.
        String name = "apml-" + UUID.randomUUID();
        ProcessBuilder builder = new ProcessBuilder(
                        "bash", "-c", GUARD, "apml-isabelle", isabelle.toString(), "server", "-n", name)
                .redirectErrorStream(true);
        // A theory can read its environment.
        builder.environment().keySet().removeIf(key -> key.startsWith("APML_") || key.startsWith("SPRING_"));
        shell = builder.start();
        Thread reader = new Thread(this::readOutput, "isabelle-output");
        reader.setDaemon(true);
        reader.start();
    }

    /** Fails if the server ends before it listens. */
    CompletableFuture<Address> address() {
        return address;
    }

    /** To be called once a session runs. The server does not tell a waiting client that its Poly/ML has died. */
    void watchMl() {
        List<ProcessHandle> descendants = shell.descendants().toList();
        family.addAll(descendants);
        // A second one only gathers statistics.
        ml = descendants.stream()
                .filter(process -> process.info().command().orElse("").endsWith("/poly"))
                .max(Comparator.comparing(
                        process -> process.info().totalCpuDuration().orElse(Duration.ZERO)));
    }

    boolean isAlive() {
        return shell.isAlive() && ml.map(ProcessHandle::isAlive).orElse(true);
    }

    private void readOutput() {
        try (BufferedReader output = shell.inputReader(StandardCharsets.UTF_8)) {
            for (String line = output.readLine(); line != null; line = output.readLine()) {
                Matcher banner = BANNER.matcher(line);
                if (banner.matches()) {
                    address.complete(new Address(Integer.parseInt(banner.group(1)), banner.group(2)));
                } else {
                    lastLines.addLast(line);
                    if (lastLines.size() > KEPT_LINES) {
                        lastLines.removeFirst();
                    }
                }
            }
        } catch (IOException e) {
            lastLines.addLast(e.toString());
        }
        address.completeExceptionally(
                new IOException(lastLines.isEmpty() ? "it ended without a word" : String.join("\n", lastLines)));
    }

    /** Gives the server a moment to tidy its temporary files, then kills whatever is left. */
    @Override
    public void close() {
        shell.descendants().forEach(family::add);
        boolean interrupted = Thread.interrupted();
        try {
            shell.getOutputStream().close();
            shell.waitFor(1, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            interrupted = true;
        } catch (IOException e) {
            // The shell is gone already; its children may not be.
        }
        family.forEach(ProcessHandle::destroyForcibly);
        shell.destroyForcibly();
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
