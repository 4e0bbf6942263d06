package studio.apml.server.merge;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tokens;

/** A stretch of text that is cut between tokens, seen as code, comments and layout. */
final class Passage {
    private final String text;
    private final Tokens tokens;

    Passage(String text) {
        this.text = text;
        this.tokens = Tokens.of(text);
    }

    /** The same for any layout and comments. */
    String code() {
        return tokens.canonical(new Span(0, text.length()));
    }

    List<String> comments() {
        return tokens.comments().stream().map(span -> span.in(text).strip()).toList();
    }

    boolean differsOnlyInLayoutFrom(Passage other) {
        return code().equals(other.code()) && comments().equals(other.comments());
    }

    /** Whatever came next in the same line would be part of the comment. */
    boolean endsInLineComment() {
        return tokens.comments().stream()
                .anyMatch(span -> span.end() == text.length() && text.startsWith("//", span.start()));
    }

    String withoutComments() {
        StringBuilder rest = new StringBuilder();
        int done = 0;
        for (Span comment : tokens.comments()) {
            rest.append(text.substring(done, comment.start()).stripTrailing());
            done = comment.end();
        }
        return rest.append(text, done, text.length()).toString();
    }

    /** Its tokens, its comments and the blanks between them. Joined, they are the text. */
    List<String> pieces() {
        Stream<Span> words = Stream.iterate(0, index -> index < tokens.count(), index -> index + 1)
                .map(tokens::span);
        List<String> pieces = new ArrayList<>();
        int done = 0;
        for (int cut : Stream.concat(words, tokens.comments().stream())
                .flatMap(span -> Stream.of(span.start(), span.end()))
                .sorted()
                .toList()) {
            pieces.add(text.substring(done, cut));
            done = cut;
        }
        pieces.add(text.substring(done));
        pieces.removeIf(String::isEmpty);
        return pieces;
    }
}
