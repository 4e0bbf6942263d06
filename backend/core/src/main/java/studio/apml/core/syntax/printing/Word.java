package studio.apml.core.syntax.printing;

import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;

/** One name. Its length is left to the reader, since a name that is too long still stays in its place. */
public record Word(String text) implements Construct {
    public Word {
        if (!isOneName(text)) {
            throw new IllegalArgumentException("Not a name: " + text);
        }
    }

    private static boolean isOneName(String text) {
        if (text.length() <= Limits.NAME_LENGTH) {
            return Name.isLegal(text);
        }
        Tokens tokens = Tokens.of(text);
        return tokens.kind(0) == Token.NAME && tokens.text(0).equals(text);
    }

    public static Word of(Name name) {
        return new Word(name.text());
    }

    @Override
    public void print(Printer out) {
        out.text(text);
    }

    @Override
    public String toString() {
        return text;
    }
}
