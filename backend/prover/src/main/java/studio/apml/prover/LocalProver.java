package studio.apml.prover;

import java.io.IOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.jspecify.annotations.Nullable;
import studio.apml.prover.Monitor.Phase;

/** Keeps one Isabelle warm on this machine, and replaces it when it is dead, stuck or worn. */
final class LocalProver implements Prover {
    /** An Isabelle from the moment that it is launched. */
    private record Instance(IsabelleProcess process, CompletableFuture<IsabelleSession> session) {
        Optional<IsabelleSession> ready() {
            return session.isDone() && !session.isCompletedExceptionally()
                    ? Optional.of(session.join())
                    : Optional.empty();
        }

        boolean isBroken() {
            return session.isCompletedExceptionally() || !process.isAlive();
        }

        void close() {
            ready().ifPresentOrElse(IsabelleSession::close, process::close);
        }
    }

    private final Path isabelle;
    private final Semaphore turn = new Semaphore(1, true);
    private @Nullable Instance instance;
    private boolean closed;

    LocalProver(Path isabelle) {
        this.isabelle = isabelle;
    }

    @Override
    public IsabelleAnswer run(Submission submission, Duration limit, Monitor monitor) throws ProverException {
        RunMonitor watch = new RunMonitor(monitor);
        try {
            do {
                watch.stopIfCancelled();
                if (turn.availablePermits() == 0) {
                    watch.report(Phase.WAITING, 0);
                }
            } while (!turn.tryAcquire(RunMonitor.TICK_MILLIS, TimeUnit.MILLISECONDS));
        } catch (InterruptedException e) {
            throw RunMonitor.interrupted();
        }
        try {
            return check(submission, limit, watch);
        } finally {
            turn.release();
        }
    }

    private IsabelleAnswer check(Submission submission, Duration limit, RunMonitor watch) throws ProverException {
        Instance used = launched();
        IsabelleSession session = await(used, watch);
        boolean reusable = false;
        try {
            IsabelleAnswer run = session.check(submission, limit, watch);
            reusable = run.finished() && !session.isWorn();
            return run;
        } catch (IOException e) {
            throw new ProverException("Isabelle stopped while it was checking: " + e.getMessage() + ".", e);
        } finally {
            // Cancelling a task does not stop a proof method that is running. Only ending the process does.
            if (!reusable) {
                retire(used);
                warmUp();
            }
        }
    }

    /** Waits until Isabelle is ready, and gives its version. */
    String start() throws ProverException {
        return await(launched(), new RunMonitor(Monitor.NONE)).version();
    }

    private IsabelleSession await(Instance starting, RunMonitor watch) throws ProverException {
        while (true) {
            watch.stopIfCancelled();
            if (!starting.session().isDone()) {
                watch.report(Phase.STARTING, 0);
            }
            try {
                return starting.session().get(RunMonitor.TICK_MILLIS, TimeUnit.MILLISECONDS);
            } catch (TimeoutException e) {
                // Still starting.
            } catch (InterruptedException e) {
                throw RunMonitor.interrupted();
            } catch (ExecutionException e) {
                retire(starting);
                throw notStarted(Optional.ofNullable(e.getCause()).orElse(e));
            }
        }
    }

    private ProverException notStarted(Throwable cause) {
        return new ProverException("Isabelle (" + isabelle + ") did not start: " + cause.getMessage(), cause);
    }

    private synchronized Instance launched() throws ProverException {
        if (closed) {
            throw new ProverException("The prover is shutting down.");
        }
        if (instance != null && instance.isBroken()) {
            retire(instance);
        }
        if (instance == null) {
            instance = launch();
        }
        return instance;
    }

    private Instance launch() throws ProverException {
        IsabelleProcess process;
        try {
            process = new IsabelleProcess(isabelle);
        } catch (IOException e) {
            throw notStarted(e);
        }
        CompletableFuture<IsabelleSession> session = new CompletableFuture<>();
        Thread starter = new Thread(
                () -> {
                    try {
                        session.complete(new IsabelleSession(process));
                    } catch (IOException | RuntimeException e) {
                        process.close();
                        session.completeExceptionally(e);
                    }
                },
                "isabelle-start");
        starter.setDaemon(true);
        starter.start();
        return new Instance(process, session);
    }

    private synchronized void retire(Instance old) {
        if (old.equals(instance)) {
            instance = null;
        }
        old.close();
    }

    @Override
    public void warmUp() {
        try {
            launched();
        } catch (ProverException e) {
            // The next run tries again, and has someone to tell.
        }
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (instance != null) {
            retire(instance);
        }
    }
}
