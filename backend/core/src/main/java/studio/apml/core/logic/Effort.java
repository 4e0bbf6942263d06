package studio.apml.core.logic;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import studio.apml.core.syntax.Limits;

/** How much work one check or search may still do. Once it is spent or cancelled, every answer is unknown. */
public final class Effort {
    /** In Z3's own units, which count the same on every machine. */
    static final int PER_QUESTION = 3_000_000;

    /** Z3 does not count all of its work, so there is a clock as well. */
    static final int MILLIS_PER_QUESTION = 10_000;

    private static final long TERMS = 20_000_000;
    private static final Duration TIME = Duration.ofSeconds(60);

    private final long deadline;
    private final BooleanSupplier cancelled;
    private long terms;

    /** {@code terms} bounds the total size of the questions. {@code cancelled} is asked often, so it must be quick. */
    public Effort(long terms, Duration time, BooleanSupplier cancelled) {
        this.terms = terms;
        this.deadline = System.nanoTime() + time.toNanos();
        this.cancelled = cancelled;
    }

    public static Effort standard() {
        return standard(() -> false);
    }

    public static Effort standard(BooleanSupplier cancelled) {
        return new Effort(TERMS, TIME, cancelled);
    }

    public static String standardLimit() {
        return "the solver's limit is " + Limits.spelt(PER_QUESTION) + " units of effort or "
                + MILLIS_PER_QUESTION / 1000 + " seconds for one question, and " + Limits.spelt(TERMS) + " terms or "
                + TIME.toSeconds() + " seconds for a file";
    }

    public void spend(long size) {
        terms -= size;
    }

    public boolean isSpent() {
        return terms < 0 || System.nanoTime() - deadline > 0 || cancelled.getAsBoolean();
    }
}
