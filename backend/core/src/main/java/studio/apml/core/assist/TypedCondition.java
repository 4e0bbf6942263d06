package studio.apml.core.assist;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.printing.Splice;
import studio.apml.core.syntax.printing.Word;

/**
 * A condition as someone types it into a form: perhaps unfinished, and perhaps with words for connectives and without
 * square brackets. It goes by the tokens alone, and what it makes of them is then read like any other text.
 */
public final class TypedCondition {
    private static final Map<String, Token> WORDS = Map.of("and", Token.AND, "or", Token.OR, "implies", Token.IMPLIES);
    private static final String NOT = "not";
    private static final Set<Token> CONNECTIVES = Set.copyOf(WORDS.values());
    private static final Set<Token> COMPARISONS =
            Set.of(Token.EQUAL, Token.UNEQUAL, Token.LESS, Token.AT_MOST, Token.GREATER, Token.AT_LEAST);
    private static final Set<Token> ENDINGS = Set.of(Token.NAME, Token.NUMBER, Token.CLOSE_PAREN, Token.CLOSE_BRACKET);
    private static final Set<Token> BEGINNINGS =
            Set.of(Token.NAME, Token.NUMBER, Token.OPEN_PAREN, Token.OPEN_BRACKET, Token.NOT, Token.MINUS);

    /** A name with no qualifier that is compared with another, which may have one. */
    public record Compared(String name, String with) {}

    private final Tokens tokens;

    public TypedCondition(String typed) {
        tokens = Tokens.of(typed);
    }

    /**
     * Turns {@code door = Shut and not speed > 0} into {@code [door = Shut] /\ ~[speed > 0]}. What is a formula already
     * stays as it is, and so does what makes no sense: the reader says what is wrong with it.
     */
    public String formula() {
        if (!tokens.comments().isEmpty()) {
            return tokens.source();
        }
        List<TextEdit> edits = new ArrayList<>();
        bracket(0, tokens.count(), 0, edits);
        IntStream.range(0, tokens.count())
                .filter(this::isSecondEquals)
                .forEach(token -> edits.add(TextEdit.delete(tokens.span(token))));
        return TextEdit.apply(tokens.source(), edits).strip();
    }

    private void bracket(int from, int to, int depth, List<TextEdit> edits) {
        int start = from;
        for (int token : outside(from, to)) {
            Token word = token > start && token + 1 < to ? WORDS.get(tokens.text(token)) : null;
            boolean spelt = word != null
                    && ENDINGS.contains(tokens.kind(token - 1))
                    && BEGINNINGS.contains(tokens.kind(token + 1));
            if (word != null && spelt) {
                edits.add(new TextEdit(tokens.span(token), word.spelling()));
            }
            if (spelt || CONNECTIVES.contains(tokens.kind(token))) {
                operand(start, token, depth, edits);
                start = token + 1;
            }
        }
        operand(start, to, depth, edits);
    }

    private void operand(int first, int to, int depth, List<TextEdit> edits) {
        int from = first;
        for (; from < to && (tokens.kind(from) == Token.NOT || isSpeltNot(from, to)); from++) {
            if (tokens.kind(from) == Token.NAME) {
                edits.add(new TextEdit(new Span(tokens.start(from), tokens.start(from + 1)), Token.NOT.spelling()));
            }
        }
        List<Integer> outside = outside(from, to);
        if (outside.stream().anyMatch(token -> COMPARISONS.contains(tokens.kind(token)))) {
            edits.add(TextEdit.insert(tokens.start(from), "["));
            edits.add(TextEdit.insert(tokens.end(to - 1), "]"));
        } else if (from < to
                && outside.isEmpty()
                && tokens.kind(from) == Token.OPEN_PAREN
                && tokens.kind(to - 1) == Token.CLOSE_PAREN
                && depth < Limits.NESTING) {
            bracket(from + 1, to - 1, depth + 1, edits);
        }
    }

    /** No word is reserved: {@code not[a]} is a predicate, and in {@code not = 1} it is a name. */
    private boolean isSpeltNot(int token, int to) {
        Token next = tokens.kind(token + 1);
        return token + 1 < to
                && tokens.isWord(token, NOT)
                && BEGINNINGS.contains(next)
                && next != Token.MINUS
                && !(next == Token.OPEN_BRACKET && touchesNext(token));
    }

    private boolean isSecondEquals(int token) {
        return token > 0
                && tokens.kind(token) == Token.EQUAL
                && tokens.kind(token - 1) == Token.EQUAL
                && touchesNext(token - 1)
                && (token < 2 || tokens.kind(token - 2) != Token.EQUAL);
    }

    private boolean touchesNext(int token) {
        return tokens.end(token) == tokens.start(token + 1);
    }

    /** The tokens outside all brackets. */
    private List<Integer> outside(int from, int to) {
        List<Integer> found = new ArrayList<>();
        int depth = 0;
        for (int token = from; token < to; token++) {
            Token kind = tokens.kind(token);
            depth += kind.opens() ? 1 : kind.closes() ? -1 : 0;
            if (depth == 0 && !kind.closes() && !kind.opens()) {
                found.add(token);
            }
        }
        return found;
    }

    /** If nothing declares such a name, it is probably meant as a variable with the sort of the other. */
    public List<Compared> compared() {
        List<Compared> found = new ArrayList<>();
        for (int token = 1; token < tokens.count(); token++) {
            int right = isSecondEquals(token + 1) ? token + 2 : token + 1;
            int left = token - 1;
            if (COMPARISONS.contains(tokens.kind(token))
                    && tokens.kind(left) == Token.NAME
                    && tokens.kind(right) == Token.NAME) {
                if (isPlain(right)) {
                    found.add(new Compared(word(right), dottedAround(left)));
                }
                if (isPlain(left)) {
                    found.add(new Compared(word(left), dottedAround(right)));
                }
            }
        }
        return found;
    }

    private String dottedAround(int token) {
        if (token > 1 && tokens.kind(token - 1) == Token.DOT) {
            return word(token - 2) + "." + word(token);
        }
        return tokens.kind(token + 1) == Token.DOT ? word(token) + "." + word(token + 2) : word(token);
    }

    /** Whether it has this name where a variable could stand. */
    public boolean uses(String name) {
        return usesOf(name).findAny().isPresent();
    }

    /** Whether a variable of this name would be taken for something else here. */
    public boolean takes(String name) {
        return uses(name) || WORDS.containsKey(name) || name.equals(NOT);
    }

    /** A port with its component, or an operation, that has the variable's name keeps it. */
    public String withVariableRenamed(String old, Word name) {
        return TextEdit.apply(
                tokens.source(),
                usesOf(old)
                        .mapToObj(token -> Splice.instead(tokens.span(token), name))
                        .toList());
    }

    private IntStream usesOf(String name) {
        return IntStream.range(0, tokens.count())
                .filter(token -> isPlain(token) && word(token).equals(name));
    }

    private boolean isPlain(int token) {
        return tokens.kind(token) == Token.NAME
                && (token == 0 || tokens.kind(token - 1) != Token.DOT)
                && tokens.kind(token + 1) != Token.DOT
                && tokens.kind(token + 1) != Token.OPEN_BRACKET;
    }

    private String word(int token) {
        return Normalizer.normalize(tokens.text(token), Normalizer.Form.NFC);
    }
}
