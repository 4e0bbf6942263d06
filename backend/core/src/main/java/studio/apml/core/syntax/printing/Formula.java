package studio.apml.core.syntax.printing;

import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.layout.LineLayout;

/** A condition or a term. It comes from the reader, in its author's words, or else from a resolved term. */
public final class Formula implements Construct {
    private final String text;
    private final @Nullable Operator outermost;

    private Formula(String text, @Nullable Operator outermost) {
        this.text = text;
        this.outermost = outermost;
    }

    /** On one line, as the formatter spaces it, and without comments. */
    public static Formula of(Tokens tokens, Expr read) {
        return new Formula(LineLayout.inline(tokens, read.span()), outermostIn(read));
    }

    /** With its line breaks and the comments in it, for a text that is laid out afterwards. */
    static Formula verbatim(Tokens tokens, Expr read) {
        return new Formula(read.span().in(tokens.source()), outermostIn(read));
    }

    /** Only for {@code model.Transcriber}, whose text a notation has written. {@code BoundariesTest} holds that. */
    public static Formula transcribed(String text, @Nullable Operator outermost) {
        return new Formula(text, outermost);
    }

    private static @Nullable Operator outermostIn(Expr read) {
        return read instanceof Expr.Compound compound ? compound.operator() : null;
    }

    /** Whether it needs parentheses as an operand of this. */
    public boolean isLooserThan(Operator operator) {
        return outermost != null && outermost.precedence() < operator.precedence();
    }

    @Override
    public void print(Printer out) {
        out.text(text);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Formula formula && text.equals(formula.text);
    }

    @Override
    public int hashCode() {
        return text.hashCode();
    }

    @Override
    public String toString() {
        return text;
    }
}
