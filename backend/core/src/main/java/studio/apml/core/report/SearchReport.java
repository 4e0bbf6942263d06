package studio.apml.core.report;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.search.Finding;
import studio.apml.core.search.Search;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.SourceText;

/** What {@code apml prove} tells tools about one model. Diagnostics and fixes refer to {@code source}, the new text. */
public record SearchReport(String file, List<DiagnosticReport> diagnostics, List<Found> contracts, String source) {

    /**
     * @param changed whether the search wrote or mended its proof
     * @param reason why it is unknown or failed
     * @param counterexample only if it is refuted
     * @param tentativeRun one that breaks it only if what {@code reason} names is left out, and so refutes nothing
     */
    public record Found(
            String name,
            String verdict,
            String kind,
            int line,
            int steps,
            boolean changed,
            @Nullable String reason,
            @Nullable CounterexampleReport counterexample,
            List<DiagnosticReport> warnings,
            @Nullable CounterexampleReport tentativeRun,
            ContractReport.@Nullable RestsOn restsOn,
            @Nullable String layer,
            @Nullable String description) {
        public Found(
                String name,
                String verdict,
                String kind,
                int line,
                int steps,
                boolean changed,
                @Nullable String reason,
                @Nullable CounterexampleReport counterexample,
                List<DiagnosticReport> warnings) {
            this(name, verdict, kind, line, steps, changed, reason, counterexample, warnings, null, null, null, null);
        }
    }

    public static SearchReport of(String file, Search.Results results) {
        FileReport checked = FileReport.of(file, results.analysis());
        Lines lines = new Lines(results.analysis().text());
        List<Found> contracts = IntStream.range(0, results.findings().size())
                .mapToObj(i ->
                        found(checked.contracts().get(i), results.findings().get(i), lines))
                .toList();
        return new SearchReport(
                file, checked.diagnostics(), contracts, results.analysis().text());
    }

    public static SearchReport of(String file, SourceText.Refused refused) {
        return new SearchReport(file, FileReport.of(file, refused).diagnostics(), List.of(), "");
    }

    private static Found found(ContractReport contract, Finding finding, Lines lines) {
        CounterexampleReport run = finding.run()
                .map(found -> CounterexampleReport.of(found, lines))
                .orElse(null);
        boolean refuted = finding instanceof Finding.Refuted;
        return new Found(
                contract.name(),
                finding.verdict(),
                contract.kind(),
                contract.line(),
                contract.steps(),
                finding instanceof Finding.Proved proved && !proved.edits().isEmpty(),
                finding instanceof Finding.Unknown unknown
                        ? unknown.reason()
                        : finding instanceof Finding.Failed failed ? failed.reason() : null,
                refuted ? run : null,
                contract.warnings(),
                refuted ? null : run,
                contract.restsOn(),
                contract.layer(),
                contract.description());
    }
}
