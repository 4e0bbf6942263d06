package studio.apml.core.syntax.printing;

import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;

/**
 * {@code by "auto"}.
 *
 * @param method one token: a name, or a text with its quotes
 */
public record ProofHint(String method) implements Construct {
    public ProofHint {
        if (!isOneToken(method)) {
            throw new IllegalArgumentException("Not a proof method: " + method);
        }
    }

    static boolean isOneToken(String method) {
        Tokens tokens = Tokens.of(method);
        return (tokens.kind(0) == Token.STRING || tokens.kind(0) == Token.NAME)
                && tokens.text(0).equals(method);
    }

    @Override
    public void print(Printer out) {
        out.text("by ").text(method);
    }
}
