package studio.apml.core.assist;

import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tokens;

/**
 * A completion, and where it comes from.
 *
 * @param name without a qualifier
 * @param home the whole declaration; null for a keyword and for what is built in
 */
record Offer(Completion completion, String name, @Nullable Span home) {
    static Offer of(String name, Completion.Kind kind, String detail, @Nullable Span home) {
        return new Offer(new Completion(name, kind, detail), name, home);
    }

    Offer qualifiedBy(String owner) {
        return new Offer(new Completion(owner + "." + name, completion.kind(), completion.detail()), name, home);
    }

    Optional<Span> declaration(Tokens tokens) {
        return home == null
                ? Optional.empty()
                : IntStream.range(tokens.indexFrom(home.start()), tokens.indexFrom(home.end()))
                        .filter(token -> tokens.isWord(token, name))
                        .mapToObj(tokens::span)
                        .findFirst();
    }
}
