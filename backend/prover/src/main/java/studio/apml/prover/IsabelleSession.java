package studio.apml.prover;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.Stream;
import studio.apml.prover.IsabelleConnection.Reply;
import studio.apml.prover.Monitor.Phase;
import tools.jackson.databind.JsonNode;

/** One HOL session in one {@code isabelle server}. It checks one theory at a time. */
final class IsabelleSession implements AutoCloseable {
    /** Generous, because a first start builds the HOL image if the installation has none. */
    private static final Duration START_LIMIT = Duration.ofMinutes(20);

    /** Isabelle's defaults are made for a person who types. None of these options changes what is accepted. */
    private static final List<String> OPTIONS =
            List.of("headless_consolidate_delay=0.05", "editor_input_delay=0.05", "editor_output_delay=0.05");

    /** Isabelle does not free a theory once it is loaded. */
    private static final int MAX_THEORIES = 50;

    private static final int MAX_CHARACTERS = 2_000_000;

    private final IsabelleProcess process;
    private final IsabelleConnection connection;
    private final String version;
    private final String id;
    private final Path folder;
    private int theories;
    private long characters;

    /** Blocks until the session is ready. Closing the process from another thread makes it fail. */
    IsabelleSession(IsabelleProcess process) throws IOException {
        this.process = process;
        long deadline = System.nanoTime() + START_LIMIT.toNanos();
        RunMonitor unwatched = new RunMonitor(Monitor.NONE);
        try {
            connection = new IsabelleConnection(process.address().get(START_LIMIT.toSeconds(), TimeUnit.SECONDS));
            version = versionIn(next(deadline, unwatched).body());
            JsonNode session = startHol(deadline, unwatched);
            id = session.path("session_id").asString("");
            folder = Path.of(session.path("tmp_dir").asString(""));
        } catch (ExecutionException e) {
            throw new IOException(Optional.ofNullable(e.getCause()).orElse(e).getMessage(), e);
        } catch (TimeoutException e) {
            throw new IOException("it was not ready after " + START_LIMIT.toMinutes() + " minutes", e);
        } catch (InterruptedException e) {
            throw RunMonitor.interrupted();
        }
        if (!folder.isAbsolute()) {
            throw new IOException("it named no folder for its theories");
        }
        process.watchMl();
    }

    private JsonNode startHol(long deadline, RunMonitor watch) throws IOException, TimeoutException {
        try {
            return task("session_start", Map.of("session", "HOL", "options", OPTIONS), deadline, watch);
        } catch (TaskFailed e) {
            if (!e.reason.contains("Unknown option")) {
                throw e;
            }
            // Options come and go between releases, and ours only save time.
            return task("session_start", Map.of("session", "HOL"), deadline, watch);
        }
    }

    private static String versionIn(JsonNode greeting) {
        String name = greeting.path("isabelle_name").asString("Isabelle");
        // A build from the repository has no name of its own.
        return name.equals("Isabelle")
                ? (name + " " + greeting.path("isabelle_id").asString("")).strip()
                : name;
    }

    String version() {
        return version;
    }

    boolean isWorn() {
        return theories >= MAX_THEORIES || characters >= MAX_CHARACTERS;
    }

    /** After anything but a finished run the session may still be computing, and must not be used again. */
    IsabelleAnswer check(Submission submission, Duration limit, RunMonitor watch) throws IOException {
        long start = System.nanoTime();
        characters += submission.text().length();
        String name = "Submitted_" + ++theories;
        Audit audit = new Audit(name, submission.facts());
        Files.writeString(folder.resolve(name + ".thy"), submission.textNamed(name));
        Files.writeString(folder.resolve(audit.name() + ".thy"), audit.text());
        watch.report(Phase.CHECKING, 0);
        Map<String, Object> arguments = Map.of(
                "session_id",
                id,
                "theories",
                List.of(audit.name()),
                "unicode_symbols",
                true,
                "check_delay",
                0.05,
                "nodes_status_delay",
                0.25,
                "watchdog_timeout",
                0);
        try {
            JsonNode result = task("use_theories", arguments, start + limit.toNanos(), watch);
            return new TheoriesResult(result, name, audit).toAnswer(version, millisSince(start));
        } catch (TimeoutException e) {
            return IsabelleAnswer.cutShort(version, millisSince(start));
        } catch (TaskFailed e) {
            // Isabelle could not even load the text, say for a faulty header.
            return new IsabelleAnswer(
                    version, millisSince(start), true, List.of(new IsabelleAnswer.Message(0, e.reason)), Map.of());
        }
    }

    private static long millisSince(long start) {
        return TimeUnit.NANOSECONDS.toMillis(System.nanoTime() - start);
    }

    private JsonNode task(String command, Object arguments, long deadline, RunMonitor watch)
            throws IOException, TimeoutException {
        connection.send(command, arguments);
        String task = "";
        while (true) {
            Reply reply = next(deadline, watch);
            JsonNode body = reply.body();
            boolean ours = !task.isEmpty() && task.equals(body.path("task").asString(""));
            if (reply.kind().equals("OK")) {
                task = body.path("task").asString("");
            } else if (reply.kind().equals("ERROR")) {
                throw new IOException("it refused " + command + ": " + body);
            } else if (ours && reply.kind().equals("FINISHED")) {
                return body;
            } else if (ours && reply.kind().equals("FAILED")) {
                String reason = body.path("message").asString("no reason given");
                // An interrupt, as when memory runs out, says nothing about the theory.
                throw reason.equals("Interrupt") ? new IOException("it was interrupted") : new TaskFailed(reason);
            } else {
                TheoriesResult.percentIn(body, "Submitted_" + theories)
                        .ifPresent(percent -> watch.report(Phase.CHECKING, percent));
            }
        }
    }

    /** A task can die without a reply, so every wait has a deadline and an eye on the processes. */
    private Reply next(long deadline, RunMonitor watch) throws IOException, TimeoutException {
        while (true) {
            watch.stopIfCancelled();
            if (System.nanoTime() - deadline > 0) {
                throw new TimeoutException();
            }
            Optional<Reply> reply = connection.poll();
            if (reply.isPresent()) {
                return reply.get();
            }
            if (!process.isAlive()) {
                throw new IOException("its process ended");
            }
        }
    }

    @Override
    public void close() {
        process.close();
        connection.close();
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        } catch (IOException | UncheckedIOException e) {
            // Isabelle removes the folder itself when it has the time.
        }
    }

    private static final class TaskFailed extends IOException {
        private static final long serialVersionUID = 1L;
        private final String reason;

        TaskFailed(String reason) {
            super(reason);
            this.reason = reason;
        }
    }
}
