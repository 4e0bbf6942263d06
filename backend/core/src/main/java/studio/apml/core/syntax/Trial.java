package studio.apml.core.syntax;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The grammar as a guess sees it: it can try other tokens, and learns only how far they can be read. */
public record Trial(Tokens tokens) {
    /** The first error. {@code tried} are the keywords that could have stood at that token. */
    public record Stop(int token, int offset, Code code, List<String> tried) {}

    /** With one token in place of those from {@code from} up to {@code to}; with none if {@code kind} is null. */
    public Trial with(int from, int to, @Nullable Token kind, String word, Span span) {
        return new Trial(tokens.with(from, to, kind, word, span));
    }

    /** Empty if the tokens are a model. */
    public Optional<Stop> stop() {
        return stop(() -> Parser.parse(new Cursor(tokens, new Diagnostics()), tokens));
    }

    /** The same for what the audit would read. */
    public Optional<Stop> stopWithout(List<Span> damage) {
        return stop(() -> GuessAudit.readWithout(damage, tokens));
    }

    private static Optional<Stop> stop(Runnable reading) {
        try {
            reading.run();
            return Optional.empty();
        } catch (Stuck stuck) {
            return Optional.of(stuck.stop);
        }
    }

    /** Whether a declaration or a section surely begins at the token. */
    public boolean isAnchor(int token) {
        return Anchor.at(tokens, token) != null;
    }
}
