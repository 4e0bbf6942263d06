package studio.apml.core.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.Erasure;
import studio.apml.core.syntax.printing.Heading;
import studio.apml.core.syntax.printing.Unwritable;

/** Removes a declaration, what only points to it, and the lists that it leaves empty. */
final class Deleting {
    private Deleting() {}

    static void delete(Draft draft, List<Edit.Delete> deletions) {
        if (Doomed.of(draft, deletions).freesAType(draft.tree())) {
            Parts.listOutermost(draft);
        }
        Declarations find = draft.find();
        Doomed doomed = Doomed.of(draft, deletions);
        Set<Integer> ports = new HashSet<>();
        Set<Integer> labels = new HashSet<>();
        Set<String> disconnected = new HashSet<>();
        for (Edit.Delete edit : deletions) {
            Declarations.Declared declared = find.any(edit.kind(), edit.contract(), edit.id(), edit.layer());
            switch (edit.kind()) {
                case PORT -> ports.add(declared.name().span().start());
                case CONNECTION -> {
                    PortUse port = PortUse.of(draft, edit.layer(), edit.id());
                    if (!Connections.erase(draft, port::equals)) {
                        throw new Unwritable(edit.id() + " is not connected");
                    }
                    if (port.layer().isEmpty()) {
                        disconnected.add(edit.id());
                    }
                }
                case TRIGGER, STEP -> labels.add(declared.name().span().start());
                case VALUE, VARIABLE, FIELD, PARAMETER ->
                    throw new Unwritable(declared.name() + " is removed by changing the declaration that lists it");
                default -> {}
            }
            if (edit.kind() != Edit.Kind.CONNECTION) {
                draft.erasure().eraseItem(declared.span());
            }
        }
        doomed.spans().forEach(draft.erasure()::eraseItem);
        doomed.types()
                .forEach(type -> type.ports()
                        .forEach(port -> ports.add(port.name().span().start())));
        if (!ports.isEmpty() || !doomed.parts().isEmpty()) {
            Connections.erase(draft, port -> ports.contains(port.declaration()) || doomed.has(port));
        }
        eraseReferences(draft, labels);
        eraseEmptied(draft);
        KeptConnections.keep(draft, draft.original, disconnected);
        if (!ports.isEmpty()) {
            NameGuard.keepDangling(draft);
        }
    }

    static void clearProof(Draft draft, String goal) {
        Tree.Proof proof = draft.find().goal(goal).proof();
        if (proof != null) {
            draft.erasure().erase(fromTokenBefore(draft, proof.body().start(), proof.body()));
        }
    }

    private static void eraseReferences(Draft draft, Set<Integer> labels) {
        for (Citations citations : Citations.in(draft.tree())) {
            citations.references().stream()
                    .filter(reference -> labels.contains(draft.resolution().declarationOf(reference.label())))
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
            erasure.eraseEmptied(component.sections().stream()
                    .filter(section -> !Heading.COMPONENTS.heads(section))
                    .toList());
        }
        tree.contracts().forEach(contract -> eraseEmptied(draft, contract));
        // An empty section of components or connections says that there are none, whatever types and proofs there are.
        erasure.eraseEmptied(tree.sections().stream()
                .filter(section -> !Heading.CONNECTIONS.heads(section) && !Heading.COMPONENTS.heads(section))
                .toList());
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
