package studio.apml.core.syntax;

import java.util.List;
import java.util.Optional;
import studio.apml.core.syntax.layout.LineLayout;

/** @deprecated Use {@link LineLayout}. */
@Deprecated
public final class Reflow {
    private final LineLayout line;

    private Reflow(LineLayout line) {
        this.line = line;
    }

    public static Reflow around(Tokens tokens, int token) {
        return new Reflow(LineLayout.around(tokens, token));
    }

    public static String inline(Tokens tokens, Span span) {
        return LineLayout.inline(tokens, span);
    }

    public int first() {
        return line.first();
    }

    public int last() {
        return line.last();
    }

    public Optional<List<TextEdit>> edits(String unit) {
        return line.edits(unit);
    }
}
