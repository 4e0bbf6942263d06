package studio.apml.core.edit;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Term;
import studio.apml.core.model.Transcriber;
import studio.apml.core.proof.CheckedStep;
import studio.apml.core.proof.Outcome;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.AsWritten;
import studio.apml.core.syntax.printing.ContractPart;
import studio.apml.core.syntax.printing.Formula;
import studio.apml.core.syntax.printing.ProofPart;
import studio.apml.core.syntax.printing.Time;
import studio.apml.core.syntax.printing.Times;
import studio.apml.core.syntax.printing.Unwritable;
import studio.apml.core.syntax.printing.Word;

/** Selected steps as a lemma: what they cite becomes its triggers, and time starts again at the first of these. */
final class Excerpt {
    private final Tree.Contract goal;
    private final AsWritten original;
    private final Transcriber writing;
    private final Selection selection;
    private final boolean interval;
    private final List<Claim> triggers;
    private final Needs needs;

    /** With {@code interval}, the lemma gives the results at all their times; otherwise at the last. */
    Excerpt(Outcome outcome, Selection selection, boolean interval) {
        goal = outcome.contract().syntax();
        original = new AsWritten(outcome.layer().tree().tokens());
        writing = Transcriber.of(outcome.layer());
        this.selection = selection;
        this.interval = interval;
        needs = new Needs(selection.last().to());
        selection.results().forEach(claim -> needs.add(claim, interval ? claim.from() : claim.to(), claim.to()));
        List<CheckedStep> steps = selection.steps();
        for (int i = steps.size() - 1; i >= 0; i--) {
            needs.trace(steps.get(i));
        }
        triggers = needs.fromOutside().toList();
        for (Claim trigger : triggers) {
            if (needs.timesOf(trigger).to() >= selection.last().to()) {
                throw new Unwritable("A lemma's guarantee comes after its triggers, but " + selection.last()
                        + " is no later than " + trigger + ", which these steps cite");
            }
        }
    }

    private Stream<Proof.Step> steps() {
        return selection.steps().stream().map(CheckedStep::step).filter(needs::isTraced);
    }

    List<ProofPart.Reference> referencesToTriggers() {
        return triggers.stream()
                .map(claim -> Transcriber.reference(claim.label(), List.of()))
                .toList();
    }

    Set<Term.Variable> variables() {
        Set<Term.Variable> variables = new LinkedHashSet<>();
        Stream.of(
                        triggers.stream().map(Claim::state),
                        steps().map(step -> step.claim().state()),
                        steps().flatMap(step -> step.mappings().values().stream()))
                .flatMap(terms -> terms)
                .forEach(term -> variables.addAll(term.find(Term.Variable.class)));
        return variables;
    }

    Formula guarantee() {
        return writing.all(
                selection.results().stream().map(this::stateOf).distinct().toList());
    }

    ContractPart.Contract lemma(Word name) {
        Formula guarantee = guarantee();
        return new ContractPart.Contract(
                name,
                true,
                variables().stream().map(Transcriber::variable).toList(),
                triggers.stream()
                        .map(claim -> new ContractPart.Trigger(new Word(claim.label()), stateOf(claim), shifted(claim)))
                        .toList(),
                guarantee,
                interval ? guarantee : null,
                needs.start() == 0
                        ? times(selection.last()).to()
                        : new Time(selection.last().to() - needs.start()),
                new ProofPart.Proof(steps().map(this::step).toList()));
    }

    /** Those of a step or trigger as they are written, with the names of constants. */
    Times times(Claim claim) {
        return goal.blocks()
                .flatMap(block -> block.steps().stream())
                .filter(step -> step.span().contains(claim.span().start()))
                .map(Tree.Step::times)
                .findFirst()
                .or(() -> goal.triggers().stream()
                        .filter(one -> one.span().contains(claim.span().start()))
                        .map(Tree.Trigger::times)
                        .findFirst())
                .map(AsWritten::times)
                .orElse(Times.of(claim.from(), claim.to()));
    }

    private Times shifted(Claim claim) {
        if (needs.start() == 0 && needs.timesOf(claim).equals(new Needs.Stretch(claim.from(), claim.to()))) {
            return times(claim);
        }
        return needs.sinceStart(claim);
    }

    private ProofPart.Step step(Proof.Step step) {
        ProofPart.Step written = original.step(step.syntax());
        List<ProofPart.Reference> references = needs.usedReferences(step)
                .map(reference -> original.reference(reference.syntax()))
                .toList();
        return new ProofPart.Step(
                written.label(),
                shifted(step.claim()),
                written.state(),
                written.stateHint(),
                references,
                written.using(),
                written.hint());
    }

    /** In the author's words; but {@code let x = A.i} has none for its state. */
    private Formula stateOf(Claim claim) {
        Stream<Expr> inProof = goal.blocks()
                .flatMap(block -> Stream.concat(
                        block.steps().stream()
                                .filter(step -> step.introduces() == null)
                                .map(Tree.Step::state),
                        Stream.ofNullable(block.split())
                                .flatMap(split -> split.cases().stream())
                                .flatMap(one -> Stream.ofNullable(one.condition()))));
        return Stream.concat(goal.triggers().stream().map(Tree.Trigger::formula), inProof)
                .filter(formula -> claim.span().contains(formula.span().start()))
                .findFirst()
                .map(original::formula)
                .orElseGet(() -> writing.formula(claim.state()));
    }
}
