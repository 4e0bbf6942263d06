package studio.apml.core.edit;

import com.github.difflib.patch.AbstractDelta;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import studio.apml.core.diff.Differences;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Container;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.layout.WholeLayout;
import studio.apml.core.syntax.printing.Printer;
import studio.apml.core.syntax.printing.StructurePart;
import studio.apml.core.syntax.printing.Unwritable;

/**
 * Makes a text say what a whole pattern says, changing only the words that differ, so that comments and layout stay. It
 * prints the old and the new pattern, and carries the difference between the two over to the text.
 */
public final class Restating {
    /** A token and the declaration that it stands in, so that like words of two declarations are not confused. */
    private record OwnedWord(String owner, String text) {}

    private record Words(Tokens tokens, List<OwnedWord> list) {
        /** The layout and comments before a token. */
        String gap(int index) {
            return tokens.source().substring(index == 0 ? 0 : tokens.end(index - 1), tokens.start(index));
        }
    }

    private Restating() {}

    /** In the formatter's layout. A value may be in a place that has no room for it, or past a limit: that is refused. */
    public static String text(StructurePart.Pattern pattern) {
        String text = Printer.lines(pattern, "", WholeLayout.INDENT);
        Diagnostics found = new Diagnostics();
        return WholeLayout.of(text, found).orElseThrow(() -> unwritable(text, found));
    }

    /** Nobody has seen this text, so a line number would not help. */
    private static Unwritable unwritable(String text, Diagnostics found) {
        Diagnostic first =
                found.list().stream().filter(Diagnostic::isError).findFirst().orElseThrow();
        int offset = first.span().start();
        String before = text.substring(Math.max(0, offset - 60), offset)
                .replaceAll("\\s+", " ")
                .strip();
        String where = first.contract() == null ? "" : "In " + first.contract() + ": ";
        return new Unwritable(where + first.message() + ", after \"" + before + "\"");
    }

    /**
     * Empty if that would lose other parts of the text.
     *
     * @param source has no syntax error
     * @param view as much of a text as the caller can say anew; the rest is not touched
     */
    public static Optional<String> restate(
            String source, Function<Tree, StructurePart.Pattern> view, StructurePart.Pattern wanted) {
        Diagnostics notations = new Diagnostics();
        Tree tree = Tree.parse(source, notations);
        Function<Tree, StructurePart.Pattern> ordered = view.andThen(pattern -> SectionOrder.asIn(tree, pattern));
        Words before = words(text(ordered.apply(tree)));
        Words after = words(text(SectionOrder.asIn(tree, wanted)));
        Words text = words(source);
        String carried = carry(text, before, after);
        if (says(carried, ordered, after)) {
            return Optional.of(carried);
        }
        // The text orders or spells things its own way just where the change falls, and has to take on ours.
        return notations.list().stream().anyMatch(found -> found.code() == Code.UNSUPPORTED)
                ? Optional.empty()
                : Optional.of(carry(text, text, after)).filter(respelt -> says(respelt, ordered, after));
    }

    private static boolean says(String candidate, Function<Tree, StructurePart.Pattern> view, Words wanted) {
        Diagnostics diagnostics = new Diagnostics();
        Tree tree = Tree.parse(candidate, diagnostics);
        return !diagnostics.failed() && words(text(view.apply(tree))).list().equals(wanted.list());
    }

