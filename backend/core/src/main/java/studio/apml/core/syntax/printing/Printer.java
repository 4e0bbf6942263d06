package studio.apml.core.syntax.printing;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.layout.WholeLayout;

/** Turns a {@link Construct} into text: on one line, or with each item of a list on its own. It parses nothing. */
public final class Printer {
    /** A line leaves room for the comma after it. */
    private static final int WIDTH = WholeLayout.WIDTH - 1;

    /** If it is too long, each clause gets a line of its own. */
    private record Line(int depth, List<StringBuilder> clauses) {}

    private final List<Line> lines = new ArrayList<>();
    private StringBuilder clause = new StringBuilder();
    private int depth;

    private Printer() {
        newLine(0);
    }

    public static String line(Construct construct) {
        return new Printer().add(construct).flat();
    }

    /** Items of one list. */
    public static String line(List<? extends Construct> items) {
        return new Printer().joined(items, ", ").flat();
    }

    static String head(Construct construct) {
        Printer out = new Printer();
        construct.printHead(out);
        return out.flat();
    }

    /** For a place at this indent, so the first line has none. {@code unit} is one more level. */
    public static String lines(Construct construct, String indent, String unit) {
        StringBuilder text = new StringBuilder();
        for (Line line : new Printer().add(construct).lines) {
            String own = indent + unit.repeat(line.depth);
            String whole = String.join(" ", line.clauses);
            text.append(text.isEmpty() ? "" : whole.isEmpty() ? "\n" : "\n" + own)
                    .append(
                            own.length() + whole.length() <= WIDTH
                                    ? whole
                                    : String.join("\n" + own + unit, line.clauses));
        }
        return text.toString();
    }

    private String flat() {
        return lines.stream().flatMap(line -> line.clauses.stream()).collect(Collectors.joining(" "));
    }

    Printer text(String text) {
        clause.append(text);
        return this;
    }

    Printer add(Construct construct) {
        construct.print(this);
        return this;
    }

    Printer optional(String lead, @Nullable Construct construct) {
        return construct == null ? this : text(lead).add(construct);
    }

    Printer joined(List<? extends Construct> items, String separator) {
        for (int i = 0; i < items.size(); i++) {
            text(i == 0 ? "" : separator).add(items.get(i));
        }
        return this;
    }

    /** A blank at which a long line breaks. */
    Printer clause() {
        clause = new StringBuilder();
        lines.get(lines.size() - 1).clauses.add(clause);
        return this;
    }

    Printer newLine(int deeper) {
        lines.add(new Line(depth + deeper, new ArrayList<>()));
        return clause();
    }

    /** In braces, with commas. */
    Printer list(List<? extends Construct> items) {
        return enclosed("{", items, next -> true, "}");
    }

    /** In braces, without commas. */
    Printer body(List<? extends Construct> parts) {
        return enclosed("{", parts, next -> false, "}");
    }

    Printer enclosed(String open, List<? extends Construct> items, Predicate<Construct> commaBefore, String close) {
        text(" " + open);
        if (items.isEmpty()) {
            return text(open.equals("{") ? " " + close : close);
        }
        depth++;
        for (int i = 0; i < items.size(); i++) {
            text(i > 0 && commaBefore.test(items.get(i)) ? "," : "").newLine(0).add(items.get(i));
        }
        depth--;
        return newLine(0).text(close);
    }
}
