package studio.apml.core.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;

/** Adds data types, and adds or changes what is in them. */
final class DataTypes {
    private DataTypes() {}

    static void add(Draft draft, Edit.AddDataType edit) {
        append(draft, List.of("DT " + Typed.name(edit.name()) + " ()"));
    }

    static void append(Draft draft, List<String> snippets) {
        Sections.ofPattern(draft)
                .append(
                        "DTSpec",
                        draft.tree().dataTypes().stream().map(type -> new Listing.Item(type.name(), type.span())),
                        snippets);
    }

    static void putSort(Draft draft, Edit.PutSort edit) {
        String name = Typed.name(edit.name());
        List<String> values = edit.values().size() == 1 && edit.values().get(0).contains(".")
                ? List.of(new Typed(draft).use(edit.values().get(0), "the sort"))
                : edit.values().stream().map(Typed::name).toList();
        Renaming.rename(draft, ValueRenames.of(draft, edit.dataType(), name, values));
        Tree.DataType type = draft.find().dataType(edit.dataType());
        List<Listing.Item> sorts = type.sorts().stream()
                .map(sort -> new Listing.Item(sort.name(), sort.span()))
                .toList();
        put(
                draft,
                type,
                "Sort",
                sorts,
                new Snippet(name, values.isEmpty() ? name : name + " = " + String.join(" | ", values)));
        Meanings.keep(draft, Stream.concat(Stream.of(name), values.stream()).collect(Collectors.toSet()));
    }

    /** A predicate has no result. */
    static void putSymbol(
            Draft draft, String dataType, String typedName, List<String> arguments, @Nullable String result) {
        Tree.DataType type = draft.find().dataType(dataType);
        String name = Typed.name(typedName);
        Typed typed = new Typed(draft);
        String text = name + ":"
                + arguments.stream()
                        .map(sort -> " " + typed.use(sort, "the sort of an argument"))
                        .collect(Collectors.joining(","))
                + (result == null ? "" : " => " + typed.use(result, "the sort of the result"));
        List<Listing.Item> symbols = type.symbols().stream()
                .filter(symbol -> (symbol.result() == null) == (result == null))
                .map(symbol -> new Listing.Item(symbol.name(), symbol.span()))
                .toList();
        if (put(draft, type, result == null ? "Predicate" : "Operation", symbols, new Snippet(name, text))) {
            Meanings.keep(draft, Set.of(name));
        }
    }

    /** True if the declaration is new. */
    private static boolean put(
            Draft draft, Tree.DataType type, String keyword, List<Listing.Item> all, Snippet snippet) {
        for (Listing.Item item : all) {
            if (item.key().equals(snippet.key())) {
                draft.rewrite(item.whole(), snippet.whole());
                return false;
            }
        }
        Sections sections = Sections.of(draft, type);
        sections.last(keyword)
                .ifPresentOrElse(
                        section ->
                                Listing.in(draft, section.span(), all.stream()).append(snippet.whole()),
                        () -> sections.add(keyword, keyword + " " + snippet.whole()));
        return true;
    }

    static void putAxiom(Draft draft, Edit.PutAxiom edit) {
        Tree.DataType type = draft.find().dataType(edit.dataType());
        Typed typed = new Typed(draft);
        String name = Typed.name(edit.name());
        String formula = typed.formula(edit.formula(), "the axiom");
        List<Snippet> variables = edit.variables().stream().map(typed::variable).toList();
        Sections sections = Sections.of(draft, type);
        if (sections.last("DTA").isEmpty()) {
            sections.add("DTA", "DTA { }");
            draft.commit();
        }
        declare(draft, draft.find().dataType(edit.dataType()), name, variables);
        Meanings.keep(draft, variables.stream().map(Snippet::key).toList());
        type = draft.find().dataType(edit.dataType());
        Optional<Tree.Axiom> old = Declarations.named(type.axioms(), Tree.Axiom::name, name);
        Listing axioms =
                inAxioms(draft, type, type.axioms().stream().map(one -> new Listing.Item(one.name(), one.span())));
        if (old.isPresent()) {
            draft.rewrite(old.get().formula().span(), formula);
        } else if (axioms.items().isEmpty()) {
            List<Span> above = variablesOf(draft, type).items().stream()
                    .map(Listing.Item::whole)
                    .toList();
            Listing.parts(draft, axioms.opener(), above).append(name + ": " + formula);
        } else {
            axioms.append(name + ": " + formula);
        }
    }

    /** The axioms of a data type share their variables. */
    private static void declare(Draft draft, Tree.DataType type, String axiom, List<Snippet> variables) {
        Map<String, Snippet> missing = new LinkedHashMap<>();
        for (Snippet variable : variables) {
            if (missing.put(variable.key(), variable) != null) {
                throw new Refusal("There is already a variable named " + variable.key());
            }
        }
        for (Tree.Variable old : type.variables()) {
            Snippet variable = missing.remove(old.name().text());
            String sort = variable == null
                    ? ""
                    : variable.whole().substring(variable.whole().indexOf(": ") + 2);
            if (variable != null && !isSameSort(old.sort().toString(), sort, type)) {
                refuseIfShared(draft, type, axiom, old);
                draft.rewrite(old.sort().span(), sort);
            }
        }
        Listing list = variablesOf(draft, type);
        list.insert(list.items().size(), Snippet.texts(List.copyOf(missing.values())));
    }

    private static boolean isSameSort(String one, String other, Tree.DataType type) {
        return one.equals(other) || one.equals(type.name() + "." + other) || other.equals(type.name() + "." + one);
    }

    private static void refuseIfShared(Draft draft, Tree.DataType type, String axiom, Tree.Variable variable) {
        for (Tree.Axiom other : type.axioms()) {
            Tokens tokens = draft.tokens();
            boolean uses = IntStream.range(
                            tokens.indexFrom(other.formula().span().start()),
                            tokens.indexFrom(other.span().end()))
                    .anyMatch(token -> tokens.isWord(token, variable.name().text()));
            if (uses && !other.name().text().equals(axiom)) {
                throw new Refusal("The axioms of " + type.name() + " share their variables, and in " + other.name()
                        + " " + variable.name() + " has the sort " + variable.sort() + "; choose another name");
            }
        }
    }

    private static Listing variablesOf(Draft draft, Tree.DataType type) {
        return inAxioms(draft, type, type.variables().stream().map(one -> new Listing.Item(one.name(), one.span())));
    }

    private static Listing inAxioms(Draft draft, Tree.DataType type, Stream<Listing.Item> items) {
        return Listing.in(
                draft, Sections.of(draft, type).last("DTA").orElseThrow().body(), items);
    }
}
