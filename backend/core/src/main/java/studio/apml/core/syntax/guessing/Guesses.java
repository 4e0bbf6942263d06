package studio.apml.core.syntax.guessing;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Trial;

/** The slips that could have led to a syntax error, the likeliest first. */
final class Guesses {
    /** A slip is noticed at most this many tokens late, unless it is a brace. */
    private static final int LATE = 3;

    private static final List<String> KEYWORDS = List.of(
            "Pattern",
            "ShortName",
            "DTSpec",
            "DT",
            "Sort",
            "Record",
            "Const",
            "Define",
            "Operation",
            "Predicate",
            "DTA",
            "CTypes",
            "CType",
            "InputPorts",
            "InputPort",
            "OutputPorts",
            "OutputPort",
            "Type",
            "connects",
            "Components",
            "Connections",
            "Contracts",
            "Contract",
            "Lemma",
            "Either",
            "var",
            "triggers",
            "guarantee",
            "meanwhile",
            "duration",
            "proof",
            "at",
            "during",
            "have",
            "let",
            "from",
            "with",
            "using",
            "map",
            "then",
            "else",
            "cases",
            "case");
    private static final List<Token> SIGNS = List.of(
            Token.BAR,
            Token.COMMA,
            Token.CLOSE_BRACKET,
            Token.CLOSE_PAREN,
            Token.CLOSE_BRACE,
            Token.OPEN_BRACE,
            Token.OPEN_BRACKET,
            Token.OPEN_PAREN);

    /** What other languages write. */
    private static final Map<String, List<Token>> BORROWED = Map.ofEntries(
            Map.entry("&", List.of(Token.AND)),
            Map.entry("~=", List.of(Token.UNEQUAL)),
            Map.entry("|", List.of(Token.OR)),
            Map.entry("->", List.of(Token.IMPLIES, Token.ARROW)),
            Map.entry("→", List.of(Token.IMPLIES, Token.ARROW)),
            Map.entry("=<", List.of(Token.AT_MOST)),
            Map.entry("-", List.of(Token.RANGE)),
            Map.entry("to", List.of(Token.RANGE)),
            Map.entry(";", List.of(Token.COMMA, Token.COLON)),
            Map.entry("=", List.of(Token.COLON)),
            Map.entry(")", List.of(Token.CLOSE_BRACKET, Token.CLOSE_BRACE)),
            Map.entry("]", List.of(Token.CLOSE_PAREN, Token.CLOSE_BRACE)),
            Map.entry("}", List.of(Token.CLOSE_PAREN, Token.CLOSE_BRACKET)));

    private final Tokens tokens;
    private final Trial.Stop stuck;
    private final Set<Repair> guesses = new LinkedHashSet<>();

    Guesses(Tokens tokens, Trial.Stop stuck) {
        this.tokens = tokens;
        this.stuck = stuck;
    }

    Set<Repair> all() {
        int[] near = IntStream.rangeClosed(0, LATE)
                .map(back -> stuck.token() - back)
                .filter(token -> token >= 0)
                .toArray();
        IntStream.of(near).forEach(this::misspelt);
        IntStream.of(near).filter(this::isDoubled).forEach(token -> guesses.add(Repair.deleting(token)));
        guesses.addAll(Indentation.suspects(tokens, stuck.token()));
        IntStream.of(near).limit(2).forEach(token -> borrowed(token, token + 2));
        IntStream.of(near).limit(2).forEach(token -> borrowed(token, token + 1));
        IntStream.of(near).forEach(token -> guesses.add(Repair.inserting(token, Token.COLON)));
        for (int token : near) {
            SIGNS.stream()
                    .filter(sign -> isNatural(sign, token))
                    .forEach(sign -> guesses.add(Repair.inserting(token, sign)));
            if (isSuperfluous(token)) {
                guesses.add(Repair.deleting(token));
            }
        }
        // Where the keyword stands just before, it was taken for a name that is missing. And two words
        // where a name should be are far likelier one name than a name and its short form.
        stuck.tried().stream()
                .filter(keyword -> stuck.token() == 0 || !tokens.isWord(stuck.token() - 1, keyword))
                .filter(keyword -> KEYWORDS.contains(keyword) && !keyword.equals("ShortName"))
                .forEach(keyword -> guesses.add(new Repair(stuck.token(), stuck.token(), Token.NAME, keyword)));
        return guesses;
    }

    private void misspelt(int token) {
        if (tokens.kind(token) == Token.NAME) {
            KEYWORDS.stream()
                    .filter(keyword -> Spelling.isNear(tokens.text(token), keyword))
                    .forEach(keyword -> guesses.add(new Repair(token, token + 1, Token.NAME, keyword)));
        }
    }

    /** Two closing braces in a row are no sign of a slip, and {@code **}, {@code <<} or {@code x x} may mean something. */
    private boolean isDoubled(int token) {
        Token kind = tokens.kind(token);
        boolean idle = kind == Token.NAME
                ? KEYWORDS.contains(tokens.text(token))
                : isSuperfluous(token) || kind == Token.BAR || kind == Token.AND || kind == Token.OR;
        return token > 0
                && idle
                && kind != Token.CLOSE_BRACE
                && tokens.text(token).equals(tokens.text(token - 1));
    }

    private void borrowed(int from, int to) {
        if (to <= tokens.count()) {
            String written = tokens.span(from).to(tokens.span(to - 1)).in(tokens.source());
            BORROWED.getOrDefault(written, List.of())
                    .forEach(sign -> guesses.add(new Repair(from, to, sign, sign.spelling())));
        }
    }

    /** Nobody forgets the bracket of an empty pair, or closes a list only after the comma that follows it. */
    private boolean isNatural(Token sign, int before) {
        return sign == Token.OPEN_BRACKET
                ? tokens.kind(before) != Token.CLOSE_BRACKET
                : !sign.closes() || before == 0 || tokens.kind(before - 1) != Token.COMMA;
    }

    /** Only punctuation can be: any other sign, such as {@code !} or {@code ²}, was written to say something. */
    private boolean isSuperfluous(int token) {
        Token kind = tokens.kind(token);
        return kind.opens() || kind.closes() || kind == Token.COMMA || kind == Token.COLON || tokens.isWord(token, ";");
    }
}
