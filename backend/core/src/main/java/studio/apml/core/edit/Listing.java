package studio.apml.core.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.layout.WholeLayout;

/**
 * A list in the text. A new item follows the habits of those beside it: on a line of its own or not, and after an empty
 * line or not.
 *
 * @param opener the token after which the list begins
 */
record Listing(Draft draft, int opener, List<Item> items, boolean commas) {
    /** {@code head} is as in {@link Snippet}. */
    record Item(String key, Span head, Span whole) {
        Item(Name name, Span whole) {
            this(name.text(), whole, whole);
        }
    }

    static Listing in(Draft draft, Span braces, Stream<Item> candidates) {
        List<Item> items = candidates
                .filter(item -> braces.contains(item.whole.start()) && braces.contains(item.whole.end()))
                .sorted(Comparator.comparingInt(item -> item.whole.start()))
                .toList();
        return new Listing(draft, draft.tokens().indexFrom(braces.start()), items, true);
    }

    /** Parts that need no commas between them. */
    static Listing parts(Draft draft, int opener, List<Span> parts) {
        return new Listing(
                draft,
                opener,
                parts.stream().map(part -> new Item("", part, part)).toList(),
                false);
    }

    /** Makes the list hold just these items. {@code list} finds it anew after each commit. */
    static void set(Supplier<Listing> list, List<Snippet> wanted) {
        Map<String, Integer> places = new HashMap<>();
        IntStream.range(0, wanted.size())
                .forEach(i -> places.putIfAbsent(wanted.get(i).key(), i));
        Listing old = list.get();
        int[] oldPlaces = old.items.stream()
                .mapToInt(item -> places.getOrDefault(item.key, -1))
                .toArray();
        BitSet staying = Ascending.longestIn(oldPlaces);
        for (int i = 0; i < oldPlaces.length; i++) {
            if (staying.get(i)) {
                old.draft.rewrite(
                        old.items.get(i).head, wanted.get(oldPlaces[i]).head());
            } else {
                old.draft.erasure().eraseItem(old.items.get(i).whole);
            }
        }
        old.draft.commit();
        Listing rest = list.get();
        int[] kept = staying.stream().map(i -> oldPlaces[i]).toArray();
        for (int i = 0; i <= kept.length; i++) {
            List<Snippet> between =
                    wanted.subList(i == 0 ? 0 : kept[i - 1] + 1, i < kept.length ? kept[i] : wanted.size());
            rest.insert(i, Snippet.texts(between));
        }
        old.draft.commit();
    }

    /** Changes the items that have these keys, and adds the others at the end. */
    void put(List<Snippet> snippets) {
        Map<String, Item> byKey = new HashMap<>();
        items.forEach(item -> byKey.putIfAbsent(item.key, item));
        List<String> added = new ArrayList<>();
        for (Snippet snippet : snippets) {
            Item item = byKey.remove(snippet.key());
            if (item == null) {
                added.add(snippet.whole());
            } else {
                draft.rewrite(item.head, snippet.head());
            }
        }
        insert(items.size(), added);
    }

    void append(String snippet) {
        insert(items.size(), List.of(snippet));
    }

    void insert(int index, List<String> snippets) {
        if (snippets.isEmpty()) {
            return;
        }
        Tokens tokens = draft.tokens();
        int previous = index == 0
                ? opener
                : tokens.indexFrom(items.get(index - 1).whole.end()) - 1;
        boolean afterComma = index > 0 && tokens.kind(previous + 1) == Token.COMMA;
        String comma = commas ? "," : "";
        if (index > 0 && !afterComma && commas) {
            draft.change(TextEdit.insert(tokens.end(previous), comma));
        }
        previous += afterComma ? 1 : 0;
        String ending = afterComma || index < items.size() ? comma : "";
        boolean alone = index == 0 && tokens.kind(opener + 1).closes();
        int sibling = index == 0
                ? tokens.start(opener + 1)
                : items.get(index - 1).whole.start();
        boolean ownLine = !alone && Lines.gapBefore(draft.text(), sibling).startsWith("\n");
        String flat = " " + String.join(comma + " ", snippets).replaceAll("\n\t*", " ") + ending;
        if (!alone && !ownLine && fits(flat, tokens.end(previous)) && !flat.contains("//")) {
            boolean touching =
                    tokens.end(previous) == tokens.start(previous + 1) && tokens.kind(previous + 1) == Token.NAME;
            draft.change(TextEdit.insert(tokens.end(previous), flat + (touching ? " " : "")));
            return;
        }
        String outer = Lines.indentAt(draft.text(), tokens.start(opener));
        String indent = ownLine ? Lines.indentAt(draft.text(), sibling) : outer + draft.unit;
        String spacing = isSpaced() ? "\n" : "";
        String lines = snippets.stream()
                .map(snippet -> ("\n" + snippet.replace("\t", draft.unit)).replaceAll("\n(?!\n)", "\n" + indent))
                .collect(Collectors.joining(comma + spacing, index == 0 ? "" : spacing, ending));
        onNewLines(previous, alone, lines + (index == 0 ? spacing : ""), outer, indent);
    }

    /** A comment on the line of the previous token is about that, so the new lines go below it. */
    private void onNewLines(int previous, boolean alone, String lines, String outer, String indent) {
        Tokens tokens = draft.tokens();
        int at = tokens.end(previous);
        int next = tokens.start(previous + 1);
        for (Span comment : tokens.commentsIn(new Span(at, next))) {
            at = alone || !Lines.hasBreak(draft.text(), new Span(at, comment.start())) ? comment.end() : at;
        }
        Span rest = new Span(at, next);
        if (Lines.hasBreak(draft.text(), rest)) {
            draft.change(TextEdit.insert(at, lines));
        } else {
            draft.change(
                    new TextEdit(rest, lines + "\n" + (tokens.kind(previous + 1).closes() ? outer : indent)));
        }
    }

    private boolean isSpaced() {
        if (items.size() < 2 || !draft.tokens().kind(opener).opens()) {
            return false;
        }
        Span gap = new Span(
                items.get(items.size() - 2).whole.end(),
                items.get(items.size() - 1).whole.start());
        return Lines.withBreaks(gap.in(draft.text()), "\n")
                .replaceAll("[ \t]", "")
                .contains("\n\n");
    }

    private boolean fits(String addition, int offset) {
        String text = draft.text();
        int length = addition.length() + 1;
        for (int i = offset - 1; i >= 0 && length <= WholeLayout.WIDTH && !Lines.isBreak(text.charAt(i)); i--) {
            length++;
        }
        for (int i = offset; i < text.length() && length <= WholeLayout.WIDTH && !Lines.isBreak(text.charAt(i)); i++) {
            length++;
        }
        return length <= WholeLayout.WIDTH;
    }
}
