package studio.apml.core.syntax;

import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;

/** A part of a model that was read by itself, so it is known to reach no further than its own place. */
public record Phrase<T>(T tree, Tokens tokens) {
    public static Optional<Phrase<Expr>> formula(String text, Diagnostics diagnostics) {
        return formula(text, word -> false, diagnostics);
    }

    /** @param declared whether the model has a name such as {@code if}, which is then no operator in {@code if[x]} */
    public static Optional<Phrase<Expr>> formula(String text, Predicate<String> declared, Diagnostics diagnostics) {
        return read(text, "condition", declared, in -> new ExprParser(in).formula(), diagnostics);
    }

    public static Predicate<String> declaredIn(String model) {
        return word -> new Words(Tokens.of(model)).isDeclared(word);
    }

    public static Optional<Phrase<QualifiedName>> name(String text, Diagnostics diagnostics) {
        return read(text, "name", word -> false, in -> in.qualifiedName(Role.TERM, "a name"), diagnostics);
    }

    /** The braces after {@code proof}. */
    public static Optional<Phrase<Tree.Proof>> proof(String text, Predicate<String> declared, Diagnostics diagnostics) {
        return read(text, "proof", declared, in -> new ProofParser(in, new ExprParser(in)).proof(), diagnostics);
    }

    private static <T> Optional<Phrase<T>> read(
            String text, String what, Predicate<String> declared, Function<Cursor, T> parser, Diagnostics diagnostics) {
        RecoveringCursor in = RecoveringCursor.over(text, diagnostics);
        in.words().within(declared);
        in.ending = "the end of the " + what;
        try {
            T tree = parser.apply(in);
            if (!in.at(Token.END)) {
                throw in.expected(in.ending);
            }
            return diagnostics.failed() ? Optional.empty() : Optional.of(new Phrase<>(tree, in.tokens));
        } catch (Cursor.Mistake reported) {
            return Optional.empty();
        }
    }
}
