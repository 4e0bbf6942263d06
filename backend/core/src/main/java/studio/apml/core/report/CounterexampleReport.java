package studio.apml.core.report;

import java.util.List;
import java.util.Locale;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import studio.apml.core.search.Counterexample;
import studio.apml.core.syntax.Fix;
import studio.apml.core.syntax.Lines;

/** A {@link Counterexample} whose fixes have lines and columns. */
public record CounterexampleReport(
        String summary,
        int duration,
        List<Counterexample.Binding> variables,
        List<Integer> times,
        List<Row> rows,
        List<Counterexample.Firing> firings,
        List<Cause> causes,
        List<String> notes,
        List<String> legend) {

    /** A stored result may have no legend. */
    public CounterexampleReport {
        legend = Objects.requireNonNullElse(legend, List.of());
    }

    /** With no legend. */
    public CounterexampleReport(
            String summary,
            int duration,
            List<Counterexample.Binding> variables,
            List<Integer> times,
            List<Row> rows,
            List<Counterexample.Firing> firings,
            List<Cause> causes,
            List<String> notes) {
        this(summary, duration, variables, times, rows, firings, causes, notes, List.of());
    }

    public record Row(
            String component,
            String port,
            boolean input,
            @Nullable String source,
            List<Cell> cells) {}

    /** {@code role} is {@code trigger}, {@code violation} or {@code other}. */
    public record Cell(int time, String text, String role) {}

    public record Cause(String message, DiagnosticReport.@Nullable FixReport fix) {}

    public static CounterexampleReport of(Counterexample run, Lines lines) {
        return new CounterexampleReport(
                run.summary(),
                run.duration(),
                run.variables(),
                run.times(),
                run.rows().stream().map(CounterexampleReport::row).toList(),
                run.firings(),
                run.causes().stream().map(cause -> cause(cause, lines)).toList(),
                run.notes(),
                run.legend());
    }

    private static Row row(Counterexample.Row row) {
        List<Cell> cells = row.cells().stream()
                .map(cell ->
                        new Cell(cell.time(), cell.text(), cell.role().name().toLowerCase(Locale.ROOT)))
                .toList();
        return new Row(row.component(), row.port(), row.input(), row.source(), cells);
    }

    private static Cause cause(Counterexample.Cause cause, Lines lines) {
        Fix fix = cause.fix();
        return new Cause(cause.message(), fix == null ? null : DiagnosticReport.FixReport.of(fix, lines));
    }
}