    private static String carry(Words text, Words before, Words after) {
        int[] places = placesIn(text, before);
        int count = text.list().size();
        boolean[] dropped = new boolean[count + 1];
        Set<String> gone = before.list().stream().map(OwnedWord::owner).collect(Collectors.toSet());
        after.list().forEach(word -> gone.remove(word.owner()));
        for (int i = 0; i < count; i++) {
            dropped[i] = gone.contains(text.list().get(i).owner());
        }
        Map<Integer, String> insertedBefore = new HashMap<>();
        for (AbstractDelta<OwnedWord> delta :
                Differences.between(before.list(), after.list()).getDeltas()) {
            int from = delta.getSource().getPosition();
            Arrays.stream(places, from, from + delta.getSource().size())
                    .filter(place -> place >= 0)
                    .forEach(place -> dropped[place] = true);
            if (delta.getTarget().size() > 0) {
                int first = delta.getTarget().getPosition();
                Span span = after.tokens()
                        .span(first)
                        .to(after.tokens().span(delta.getTarget().last()));
                insertedBefore.merge(
                        placeAfter(places, from),
                        after.gap(first) + span.in(after.tokens().source()),
                        String::concat);
            }
        }
        List<TextEdit> edits = new ArrayList<>();
        for (int i = 0; i < count; i++) {
            int gapStart = text.tokens().start(i) - text.gap(i).length();
            String inserted = insertedBefore.getOrDefault(i, "");
            boolean keepsGap = !text.gap(i).isBlank()
                    && (i == 0
                            || !dropped[i - 1]
                            || !text.list()
                                    .get(i)
                                    .owner()
                                    .equals(text.list().get(i - 1).owner()));
            if (dropped[i] && keepsGap) {
                edits.add(new TextEdit(text.tokens().span(i), inserted.stripLeading()));
            } else if (dropped[i] || !inserted.isEmpty()) {
                edits.add(new TextEdit(
                        new Span(gapStart, dropped[i] ? text.tokens().end(i) : gapStart), inserted));
            }
        }
        edits.add(TextEdit.insert(text.tokens().end(count - 1), insertedBefore.getOrDefault(count, "")));
        return TextEdit.apply(text.tokens().source(), edits);
    }

    /** For each word of the printed pattern its index in the text, or -1. */
    private static int[] placesIn(Words text, Words written) {
        int[] places = new int[written.list().size()];
        int index = 0;
        int place = 0;
        for (AbstractDelta<OwnedWord> delta :
                Differences.between(written.list(), text.list()).getDeltas()) {
            while (index < delta.getSource().getPosition()) {
                places[index++] = place++;
            }
            Arrays.fill(places, index, index + delta.getSource().size(), -1);
            index += delta.getSource().size();
            place += delta.getTarget().size();
        }
        while (index < places.length) {
            places[index++] = place++;
        }
        return places;
    }

    private static int placeAfter(int[] places, int end) {
        for (int index = end - 1; index >= 0; index--) {
            if (places[index] >= 0) {
                return places[index] + 1;
            }
        }
        return 0;
    }

    private static Words words(String source) {
        Tree tree = Tree.parse(source, new Diagnostics());
        Tokens tokens = tree.tokens();
        String[] owners = new String[tokens.count()];
        Arrays.fill(owners, "");
        BiConsumer<Span, String> own = (span, owner) ->
                Arrays.fill(owners, tokens.indexFrom(span.start()), tokens.indexFrom(span.end()), owner);
        for (Tree.DataType type : tree.dataTypes()) {
            own.accept(type.span(), "DT " + type.name());
            type.sorts().forEach(one -> own.accept(one.span(), "sort " + type.name() + "." + one.name()));
            type.definitions().forEach(one -> own.accept(one.span(), "definition " + type.name() + "." + one.name()));
        }
        for (Tree.Component component : tree.components()) {
            own.accept(component.span(), "CType " + component.name());
            ownMembers(component, component.name() + ".", own);
        }
        ownMembers(tree, "", own);
        return new Words(
                tokens,
                IntStream.range(0, owners.length)
                        .mapToObj(i -> new OwnedWord(
                                owners[i],
                                tokens.kind(i).isSymbol() ? tokens.kind(i).spelling() : tokens.text(i)))
                        .toList());
    }

    private static void ownMembers(Container container, String prefix, BiConsumer<Span, String> own) {
        container.ports().forEach(port -> own.accept(port.span(), "port " + prefix + port.name()));
        Stream.ofNullable(container.parts())
                .flatMap(List::stream)
                .forEach(part -> own.accept(part.span(), "part " + prefix + part.name()));
        container.connections().forEach(one -> own.accept(one.span(), "connection " + prefix + one.name()));
        for (Tree.Contract contract : container.contracts()) {
            String id = prefix + contract.name();
            own.accept(contract.span(), id);
            if (contract.proof() != null) {
                contract.proof().steps().forEach(step -> own.accept(step.span(), id + "/" + step.label()));
            }
        }
    }
}
