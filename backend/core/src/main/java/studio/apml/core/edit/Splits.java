package studio.apml.core.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Goal;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Transcriber;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.AsWritten;
import studio.apml.core.syntax.printing.DottedName;
import studio.apml.core.syntax.printing.Formula;
import studio.apml.core.syntax.printing.ProofPart;
import studio.apml.core.syntax.printing.Time;
import studio.apml.core.syntax.printing.Typed;
import studio.apml.core.syntax.printing.Unwritable;
import studio.apml.core.syntax.printing.Word;

/** Ends a proof or a case with a split into cases. */
final class Splits {
    private Splits() {}

    static void onEither(Draft draft, Edit.SplitOnEither edit) {
        draft.find().goal(edit.contract());
        String component = Declarations.owner(edit.either());
        Tree.Component type = draft.find().typeOf(Declarations.layerOf(edit.contract()), component);
        Name name = draft.find()
                .any(Edit.Kind.EITHER, null, type.name() + "." + Declarations.local(edit.either()))
                .name();
        List<ProofPart.Case> cases = type.eithers().stream()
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
                && Objects.toString(subject.qualifier(), component).equals(component)
                && draft.resolution().declarationOf(subject.name())
                        == name.span().start()) {
            Proofs.cases(draft, old.get()).put(cases);
        } else {
            throw alreadySplit(edit.scope());
        }
    }

    static void onCondition(Draft draft, Edit.SplitOnCondition edit) {
        draft.find().goal(edit.contract());
        List<ProofPart.Case> cases = cases(draft, draft.layer(Declarations.layerOf(edit.contract())), edit.cases());
        Optional<Tree.Split> old =
                draft.find().block(edit.contract(), edit.scope()).map(Tree.Proof::split);
        List<Tree.Reference> cited = old.map(Tree.Split::references).orElse(List.of());
        List<ProofPart.Reference> references = edit.references().stream()
                .map(Typed::name)
                .map(label -> Declarations.named(cited, Tree.Reference::label, label.text())
                        .map(draft.asWritten()::reference)
                        .orElse(new ProofPart.Reference(label, List.of())))
                .toList();
        ProofPart.Split wanted = new ProofPart.ConditionSplit(time(draft, edit), references, cases);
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

    /** A time that stays what it is keeps its name. */
    private static Time time(Draft draft, Edit.SplitOnCondition edit) {
        return draft.architecture().goal(edit.contract()).map(Goal::proof).stream()
                .flatMap(Proof::blocks)
                .filter(block -> block.scope().equals(edit.scope()))
                .flatMap(block -> Stream.ofNullable(block.split()))
                .filter(split -> split.syntax().time().hasName() && split.time() == edit.time())
                .map(split -> AsWritten.times(split.syntax().time()).from())
                .findFirst()
                .orElseGet(() -> Typed.times(edit.time(), edit.time()).from());
    }

    private static List<ProofPart.Case> cases(Draft draft, Architecture layer, List<Edit.Case> wanted) {
        List<ProofPart.Case> cases = new ArrayList<>();
        List<Formula> excluded = new ArrayList<>();
        Transcriber writing = Transcriber.of(layer);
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
