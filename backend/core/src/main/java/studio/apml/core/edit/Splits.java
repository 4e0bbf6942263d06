package studio.apml.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import studio.apml.core.model.Transcriber;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.DottedName;
import studio.apml.core.syntax.printing.Formula;
import studio.apml.core.syntax.printing.ProofPart;
import studio.apml.core.syntax.printing.Typed;
import studio.apml.core.syntax.printing.Unwritable;
import studio.apml.core.syntax.printing.Word;

/** Ends a proof or a case with a split into cases. */
final class Splits {
    private Splits() {}

    static void onEither(Draft draft, Edit.SplitOnEither edit) {
        Name name = draft.find().any(Edit.Kind.EITHER, null, edit.either()).name();
        String component = Declarations.owner(edit.either());
        List<ProofPart.Case> cases = draft.find().component(component).eithers().stream()
                .filter(either -> either.name().equals(name))
                .flatMap(either -> either.alternatives().stream())
                .map(contract -> contract.name().text())
                .distinct()
                .map(label -> new ProofPart.Case(new Word(label), null))
                .toList();
        Optional<Tree.Split> old =
                draft.find().block(edit.contract(), edit.scope()).map(Tree.Proof::split);
        QualifiedName subject = old.map(Tree.Split::either).orElse(null);
        if (old.isEmpty()) {
            add(
                    draft,
                    edit.contract(),
                    edit.scope(),
                    new ProofPart.EitherSplit(DottedName.of(component + "." + name), cases));
        } else if (subject != null
                && draft.resolution().declarationOf(subject.name())
                        == name.span().start()) {
            Proofs.cases(draft, old.get()).put(cases);
        } else {
            throw alreadySplit(edit.scope());
        }
    }

    static void onCondition(Draft draft, Edit.SplitOnCondition edit) {
        List<ProofPart.Case> cases = cases(draft, edit.cases());
        Optional<Tree.Split> old =
                draft.find().block(edit.contract(), edit.scope()).map(Tree.Proof::split);
        List<Tree.Reference> cited = old.map(Tree.Split::references).orElse(List.of());
        List<ProofPart.Reference> references = edit.references().stream()
                .map(Typed::name)
                .map(label -> Declarations.named(cited, Tree.Reference::label, label.text())
                        .map(draft.asWritten()::reference)
                        .orElse(new ProofPart.Reference(label, List.of())))
                .toList();
        ProofPart.Split wanted = new ProofPart.ConditionSplit(
                Typed.times(edit.time(), edit.time()).from(), references, cases);
        if (old.isEmpty()) {
            add(draft, edit.contract(), edit.scope(), wanted);
        } else if (old.get().either() == null) {
            Proofs.cases(draft, old.get()).put(cases);
            draft.commit();
            Tree.Split split = draft.find()
                    .block(edit.contract(), edit.scope())
                    .map(Tree.Proof::split)
                    .orElseThrow();
            draft.splice().rewriteHead(split.head(), wanted);
        } else {
            throw alreadySplit(edit.scope());
        }
    }

    private static List<ProofPart.Case> cases(Draft draft, List<Edit.Case> wanted) {
        List<ProofPart.Case> cases = new ArrayList<>();
        List<Formula> excluded = new ArrayList<>();
        Transcriber writing = Transcriber.of(draft.architecture());
        for (Edit.Case one : wanted) {
            Word label = Typed.name(one.label());
            boolean isRest = one.formula().isBlank() && !cases.isEmpty() && cases.size() == wanted.size() - 1;
            Formula condition =
                    isRest ? writing.all(excluded) : draft.typed().formula(one.formula(), "the condition of " + label);
            cases.add(new ProofPart.Case(label, condition));
            excluded.add(writing.not(condition));
        }
        return cases;
    }

    private static void add(Draft draft, String goal, String scope, ProofPart.Split split) {
        if (split.cases().isEmpty()) {
            throw new Unwritable("A split needs at least one case");
        }
        Proofs.append(draft, goal, scope, List.of(split));
    }

    private static Unwritable alreadySplit(String scope) {
        return new Unwritable((scope.isEmpty() ? "The proof" : "The case " + scope)
                + " is split already; split one of its cases instead");
    }
}
