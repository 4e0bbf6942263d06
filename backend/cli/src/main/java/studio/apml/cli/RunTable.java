package studio.apml.cli;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import studio.apml.core.search.Counterexample;

/** A counterexample as lines of text: a table of ports over time, and the words around it. */
final class RunTable {
    private RunTable() {}

    /** @param refutes false for a run that the search found by leaving something out */
    static List<String> lines(Counterexample run, boolean refutes) {
        List<String> lines = new ArrayList<>();
        if (!refutes) {
            lines.add("This is no counterexample: the search had to leave something out, which may rule this run out.");
        }
        lines.add(run.summary());
        run.variables().forEach(variable -> lines.add(variable.name() + " = " + variable.value()));
        lines.add("");
        lines.addAll(table(run));
        lines.add("");
        lines.add("(!) marks what " + (refutes ? "breaks" : "would break") + " the contract.");
        lines.addAll(run.legend());
        lines.add("");
        for (Counterexample.Firing firing : run.firings()) {
            lines.add(firing.contract() + ", started at time " + firing.start() + ", "
                    + (firing.fired()
                            ? "gives " + firing.text() + " at time " + firing.time()
                            : "does not fire: " + firing.text()));
        }
        for (Counterexample.Cause cause : run.causes()) {
            lines.add("= " + cause.message());
            Stream.ofNullable(cause.fix()).forEach(fix -> lines.add("= fix: " + fix.title()));
        }
        run.notes().forEach(note -> lines.add("= " + note));
        lines.add("");
        return lines;
    }

    private static List<String> table(Counterexample run) {
        List<List<String>> rows = new ArrayList<>();
        rows.add(Stream.concat(Stream.of("time"), run.times().stream().map(String::valueOf))
                .toList());
        for (Counterexample.Row row : run.rows()) {
            List<String> cells = new ArrayList<>(Collections.nCopies(run.times().size() + 1, ""));
            cells.set(0, row.component().isEmpty() ? row.port() : row.component() + "." + row.port());
            for (Counterexample.Cell cell : row.cells()) {
                cells.set(
                        run.times().indexOf(cell.time()) + 1,
                        cell.text() + (cell.role() == Counterexample.Role.VIOLATION ? " (!)" : ""));
            }
            rows.add(cells);
        }
        int[] widths = new int[run.times().size() + 1];
        Arrays.setAll(
                widths,
                column -> rows.stream()
                        .mapToInt(row -> row.get(column).length())
                        .max()
                        .orElse(1));
        return rows.stream()
                .map(row -> IntStream.range(0, widths.length)
                        .mapToObj(column -> row.get(column)
                                + " ".repeat(widths[column] - row.get(column).length()))
                        .collect(Collectors.joining(" | ")))
                .toList();
    }
}
