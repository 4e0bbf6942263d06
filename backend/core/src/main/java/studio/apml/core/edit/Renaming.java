package studio.apml.core.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.Typed;
import studio.apml.core.syntax.printing.Unwritable;

/** Gives a declaration and all its uses another name. */
final class Renaming {
    private Renaming() {}

    static void rename(Draft draft, Edit.Rename edit) {
        rename(draft, List.of(edit));
    }

    /** The draft has no changes yet. */
    static void rename(Draft draft, List<Edit.Rename> edits) {
        Map<Span, String> names = new HashMap<>();
        for (Edit.Rename edit : edits) {
            Name old = declaration(draft, edit);
            String name = Typed.name(edit.name()).text();
            if (!name.equals(old.text())) {
                names.put(old.span(), name);
                NameGuard.intendedUses(draft.original)
                        .filter(use -> use.declaration().equals(old.span()))
                        .forEach(use -> names.put(use.name(), name));
                unresolvedUses(draft, edit, old).forEach(span -> names.put(span, name));
            }
        }
        if (names.isEmpty()) {
            return;
        }
        names.forEach((span, name) -> draft.change(new TextEdit(span, name)));
        Trace trace = draft.trace();
        new NameGuard(draft, Set.copyOf(names.values()), span -> {
                    String name = names.get(span);
                    return name == null ? trace.forward(span.start()) : trace.forward(span.end()) - name.length();
                })
                .keep();
    }

    private static Name declaration(Draft draft, Edit.Rename edit) {
        Name name = draft.find()
                .any(edit.kind(), edit.contract(), edit.id(), edit.layer())
                .name();
        if (edit.kind() == Edit.Kind.CONNECTION) {
            return Connections.declaring(draft, edit.layer(), edit.id())
                    .orElseThrow(() -> new Unwritable("The connection into " + edit.id() + " has no name"))
                    .name();
        }
        if (edit.kind() == Edit.Kind.CASE && draft.resolution().declarationOf(name) != Resolution.UNRESOLVED) {
            throw new Unwritable(
                    "This case has the name of the alternative " + name + "; rename that contract instead");
        }
        return name;
    }

    /**
     * A qualified name says what it means even where it was not resolved: beside an error, or in a notation that we
     * skip.
     */
    private static List<Span> unresolvedUses(Draft draft, Edit.Rename edit, Name old) {
        Tokens tokens = draft.tokens();
        Layers layers = new Layers(draft.tree());
        boolean isOwner =
                Set.of(Edit.Kind.COMPONENT, Edit.Kind.TYPE, Edit.Kind.DATA_TYPE).contains(edit.kind());
        String owner = edit.kind() == Edit.Kind.PORT
                ? String.valueOf(layers.at(old.span().start()).name())
                : Declarations.owner(edit.id());
        boolean isMember = edit.kind() == Edit.Kind.PORT
                || (edit.id().contains(".")
                        && !Set.of(Edit.Kind.VARIABLE, Edit.Kind.FIELD, Edit.Kind.PARAMETER)
                                .contains(edit.kind())
                        && edit.kind() != Edit.Kind.CONNECTION);
        if ((!isOwner && !isMember) || isShared(draft.tree(), owner, isOwner ? null : old.text())) {
            return List.of();
        }
        return IntStream.range(0, tokens.count())
                .filter(token ->
                        tokens.kind(token + 1) == Token.DOT && tokens.isWord(isOwner ? token : token + 2, old.text()))
                .filter(token -> draft.resolution().declarationAt(tokens.start(token)) == Resolution.UNRESOLVED)
                .filter(token -> token < 2 || !isLabelOrBinder(tokens, token - 1))
                .filter(token -> layers.qualifier(tokens.text(token), tokens.start(token))
                        .filter(meant -> isOwner
                                ? meant.declaration().equals(old)
                                : meant.owner().equals(owner))
                        .isPresent())
                .mapToObj(token -> tokens.span(isOwner ? token : token + 2))
                .toList();
    }

    private static boolean isLabelOrBinder(Tokens tokens, int token) {
        return tokens.kind(token) == Token.FOR_ALL
                || tokens.kind(token) == Token.DOT
                || tokens.isWord(token, "∃")
                || tokens.isWord(token, "Package")
                || tokens.isWord(token, "ShortName");
    }

    /** Whether the qualifier, or the member after it, could also be something of another kind. */
    private static boolean isShared(Tree tree, String owner, @Nullable String member) {
        List<Name> owners = new ArrayList<>();
        List<Name> members = new ArrayList<>();
        Stream.ofNullable(tree.name()).forEach(owners::add);
        for (Tree.Component component : tree.components()) {
            owners.add(component.name());
            if (component.name().text().equals(owner)) {
                component.ports().forEach(port -> members.add(port.name()));
                component.eithers().forEach(either -> members.add(either.name()));
                component.allContracts().forEach(contract -> members.add(contract.name()));
            }
        }
        for (Tree.DataType type : tree.dataTypes()) {
            owners.add(type.name());
            if (type.name().text().equals(owner)) {
                type.sorts().forEach(sort -> members.add(sort.name()));
                type.sorts().forEach(sort -> members.addAll(sort.values()));
                type.symbols().forEach(symbol -> members.add(symbol.name()));
                type.definitions().forEach(definition -> members.add(definition.name()));
                type.axioms().forEach(axiom -> members.add(axiom.name()));
            }
        }
        return member == null ? count(owners, owner) > 1 : count(members, member) > 1;
    }

    private static long count(List<Name> names, String wanted) {
        return names.stream().filter(name -> name.text().equals(wanted)).count();
    }
}
