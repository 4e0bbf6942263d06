package studio.apml.core.syntax;

import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** The connectives, comparisons and arithmetic. A higher precedence binds tighter. */
public enum Operator {
    IMPLIES(Token.IMPLIES, "implies", 1),
    OR(Token.OR, "or", 2),
    AND(Token.AND, "and", 3),
    NOT(Token.NOT, "not", 4),
    EQUAL(Token.EQUAL, null, 5),
    UNEQUAL(Token.UNEQUAL, null, 5),
    LESS(Token.LESS, null, 5),
    AT_MOST(Token.AT_MOST, null, 5),
    GREATER(Token.GREATER, null, 5),
    AT_LEAST(Token.AT_LEAST, null, 5),
    PLUS(Token.PLUS, null, 6),
    MINUS(Token.MINUS, null, 6),
    TIMES(Token.TIMES, null, 7),
    NEGATIVE(Token.MINUS, null, 8),
    IFF(Token.IFF, "iff", 0),
    /** Exact, with a {@code real} result. Nothing is known of it where the divisor is 0. */
    DIVIDE(Token.SLASH, null, 7),
    /** Rounds down. Its divisor, like that of {@link #MOD}, is a known and positive whole number. */
    DIV(null, "div", 7),
    MOD(null, "mod", 7),
    /** The condition, then the two values. It is no connective, comparison or arithmetic. */
    IF(null, "if", -1),
    ABS(null, "abs", 9),
    MIN(null, "min", 9),
    MAX(null, "max", 9);

    final @Nullable Token token;
    final @Nullable String word;
    private final int precedence;

    Operator(@Nullable Token token, @Nullable String word, int precedence) {
        this.token = token;
        this.word = word;
        this.precedence = precedence;
    }

    /** Its sign, or its word if it has none. */
    public String spelling() {
        return token == null ? Objects.requireNonNull(word) : token.spelling();
    }

    public String spelling(Habit habit) {
        if (habit == Habit.SIGNS && (this == AND || this == OR || this == NOT || this == IMPLIES)) {
            return this == AND ? "&&" : this == OR ? "||" : this == NOT ? "!" : "=>";
        }
        return habit == Habit.WORDS && word != null ? word : spelling();
    }

    /** Whether it is written like an operation, as {@code min(a, b)} is. */
    public boolean isFunction() {
        return this == ABS || this == MIN || this == MAX;
    }

    public int precedence() {
        return precedence;
    }

    public boolean isConnective() {
        return precedence < EQUAL.precedence && this != IF;
    }

    public boolean isComparison() {
        return precedence == EQUAL.precedence;
    }

    public boolean isArithmetic() {
        return precedence > EQUAL.precedence;
    }
}
