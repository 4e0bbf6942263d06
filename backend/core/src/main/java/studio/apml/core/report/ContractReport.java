package studio.apml.core.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.kernel.Basis;
import studio.apml.core.proof.CheckedStep;
import studio.apml.core.proof.Outcome;
import studio.apml.core.syntax.Lines;

/**
 * An architecture contract or a lemma with its verdict.
 *
 * @param restsOn only for a proved one
 * @param warnings those that say that its proof may show nothing
 * @param layer the type whose goal it is; null for one of the pattern
 */
public record ContractReport(
        String name,
        String verdict,
        String kind,
        int line,
        int steps,
        @Nullable RestsOn restsOn,
        List<String> unusedSteps,
        List<DiagnosticReport> warnings,
        @Nullable String layer,
        @Nullable String description) {

    public ContractReport(
            String name,
            String verdict,
            String kind,
            int line,
            int steps,
            @Nullable RestsOn restsOn,
            List<String> unusedSteps,
            List<DiagnosticReport> warnings) {
        this(name, verdict, kind, line, steps, restsOn, unusedSteps, warnings, null, null);
    }

    /** A {@link BasisBelow} by name. */
    public record Below(
            List<GoalBelow> goals, List<String> contracts, List<BasisBelow.Wire> connections, List<String> axioms) {}

    public record GoalBelow(String name, String verdict) {}

    /** @param below null unless one of the contracts is a subsystem's; all else is of the proof's own layer */
    public record RestsOn(
            List<String> contracts,
            List<String> connections,
            List<String> axioms,
            List<String> lemmas,
            @Nullable Below below) {
        public RestsOn(List<String> contracts, List<String> connections, List<String> axioms, List<String> lemmas) {
            this(contracts, connections, axioms, lemmas, null);
        }

        public static RestsOn of(Basis basis) {
            return new RestsOn(
                    names(basis.contracts()), names(basis.connections()), names(basis.axioms()), names(basis.lemmas()));
        }

        private RestsOn with(BasisBelow deeper) {
            List<GoalBelow> goals = deeper.goals().stream()
                    .map(goal -> new GoalBelow(goal.name(), goal.verdict().id()))
                    .toList();
            Below named = new Below(goals, names(deeper.contracts()), deeper.connections(), names(deeper.axioms()));
            return new RestsOn(contracts, connections, axioms, lemmas, deeper.isEmpty() ? null : named);
        }

        private static List<String> names(List<?> declarations) {
            return declarations.stream().map(String::valueOf).toList();
        }
    }

    public static ContractReport of(Outcome outcome, Analysis analysis, Lines lines) {
        return new ContractReport(
                outcome.name(),
                outcome.verdict().id(),
                outcome.goal().isLemma() ? "lemma" : "contract",
                lines.line(outcome.contract().span().start()),
                outcome.steps().size(),
                outcome.theorem()
                        .map(theorem -> RestsOn.of(theorem.basis()).with(BasisBelow.of(outcome, analysis)))
                        .orElse(null),
                outcome.steps().stream()
                        .filter(CheckedStep::unused)
                        .map(checked -> checked.step().id())
                        .toList(),
                analysis.doubtsAbout(outcome).stream()
                        .map(warning -> DiagnosticReport.of(warning, lines))
                        .toList(),
                outcome.contract().layer(),
                outcome.contract().description().orElse(null));
    }
}
