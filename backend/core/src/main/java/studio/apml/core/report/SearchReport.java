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

    /** {@code changed} says that the search wrote or mended its proof; {@code reason}, why it is unknown or failed. */
    public record Found(
            String name,
            String verdict,
            String kind,
            int line,
            int steps,
            boolean changed,
            @Nullable String reason,
            @Nullable CounterexampleReport counterexample,
            List<DiagnosticReport> warnings) {}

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
                finding.run().map(run -> CounterexampleReport.of(run, lines)).orElse(null),
                contract.warnings());
    }
}
