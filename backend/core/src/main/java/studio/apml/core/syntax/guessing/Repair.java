package studio.apml.core.syntax.guessing;

import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Trial;

/**
 * A guess at one slip: the tokens from {@code from} up to {@code to} should be {@code word}.
 *
 * @param kind null, with an empty word, if they should not be there at all
 */
record Repair(int from, int to, @Nullable Token kind, String word) {
    static Repair inserting(int before, Token sign) {
        return new Repair(before, before, sign, sign.spelling());
    }

    static Repair deleting(int token) {
        return new Repair(token, token + 1, null, "");
    }

    Trial madeIn(Tokens tokens) {
        return new Trial(tokens).with(from, to, kind, word, span(tokens));
    }

    /** The token of the repaired stream that bears the repair. */
    int place() {
        return kind == null ? from - 1 : from;
    }

    /** By how much the tokens after it move. */
    int shift() {
        return (kind == null ? 0 : 1) - (to - from);
    }

    /** What is missing belongs to the token after it if it begins something, and otherwise to the one before. */
    Span span(Tokens tokens) {
        if (from < to) {
            return tokens.span(from).to(tokens.span(to - 1));
        }
        return Span.at(leads(tokens) ? tokens.start(from) : tokens.end(from - 1));
    }

    private boolean leads(Tokens tokens) {
        return from == 0
                || (from < tokens.count()
                        && (kind == Token.NAME
                                || kind == Token.OPEN_BRACKET
                                || (kind == Token.OPEN_PAREN && !startsLine(tokens, from))));
    }

    private static boolean startsLine(Tokens tokens, int token) {
        return Lines.gapBefore(tokens.source(), tokens.start(token)).startsWith("\n");
    }

    Diagnostic diagnostic(Tokens tokens) {
        Span span = span(tokens);
        String found = Spelling.shortened(span.in(tokens.source()));
        if (kind == null) {
            boolean doubled =
                    tokens.text(from - 1).equals(found) || tokens.kind(from).closes();
            Diagnostic stray = Diagnostic.of(
                    Code.SYNTAX, span, "This '" + found + (doubled ? "' is one too many" : "' does not belong here"));
            return meansNothing(tokens)
                    ? stray.withFix("remove it", TextEdit.delete(withItsLine(span, tokens.source())))
                    : stray;
        }
        if (from < to) {
            return Diagnostic.of(Code.SYNTAX, span, "Expected '" + word + "' here, but found '" + found + "'")
                    .withFix("write " + word, new TextEdit(span, word));
        }
        return kind == Token.CLOSE_BRACE ? unclosed(tokens) : missing(tokens, span);
    }

    /**
     * Whether the text says the same without the token. A lone parenthesis shows a grouping whose other end is lost, and
     * a comma or colon between two operands keeps them apart.
     */
    private boolean meansNothing(Tokens tokens) {
        Token stray = tokens.kind(from);
        Token before = tokens.kind(from - 1);
        Token after = tokens.kind(from + 1);
        return switch (stray) {
            case OPEN_PAREN, CLOSE_PAREN -> before == stray || after == stray;
            case COMMA, COLON, OTHER ->
                before.opens()
                        || before == Token.COMMA
                        || before == Token.COLON
                        || after.closes()
                        || after == Token.COMMA
                        || after == Token.COLON
                        || after == Token.NAME
                        || after == Token.END
                        || after == Token.OPEN_BRACE;
            default -> true;
        };
    }

    private static Span withItsLine(Span span, String text) {
        boolean last = span.end() == text.length() || Lines.isBreak(text.charAt(span.end()));
        String gap = Lines.gapBefore(text, span.start());
        if (!last || !gap.startsWith("\n")) {
            return span;
        }
        int start = span.start() - gap.length();
        return new Span(start > 0 && text.startsWith("\r\n", start - 1) ? start - 1 : start, span.end());
    }

    private Diagnostic missing(Tokens tokens, Span span) {
        boolean leads = leads(tokens);
        int beside = leads ? from : from - 1;
        String what =
                kind == Token.NAME ? "The word '" + word + "'" : kind == Token.COMMA ? "A comma" : "A '" + word + "'";
        boolean blankBefore = !leads && (kind == Token.OPEN_BRACE || kind == Token.OPEN_PAREN || kind == Token.BAR);
        return Diagnostic.of(
                        Code.SYNTAX,
                        tokens.span(beside),
                        what + " is missing " + (leads ? "before '" : "after '")
                                + Spelling.shortened(tokens.text(beside)) + "'")
                .withFix(
                        "add the '" + word + "'",
                        TextEdit.insert(
                                span.start(), (blankBefore ? " " : "") + word + (kind == Token.NAME ? " " : "")));
    }

    private Diagnostic unclosed(Tokens tokens) {
        String text = tokens.source();
        int opener = from - 1;
        for (int depth = 1; opener > 0 && (depth -= tokens.kind(opener).braces()) > 0; ) {
            opener--;
        }
        Lines lines = new Lines(text);
        int line = lines.line(tokens.start(opener));
        boolean ownLine = line < lines.line(tokens.start(from - 1));
        String indent = Lines.indentAt(text, tokens.start(opener));
        TextEdit edit = !ownLine
                ? TextEdit.insert(tokens.end(from - 1), " }")
                : from < tokens.count() && tokens.kind(from) != Token.COMMA && startsLine(tokens, from)
                        ? TextEdit.insert(
                                lines.span(lines.line(tokens.start(from))).start(), indent + "}\n")
                        : TextEdit.insert(tokens.end(from - 1), "\n" + indent + "}");
        String head = Spelling.shortened(
                text.substring(lines.span(line).start(), tokens.end(opener)).strip());
        return Diagnostic.of(Code.SYNTAX, tokens.span(from - 1), "A '}' is missing here")
                .withNote("it would close line " + line + ": " + head)
                .withFix("add the '}'", edit);
    }
}
