package studio.apml.core.edit;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import studio.apml.core.Analysis;
import studio.apml.core.model.Rationale;
import studio.apml.core.model.Use;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Container;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.Unwritable;

/** Sees to it that a new name takes over no use of another: such a use gets its qualifier, or the edit is refused. */
final class NameGuard {
    private static final Set<String> BUILT_IN =
            Set.of("bool", "int", "nat", "real", "abs", "min", "max", "true", "false", Rationale.Logic.NAME);

    private record Lost(int token, int declaration) {}

    private final Draft draft;
    private final Collection<String> names;
    private final ToIntFunction<Span> moved;

    /** {@code moved} says where a name of the original starts now, or gives -1 if it is gone. */
    NameGuard(Draft draft, Collection<String> names, ToIntFunction<Span> moved) {
        this.draft = draft;
        this.names = names;
        this.moved = moved;
    }

    /** For an edit that declares these names, and changes no use. */
    static void keep(Draft draft, Collection<String> names) {
        new NameGuard(draft, names, span -> draft.trace().forward(span.start())).keep();
    }

    void keep() {
        draft.commit();
        draft.resolution().refuseNewDuplicates(draft.original.diagnostics());
        refuseHidingBuiltIns();
        // The others may only be lost because they stand beside one of these, which tells their sort.
        qualify(lost().filter(use -> names.contains(word(use.token))));
        qualify(lost());
        lost().findFirst().ifPresent(use -> {
            throw new Unwritable("With this name, the " + word(use.token) + " in line " + lineOf(use.token)
                    + " would mean something else; choose another");
        });
    }

    /** A bare name in a component's contract that falls on another's port is only waiting for a port of its own. */
    static Stream<Use> intendedUses(Analysis analysis) {
        Set<Span> misplaced = analysis.diagnostics().stream()
                .filter(error -> error.code() == Code.PORT_NOT_ALLOWED)
                .map(Diagnostic::span)
                .collect(Collectors.toSet());
        return analysis.architecture().uses().stream()
                .filter(use -> !misplaced.contains(use.name())
                        || analysis.tree().components().stream()
                                .map(Tree.Component::span)
                                .anyMatch(span -> span.contains(use.name().start())
                                        && span.contains(use.declaration().start())));
    }

    private Stream<Lost> lost() {
        Resolution now = draft.resolution();
        Map<Integer, Integer> listed = newlyListed();
        return intendedUses(draft.original)
                .flatMap(use -> {
                    int name = moved.applyAsInt(use.name());
                    int declaration = moved.applyAsInt(use.declaration());
                    int meant = now.declarationAt(name);
                    return name < 0 || declaration < 0 || listed.getOrDefault(meant, meant) == declaration
                            ? Stream.empty()
                            : Stream.of(new Lost(draft.tokens().indexFrom(name), declaration));
                })
                .distinct();
    }

    /** From each component of a pattern that has just come to list them, to the type that its name used to mean. */
    private Map<Integer, Integer> newlyListed() {
        Map<Integer, Integer> types = new HashMap<>();
        if (draft.original.tree().parts() == null) {
            for (Tree.Part part : Layers.partsOf(draft.tree())) {
                Name type = part.type();
                if (type != null && type.text().equals(part.name().text())) {
                    types.put(part.name().span().start(), draft.resolution().declarationOf(type));
                }
            }
        }
        return types;
    }

    /** After a deletion: the name of a layer's own port that is gone must not fall on a component's port of that name. */
    static void keepDangling(Draft draft) {
        draft.commit();
        Layers layers = new Layers(draft.original.tree());
        for (Use use : draft.original.architecture().uses()) {
            int name = draft.trace().forward(use.name().start());
            if (name >= 0
                    && draft.trace().forward(use.declaration().start()) < 0
                    && draft.resolution().declarationAt(name) != Resolution.UNRESOLVED) {
                Container user = layers.at(use.name().start());
                if (user.isLayer()
                        && Layers.declares(user, use.declaration().start())
                        && draft.tokens().kind(draft.tokens().indexFrom(name) - 1) != Token.DOT) {
                    draft.change(TextEdit.insert(name, user.name() + "."));
                }
            }
        }
    }

    private void qualify(Stream<Lost> uses) {
        Tokens tokens = draft.tokens();
        uses.filter(use -> tokens.kind(use.token - 1) != Token.DOT)
                .forEach(use -> ownerOf(use)
                        .ifPresent(owner -> draft.change(TextEdit.insert(tokens.start(use.token), owner + "."))));
        draft.commit();
    }

    private Optional<Name> ownerOf(Lost use) {
        Layers layers = new Layers(draft.tree());
        // Before a dot stands a qualifier, which takes none itself, or else a record.
        if (draft.tokens().kind(use.token + 1) == Token.DOT
                && !Layers.declares(layers.at(use.declaration), use.declaration)) {
            return Optional.empty();
        }
        return draft.tree().dataTypes().stream()
                .filter(type -> type.span().contains(use.declaration))
                .map(Tree.DataType::name)
                .findFirst()
                .or(() -> layers.qualifier(draft.tokens().start(use.token), use.declaration));
    }

    /** What is built in has no qualifier to be told apart by. */
    private void refuseHidingBuiltIns() {
        if (Collections.disjoint(names, BUILT_IN)) {
            return;
        }
        Resolution before = new Resolution(draft.original.architecture(), List.of());
        for (Use use : draft.architecture().uses()) {
            int token = draft.tokens().indexFrom(use.name().start());
            int old = draft.trace().back(use.name().start());
            if (BUILT_IN.contains(word(token)) && old >= 0 && before.declarationAt(old) == Resolution.UNRESOLVED) {
                throw new Unwritable("This name would hide the built-in " + word(token) + ", which line "
                        + lineOf(token) + " uses; choose another");
            }
        }
    }

    private String word(int token) {
        return Normalizer.normalize(draft.tokens().text(token), Normalizer.Form.NFC);
    }

    /** In the text that the user sees. The character after a name is there even if the name has changed. */
    private int lineOf(int token) {
        int offset = Math.max(
                draft.trace().back(draft.tokens().start(token)),
                draft.trace().back(draft.tokens().end(token)));
        return new Lines(draft.original.text()).line(Math.max(0, offset));
    }
}
