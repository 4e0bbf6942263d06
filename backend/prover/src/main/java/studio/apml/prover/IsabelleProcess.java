package studio.apml.prover;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A running {@code isabelle server} with all the processes beneath it. None of them outlives this JVM: {@code guard.sh}
 * ends them when our end of its pipe closes, for whatever reason.
 */
final class IsabelleProcess implements AutoCloseable {
    private static final Pattern BANNER =
            Pattern.compile("server \".*\" = 127\\.0\\.0\\.1:(\\d+) \\(password \"(.*)\"\\)");
    private static final int KEPT_LINES = 20;
    private static final int GUARD_SECONDS = 10;
    private static final String NOTE = "note the processes";

    record Address(int port, String password) {}

    private final Process shell;
    private final CompletableFuture<Address> address = new CompletableFuture<>();
    private final CompletableFuture<Void> noted = new CompletableFuture<>();
    private final Deque<String> lastLines = new ArrayDeque<>();

    private volatile Optional<ProcessHandle> ml = Optional.empty();

    IsabelleProcess(Path isabelle) throws IOException {
        // Under a name that is in use, the command would hand us someone else's server.
        String name = "apml-" + UUID.randomUUID();
        ProcessBuilder builder = new ProcessBuilder(
                        "bash", "-c", guard(), "apml-isabelle", isabelle.toString(), "server", "-n", name)
                .redirectErrorStream(true);
        // A theory can read its environment.
        builder.environment().keySet().removeIf(key -> key.startsWith("APML_") || key.startsWith("SPRING_"));
        shell = builder.start();
        // The guard outlives a server that ends by itself, and must then see to what that left behind.
        shell.onExit().thenRun(this::releaseGuard);
        Thread reader = new Thread(this::readOutput, "isabelle-output");
        reader.setDaemon(true);
        reader.start();
    }

    private static String guard() throws IOException {
        try (InputStream script = Objects.requireNonNull(IsabelleProcess.class.getResourceAsStream("guard.sh"))) {
            return new String(script.readAllBytes(), StandardCharsets.UTF_8);
        }
    }

    /** Fails if the server ends before it listens. */
    CompletableFuture<Address> address() {
        return address;
    }

    /** To be called once a session runs. The server does not tell a waiting client that its Poly/ML has died. */
    void watchMl() throws IOException {
        // The guard notes the processes, in case the server dies before them.
        shell.getOutputStream().write((NOTE + "\n").getBytes(StandardCharsets.UTF_8));
        shell.getOutputStream().flush();
        noted.completeOnTimeout(null, GUARD_SECONDS, TimeUnit.SECONDS).join();
        // A second one only gathers statistics.
        ml = shell.descendants()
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
                } else if (line.endsWith(NOTE)) {
                    noted.complete(null);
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
        noted.complete(null);
        address.completeExceptionally(
                new IOException(lastLines.isEmpty() ? "it ended without a word" : String.join("\n", lastLines)));
    }

    private void releaseGuard() {
        try {
            shell.getOutputStream().close();
        } catch (IOException e) {
            // The guard has gone already.
        }
    }

    /** Leaves it to the guard, which also works if this JVM halts meanwhile, and steps in only if that fails. */
    @Override
    public void close() {
        releaseGuard();
        boolean interrupted = Thread.interrupted();
        try {
            if (!shell.waitFor(GUARD_SECONDS, TimeUnit.SECONDS)) {
                shell.descendants().forEach(ProcessHandle::destroyForcibly);
            }
        } catch (InterruptedException e) {
            interrupted = true;
        }
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }
}
