package studio.apml.server.editor;

import java.util.List;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Lines;

/** All that the editor shows of a text. There is no picture if none was asked for, or if its contract or layer is gone. */
record Checked(
        boolean syntaxError,
        List<Problem> diagnostics,
        ModelOutline outline,
        @Nullable String svg) {

    static Checked of(Analysis analysis, @Nullable String svg) {
        Lines lines = new Lines(analysis.text());
        List<Problem> problems = analysis.diagnostics().stream()
                .map(diagnostic -> Problem.of(diagnostic, lines))
                .toList();
        return new Checked(analysis.hasSyntaxError(), problems, ModelOutline.of(analysis), svg);
    }

    record Problem(
            String severity, String code, String message, List<String> notes, Range span, int line, List<Fix> fixes) {
        static Problem of(Diagnostic diagnostic, Lines lines) {
            return new Problem(
                    diagnostic.code().severity().id(),
                    diagnostic.code().id(),
                    diagnostic.message(),
                    diagnostic.notes(),
                    Range.of(diagnostic.span()),
                    lines.line(diagnostic.span().start()),
                    diagnostic.fixes().stream()
                            .map(fix -> new Fix(fix.title(), Change.allOf(fix.edits())))
                            .toList());
        }
    }

    record Fix(String title, List<Change> changes) {}
}
