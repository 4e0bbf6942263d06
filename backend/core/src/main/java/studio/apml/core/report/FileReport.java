package studio.apml.core.report;

import java.util.List;
import studio.apml.core.Analysis;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.SourceText;

/** What tools are told about one model. Its names are those of the JSON, which an edge of the program writes. */
public record FileReport(String file, List<DiagnosticReport> diagnostics, List<ContractReport> contracts) {
    public static FileReport of(String file, Analysis analysis) {
        Lines lines = new Lines(analysis.text());
        return new FileReport(
                file,
                analysis.diagnostics().stream()
                        .map(diagnostic -> DiagnosticReport.of(diagnostic, lines))
                        .toList(),
                analysis.outcomes().stream()
                        .map(outcome -> ContractReport.of(outcome, analysis, lines))
                        .toList());
    }

    public static FileReport of(String file, SourceText.Refused refused) {
        return new FileReport(file, List.of(DiagnosticReport.of(refused.diagnostic(), new Lines(""))), List.of());
    }
}
