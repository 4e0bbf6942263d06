package studio.apml.core.syntax.printing;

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
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.layout.WholeLayout;

/**
 * A list in the text. A new item follows the habits of those beside it: on a line of its own or not, and after an empty
 * line or not.
 *
 * @param opener the token after which the list begins
 * @param below whether new items get lines of their own whatever the habit, and last ones go below all comments
 */
public record Listing(Splice splice, int opener, List<Item> items, boolean commas, boolean below) {
    /** {@code key} and {@code head} are as in {@link Construct}. */
    public record Item(String key, Span head, Span whole) {
        public Item(Name name, Span whole) {
            this(name.text(), whole, whole);
        }
    }

    public static Listing in(Splice splice, Span braces, Stream<Item> candidates) {
        List<Item> items = candidates
                .filter(item -> braces.contains(item.whole.start()) && braces.contains(item.whole.end()))
                .sorted(Comparator.comparingInt(item -> item.whole.start()))
                .toList();
        return new Listing(splice, splice.tokens().indexFrom(braces.start()), items, true, false);
    }

    /** Parts that need no commas between them. */
    public static Listing parts(Splice splice, int opener, List<Span> parts) {
        return new Listing(
                splice,
                opener,
                parts.stream().map(part -> new Item("", part, part)).toList(),
                false,
                false);
    }

    /** The steps of a proof or of a case, and its split. */
    public static Listing of(Splice splice, Tree.Proof block) {
        Stream<Item> split = Stream.ofNullable(block.split())
                .map(one -> new Item(
                        one.either() == null ? ProofPart.Split.ON_CONDITIONS : ProofPart.Split.ON_ALTERNATIVES,
                        one.head(),
                        one.span()));
        return in(
                splice,
                block.body(),
                Stream.concat(block.steps().stream().map(step -> new Item(step.label(), step.span())), split));
    }

    /** The place in a contract after these of its parts, or else its beginning. */
    public static Listing after(Splice splice, Tree.Contract contract, List<Span> parts) {
        return parts(splice, Sections.openerAfter(splice.tokens(), contract.name()), parts);
    }

    /** The place for a proof in a contract that has none. */
    public static Listing forProof(Splice splice, Tree.Contract contract) {
        return after(splice, contract, List.of(contract.duration().span()));
    }

    public Listing onLinesBelow() {
        return new Listing(splice, opener, items, commas, true);
    }

