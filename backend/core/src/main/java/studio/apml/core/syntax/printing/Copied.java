package studio.apml.core.syntax.printing;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Tokens;

/** A declaration or a step of some model, with its own lines and comments. */
public final class Copied implements Construct {
    private final List<String> lines;
    private final String unit;

    private Copied(List<String> lines, String unit) {
        this.lines = lines;
        this.unit = unit;
    }

    /** @param changes by spans inside it that are apart: the new name, or none for what is left out */
    public static Copied of(Tokens tokens, Span span, Map<Span, Optional<Word>> changes) {
        List<TextEdit> edits = changes.entrySet().stream()
                .map(change -> new TextEdit(
                        new Span(
                                change.getKey().start() - span.start(),
                                change.getKey().end() - span.start()),
                        change.getValue().map(Word::text).orElse("")))
                .toList();
        String indent = Lines.indentAt(tokens.source(), span.start());
        List<String> lines = TextEdit.apply(span.in(tokens.source()), edits)
                .lines()
                .map(line -> line.startsWith(indent) ? line.substring(indent.length()) : line)
                .toList();
        return new Copied(lines, new Splice(tokens).unit());
    }

    @Override
    public void print(Printer out) {
        out.text(lines.get(0));
        for (String line : lines.subList(1, lines.size())) {
            int levels = 0;
            while (line.startsWith(unit, levels * unit.length())) {
                levels++;
            }
            out.newLine(levels).text(line.isBlank() ? "" : line.substring(levels * unit.length()));
        }
    }
}
