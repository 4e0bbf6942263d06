package studio.apml.core.assist;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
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
    private static final Set<Token> ENDINGS =
            Set.of(Token.NAME, Token.NUMBER, Token.DECIMAL, Token.CLOSE_PAREN, Token.CLOSE_BRACKET);
    private static final Set<Token> BEGINNINGS = Set.of(
            Token.NAME, Token.NUMBER, Token.DECIMAL, Token.OPEN_PAREN, Token.OPEN_BRACKET, Token.NOT, Token.MINUS);

    /** These bind otherwise than brackets around each comparison would. */
    private static final Set<String> LOOSE_WORDS = Set.of("if", "then", "else", "iff");

    private static final Set<Token> LOOSE_SIGNS = Set.of(Token.ARROW, Token.IFF);
    private static final Set<String> ARITHMETIC = Set.of("div", "mod");

    /** So many neighbours of a name are told. */
    private static final int NEAR = 4;

    /**
     * A name with no qualifier, and another in the same comparison, which may have a qualifier or fields.
     *
     * @param directly whether only the sign of the comparison stands between them
     */
    public record Compared(String name, String with, boolean directly) {}

    private final Tokens tokens;

    public TypedCondition(String typed) {
        tokens = Tokens.of(typed);
    }

    /**
     * For a model that is written with brackets, turns {@code door = Shut and not speed > 0} into
     * {@code [door = Shut] /\ ~[speed > 0]}. What has them already stays as it is. So does what has no such spelling, and
     * what makes no sense: the reader says what is wrong with it.
     */
    public String formula() {
        if (!tokens.comments().isEmpty() || IntStream.range(0, tokens.count()).anyMatch(this::isLoose)) {
            return tokens.source();
        }
        List<TextEdit> edits = new ArrayList<>();
        bracket(0, tokens.count(), 0, edits);
        IntStream.range(0, tokens.count())
                .filter(token -> tokens.text(token).equals("=="))
                .forEach(token -> edits.add(new TextEdit(tokens.span(token), Token.EQUAL.spelling())));
        return TextEdit.apply(tokens.source(), edits).strip();
    }

    private boolean isLoose(int token) {
        return LOOSE_SIGNS.contains(tokens.kind(token)) || LOOSE_WORDS.contains(tokens.text(token));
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
        if (outside.stream()
                        .filter(token -> COMPARISONS.contains(tokens.kind(token)))
                        .count()
                == 1) {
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

    /** If nothing declares such a name, it is probably meant as a constant or a variable, with the sort of the other. */
    public List<Compared> compared() {
        List<Compared> found = new ArrayList<>();
        int start = 0;
        for (int token = 0; token <= tokens.count(); token++) {
            if (token == tokens.count() || joinsConditions(token)) {
                compare(start, token, found);
                start = token + 1;
            }
        }
        return found;
    }

    private boolean joinsConditions(int token) {
        return CONNECTIVES.contains(tokens.kind(token))
                || isLoose(token)
                || WORDS.containsKey(tokens.text(token))
                || tokens.isWord(token, NOT);
    }

    /** Names with dots between them, from the first token to the last. */
    private record Path(int first, int last) {}

    private void compare(int from, int to, List<Compared> found) {
        if (IntStream.range(from, to).noneMatch(token -> COMPARISONS.contains(tokens.kind(token)))) {
            return;
        }
        List<Path> paths = IntStream.range(from, to)
                .filter(token -> beginsPath(token) && !ARITHMETIC.contains(tokens.text(token)))
                .mapToObj(this::pathFrom)
                .toList();
        for (int index = 0; index < paths.size(); index++) {
            Path path = paths.get(index);
            for (int near = Math.max(0, index - NEAR); near < Math.min(paths.size(), index + NEAR + 1); near++) {
                Path other = paths.get(near);
                if (near != index && path.first == path.last) {
                    int between = Math.min(path.last, other.last) + 1;
                    boolean directly = COMPARISONS.contains(tokens.kind(between))
                            && between + 1 == Math.max(path.first, other.first);
                    String with = IntStream.rangeClosed(other.first, other.last)
                            .mapToObj(this::word)
                            .collect(Collectors.joining());
                    found.add(new Compared(word(path.first), with, directly));
                }
            }
        }
    }

    private Path pathFrom(int first) {
        int last = first;
        while (tokens.kind(last + 1) == Token.DOT && tokens.kind(last + 2) == Token.NAME) {
            last += 2;
        }
        return new Path(first, last);
    }

    /** Whether it has this name where a variable could stand. Before a dot, one of the {@code qualifiers} is no variable. */
    public boolean uses(String name, Collection<String> qualifiers) {
        return usesOf(name, qualifiers).findAny().isPresent();
    }

    /** Whether a variable of this name would be taken for something else here. */
    public boolean takes(String name) {
        return uses(name, List.of())
                || WORDS.containsKey(name)
                || name.equals(NOT)
                || LOOSE_WORDS.contains(name)
                || ARITHMETIC.contains(name);
    }

    /** A port with its component, a field or an operation that has the variable's name keeps it. */
    public String withVariableRenamed(String old, Word name, Collection<String> qualifiers) {
        return TextEdit.apply(
                tokens.source(),
                usesOf(old, qualifiers)
                        .mapToObj(token -> Splice.instead(tokens.span(token), name))
                        .toList());
    }

    private IntStream usesOf(String name, Collection<String> qualifiers) {
        return IntStream.range(0, tokens.count())
                .filter(token -> beginsPath(token) && word(token).equals(name))
                .filter(token -> tokens.kind(token + 1) != Token.DOT || !qualifiers.contains(name));
    }

    private boolean beginsPath(int token) {
        return tokens.kind(token) == Token.NAME
                && (token == 0 || tokens.kind(token - 1) != Token.DOT)
                && tokens.kind(token + 1) != Token.OPEN_PAREN
                && tokens.kind(token + 1) != Token.OPEN_BRACKET;
    }

    private String word(int token) {
        return Normalizer.normalize(tokens.text(token), Normalizer.Form.NFC);
    }
}
