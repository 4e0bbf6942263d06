package studio.apml.prover;

/** Follows one run. Both methods are called on the thread that asked for the run, up to ten times a second. */
public interface Monitor {
    Monitor NONE = (phase, percent) -> {};

    enum Phase {
        /** Isabelle is busy with another theory. */
        WAITING,
        STARTING,
        CHECKING
    }

    void progress(Phase phase, int percent);

    default boolean cancelled() {
        return false;
    }
}
