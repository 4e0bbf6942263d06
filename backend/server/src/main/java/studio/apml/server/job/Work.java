package studio.apml.server.job;

/** What one kind of job does. It may be run again after a crash, so it has no effect but its result. */
public interface Work {
    /** Ends with a {@link java.util.concurrent.CancellationException}, or any result, once it is cancelled. */
    Result run(String subject, String input, Progress progress) throws TryAgain;

    /** @param reusable whether the same input would give this result again */
    record Result(String json, boolean reusable) {}

    interface Progress {
        void report(String phase, int percent);

        /** Cheap enough for an inner loop. */
        boolean cancelled();
    }

    /** A failure that may pass. The message is a sentence for the user. */
    final class TryAgain extends Exception {
        private static final long serialVersionUID = 1L;

        public TryAgain(Exception cause) {
            super(cause.getMessage(), cause);
        }
    }
}
