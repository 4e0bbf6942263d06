package studio.apml.core.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Fix;

/**
 * A run from time 0 to the contract's duration that keeps the components' contracts and breaks this one, cut down to
 * the values that explain it.
 *
 * @param summary what goes wrong, in a sentence
 * @param times those at which some row has a value, in order
 * @param firings the starts of component contracts that could have helped, in the order of time
 * @param causes the likeliest first
 * @param notes what limits the meaning of the run
 * @param legend how to read the values and names in it, where they do not speak for themselves
 */
public record Counterexample(
        String contract,
        int duration,
        String summary,
        List<Binding> variables,
        List<Integer> times,
        List<Row> rows,
        List<Firing> firings,
        List<Cause> causes,
        List<String> notes,
        List<String> legend) {

    /** With no legend. */
    public Counterexample(
            String contract,
            int duration,
            String summary,
            List<Binding> variables,
            List<Integer> times,
            List<Row> rows,
            List<Firing> firings,
            List<Cause> causes,
            List<String> notes) {
        this(contract, duration, summary, variables, times, rows, firings, causes, notes, List.of());
    }

    public record Binding(String name, String value) {}

    /** One port over time. {@code source} is the output that feeds it, if it is a connected input. */
    public record Row(
            String component,
            String port,
            boolean input,
            @Nullable String source,
            List<Cell> cells) {}

    /** {@code text} names the value, or says which predicates hold of it. */
    public record Cell(int time, String text, Role role) {}

    public enum Role {
        /** The contract's triggers speak of it. */
        TRIGGER,
        /** It breaks what the contract promises. */
        VIOLATION,
        OTHER
    }

    /** {@code text} is what it gives at {@code time} if it fired, and otherwise the trigger that was not met. */
    public record Firing(String component, String contract, int start, int time, boolean fired, String text) {}

    public record Cause(String message, @Nullable Fix fix) {}
}
