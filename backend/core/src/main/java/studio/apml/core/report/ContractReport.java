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
 */
public record ContractReport(
        String name,
        String verdict,
        String kind,
        int line,
        int steps,
        @Nullable RestsOn restsOn,
        List<String> unusedSteps,
        List<DiagnosticReport> warnings) {

    public record RestsOn(List<String> contracts, List<String> connections, List<String> axioms, List<String> lemmas) {
        public static RestsOn of(Basis basis) {
            return new RestsOn(
                    names(basis.contracts()), names(basis.connections()), names(basis.axioms()), names(basis.lemmas()));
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
                outcome.theorem().map(theorem -> RestsOn.of(theorem.basis())).orElse(null),
                outcome.steps().stream()
                        .filter(CheckedStep::unused)
                        .map(checked -> checked.step().id())
                        .toList(),
                analysis.doubtsAbout(outcome).stream()
                        .map(warning -> DiagnosticReport.of(warning, lines))
                        .toList());
    }
}
