package studio.apml.core.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.Construct;
import studio.apml.core.syntax.printing.Listing;
import studio.apml.core.syntax.printing.ProofPart;
import studio.apml.core.syntax.printing.Unwritable;

/** Adds to the lists of a proof, or makes them those of another proof. */
final class Proofs {
    private Proofs() {}

    /** A step or a split goes after the last step. */
    static void append(Draft draft, String goal, String scope, List<? extends Construct> added) {
        Optional<Tree.Proof> block = draft.find().block(goal, scope);
        if (block.isPresent()) {
            Listing.of(draft.splice(), block.get()).insert(block.get().steps().size(), added);
        } else {
            Listing.forProof(draft.splice(), draft.find().goal(goal)).append(new ProofPart.Proof(added));
        }
    }

    static Listing cases(Draft draft, Tree.Split split) {
        return Listing.in(
                draft.splice(),
                new Span(split.head().end(), split.span().end()),
                split.cases().stream().map(one -> new Listing.Item(one.label().text(), head(one), one.span())));
    }

    private static Span head(Tree.Case one) {
        return new Span(one.span().start(), one.proof().body().start());
    }

    static void put(Draft draft, String goal, ProofPart.Proof wanted) {
        if (draft.find().goal(goal).proof() != null) {
            set(draft, goal, "", wanted);
        } else if (!wanted.items().isEmpty()) {
            append(draft, goal, "", wanted.items());
        }
    }

    private static void set(Draft draft, String goal, String scope, ProofPart.Proof wanted) {
        Supplier<Tree.Proof> present = () -> draft.find().block(goal, scope).orElseThrow();
        Listing.set(() -> Listing.of(draft.splice(), present.get()), draft::commit, wanted.items());
        for (Construct item : wanted.items()) {
            if (item instanceof ProofPart.Split split) {
                Listing.set(
                        () -> cases(draft, Objects.requireNonNull(present.get().split())),
                        draft::commit,
                        split.cases());
                Set<String> labels = new HashSet<>();
                for (ProofPart.Case one : split.cases()) {
                    if (!labels.add(one.key())) {
                        throw new Unwritable("There is already a case named " + one.label());
                    }
                    set(draft, goal, (scope.isEmpty() ? "" : scope + "/") + one.label(), one.proof());
                }
            }
        }
    }
}
