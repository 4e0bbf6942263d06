package studio.apml.server.architecture;

import java.time.Instant;
import java.util.List;
import java.util.UUID;
import studio.apml.core.Analysis;
import studio.apml.core.report.ContractReport;
import studio.apml.core.report.DiagnosticReport;
import studio.apml.core.report.FileReport;

/** One revision of an architecture with the result of checking it, as the API gives it. */
public record ArchitectureDetail(
        UUID id,
        String name,
        int revision,
        String author,
        String message,
        Instant updatedAt,
        Tally tally,
        List<DiagnosticReport> diagnostics,
        List<ContractReport> contracts) {

    static ArchitectureDetail of(Architecture architecture, Revision revision, Analysis analysis) {
        FileReport report = FileReport.of(architecture.name(), analysis);
        return new ArchitectureDetail(
                architecture.id(),
                architecture.name(),
                revision.number(),
                revision.author(),
                revision.message(),
                revision.createdAt(),
                Tally.of(analysis),
                report.diagnostics(),
                report.contracts());
    }
}
