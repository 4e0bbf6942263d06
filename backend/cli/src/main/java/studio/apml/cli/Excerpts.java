package studio.apml.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import studio.apml.core.Analysis;
import studio.apml.core.proof.Outcome;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Spelling;

/** Prints one file's diagnostics and verdicts for a person: the message, the line with a caret, then hints. */
final class Excerpts {
    private static final int WIDTH = 160;
    private static final String UNDER_THE_NAME = " ".repeat(9);

    private final String file;
    private final String text;
    private final Lines lines;
    private final PrintWriter out;

    Excerpts(String file, String text, PrintWriter out) {
        this.file = file;
        this.text = text;
        this.lines = new Lines(text);
        this.out = out;
    }

    void print(Diagnostic diagnostic) {
        int start = diagnostic.span().start();
        int line = lines.line(start);
        String margin = " ".repeat(String.valueOf(line).length() + 1);
        println(diagnostic.code().severity().id() + "[" + diagnostic.code().id() + "]: " + diagnostic.message());
        println(margin + "--> " + file + ":" + line + ":" + lines.column(start));
        if (!text.isBlank()) {
            excerpt(diagnostic.span(), line, margin);
        }
        diagnostic.notes().forEach(note -> println(margin + " = " + note));
        diagnostic.fixes().forEach(fix -> println(margin + " = fix: " + fix.title()));
        out.println();
    }

    private void excerpt(Span span, int line, String margin) {
        Span whole = lines.span(line);
        int start = Math.min(span.start(), whole.end());
        int from = start - whole.start() > WIDTH - 20 ? start - WIDTH / 3 : whole.start();
        int to = Math.min(whole.end(), from + WIDTH);
        String before = (from > whole.start() ? "…" : "") + shown(from, start);
        String marked = shown(start, Math.max(start, Math.min(span.end(), to)));
        println(" " + line + " | " + before + shown(start, to) + (to < whole.end() ? "…" : ""));
        println(margin + " | " + " ".repeat(width(before)) + "^".repeat(Math.max(1, width(marked))));
    }

    private String shown(int from, int to) {
        return text.substring(from, to).replace("\t", "  ");
    }

    private static int width(String words) {
        return (int) words.codePoints()
                .filter(c -> Character.getType(c) != Character.NON_SPACING_MARK)
                .count();
    }

    void printVerdict(String verdict, Outcome outcome, Analysis analysis, String remark) {
        println(String.format("%-8s %s%s", verdict, outcome.name(), remark.isEmpty() ? "" : "  (" + remark + ")"));
        outcome.contract().description().ifPresent(words -> println(UNDER_THE_NAME + '"' + words + '"'));
        List<String> below = FileResult.below(outcome, analysis);
        if (!below.isEmpty()) {
            println(UNDER_THE_NAME + "rests on " + Spelling.listed(below));
        }
    }

    void printSummary(List<String> verdicts, List<Diagnostic> diagnostics) {
        List<String> parts = new ArrayList<>();
        verdicts.stream()
                .distinct()
                .forEach(verdict -> parts.add(Collections.frequency(verdicts, verdict) + " " + verdict));
        if (verdicts.isEmpty()) {
            parts.add("no contract to prove");
        }
        long errors = diagnostics.stream().filter(Diagnostic::isError).count();
        println(file + ": " + String.join(", ", parts) + "; " + counted(errors, "error") + ", "
                + counted(diagnostics.size() - errors, "warning"));
    }

    static String counted(long count, String noun) {
        return count + " " + noun + (count == 1 ? "" : "s");
    }

    /** A model's text must not steer the terminal. */
    void println(String line) {
        out.println(line.replaceAll("[\\p{Cc}\\u202A-\\u202E\\u2066-\\u2069]", "\uFFFD"));
    }
}
