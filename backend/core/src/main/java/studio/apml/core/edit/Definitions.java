package studio.apml.core.edit;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.DataPart;
import studio.apml.core.syntax.printing.DottedName;
import studio.apml.core.syntax.printing.Formula;
import studio.apml.core.syntax.printing.Heading;
import studio.apml.core.syntax.printing.Listing;
import studio.apml.core.syntax.printing.Typed;
import studio.apml.core.syntax.printing.Unwritable;
import studio.apml.core.syntax.printing.Word;

/** Adds or changes the constants, definitions, ranges and records of a data type. */
final class Definitions {
    private Definitions() {}

    static void putConstant(Draft draft, Edit.PutConstant edit) {
        Word name = Typed.name(edit.name());
        DottedName sort = sort(draft, edit.sort(), name);
        String value = Objects.requireNonNullElse(edit.value(), "");
        if (sort == null && value.isBlank()) {
            throw new Unwritable("Give " + name + " a value; or, if it is fixed but not known, a sort");
        }
        Formula formula = value.isBlank() ? null : draft.typed().formula(value, "the value of " + name);
        put(draft, edit.dataType(), true, new DataPart.Constant(name, sort, formula));
    }

    static void putDefinition(Draft draft, Edit.PutDefinition edit) {
        Word name = Typed.name(edit.name());
        List<DataPart.Slot> parameters = slots(draft, edit.parameters());
        DottedName sort = sort(draft, edit.sort(), name);
        Formula value = draft.typed().formula(edit.value(), "the term that " + name + " stands for");
        Optional<Tree.Definition> old = Declarations.named(
                        draft.find().dataType(edit.dataType()).definitions(), Tree.Definition::name, name.text())
                .filter(one -> !one.constant());
        if (old.isPresent()) {
            refuseReordering(draft, old.get().name(), old.get().parameters(), parameters);
            Expr term = Objects.requireNonNull(old.get().value());
            // Whoever changes the term too may mean the new parameter by a name that was a constant's.
            if (draft.asWritten().formula(term).equals(value)) {
                parameters.forEach(parameter -> refuseHiding(draft, old.get(), parameter.key()));
            }
        }
        put(draft, edit.dataType(), false, new DataPart.Definition(name, parameters, sort, value));
    }

    private static void refuseHiding(Draft draft, Tree.Definition definition, String parameter) {
        Tokens tokens = draft.tokens();
        Span term = Objects.requireNonNull(definition.value()).span();
        boolean hides = draft.architecture().uses().stream()
                .filter(use -> term.encloses(use.name()) && !definition.span().encloses(use.declaration()))
                .map(use -> tokens.indexFrom(use.name().start()))
                .anyMatch(token -> tokens.isWord(token, parameter) && tokens.kind(token - 1) != Token.DOT);
        if (hides) {
            throw new Unwritable("In " + definition.name() + ", " + parameter
                    + " means something else already; choose another name");
        }
    }

    private static void put(Draft draft, String dataType, boolean constant, DataPart wanted) {
        Tree.DataType type = draft.find().dataType(dataType);
        List<Listing.Item> alike = type.definitions().stream()
                .filter(one -> one.constant() == constant)
                .map(one -> new Listing.Item(one.name(), one.span()))
                .toList();
        if (DataTypes.put(draft, type, constant ? Heading.CONSTANTS : Heading.DEFINITIONS, alike, wanted)) {
            NameGuard.keep(draft, Set.of(wanted.key()));
        }
    }

    static void putRange(Draft draft, Edit.PutRange edit) {
        Word name = Typed.name(edit.name());
        Typed typed = draft.typed();
        putSort(
                draft,
                edit.dataType(),
                false,
                new DataPart.Range(
                        name,
                        typed.formula(edit.low(), "the lower end of " + name),
                        typed.formula(edit.high(), "the upper end of " + name)));
    }

    static void putRecord(Draft draft, Edit.PutRecord edit) {
        Word name = Typed.name(edit.name());
        List<DataPart.Slot> fields = slots(draft, edit.fields());
        if (fields.isEmpty()) {
            throw new Unwritable("A record needs at least one field, as in value: real");
        }
        Declarations.named(draft.find().dataType(edit.dataType()).sorts(), Tree.Sort::name, name.text())
                .ifPresent(old -> refuseReordering(draft, old.name(), old.fields(), fields));
        putSort(draft, edit.dataType(), true, new DataPart.RecordSort(name, fields));
    }

    private static void putSort(Draft draft, String dataType, boolean isRecord, DataPart wanted) {
        Tree.DataType type = draft.find().dataType(dataType);
        List<Listing.Item> alike = type.sorts().stream()
                .filter(sort -> sort.fields().isEmpty() != isRecord)
                .map(sort -> new Listing.Item(sort.name(), sort.span()))
                .toList();
        if (DataTypes.put(draft, type, isRecord ? Heading.RECORDS : Heading.SORTS, alike, wanted)) {
            NameGuard.keep(draft, Set.of(wanted.key()));
        }
    }

    /** Arguments go by their places. With another number of them each call is an error, and so cannot go unseen. */
    private static void refuseReordering(Draft draft, Name owner, List<Tree.Variable> old, List<DataPart.Slot> wanted) {
        if (old.size() != wanted.size() || !isCalled(draft, owner.span())) {
            return;
        }
        List<String> names = wanted.stream().map(DataPart::key).toList();
        for (int place = 0; place < old.size(); place++) {
            String name = old.get(place).name().text();
            if (names.contains(name) && !names.get(place).equals(name)) {
                throw new Unwritable(
                        "Each " + owner + "(...) in the model gives " + name
                                + " by its place, so a new order would change what it means. Change the order in the text, together with those");
            }
        }
    }

    private static boolean isCalled(Draft draft, Span declaration) {
        Tokens tokens = draft.tokens();
        return draft.architecture().uses().stream()
                .filter(use -> use.declaration().equals(declaration))
                .map(use -> tokens.kind(tokens.indexFrom(use.name().end())))
                .anyMatch(next -> next == Token.OPEN_PAREN || next == Token.OPEN_BRACKET);
    }

    private static List<DataPart.Slot> slots(Draft draft, List<Edit.Variable> typed) {
        return typed.stream()
                .map(one -> draft.typed().variable(one.name(), one.sort()))
                .map(one -> new DataPart.Slot(one.name(), one.sort()))
                .toList();
    }

    private static @Nullable DottedName sort(Draft draft, @Nullable String typed, Word owner) {
        return typed == null || typed.isBlank() ? null : draft.typed().use(typed, "the sort of " + owner);
    }
}
