package studio.apml.server.browse;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Fix;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Span;

/**
 * A diagnostic as a page shows it.
 *
 * @param index among the revision's diagnostics
 * @param contract only if it has a page
 */
record Finding(
        int index,
        Diagnostic diagnostic,
        @Nullable String contract,
        int line,
        List<ExcerptLine> excerpt,
        @Nullable Obstacle obstacle) {
    static final Comparator<Finding> ERRORS_FIRST = Comparator.comparing(finding -> !finding.diagnostic.isError());

    private static final int MOST_LINES = 4;
    private static final int CONTEXT = 120;
    private static final int LONGEST_MARK = 400;

    record ExcerptLine(int number, String before, String marked, String after) {}

    /** In the order of the text. */
    static List<Finding> all(Analysis analysis, Lines lines) {
        Map<Diagnostic, Obstacle> obstacles = Obstacle.all(analysis, lines);
        return IntStream.range(0, analysis.diagnostics().size())
                .mapToObj(index -> of(index, analysis, lines, obstacles))
                .toList();
    }

    private static Finding of(int index, Analysis analysis, Lines lines, Map<Diagnostic, Obstacle> obstacles) {
        Diagnostic diagnostic = analysis.diagnostics().get(index);
        String contract = diagnostic.contract();
        boolean hasPage =
                contract != null && analysis.architecture().contract(contract).isPresent();
        return new Finding(
                index,
                diagnostic,
                hasPage ? contract : null,
                lines.line(diagnostic.span().start()),
                excerpt(diagnostic.span(), analysis.text(), lines),
                obstacles.get(diagnostic));
    }

    private static List<ExcerptLine> excerpt(Span span, String text, Lines lines) {
        List<ExcerptLine> excerpt = new ArrayList<>();
        int first = lines.line(span.start());
        int last = Math.min(lines.line(span.end()), first + MOST_LINES - 1);
        int indent = Lines.indentAt(text, span.start()).length();
        for (int number = first; number <= last && !text.isBlank(); number++) {
            Span line = lines.span(number);
            int start = line.start()
                    + Math.min(indent, Lines.indentAt(text, line.start()).length());
            int from = Math.min(Math.max(span.start(), start), line.end());
            int to = Math.max(from, Math.min(Math.min(span.end(), line.end()), from + LONGEST_MARK));
            excerpt.add(new ExcerptLine(
                    number,
                    from - start > CONTEXT ? "…" + text.substring(from - CONTEXT, from) : text.substring(start, from),
                    span.start() == span.end() ? " " : text.substring(from, to),
                    line.end() - to > CONTEXT
                            ? text.substring(to, to + CONTEXT) + "…"
                            : text.substring(to, line.end())));
        }
        return excerpt;
    }

    public String severity() {
        return diagnostic.code().severity().id();
    }

    public String code() {
        return diagnostic.code().id();
    }

    public String message() {
        return diagnostic.message();
    }

    /** With the cases around it, as in {@code fast/s1}. */
    public @Nullable String step() {
        String scope = diagnostic.scope();
        return diagnostic.step() == null || scope.isEmpty() ? diagnostic.step() : scope + "/" + diagnostic.step();
    }

    public List<String> notes() {
        return diagnostic.notes();
    }

    public List<String> fixes() {
        return diagnostic.fixes().stream().map(Fix::title).toList();
    }

    /** By place, since two contracts may have one name. */
    boolean isIn(Span span) {
        return span.start() <= diagnostic.span().start() && diagnostic.span().start() < span.end();
    }
}
