package studio.apml.core.syntax;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.function.IntPredicate;

/** Cuts a text into tokens. It accepts the blanks, quotes and dashes that a word processor puts in. */
final class Lexer {
    private static final String DOUBLE_QUOTES = "\"“”„‟«»";
    private static final String SINGLE_QUOTES = "'‘’‚";
    private static final String INVISIBLE = "\uFEFF\u200B\u200C\u200D\u200E\u200F\u2060\u00AD\u0085\u001A";

    private record Sign(String spelling, Token kind) {}

    /** The longest first, so that {@code <=>} is not read as {@code <=}. */
    private static final Sign[] SIGNS = Arrays.stream(Token.values())
            .filter(Token::isSymbol)
            .flatMap(kind -> kind.spellings.stream().map(spelling -> new Sign(spelling, kind)))
            .sorted(Comparator.comparingInt(sign -> -sign.spelling.length()))
            .toArray(Sign[]::new);

    private final String text;
    private final Diagnostics diagnostics;
    private final Tokens tokens;
    private int at;

    private Lexer(String text, Diagnostics diagnostics) {
        this.text = text;
        this.diagnostics = diagnostics;
        this.tokens = new Tokens(text);
    }

    /** Gives no tokens at all for a text that is binary, or past a limit. */
    static Tokens read(String text, Diagnostics diagnostics) {
        Optional<Diagnostic> refusal =
                text.length() > Limits.MODEL_BYTES ? Optional.of(Encodings.tooLarge()) : Encodings.refusal(text);
        if (refusal.isPresent()) {
            diagnostics.add(refusal.get());
            return new Tokens(text);
        }
        Lexer lexer = new Lexer(text, diagnostics);
        for (int read = 0; lexer.skipBlanks(); read++) {
            if (read == Limits.TOKENS) {
                diagnostics.add(
                        Code.LIMIT,
                        Span.at(lexer.at),
                        "The model has more than the limit of " + Limits.spelt(Limits.TOKENS)
                                + " words, signs and comments; split it into several architectures");
                return new Tokens(text);
            }
            lexer.next();
        }
        return lexer.tokens;
    }

    private boolean skipBlanks() {
        while (at < text.length() && isBlank(text.charAt(at))) {
            at++;
        }
        return at < text.length();
    }

    private static boolean isBlank(char c) {
        if (c >= ' ' && c < 0x7F) {
            return c == ' ';
        }
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || INVISIBLE.indexOf(c) >= 0;
    }

    private void next() {
        int start = at;
        int c = text.codePointAt(at);
        if (c == '/' && text.startsWith("//", at)) {
            skipWhile(next -> next != '\n' && next != '\r');
            tokens.addComment(new Span(start, at));
        } else if (c == '/' && text.startsWith("/*", at)) {
            blockComment();
        } else {
            Token kind = token(c);
            tokens.add(kind, start, at);
        }
    }

    private void blockComment() {
        int close = text.indexOf("*/", at + 2);
        if (close < 0) {
            tokens.endsInComment = true;
            diagnostics.add(Code.SYNTAX, new Span(at, at + 2), "This comment is never closed; end it with */");
        }
        int end = close < 0 ? text.length() : close + 2;
        tokens.addComment(new Span(at, end));
        at = end;
    }

    private Token token(int c) {
        if (Name.begins(c)) {
            skipWhile(Name::continues);
            return Token.NAME;
        }
        if (isDigit(c)) {
            skipWhile(Lexer::isDigit);
            if (!text.startsWith(".", at) || at + 1 == text.length() || !isDigit(text.charAt(at + 1))) {
                return Token.NUMBER;
            }
            at++;
            skipWhile(Lexer::isDigit);
            return Token.DECIMAL;
        }
        for (Sign sign : SIGNS) {
            if (sign.spelling.charAt(0) == c && text.startsWith(sign.spelling, at)) {
                at += sign.spelling.length();
                return sign.kind;
            }
        }
        at += Character.charCount(c);
        if (c == '"' && closes("\"")) {
            return Token.STRING;
        }
        String quotes = DOUBLE_QUOTES.indexOf(c) >= 0 ? DOUBLE_QUOTES : SINGLE_QUOTES;
        return quotes.indexOf(c) >= 0 && closes(quotes) ? Token.STRING : Token.OTHER;
    }

    /** A quote must close soon and before any brace on a later line, so that a stray one swallows no declaration. */
    private boolean closes(String quotes) {
        boolean laterLine = false;
        for (int i = at; i < Math.min(text.length(), at + Limits.QUOTED); i++) {
            char c = text.charAt(i);
            laterLine |= Lines.isBreak(c);
            if (c == '\\') {
                i++;
            } else if (quotes.indexOf(c) >= 0) {
                at = i + 1;
                return true;
            } else if ((laterLine && "{}[".indexOf(c) >= 0) || c == text.charAt(at - 1)) {
                return false;
            }
        }
        return false;
    }

    private static boolean isDigit(int c) {
        return c >= '0' && c <= '9';
    }

    private void skipWhile(IntPredicate wanted) {
        while (at < text.length() && wanted.test(text.codePointAt(at))) {
            at += Character.charCount(text.codePointAt(at));
        }
    }
}
