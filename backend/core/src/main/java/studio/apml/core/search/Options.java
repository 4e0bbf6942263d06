package studio.apml.core.search;

import java.util.List;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Connection;
import studio.apml.core.syntax.TextEdit;

/**
 * What can be done next in a proof.
 *
 * @param steps those that lead to the goal come first
 */
public record Options(List<Suggestion> steps, List<Misfit> misfits) {
    /**
     * A valid step. The edits insert it.
     *
     * @param component null if the rationale is a lemma, an architecture contract or {@code logic}
     * @param state as a model writes it
     * @param prose the state as it is read
     */
    public record Suggestion(
            String label,
            @Nullable String component,
            String rationale,
            int from,
            int to,
            String state,
            List<Citation> references,
            boolean leadsToGoal,
            List<TextEdit> edits,
            String prose) {
        public Suggestion(
                String label,
                @Nullable String component,
                String rationale,
                int from,
                int to,
                String state,
                List<Citation> references,
                boolean leadsToGoal,
                List<TextEdit> edits) {
            this(label, component, rationale, from, to, state, references, leadsToGoal, edits, state);
        }
    }

    public record Citation(String label, List<Connection> connections) {}

    public record Misfit(@Nullable String component, String rationale, String reason) {}
}
