package studio.apml.server.history;

import studio.apml.core.Analysis;
import studio.apml.core.meaning.Meaning;

/** What {@link RevisionMeanings} would say of a text, were it saved. */
public record Unsaved(Meaning meaning, Verdicts verdicts) {
    public static Unsaved of(Analysis analysis) {
        return new Unsaved(Meaning.of(analysis.text()), new Verdicts(analysis));
    }
}
