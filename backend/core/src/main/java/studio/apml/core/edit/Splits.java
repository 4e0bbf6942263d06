package studio.apml.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Tree;

/** Ends a proof or a case with a split into cases. */
final class Splits {
    private Splits() {}

    static void onEither(Draft draft, Edit.SplitOnEither edit) {
        Name name = draft.find().any(Edit.Kind.EITHER, null, edit.either()).name();
        String component = Declarations.owner(edit.either());
        List<Snippet> cases = draft.find().component(component).eithers().stream()
                .filter(either -> either.name().equals(name))
                .flatMap(either -> either.alternatives().stream())
                .map(contract -> contract.name().text())
                .distinct()
                .map(label -> Snippet.listing(label, "case " + label, List.of()))
                .toList();
        Optional<Tree.Split> old =
                draft.find().block(edit.contract(), edit.scope()).map(Tree.Proof::split);
        QualifiedName subject = old.map(Tree.Split::either).orElse(null);
        if (old.isEmpty()) {
            add(draft, edit.contract(), edit.scope(), "cases " + component + "." + name, cases);
        } else if (subject != null
                && draft.resolution().declarationOf(subject.name())
                        == name.span().start()) {
            Proofs.cases(draft, old.get()).put(cases);
        } else {
            throw alreadySplit(edit.scope());
        }
    }

    static void onCondition(Draft draft, Edit.SplitOnCondition edit) {
        Typed typed = new Typed(draft);
        List<Snippet> cases = new ArrayList<>();
        for (Edit.Case one : edit.cases()) {
            String label = Typed.name(one.label());
            String condition = typed.formula(one.formula(), "the condition of " + label);
            cases.add(Snippet.listing(label, "case " + label + ": " + condition, List.of()));
        }
        Optional<Tree.Split> old =
                draft.find().block(edit.contract(), edit.scope()).map(Tree.Proof::split);
        List<Tree.Reference> cited = old.map(Tree.Split::references).orElse(List.of());
        List<String> references = edit.references().stream()
                .map(Typed::name)
                .map(label -> Declarations.named(cited, Tree.Reference::label, label)
                        .map(reference -> draft.written(Citations.withHint(draft.tokens(), reference)))
                        .orElse(label))
                .toList();
        String head = "cases " + Typed.times(edit.time(), edit.time()) + Citations.from(references);
        if (old.isEmpty()) {
            add(draft, edit.contract(), edit.scope(), head, cases);
        } else if (old.get().either() == null) {
            Proofs.cases(draft, old.get()).put(cases);
            draft.commit();
            Tree.Split split = draft.find()
                    .block(edit.contract(), edit.scope())
                    .map(Tree.Proof::split)
                    .orElseThrow();
            draft.rewrite(split.head(), head);
        } else {
            throw alreadySplit(edit.scope());
        }
    }

    private static void add(Draft draft, String goal, String scope, String head, List<Snippet> cases) {
        if (cases.isEmpty()) {
            throw new Refusal("A split needs at least one case");
        }
        Proofs.append(draft, goal, scope, Snippet.braces(head, Snippet.texts(cases), ","));
    }

    private static Refusal alreadySplit(String scope) {
        return new Refusal((scope.isEmpty() ? "The proof" : "The case " + scope)
                + " is split already; split one of its cases instead");
    }
}
