package studio.apml.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.proof.Outcome;
import studio.apml.core.proof.Verdict;
import studio.apml.core.report.BasisBelow;
import studio.apml.core.report.DiagnosticReport;
import studio.apml.core.report.FileReport;
import studio.apml.core.search.Finding;
import studio.apml.core.search.Search;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.SourceText;

/**
 * What a build needs to know of one model, whichever command looked at it.
 *
 * @param text what the file holds when the command ends; all places refer to it
 */
record FileResult(String name, String text, List<DiagnosticReport> diagnostics, List<Contract> contracts) {
    /**
     * @param shortfall null if the command got what it wanted for this contract
     * @param properties its {@code layer}, its {@code description} and what it {@code restsOn} in subsystems, where it has any
     */
    record Contract(
            String name,
            int line,
            @Nullable Shortfall shortfall,
            List<DiagnosticReport> warnings,
            Map<String, String> properties) {
        Contract with(@Nullable Shortfall other) {
            return new Contract(name, line, other, warnings, properties);
        }
    }

    static FileResult refused(String name, SourceText.Refused refused) {
        return new FileResult(name, "", FileReport.of(name, refused).diagnostics(), List.of());
    }

    static FileResult checked(String name, Analysis analysis) {
        return of(name, analysis, TextOnDisk.sameAs(analysis.text()));
    }

    static FileResult searched(String name, Search.Results results, TextOnDisk disk) {
        FileResult completed = of(name, results.analysis(), disk);
        List<Contract> contracts = IntStream.range(0, completed.contracts.size())
                .mapToObj(i -> completed
                        .contracts
                        .get(i)
                        .with(shortfall(results.findings().get(i))))
                .toList();
        return new FileResult(name, completed.text, completed.diagnostics, contracts);
    }

    private static FileResult of(String name, Analysis analysis, TextOnDisk disk) {
        Lines lines = new Lines(disk.text());
        List<Contract> contracts = analysis.outcomes().stream()
                .map(outcome -> new Contract(
                        outcome.name(),
                        lines.line(disk.place(outcome.contract().span()).start()),
                        shortfall(outcome),
                        placed(analysis.doubtsAbout(outcome), disk, lines),
                        properties(outcome, analysis)))
                .toList();
        return new FileResult(name, disk.text(), placed(analysis.diagnostics(), disk, lines), contracts);
    }

    private static Map<String, String> properties(Outcome outcome, Analysis analysis) {
        Map<String, String> properties = new LinkedHashMap<>();
        properties.put("layer", outcome.layer().id());
        properties.put("description", outcome.contract().description().orElse(""));
        properties.put("restsOn", String.join(", ", below(outcome, analysis)));
        properties.values().removeIf(String::isEmpty);
        return properties;
    }

    /** The subsystems' contracts under a proof with their verdicts, the unproved first, and then what those assume. */
    static List<String> below(Outcome outcome, Analysis analysis) {
        BasisBelow below = BasisBelow.of(outcome, analysis);
        return Stream.concat(
                        Stream.concat(below.unproved().stream(), below.goals().stream())
                                .distinct()
                                .map(goal -> goal.name() + " (" + goal.verdict().id() + ")"),
                        below.contracts().stream().map(contract -> contract.id() + " (assumed)"))
                .toList();
    }

    private static List<DiagnosticReport> placed(List<Diagnostic> diagnostics, TextOnDisk disk, Lines lines) {
        return diagnostics.stream()
                .map(diagnostic -> DiagnosticReport.of(disk.place(diagnostic), lines))
                .toList();
    }

    private static @Nullable Shortfall shortfall(Outcome outcome) {
        return outcome.verdict() == Verdict.PROVED
                ? null
                : Shortfall.notProved(outcome.verdict().id(), "");
    }

    private static @Nullable Shortfall shortfall(Finding finding) {
        if (finding instanceof Finding.Refuted refuted) {
            return Shortfall.notProved(
                    finding.verdict(), refuted.counterexample().summary());
        }
        return finding instanceof Finding.Proved
                ? null
                : Shortfall.notProved(finding.verdict(), ProveCommand.reason(finding));
    }

    boolean passes(Strictness strictness) {
        return diagnostics.stream().noneMatch(strictness::failsOn)
                && contracts.stream()
                        .allMatch(contract -> contract.shortfall == null
                                && contract.warnings.stream().noneMatch(strictness::failsOn));
    }
}
