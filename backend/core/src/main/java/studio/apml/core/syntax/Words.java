package studio.apml.core.syntax;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

/**
 * Tells the operators {@code not} and {@code if} from names. No word is reserved, and where a text can be read both
 * ways, a name that the model declares wins.
 */
final class Words {
    private static final List<String> AFTER_OPERAND = List.of(
            "and",
            "or",
            "implies",
            "iff",
            "div",
            "mod",
            "then",
            "else",
            "meanwhile",
            "duration",
            "at",
            "during",
            "from",
            "using",
            "by");
    private static final List<String> DECLARING = List.of("InputPort", "OutputPort", "let", "Define", "Record");

    private final Tokens tokens;
    private final Map<String, Boolean> declared = new HashMap<>();
    private Predicate<String> declaredAround = word -> false;

    Words(Tokens tokens) {
        this.tokens = tokens;
    }

    /** For a part of a model that is read by itself. */
    void within(Predicate<String> declaredInModel) {
        declaredAround = declaredInModel;
    }

    boolean isNot(int token) {
        if (!tokens.isWord(token, "not") || !beginsOperand(token + 1)) {
            return false;
        }
        return !mayBeName(token, "not")
                || (tokens.kind(token + 1) == Token.OPEN_BRACKET && Foreign.opensComparison(tokens, token + 1));
    }

    boolean isIf(int token) {
        return tokens.isWord(token, "if")
                && beginsOperand(token + 1)
                && (!mayBeName(token, "if") || isFollowedByThen(token));
    }

    /** As {@code duration 3} does, which is then no condition that consists of one name. */
    boolean beginsClause(int token) {
        Token next = tokens.kind(token + 1);
        if (next == Token.NUMBER) {
            return tokens.isWord(token, "duration") || tokens.isWord(token, "at") || tokens.isWord(token, "during");
        }
        return (next == Token.STRING && tokens.isWord(token, "by"))
                || (next == Token.NAME && tokens.isWord(token, "using") && !mayFollowOperand(token + 1));
    }

    private boolean beginsOperand(int token) {
        return switch (tokens.kind(token)) {
            case NUMBER, DECIMAL, OPEN_PAREN, OPEN_BRACKET, MINUS, NOT -> true;
            case NAME -> tokens.kind(token + 1) != Token.COLON;
            default -> false;
        };
    }

    boolean mayFollowOperand(int token) {
        return AFTER_OPERAND.stream().anyMatch(word -> tokens.isWord(token, word));
    }

    private boolean mayBeName(int token, String word) {
        Token next = tokens.kind(token + 1);
        return (next.opens() || next == Token.MINUS || mayFollowOperand(token + 1)) && isDeclared(word);
    }

    /** It errs towards yes: a label of that name counts too. */
    boolean isDeclared(String word) {
        return declared.computeIfAbsent(
                word,
                key -> declaredAround.test(word)
                        || IntStream.range(1, tokens.count())
                                .filter(token -> tokens.isWord(token, word))
                                .anyMatch(token -> tokens.kind(token + 1) == Token.COLON
                                        || tokens.kind(token + 1) == Token.EQUAL
                                        || tokens.kind(token + 1) == Token.BAR
                                        || tokens.kind(token - 1) == Token.BAR
                                        || DECLARING.stream().anyMatch(keyword -> tokens.isWord(token - 1, keyword))));
    }

    /** Before the condition ends, and where no name could stand. */
    private boolean isFollowedByThen(int token) {
        int open = 0;
        for (int next = token + 1; open >= 0 && next < Math.min(tokens.count(), token + Limits.QUOTED); next++) {
            Token kind = tokens.kind(next);
            if (kind.braces() != 0 || kind == Token.COLON || (open == 0 && kind == Token.COMMA)) {
                return false;
            }
            Token before = tokens.kind(next - 1);
            boolean afterOperand = before.closes() || (!before.isSymbol() && !mayFollowOperand(next - 1));
            if (open == 0 && afterOperand && tokens.isWord(next, "then") && tokens.kind(next + 1) != Token.COLON) {
                return true;
            }
            open += kind.opens() ? 1 : kind.closes() ? -1 : 0;
        }
        return false;
    }
}
