package studio.apml.server.browse;

import java.util.List;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Notation;
import studio.apml.core.proof.Gap;
import studio.apml.core.proof.Outcome;
import studio.apml.core.syntax.Code;
import studio.apml.server.contract.Contracts;
import studio.apml.server.history.Verdicts;

/**
 * An architecture contract or a lemma in a line: its verdict, and in one sentence why.
 *
 * @param doubtCodes of the warnings that say that the proof may show nothing
 */
record GoalLine(
        String name,
        boolean lemma,
        String verdict,
        @Nullable String isabelle,
        List<String> doubtCodes,
        String summary,
        @Nullable String description) {

    static GoalLine of(Outcome outcome, Contracts all, List<Finding> findings) {
        return new GoalLine(
                outcome.name(),
                outcome.goal().isLemma(),
                outcome.verdict().id(),
                all.isabelleLabel(outcome),
                Verdicts.doubtCodes(outcome, all.analysis()),
                summary(outcome, findings),
                outcome.contract().description().orElse(null));
    }

    private static String summary(Outcome outcome, List<Finding> findings) {
        return switch (outcome.verdict()) {
            case PROVED -> {
                int steps = outcome.steps().size();
                yield "Proved in " + steps + (steps == 1 ? " step" : " steps");
            }
            case FAILED ->
                findings.stream()
                        .filter(finding -> finding.diagnostic().isError()
                                && finding.isIn(outcome.contract().span()))
                        .findFirst()
                        .map(GoalLine::reason)
                        .orElse("It uses something that has an error");
            case OPEN ->
                outcome.steps().isEmpty() || outcome.gaps().isEmpty()
                        ? "It has no proof yet"
                        : remaining(outcome.gaps().get(0));
            case UNKNOWN -> "The solver gave no answer within its limit, so this is neither proved nor failed";
        };
    }

    /** Where the error only points to a faulty declaration, its note has what is wrong there. */
    private static String reason(Finding error) {
        boolean elsewhere = error.diagnostic().code() == Code.FAULTY_DECLARATION
                && !error.notes().isEmpty();
        return (error.step() == null ? "" : "At " + error.step() + ": ")
                + error.message()
                + (elsewhere ? continued(error.notes().get(0)) : "");
    }

    /** A note that begins in lower case may begin with a name, which a capital would change. */
    private static String continued(String note) {
        return (Character.isUpperCase(note.codePointAt(0)) ? ". " : "; ") + note;
    }

    private static String remaining(Gap gap) {
        return "Still to show" + (gap.scope().isEmpty() ? "" : " in case " + gap.scope()) + ": "
                + Notation.PROSE.formula(gap.state()) + " " + Clause.when(gap.from(), gap.to());
    }
}
