package studio.apml.core.syntax;

/** The connectives, comparisons and arithmetic. A higher precedence binds tighter. */
public enum Operator {
    IMPLIES(Token.IMPLIES, 1),
    OR(Token.OR, 2),
    AND(Token.AND, 3),
    NOT(Token.NOT, 4),
    EQUAL(Token.EQUAL, 5),
    UNEQUAL(Token.UNEQUAL, 5),
    LESS(Token.LESS, 5),
    AT_MOST(Token.AT_MOST, 5),
    GREATER(Token.GREATER, 5),
    AT_LEAST(Token.AT_LEAST, 5),
    PLUS(Token.PLUS, 6),
    MINUS(Token.MINUS, 6),
    TIMES(Token.TIMES, 7),
    NEGATIVE(Token.MINUS, 8);

    final Token token;
    private final int precedence;

    Operator(Token token, int precedence) {
        this.token = token;
        this.precedence = precedence;
    }

    public String spelling() {
        return token.spelling();
    }

    public int precedence() {
        return precedence;
    }

    public boolean isConnective() {
        return precedence < EQUAL.precedence;
    }

    public boolean isComparison() {
        return precedence == EQUAL.precedence;
    }

    public boolean isArithmetic() {
        return precedence > EQUAL.precedence;
    }
}
