package studio.apml.core.model;

import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Span;

/**
 * A labelled state that holds at each time from {@code from} to {@code to}: what a trigger, a step or the condition of
 * a case says, and what a step can cite.
 *
 * @param scope the cases that it stands in, as {@code fast/up}; a condition stands in its own case
 */
public record Claim(Kind kind, String scope, String label, int from, int to, Term state, Span span) {
    public enum Kind {
        TRIGGER,
        STEP,
        CONDITION
    }

    public boolean covers(int time) {
        return from <= time && time <= to;
    }

    public boolean isBroken() {
        return state instanceof Term.Broken;
    }

    /** {@code at time 3} or {@code during 1..3}. */
    public String when() {
        return from == to ? "at time " + from : "during " + from + ".." + to;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return span.start();
    }

    @Override
    public String toString() {
        return label;
    }
}
