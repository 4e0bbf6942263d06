package studio.apml.core.syntax;

import java.util.List;

/** The message for a token that cannot stand where it does. */
final class Unexpected {
    private static final List<String> DECLARING =
            List.of("Pattern", "DT", "CType", "InputPort", "OutputPort", "Contract", "Lemma", "Either");

    private Unexpected() {}

    /** {@code keywords} are those that could stand there, for a word that is a near miss. */
    static Diagnostic at(RecoveringCursor in, String what, List<String> keywords) {
        String written = in.tokens.text(in.index());
        String found = in.at(Token.END) ? in.ending : "'" + Spelling.shortened(written) + "'";
        Diagnostic here = Diagnostic.of(Code.SYNTAX, in.span(), "Expected " + what + ", but found " + found);
        if (in.at(Token.OTHER)) {
            return here.withNote(noteOnStray(written));
        }
        if (splitsAName(in)) {
            return here.withNote("a name has only letters, digits and _, and does not begin with a digit");
        }
        Diagnostic misspelt = in.at(Token.NAME) ? Spelling.suggest(here, written, keywords) : here;
        return misspelt.fixes().isEmpty() ? Diagnostic.of(Code.SYNTAX, placeOfGap(in), here.message()) : misspelt;
    }

    /** As in {@code CType Door Control}, {@code door-open} and {@code 2nd}. */
    private static boolean splitsAName(Cursor in) {
        if (in.at(Token.NUMBER)) {
            return in.kind(1) == Token.NAME && in.span().end() == in.tokens.start(in.index() + 1);
        }
        boolean afterName = in.index() > 1 && in.kind(-1) == Token.NAME;
        boolean inHead = afterName && DECLARING.stream().anyMatch(word -> in.ahead(-2, word));
        return in.at(Token.MINUS)
                ? afterName && in.end() == in.start()
                : inHead && in.at(Token.NAME) && in.kind(1).opens();
    }

    private static String noteOnStray(String character) {
        return switch (character) {
            case "&" -> "'and' is written /\\";
            case "!" -> "'not' is written ~";
            case "?" -> "if this was one of ∧ ∨ ⇒, the file's encoding lost it; write /\\ \\/ ==> instead";
            case "²", "³", "^" -> "there are no powers; write a product, such as x * x";
            case ";" -> "the items of a list are separated by commas";
            case "\"", "“", "”", "'" -> "this quote is never closed";
            default -> String.format("the character U+%04X has no meaning in a model", character.codePointAt(0));
        };
    }

    /** What is missing at the end of a line is reported there, and not at the innocent line that follows. */
    private static Span placeOfGap(Cursor in) {
        boolean newLine = in.at(Token.END) || Lines.hasBreak(in.tokens.source(), new Span(in.end(), in.start()));
        boolean innocent = in.at(Token.END) || in.kind(0).closes() || Anchor.at(in) != null;
        return in.index() > 0 && innocent && newLine ? in.tokens.span(in.index() - 1) : in.span();
    }
}
