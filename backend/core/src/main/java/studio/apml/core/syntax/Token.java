package studio.apml.core.syntax;

import java.util.List;

/** The kinds of token. No word is reserved, so every word is a {@link #NAME}. */
public enum Token {
    NAME("a name"),
    NUMBER("a number"),
    STRING("a quoted text"),
    OPEN_BRACE("{"),
    CLOSE_BRACE("}"),
    OPEN_PAREN("("),
    CLOSE_PAREN(")"),
    OPEN_BRACKET("["),
    CLOSE_BRACKET("]"),
    COMMA(","),
    COLON(":"),
    RANGE("..", "…"),
    DOT("."),
    BAR("|"),
    IMPLIES("==>", "⇒", "⟹"),
    ARROW("=>"),
    NOT("~", "¬", "!"),
    AND("/\\", "∧", "&&"),
    OR("\\/", "∨", "||"),
    UNEQUAL("!=", "≠", "<>", "/="),
    AT_MOST("<=", "≤"),
    AT_LEAST(">=", "≥"),
    EQUAL("=", "=="),
    LESS("<"),
    GREATER(">"),
    PLUS("+"),
    MINUS("-", "−", "–", "‐", "‑"),
    TIMES("*", "×"),
    FOR_ALL("∀"),
    OTHER("a stray character"),
    END("the end of the file"),
    SLASH("/", "÷"),
    IFF("<=>", "⇔", "⟺"),
    DECIMAL("a number");

    /** The usual spelling first. */
    final List<String> spellings;

    Token(String... spellings) {
        this.spellings = List.of(spellings);
    }

    public boolean isSymbol() {
        return this != NAME && this != NUMBER && this != DECIMAL && this != STRING && this != OTHER && this != END;
    }

    public String spelling() {
        return spellings.get(0);
    }

    String described() {
        return isSymbol() ? "'" + spelling() + "'" : spelling();
    }

    /** By how much it changes the number of open braces. */
    public int braces() {
        return this == OPEN_BRACE ? 1 : this == CLOSE_BRACE ? -1 : 0;
    }

    public boolean opens() {
        return this == OPEN_BRACE || this == OPEN_PAREN || this == OPEN_BRACKET;
    }

    public boolean closes() {
        return this == CLOSE_BRACE || this == CLOSE_PAREN || this == CLOSE_BRACKET;
    }
}
