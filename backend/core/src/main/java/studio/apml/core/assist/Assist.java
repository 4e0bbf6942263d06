package studio.apml.core.assist;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import studio.apml.core.Analysis;
import studio.apml.core.model.Use;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;

/** What a text editor asks about a place in a model. It answers in a text with syntax errors too. */
public final class Assist {
    private static final int MOST_OPTIONS = 300;

    private Assist() {}

    public static Completions complete(Analysis analysis, int offset) {
        String text = analysis.text();
        int cursor = Math.max(0, Math.min(offset, text.length()));
        Tokens tokens = analysis.tree().tokens();
        int before = tokens.indexFrom(cursor) - 1;
        boolean touching = before >= 0 && tokens.end(before) >= cursor;
        if (touching
                && (tokens.kind(before) == Token.NUMBER
                        || tokens.kind(before) == Token.DECIMAL
                        || tokens.kind(before) == Token.STRING)) {
            return new Completions(cursor, List.of());
        }
        int from = touching && tokens.kind(before) == Token.NAME ? tokens.start(before) : cursor;
        List<Completion> options = new Offers(analysis, from)
                .all()
                .map(Offer::completion)
                .distinct()
                .toList();
        if (options.size() <= MOST_OPTIONS) {
            return new Completions(from, options);
        }
        String typed = text.substring(from, cursor).toLowerCase(Locale.ROOT);
        return new Completions(
                from,
                options.stream()
                        .filter(option ->
                                option.label().toLowerCase(Locale.ROOT).contains(typed))
                        .limit(MOST_OPTIONS)
                        .toList());
    }

    public static Optional<Hover> hover(Analysis analysis, int offset) {
        return wordAt(analysis, offset).flatMap(word -> {
            Glossary glossary = new Glossary(analysis, word);
            return glossary.describe(resolved(analysis, word).orElse(word))
                    .or(() -> offered(analysis, word)
                            .flatMap(offer -> offer.home() == null
                                    ? Optional.of(new Hover(
                                            word,
                                            word.in(analysis.text()),
                                            offer.completion().detail()))
                                    : offer.declaration(analysis.tree().tokens())
                                            .flatMap(glossary::describe)))
                    .or(() -> owner(analysis, word).flatMap(glossary::describe));
        });
    }

    /** The name in the declaration. For that name, itself. */
    public static Optional<Span> definition(Analysis analysis, int offset) {
        return wordAt(analysis, offset)
                .flatMap(word -> resolved(analysis, word)
                        .or(() -> new Glossary(analysis, word).describe(word).map(Hover::span))
                        .or(() -> offered(analysis, word)
                                .flatMap(offer ->
                                        offer.declaration(analysis.tree().tokens())))
                        .or(() -> owner(analysis, word)));
    }

    private static Optional<Span> wordAt(Analysis analysis, int offset) {
        Tokens tokens = analysis.tree().tokens();
        int next = tokens.indexFrom(offset);
        return IntStream.of(next, next - 1)
                .filter(token -> token >= 0 && tokens.kind(token) == Token.NAME)
                .mapToObj(tokens::span)
                .filter(span -> span.contains(offset))
                .findFirst();
    }

    private static Optional<Span> resolved(Analysis analysis, Span word) {
        return analysis.architecture().uses().stream()
                .filter(use -> use.name().equals(word))
                .map(Use::declaration)
                .findFirst();
    }

    /** A name in a formula that cannot be read is not resolved, but completion knows what it would mean. */
    private static Optional<Offer> offered(Analysis analysis, Span word) {
        Tokens tokens = analysis.tree().tokens();
        if (tokens.kind(tokens.indexFrom(word.end())) == Token.DOT) {
            return Optional.empty();
        }
        String text = word.in(analysis.text());
        List<Offer> offers = new Offers(analysis, word.start())
                .all()
                .filter(offer -> offer.name().equals(text))
                .toList();
        return offers.stream()
                .filter(offer ->
                        offers.size() == 1 || offer.completion().label().equals(text))
                .findFirst();
    }

    /** What a qualifier means. */
    private static Optional<Span> owner(Analysis analysis, Span word) {
        Tree tree = analysis.tree();
        return Stream.concat(
                        tree.components().stream().map(Tree.Component::name),
                        tree.dataTypes().stream().map(Tree.DataType::name))
                .filter(name -> name.text().equals(word.in(tree.text())))
                .filter(name -> tree.tokens().kind(tree.tokens().indexFrom(word.end())) == Token.DOT)
                .map(Name::span)
                .findFirst();
    }
}
