package studio.apml.core.logic;

/** What a solver says of a {@link Query}. */
public enum Answer {
    POSSIBLE,
    IMPOSSIBLE,
    /** It reached a limit. Nothing follows from this. */
    UNKNOWN
}
