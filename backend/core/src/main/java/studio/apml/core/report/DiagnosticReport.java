package studio.apml.core.report;

import java.util.List;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Fix;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;

/** A {@link Diagnostic} with lines and columns, which count from 1. An end is exclusive. */
public record DiagnosticReport(
        String severity,
        String code,
        String message,
        int line,
        int column,
        int endLine,
        int endColumn,
        @Nullable String contract,
        @Nullable String scope,
        @Nullable String step,
        List<String> notes,
        List<FixReport> fixes) {

    public record FixReport(String title, List<EditReport> edits) {
        public static FixReport of(Fix fix, Lines lines) {
            return new FixReport(
                    fix.title(),
                    fix.edits().stream().map(edit -> EditReport.of(edit, lines)).toList());
        }
    }

    public record EditReport(int line, int column, int endLine, int endColumn, String text) {
        static EditReport of(TextEdit edit, Lines lines) {
            int start = edit.span().start();
            int end = edit.span().end();
            return new EditReport(
                    lines.line(start), lines.column(start), lines.line(end), lines.column(end), edit.replacement());
        }
    }

    public static DiagnosticReport of(Diagnostic diagnostic, Lines lines) {
        Span span = diagnostic.span();
        return new DiagnosticReport(
                diagnostic.code().severity().id(),
                diagnostic.code().id(),
                diagnostic.message(),
                lines.line(span.start()),
                lines.column(span.start()),
                lines.line(span.end()),
                lines.column(span.end()),
                diagnostic.contract(),
                diagnostic.scope().isEmpty() ? null : diagnostic.scope(),
                diagnostic.step(),
                diagnostic.notes(),
                diagnostic.fixes().stream().map(fix -> FixReport.of(fix, lines)).toList());
    }
}