    /** Makes the list hold just these items. {@code list} finds it anew after each {@code commit}. */
    public static void set(Supplier<Listing> list, Runnable commit, List<? extends Construct> wanted) {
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
                old.splice.rewriteHead(old.items.get(i).head, wanted.get(oldPlaces[i]));
            } else {
                old.splice.erasure().eraseItem(old.items.get(i).whole);
            }
        }
        commit.run();
        Listing rest = list.get();
        int[] kept = staying.stream().map(i -> oldPlaces[i]).toArray();
        for (int i = 0; i <= kept.length; i++) {
            rest.insert(i, wanted.subList(i == 0 ? 0 : kept[i - 1] + 1, i < kept.length ? kept[i] : wanted.size()));
        }
        commit.run();
    }

    /** Changes the items that have these keys, and adds the others at the end. */
    public void put(List<? extends Construct> wanted) {
        Map<String, Item> byKey = new HashMap<>();
        items.forEach(item -> byKey.putIfAbsent(item.key, item));
        List<Construct> added = new ArrayList<>();
        for (Construct one : wanted) {
            Item item = byKey.remove(one.key());
            if (item == null) {
                added.add(one);
            } else {
                splice.rewriteHead(item.head, one);
            }
        }
        append(added);
    }

    /** In one go, with no commit. {@code changed} says what stands in place of an item: nothing, or several. */
    public void replace(Map<Span, List<Construct>> changed, List<? extends Construct> added) {
        boolean endChanges = !items.isEmpty() && changed.containsKey(items.get(items.size() - 1).whole);
        for (int i = 0; i < items.size(); i++) {
            Span item = items.get(i).whole;
            List<Construct> instead = changed.get(item);
            if (instead != null) {
                replace(
                        item,
                        i + 1 < items.size()
                                ? instead
                                : Stream.concat(instead.stream(), added.stream())
                                        .toList());
            }
        }
        if (!endChanges) {
            append(added);
        }
    }

    private void replace(Span item, List<Construct> instead) {
        if (instead.isEmpty()) {
            splice.erasure().eraseItem(item);
            return;
        }
        String text = splice.text();
        String gap = Lines.gapBefore(text, items.get(0).whole.start());
        String indent = gap.startsWith("\n") ? gap.substring(1) : outerIndent() + splice.unit();
        String comments = splice.tokens().commentsIn(item).stream()
                .map(comment -> " " + comment.in(text) + "\n" + indent)
                .collect(Collectors.joining());
        String lines = instead.stream()
                .map(one -> Printer.lines(one, indent, splice.unit()))
                .collect(Collectors.joining(",\n" + indent));
        boolean endsLine = item.end() < text.length() && Lines.isBreak(text.charAt(item.end()));
        splice.change(new TextEdit(item, lines + (endsLine ? comments.stripTrailing() : comments)));
    }

    public void append(Construct added) {
        append(List.of(added));
    }

    public void append(List<? extends Construct> added) {
        insert(items.size(), added);
    }

    public void insert(int index, List<? extends Construct> added) {
        if (added.isEmpty()) {
            return;
        }
        Tokens tokens = splice.tokens();
        int previous = index == 0
                ? opener
                : tokens.indexFrom(items.get(index - 1).whole.end()) - 1;
        boolean afterComma = index > 0 && tokens.kind(previous + 1) == Token.COMMA;
        String comma = commas ? "," : "";
        if (index > 0 && !afterComma && commas) {
            splice.change(TextEdit.insert(tokens.end(previous), comma));
        }
        previous += afterComma ? 1 : 0;
        String ending = afterComma || index < items.size() ? comma : "";
        boolean alone = index == 0 && tokens.kind(opener + 1).closes();
        int sibling = index == 0
                ? tokens.start(opener + 1)
                : items.get(index - 1).whole.start();
        boolean ownLine = !alone && Lines.gapBefore(splice.text(), sibling).startsWith("\n");
        if (!alone && !ownLine && !below) {
            String flat = added.stream().map(Printer::line).collect(Collectors.joining(comma + " ", " ", ending));
            if (fits(flat, tokens.end(previous)) && !flat.contains("//")) {
                boolean touching =
                        tokens.end(previous) == tokens.start(previous + 1) && tokens.kind(previous + 1) == Token.NAME;
                splice.change(TextEdit.insert(tokens.end(previous), flat + (touching ? " " : "")));
                return;
            }
        }
        String outer = outerIndent();
        String indent = ownLine ? Lines.indentAt(splice.text(), sibling) : outer + splice.unit();
        String spacing = isSpaced() ? "\n" : "";
        String lines = added.stream()
                .map(one -> "\n" + indent + Printer.lines(one, indent, splice.unit()))
                .collect(Collectors.joining(comma + spacing, index == 0 ? "" : spacing, ending));
        boolean belowComments = alone || (below && index == items.size());
        onNewLines(previous, belowComments, lines + (index == 0 ? spacing : ""), outer, indent);
    }

    private String outerIndent() {
        return Lines.indentAt(splice.text(), splice.tokens().start(opener));
    }

    /** A comment on the line of the previous token is about that, so the new lines go below it. */
    private void onNewLines(int previous, boolean belowComments, String lines, String outer, String indent) {
        Tokens tokens = splice.tokens();
        int at = tokens.end(previous);
        int next = tokens.start(previous + 1);
        for (Span comment : tokens.commentsIn(new Span(at, next))) {
            at = belowComments || !Lines.hasBreak(splice.text(), new Span(at, comment.start())) ? comment.end() : at;
        }
        Span rest = new Span(at, next);
        if (Lines.hasBreak(splice.text(), rest)) {
            splice.change(TextEdit.insert(at, lines));
        } else {
            splice.change(
                    new TextEdit(rest, lines + "\n" + (tokens.kind(previous + 1).closes() ? outer : indent)));
        }
    }

    private boolean isSpaced() {
        if (items.size() < 2 || !splice.tokens().kind(opener).opens()) {
            return false;
        }
        Span gap = new Span(
                items.get(items.size() - 2).whole.end(),
                items.get(items.size() - 1).whole.start());
        return Lines.withBreaks(gap.in(splice.text()), "\n")
                .replaceAll("[ \t]", "")
                .contains("\n\n");
    }

    private boolean fits(String addition, int offset) {
        String text = splice.text();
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
