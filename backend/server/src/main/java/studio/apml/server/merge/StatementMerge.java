package studio.apml.server.merge;

import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;

/** Merges what a contract says before its proof. Its description claims nothing, so it is merged apart from the rest. */
final class StatementMerge {
    /** The index of the token after the keyword and the name. */
    private static final int DESCRIPTION = 2;

    /** @param description with the blanks before it; empty if there is none */
    private record Statement(String description, String rest) {
        static Statement of(String text) {
            Tokens tokens = Tokens.of(text);
            if (tokens.kind(DESCRIPTION) != Token.STRING) {
                return new Statement("", text);
            }
            // A comment before it goes with it, so that the line break after that stays.
            int start = tokens.end(DESCRIPTION - 1);
            int end = tokens.end(DESCRIPTION);
            return new Statement(text.substring(start, end), text.substring(0, start) + text.substring(end));
        }
    }

    private StatementMerge() {}

    static String of(Stretch texts, String what, Clashes clashes) {
        Statement base = Statement.of(texts.base());
        Statement mine = Statement.of(texts.mine());
        Statement theirs = Statement.of(texts.theirs());
        String description =
                description(new Stretch(base.description(), mine.description(), theirs.description()), what, clashes);
        String rest = PassageMerge.of(new Stretch(base.rest(), mine.rest(), theirs.rest()), what, clashes);
        int afterName = Tokens.of(rest).end(DESCRIPTION - 1);
        return rest.substring(0, afterName) + description + rest.substring(afterName);
    }

    /** There is room for one only, so both cannot be kept. */
    private static String description(Stretch texts, String what, Clashes clashes) {
        String subject = "the description of " + what;
        Stretch codes = new Stretch(
                new Passage(texts.base()).code(), new Passage(texts.mine()).code(), new Passage(texts.theirs()).code());
        return codes.agreed().isPresent()
                ? PassageMerge.of(texts, subject, clashes)
                : clashes.choose("You both changed " + subject, texts.theirs(), texts.mine(), null);
    }
}
