package studio.apml.core.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Fix;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;

/** An enumeration says that there are no other values, so one that is cut short proves far too much. */
final class ShortEnumerations {
    private static final Map<String, String> OTHER_WORDS =
            Map.of("integer", "int", "natural", "nat", "boolean", "bool", "float", "real", "double", "real");

    private final Tree tree;
    private @Nullable Set<String> usedAsSorts;

    ShortEnumerations(Tree tree) {
        this.tree = tree;
    }

    Optional<Diagnostic> objection(Tree.DataType type, Tree.Sort sort) {
        if (sort.broken() || sort.values().isEmpty()) {
            return Optional.empty();
        }
        List<Tree.Sort> strays = straysAfter(sort, type);
        Name first = sort.values().get(0);
        if (!strays.isEmpty()) {
            return Optional.of(commas(sort, strays));
        }
        if (sort.values().size() > 1) {
            return sort.values().stream()
                    .filter(value ->
                            Names.builtIn(new QualifiedName(null, value)).isPresent())
                    .findFirst()
                    .map(value -> Diagnostic.of(
                                    Code.DOUBTFUL_ENUMERATION,
                                    value.span(),
                                    "Here " + value + " is a single value of " + sort.name() + ", and not the sort "
                                            + value)
                            .withNote("sorts cannot be joined; give the value another name"));
        }
        String message = sort.name() + " has just one value, " + first + ", so everything of this sort is equal";
        String lower = first.text().toLowerCase(Locale.ROOT);
        String meant = OTHER_WORDS.getOrDefault(lower, lower);
        if (Names.builtIn(new QualifiedName(null, new Name(meant, first.span())))
                .isPresent()) {
            return Optional.of(Diagnostic.of(Code.BAD_ENUMERATION, first.span(), message)
                    .withNote("there is no sort named " + first)
                    .withFix("write " + meant, new TextEdit(first.span(), meant)));
        }
        List<String> sorts = Stream.concat(
                        Names.BUILT_IN.stream().map(Sort::name),
                        type.sorts().stream()
                                .limit(100)
                                .filter(other -> !other.equals(sort))
                                .map(other -> other.name().text()))
                .toList();
        String other = Name.fresh("Other" + sort.name(), first.text()::equals);
        return Optional.of(Spelling.suggest(
                        Diagnostic.of(Code.DOUBTFUL_ENUMERATION, first.span(), message), first.text(), sorts)
                .withNote("for a sort of which nothing is known, write just: Sort " + sort.name())
                .withFix("add the value " + other, TextEdit.insert(first.span().end(), " | " + other)));
    }

    private Diagnostic commas(Tree.Sort sort, List<Tree.Sort> strays) {
        List<TextEdit> edits = new ArrayList<>();
        for (Tree.Sort stray : strays) {
            edits.add(new TextEdit(
                    tree.tokens().span(tree.tokens().indexFrom(stray.span().start()) - 1), " |"));
        }
        boolean single = sort.values().size() == 1;
        return Diagnostic.of(
                        single ? Code.BAD_ENUMERATION : Code.DOUBTFUL_ENUMERATION,
                        sort.span(),
                        sort.name() + (single ? " has just one value, " : " has just the values ")
                                + Spelling.listed(sort.values()) + ": after a comma, "
                                + strays.get(0).name() + " is a sort of its own, which nothing uses")
                .withNote("values are separated by |, and sorts by commas")
                .withFix(new Fix(
                        "make "
                                + Spelling.listed(
                                        strays.stream().map(Tree.Sort::name).toList())
                                + (strays.size() == 1 ? " a value of " : " values of ") + sort.name(),
                        edits));
    }

    /** The plain sorts that follow it, each after a comma, and that nothing has. */
    private List<Tree.Sort> straysAfter(Tree.Sort sort, Tree.DataType type) {
        Tokens tokens = tree.tokens();
        int index = Collections.binarySearch(
                type.sorts(), sort, Comparator.comparingInt(one -> one.span().start()));
        return type.sorts().subList(index + 1, type.sorts().size()).stream()
                .takeWhile(next -> next.span().equals(next.name().span())
                        && tokens.kind(tokens.indexFrom(next.span().start()) - 1) == Token.COMMA
                        && !usedAsSorts().contains(next.name().text()))
                .toList();
    }

    private Set<String> usedAsSorts() {
        if (usedAsSorts == null) {
            usedAsSorts = tree.sortNames().map(name -> name.name().text()).collect(Collectors.toSet());
        }
        return usedAsSorts;
    }
}
