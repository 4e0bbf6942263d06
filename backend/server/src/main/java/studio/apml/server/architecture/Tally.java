package studio.apml.server.architecture;

import jakarta.persistence.Embeddable;
import studio.apml.core.Analysis;
import studio.apml.core.proof.Verdict;
import studio.apml.core.syntax.Diagnostic;

/** How many of a revision's architecture contracts and lemmas have each verdict, and how many diagnostics it has. */
@Embeddable
public record Tally(int proved, int failed, int open, int unknown, int errors, int warnings) {
    public static Tally of(Analysis analysis) {
        int errors = (int)
                analysis.diagnostics().stream().filter(Diagnostic::isError).count();
        return new Tally(
                count(analysis, Verdict.PROVED),
                count(analysis, Verdict.FAILED),
                count(analysis, Verdict.OPEN),
                count(analysis, Verdict.UNKNOWN),
                errors,
                analysis.diagnostics().size() - errors);
    }

    private static int count(Analysis analysis, Verdict verdict) {
        return (int) analysis.outcomes().stream()
                .filter(outcome -> outcome.verdict() == verdict)
                .count();
    }

    public int total() {
        return proved + failed + open + unknown;
    }
}
