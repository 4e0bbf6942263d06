package studio.apml.core.syntax.guessing;

import java.util.List;
import java.util.Optional;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Trial;

/** The message for a token that cannot stand where it does. */
public record Unexpected(Tokens tokens, int token) {
    private static final List<String> DECLARING =
            List.of("Pattern", "DT", "CType", "InputPort", "OutputPort", "Contract", "Lemma", "Either");

    /**
     * @param keywords those that could stand there, for a word that is a near miss
     * @param ending what to call the end of the text
     */
    public Diagnostic insteadOf(String what, List<String> keywords, String ending) {
        Optional<Diagnostic> missingForm = MissingForms.at(tokens, token);
        if (missingForm.isPresent()) {
            return missingForm.get();
        }
        String written = tokens.text(token);
        String found = kind(0) == Token.END ? ending : "'" + Spelling.shortened(written) + "'";
        Diagnostic here = Diagnostic.of(Code.SYNTAX, tokens.span(token), "Expected " + what + ", but found " + found);
        if (kind(0) == Token.OTHER) {
            return here.withNote(noteOnStray(written));
        }
        if (splitsAName()) {
            return here.withNote("a name has only letters, digits and _, and does not begin with a digit");
        }
        Diagnostic misspelt = kind(0) == Token.NAME ? Spelling.suggest(here, written, keywords) : here;
        return misspelt.fixes().isEmpty() ? Diagnostic.of(Code.SYNTAX, placeOfGap(), here.message()) : misspelt;
    }

    private Token kind(int ahead) {
        return tokens.kind(token + ahead);
    }

    /** As in {@code CType Door Control}, {@code door-open} and {@code 2nd}. */
    private boolean splitsAName() {
        if (kind(0) == Token.NUMBER) {
            return kind(1) == Token.NAME && tokens.end(token) == tokens.start(token + 1);
        }
        boolean afterName = token > 1 && kind(-1) == Token.NAME;
        boolean inHead = afterName && DECLARING.stream().anyMatch(word -> tokens.isWord(token - 2, word));
        return kind(0) == Token.MINUS
                ? afterName && tokens.end(token - 1) == tokens.start(token)
                : inHead && kind(0) == Token.NAME && kind(1).opens();
    }

    private static String noteOnStray(String character) {
        return switch (character) {
            case "&" -> "write 'and' or &&";
            case "?" ->
                "c ? a : b is written: if c then a else b. If this was one of ∧ ∨ ⇒, the file's encoding lost it";

            case ";" -> "the items of a list are separated by commas";
            case "\"", "“", "”", "'" ->
                "this quote is not closed within " + Limits.spelt(Limits.QUOTED)
                        + " characters, or before a brace on a later line";
            default -> String.format("the character U+%04X has no meaning in a model", character.codePointAt(0));
        };
    }

    /** What is missing at the end of a line is reported there, and not at the innocent line that follows. */
    private Span placeOfGap() {
        if (token == 0) {
            return tokens.span(token);
        }
        boolean newLine = kind(0) == Token.END
                || Lines.hasBreak(tokens.source(), new Span(tokens.end(token - 1), tokens.start(token)));
        boolean innocent = kind(0) == Token.END || kind(0).closes() || new Trial(tokens).isAnchor(token);
        return tokens.span(innocent && newLine ? token - 1 : token);
    }
}
