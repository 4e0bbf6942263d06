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
import studio.apml.core.syntax.printing.Construct;
import studio.apml.core.syntax.printing.DataPart;
import studio.apml.core.syntax.printing.DottedName;
import studio.apml.core.syntax.printing.Heading;
import studio.apml.core.syntax.printing.Listing;
import studio.apml.core.syntax.printing.Section;
import studio.apml.core.syntax.printing.Sections;
import studio.apml.core.syntax.printing.Typed;
import studio.apml.core.syntax.printing.Unwritable;
import studio.apml.core.syntax.printing.Word;

/** Adds data types, and adds or changes what is in them. */
final class DataTypes {
    private DataTypes() {}

    static void add(Draft draft, Edit.AddDataType edit) {
        append(draft, List.of(new DataPart.DataType(Typed.name(edit.name()), List.of())));
    }

    static void append(Draft draft, List<? extends Construct> types) {
        draft.sections()
                .append(
                        Heading.DATA_TYPES,
                        draft.tree().dataTypes().stream().map(type -> new Listing.Item(type.name(), type.span())),
                        types);
    }

    static void putSort(Draft draft, Edit.PutSort edit) {
        String name = Typed.name(edit.name()).text();
        List<DottedName> typed =
                edit.values().size() == 1 && edit.values().get(0).contains(".")
                        ? List.of(draft.typed().use(edit.values().get(0), "the sort"))
                        : edit.values().stream()
                                .map(value -> new DottedName(List.of(Typed.name(value))))
                                .toList();
        List<String> values = typed.stream().map(DottedName::toString).toList();
        Declarations.named(draft.find().dataType(edit.dataType()).sorts(), Tree.Sort::name, name)
                .filter(old -> old.range() != null || !old.fields().isEmpty())
                .ifPresent(old -> {
                    throw new Unwritable(name + " is a "
                            + (old.range() == null
                                    ? "record, and would lose its fields"
                                    : "range, and would lose its ends")
                            + "; delete it first, or choose another name");
                });
        Renaming.rename(draft, ValueRenames.of(draft, edit.dataType(), name, values));
        Tree.DataType type = draft.find().dataType(edit.dataType());
        List<Listing.Item> sorts = type.sorts().stream()
                .map(sort -> new Listing.Item(sort.name(), sort.span()))
                .toList();
        put(draft, type, Heading.SORTS, sorts, new DataPart.Sort(new Word(name), typed));
        NameGuard.keep(draft, Stream.concat(Stream.of(name), values.stream()).collect(Collectors.toSet()));
    }

    /** A predicate has no result. */
    static void putSymbol(
            Draft draft, String dataType, String typedName, List<String> arguments, @Nullable String result) {
        Tree.DataType type = draft.find().dataType(dataType);
        Typed typed = draft.typed();
        DataPart.Symbol wanted = new DataPart.Symbol(
                Typed.name(typedName),
                arguments.stream()
                        .map(sort -> typed.use(sort, "the sort of an argument"))
                        .toList(),
                result == null ? null : typed.use(result, "the sort of the result"));
        List<Listing.Item> symbols = type.symbols().stream()
                .filter(symbol -> (symbol.result() == null) == (result == null))
                .map(symbol -> new Listing.Item(symbol.name(), symbol.span()))
                .toList();
        if (put(draft, type, wanted.heading(), symbols, wanted)) {
            NameGuard.keep(draft, Set.of(wanted.key()));
        }
    }

    /** True if the declaration is new. */
    static boolean put(Draft draft, Tree.DataType type, Heading heading, List<Listing.Item> all, DataPart wanted) {
        for (Listing.Item item : all) {
            if (item.key().equals(wanted.key())) {
                draft.rewrite(item.whole(), wanted);
                return false;
            }
        }
        Sections.of(draft.splice(), type).append(heading, all.stream(), List.of(wanted));
        return true;
    }

    static void putAxiom(Draft draft, Edit.PutAxiom edit) {
        Tree.DataType type = draft.find().dataType(edit.dataType());
        Typed typed = draft.typed();
        DataPart.Axiom wanted = new DataPart.Axiom(Typed.name(edit.name()), typed.formula(edit.formula(), "the axiom"));
        String name = wanted.key();
        List<DataPart.Variable> variables = edit.variables().stream()
                .map(one -> typed.variable(one.name(), one.sort()))
                .toList();
        Sections sections = Sections.of(draft.splice(), type);
        if (sections.last(Heading.AXIOMS).isEmpty()) {
            sections.add(new Section(Heading.AXIOMS, List.of()));
            draft.commit();
        }
        declare(draft, draft.find().dataType(edit.dataType()), name, variables);
        NameGuard.keep(draft, variables.stream().map(DataPart.Variable::key).toList());
        type = draft.find().dataType(edit.dataType());
        Optional<Tree.Axiom> old = Declarations.named(type.axioms(), Tree.Axiom::name, name);
        Listing axioms =
                inAxioms(draft, type, type.axioms().stream().map(one -> new Listing.Item(one.name(), one.span())));
        if (old.isPresent()) {
            draft.rewrite(old.get().formula().span(), wanted.formula());
        } else if (axioms.items().isEmpty()) {
            List<Span> above = variablesOf(draft, type).items().stream()
                    .map(Listing.Item::whole)
                    .toList();
            Listing.parts(draft.splice(), axioms.opener(), above).append(wanted);
        } else {
            axioms.append(wanted);
        }
    }

    /** The axioms of a data type share their variables. */
    private static void declare(Draft draft, Tree.DataType type, String axiom, List<DataPart.Variable> variables) {
        Map<String, DataPart.Variable> missing = new LinkedHashMap<>();
        for (DataPart.Variable variable : variables) {
            if (missing.put(variable.key(), variable) != null) {
                throw new Unwritable("There is already a variable named " + variable.key());
            }
        }
        for (Tree.Variable old : type.variables()) {
            DataPart.Variable variable = missing.remove(old.name().text());

            if (variable != null
                    && !isSameSort(old.sort().toString(), variable.sort().toString(), type)) {
                refuseIfShared(draft, type, axiom, old);
                draft.rewrite(old.sort().span(), variable.sort());
            }
        }
        variablesOf(draft, type).append(List.copyOf(missing.values()));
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
                throw new Unwritable("The axioms of " + type.name() + " share their variables, and in " + other.name()
                        + " " + variable.name() + " has the sort " + variable.sort() + "; choose another name");
            }
        }
    }

    private static Listing variablesOf(Draft draft, Tree.DataType type) {
        return inAxioms(draft, type, type.variables().stream().map(one -> new Listing.Item(one.name(), one.span())));
    }

    private static Listing inAxioms(Draft draft, Tree.DataType type, Stream<Listing.Item> items) {
        return Listing.in(
                draft.splice(),
                Sections.of(draft.splice(), type)
                        .last(Heading.AXIOMS)
                        .orElseThrow()
                        .body(),
                items);
    }
}
