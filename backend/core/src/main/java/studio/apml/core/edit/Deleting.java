package studio.apml.core.edit;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;

/** Removes a declaration, what only points to it, and the lists that it leaves empty. */
final class Deleting {
    private Deleting() {}

    static void delete(Draft draft, Edit.Delete edit) {
        Declarations find = draft.find();
        Declarations.Declared declared = find.any(edit.kind(), edit.contract(), edit.id());
        if (edit.kind() != Edit.Kind.CONNECTION) {
            draft.erasure().eraseItem(declared.span());
        }
        switch (edit.kind()) {
            case COMPONENT -> Connections.erase(draft, find.component(edit.id()).ports());
            case PORT -> Connections.erase(draft, List.of(find.port(edit.id())));
            case CONNECTION -> {
                if (!Connections.erase(draft, List.of(find.port(edit.id())))) {
                    throw new Refusal(edit.id() + " is not connected");
                }
            }
            case TRIGGER, STEP -> eraseReferences(draft, declared.name());
            default -> {}
        }
        eraseEmptied(draft);
        if (Set.of(Edit.Kind.CONTRACT, Edit.Kind.TRIGGER, Edit.Kind.STEP, Edit.Kind.CASE)
                .contains(edit.kind())) {
            Connections.keep(draft);
        }
    }

    private static void eraseReferences(Draft draft, Name label) {
        for (Citations citations : Citations.in(draft.tree())) {
            citations.references().stream()
                    .filter(reference -> draft.resolution().declarationOf(reference.label())
                            == label.span().start())
                    .forEach(reference -> draft.erasure().eraseItem(Citations.withHint(draft.tokens(), reference)));
            draft.erasure().eraseIfEmptied(citations.span());
        }
    }

    /** From the inside out. */
    static void eraseEmptied(Draft draft) {
        Tree tree = draft.tree();
        Erasure erasure = draft.erasure();
        tree.dataTypes().forEach(type -> erasure.eraseEmptied(type.sections()));
        for (Tree.Component component : tree.components()) {
            component.allContracts().forEach(contract -> eraseEmptied(draft, contract));
            component.eithers().stream()
                    .filter(either -> erasure.isEmptied(either.name().span().to(either.span())))
                    .forEach(either -> erasure.eraseItem(either.span()));
            erasure.eraseEmptied(component.sections());
        }
        tree.contracts().forEach(contract -> eraseEmptied(draft, contract));
        erasure.eraseEmptied(tree.sections());
    }

    private static void eraseEmptied(Draft draft, Tree.Contract contract) {
        Erasure erasure = draft.erasure();
        Tree.Section triggers = contract.triggerSection();
        if (triggers != null) {
            erasure.eraseIfEmptied(triggers.span());
        }
        contract.blocks()
                .flatMap(block -> Stream.ofNullable(block.split()))
                .filter(split ->
                        erasure.isEmptied(fromTokenBefore(draft, split.head().end(), split.span())))
                .forEach(split -> erasure.eraseItem(split.span()));
        Tree.Proof proof = contract.proof();
        if (proof != null) {
            erasure.eraseIfEmptied(fromTokenBefore(draft, proof.body().start(), proof.body()));
        }
    }

    private static Span fromTokenBefore(Draft draft, int offset, Span last) {
        return draft.tokens().span(draft.tokens().indexFrom(offset) - 1).to(last);
    }
}
