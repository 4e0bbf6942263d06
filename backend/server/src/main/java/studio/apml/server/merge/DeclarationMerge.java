package studio.apml.server.merge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Tree;
import studio.apml.server.merge.Clashes.Choice;
import studio.apml.server.merge.Item.Body;
import studio.apml.server.merge.Item.Commas;
import studio.apml.server.merge.Item.Margins;
import studio.apml.server.merge.Matching.Key;

/** Merges three texts without syntax errors, list by list. It asks only where both sides changed one declaration. */
final class DeclarationMerge {
    private static final String MODEL = "the model";

    private final Clashes clashes;

    private DeclarationMerge(Clashes clashes) {
        this.clashes = clashes;
    }

    static String of(Tree base, Tree mine, Tree theirs, Clashes clashes) {
        return new DeclarationMerge(clashes)
                .body("", ItemReader.read(base), ItemReader.read(mine), ItemReader.read(theirs), MODEL);
    }

    private String body(String kind, Body base, Body mine, Body theirs, String what) {
        Stretch heads = new Stretch(base.head(), mine.head(), theirs.head());
        String head = kind.equals(Item.CONTRACT)
                ? StatementMerge.of(heads, what, clashes)
                : PassageMerge.of(heads, what, clashes);
        List<Item> items = items(base.items(), mine.items(), theirs.items(), what);
        String tail = PassageMerge.of(
                new Stretch(base.tail(), mine.tail(), theirs.tail()), "the comment at the end of " + what, clashes);
        if (base.commas() != Commas.OPTIONAL) {
            boolean afterLast = base.commas() == Commas.BETWEEN
                    && merged(endsInComma(base), endsInComma(mine), endsInComma(theirs));
            for (int i = 0; i < items.size(); i++) {
                items.set(i, items.get(i).withComma(afterLast || i < items.size() - 1));
            }
        }
        // A list without braces cannot be empty, so its keyword goes with its last item.
        boolean gone = items.isEmpty() && base.commas() == Commas.ONLY_BETWEEN;
        return gone ? "" : ItemWriter.write(head, items, tail);
    }

    private List<Item> items(List<Item> baseItems, List<Item> myItems, List<Item> theirItems, String where) {
        Map<Key, Item> base = Matching.byName(baseItems);
        Map<Key, Item> mine = Matching.against(base, myItems);
        Map<Key, Item> theirs = Matching.against(base, theirItems);
        Set<Key> keys = new LinkedHashSet<>(theirs.keySet());
        keys.addAll(mine.keySet());
        Map<Key, List<Item>> kept = new HashMap<>();
        for (Key key : keys) {
            kept.put(key, item(base.get(key), mine.get(key), theirs.get(key), described(key, where)));
        }
        List<Item> items = new ArrayList<>();
        for (Key key : ItemOrder.of(base.keySet(), mine.keySet(), theirs.keySet(), where, clashes)) {
            items.addAll(kept.getOrDefault(key, List.of()));
        }
        items.removeIf(item -> item.withComments().isBlank());
        return items;
    }

    private List<Item> item(@Nullable Item base, @Nullable Item mine, @Nullable Item theirs, String what) {
        if (mine != null && theirs != null) {
            return base == null ? addedByBoth(mine, theirs, what) : List.of(keptByBoth(base, mine, theirs, what));
        }
        Item only = mine != null ? mine : theirs;
        if (only == null) {
            return List.of();
        }
        return base == null ? List.of(only) : deletedByOne(base, only, mine != null, what);
    }

    private Item keptByBoth(Item base, Item mine, Item theirs, String what) {
        Function<Function<Margins, String>, String> margin = part -> PassageMerge.of(
                new Stretch(part.apply(base.margins()), part.apply(mine.margins()), part.apply(theirs.margins())),
                "the comment on " + what,
                clashes);
        Margins margins = new Margins(
                margin.apply(Margins::above),
                margin.apply(Margins::beforeComma),
                merged(
                        base.margins().comma(),
                        mine.margins().comma(),
                        theirs.margins().comma()),
                margin.apply(Margins::beside));
        Stretch texts = new Stretch(base.text(), mine.text(), theirs.text());
        String text = texts.agreed()
                .orElseGet(() -> base.body() != null && mine.body() != null && theirs.body() != null
                        ? body(base.kind(), base.body(), mine.body(), theirs.body(), what)
                        : PassageMerge.of(texts, what, clashes));
        return new Item(base.kind(), base.name(), margins, text, null);
    }

