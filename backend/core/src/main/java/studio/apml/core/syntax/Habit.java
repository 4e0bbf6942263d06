package studio.apml.core.syntax;

/** How a model writes most of its conditions. What we add to it is written the same way. */
public enum Habit {
    /** {@code [a = b] /\ ~p[x]} */
    BRACKETS,
    /** {@code a = b and not p(x)}, which is also how a model with no condition begins. */
    WORDS,
    /** {@code a = b && !p(x)} */
    SIGNS
}
