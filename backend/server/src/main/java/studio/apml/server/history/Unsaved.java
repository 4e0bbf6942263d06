package studio.apml.server.history;

import studio.apml.core.Analysis;

/** What {@link Meanings} would say of a text, were it saved. */
public record Unsaved(Meaning meaning, Verdicts verdicts) {
    public static Unsaved of(Analysis analysis) {
        return new Unsaved(MeaningReader.read(analysis.text()), new Verdicts(analysis));
    }
}