    /** Two sections of one keyword are one list. Two declarations of one name are one only if they say the same. */
    private List<Item> addedByBoth(Item mine, Item theirs, String what) {
        if (mine.kind().equals(Item.SECTION) || mine.kind().equals(Item.PROOF)) {
            return List.of(keptByBoth(bare(emptied(theirs)), mine, theirs, what));
        }
        if (new Passage(mine.text()).code().equals(new Passage(theirs.text()).code())) {
            return List.of(keptByBoth(bare(theirs), mine, theirs, what));
        }
        String both = mine.kind().equals(Item.SPLIT) ? null : theirs.withComments() + "\n" + mine.withComments();
        return switch (clashes.ask("You both added " + what, theirs.withComments(), mine.withComments(), both)) {
            case THEIRS -> List.of(theirs);
            case MINE -> List.of(mine);
            case BOTH -> List.of(theirs, mine);
        };
    }

    private List<Item> deletedByOne(Item base, Item kept, boolean keptByMe, String what) {
        String text = kept.withComments();
        if (new Passage(text).differsOnlyInLayoutFrom(new Passage(base.withComments()))) {
            return List.of();
        }
        // A section goes with its last item, which says nothing against another.
        if (base.kind().equals(Item.SECTION) && hasNewItem(base, kept)) {
            Item empty = emptied(base);
            return List.of(keptByMe ? keptByBoth(base, kept, empty, what) : keptByBoth(base, empty, kept, what));
        }
        String subject = base.kind().equals(Item.SECTION) ? section(base, what) : what;
        Choice choice = keptByMe
                ? clashes.ask("They deleted " + subject + ", which you changed", "", text, null)
                : clashes.ask("You deleted " + subject + ", which they changed", text, "", null);
        return (choice == Choice.MINE) == keptByMe ? List.of(kept) : List.of();
    }

    /** {@code Const top = 80} is a section, but to its author it is a constant. */
    private static String section(Item section, String where) {
        Body body = section.body();
        if (body != null && body.commas() == Commas.ONLY_BETWEEN && body.items().size() == 1) {
            return described(
                    new Key(body.items().get(0).kind(), body.items().get(0).name(), 0), where);
        }
        return "the section " + section.name() + " of " + where;
    }

    private static boolean hasNewItem(Item base, Item changed) {
        Map<Key, Item> old = Matching.byName(base.items());
        return !old.keySet().containsAll(Matching.against(old, changed.items()).keySet());
    }

    private static Item emptied(Item item) {
        Body body = item.body();
        return body == null
                ? item
                : new Item(
                        item.kind(),
                        item.name(),
                        item.margins(),
                        body.head() + body.tail(),
                        new Body(body.head(), List.of(), body.tail(), body.commas()));
    }

    /** As a base for what both sides added, against which the comments of each are new. */
    private static Item bare(Item item) {
        Body body = item.body();
        Margins margins = item.margins();
        return new Item(
                item.kind(),
                item.name(),
                new Margins(bare(margins.above()), bare(margins.beforeComma()), margins.comma(), ""),
                bare(item.text()),
                body == null
                        ? null
                        : new Body(
                                bare(body.head()),
                                body.items().stream()
                                        .map(DeclarationMerge::bare)
                                        .toList(),
                                bare(body.tail()),
                                body.commas()));
    }

    private static String bare(String text) {
        return new Passage(text).withoutComments();
    }

    private static boolean endsInComma(Body body) {
        return !body.items().isEmpty()
                && body.items().get(body.items().size() - 1).margins().comma();
    }

    private static boolean merged(boolean base, boolean mine, boolean theirs) {
        return mine == base ? theirs : mine;
    }

    private static String described(Key key, String where) {
        if (key.kind().equals(Item.SECTION) || key.kind().equals(Item.PATTERN)) {
            return where;
        }
        return ("the " + key.kind() + " " + key.name()).strip() + (where.equals(MODEL) ? "" : " of " + where);
    }
}
