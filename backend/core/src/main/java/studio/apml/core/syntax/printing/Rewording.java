package studio.apml.core.syntax.printing;

import java.text.Normalizer;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;

/** Makes a span say something else by changing few tokens, so that its layout and comments stay where they can. */
final class Rewording {
    private final Splice splice;
    private final Tokens old;
    private final Tokens wanted;
    private final int first;
    private final int end;

    Rewording(Splice splice, Span span, String text) {
        this.splice = splice;
        old = splice.tokens();
        wanted = Tokens.of(text);
        first = old.indexFrom(span.start());
        end = old.indexFrom(span.end());
    }

    /** The words that stand once in both, such as {@code have} and {@code using}, divide them into stretches. */
    void make() {
        Map<String, Integer> oldWords = uniqueWords(old, first, end);
        Map<String, Integer> wantedWords = uniqueWords(wanted, 0, wanted.count());
        int[] places = IntStream.range(first, end)
                .map(token ->
                        oldWords.containsKey(word(old, token)) ? wantedWords.getOrDefault(word(old, token), -1) : -1)
                .toArray();
        int from = first;
        int wantedFrom = 0;
        for (int index : Ascending.longestIn(places).stream().toArray()) {
            stretch(from, first + index, wantedFrom, places[index]);
            from = first + index + 1;
            wantedFrom = places[index] + 1;
        }
        stretch(from, end, wantedFrom, wanted.count());
    }

    private static Map<String, Integer> uniqueWords(Tokens tokens, int from, int to) {
        Map<String, Integer> places = new HashMap<>();
        for (int token = from; token < to; token++) {
            if (tokens.kind(token) == Token.NAME) {
                places.merge(word(tokens, token), token, (one, other) -> -1);
            }
        }
        places.values().removeIf(place -> place < 0);
        return places;
    }

    private static String word(Tokens tokens, int token) {
        return Normalizer.normalize(tokens.spelling(token), Normalizer.Form.NFC);
    }

    private void stretch(int from, int to, int wantedFrom, int wantedTo) {
        int common = Math.min(to - from, wantedTo - wantedFrom);
        int head = 0;
        while (head < common && word(old, from + head).equals(word(wanted, wantedFrom + head))) {
            head++;
        }
        int tail = 0;
        while (head + tail < common && word(old, to - 1 - tail).equals(word(wanted, wantedTo - 1 - tail))) {
            tail++;
        }
        if (wantedFrom + head == wantedTo - tail) {
            splice.erasure().erase(from + head, to - tail);
        } else if (from + head == to - tail) {
            insert(from + head, wantedFrom + head, wantedTo - tail);
        } else {
            replace(from + head, to - tail, wantedFrom + head, wantedTo - tail);
        }
    }

    private void insert(int before, int wantedFrom, int wantedTo) {
        String text = text(wantedFrom, wantedTo);
        boolean left = wantsBlankBefore(wantedFrom, before);
        boolean right = wantsBlankBefore(wantedTo, before);
        boolean apart = old.end(before - 1) < old.start(before);
        if (apart && left && (wantedFrom == 0 || !right)) {
            splice.change(TextEdit.insert(old.start(before), text + (right ? " " : "")));
        } else {
            splice.change(
                    TextEdit.insert(old.end(before - 1), (left ? " " : "") + text + (right && !apart ? " " : "")));
        }
        if (apart && !left && !right && isPlainGapBefore(before)) {
            splice.change(TextEdit.delete(new Span(old.end(before - 1), old.start(before))));
        }
    }

    private void replace(int from, int to, int wantedFrom, int wantedTo) {
        Span span = old.span(from).to(old.span(to - 1));
        StringBuilder text = new StringBuilder();
        for (Span comment : old.commentsIn(span)) {
            boolean endsLine = splice.text().startsWith("//", comment.start());
            text.append(comment.in(splice.text()))
                    .append(
                            endsLine
                                    ? "\n" + Lines.indentAt(splice.text(), old.start(old.indexFrom(comment.end())))
                                    : " ");
        }
        boolean left = wantsBlankBefore(wantedFrom, from) || !text.isEmpty();
        boolean right = wantsBlankBefore(wantedTo, to);
        int start = !left && isPlainGapBefore(from) ? old.end(from - 1) : span.start();
        int stop = !right && isPlainGapBefore(to) ? old.start(to) : span.end();
        splice.change(new TextEdit(
                new Span(start, stop),
                (left && old.end(from - 1) == span.start() ? " " : "")
                        + text
                        + text(wantedFrom, wantedTo)
                        + (right && span.end() == old.start(to) ? " " : "")));
    }

    /** At the two ends of the span, the text around it decides. */
    private boolean wantsBlankBefore(int wantedToken, int oldToken) {
        if (wantedToken > 0 && wantedToken < wanted.count()) {
            return wanted.end(wantedToken - 1) < wanted.start(wantedToken);
        }
        Token outside = old.kind(wantedToken == 0 ? oldToken - 1 : oldToken);
        return outside == Token.NAME || old.end(oldToken - 1) < old.start(oldToken);
    }

    private boolean isPlainGapBefore(int token) {
        return splice.text().substring(old.end(token - 1), old.start(token)).matches("[ \t]*");
    }

    private String text(int from, int to) {
        return wanted.source().substring(wanted.start(from), wanted.end(to - 1));
    }
}
