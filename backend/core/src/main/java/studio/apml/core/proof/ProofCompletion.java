package studio.apml.core.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.logic.Answer;
import studio.apml.core.logic.Minimal;
import studio.apml.core.logic.Query;
import studio.apml.core.logic.Reasoner;
import studio.apml.core.logic.Witness;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Notation;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Spelling;

/** Whether the steps of a proof, or of one case, give what the goal promises at each time. */
final class ProofCompletion {
    private final Reasoner reasoner;
    private final Contract goal;
    private final Proof proof;
    private final Scope scope;
    private final List<Derivation.Target> targets = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>();
    private boolean undecided;

    ProofCompletion(Reasoner reasoner, Contract goal, Proof proof, Scope scope) {
        this.reasoner = reasoner;
        this.goal = goal;
        this.proof = proof;
        this.scope = scope;
        for (int time = goal.firstPromise(); time <= goal.duration(); time++) {
            reach(time);
        }
    }

    static List<Gap> everything(Contract goal) {
        Gap guarantee = new Gap("", goal.duration(), goal.duration(), goal.guarantee());
        int first = goal.firstPromise();
        return first == goal.duration()
                ? List.of(guarantee)
                : List.of(new Gap("", first, goal.duration() - 1, goal.promiseAfter(first)), guarantee);
    }

    List<Derivation.Target> targets() {
        return targets;
    }

    List<Gap> gaps() {
        return gaps;
    }

    boolean isUndecided() {
        return undecided;
    }

    private List<Derivation.Fact> stepsAt(int time) {
        return scope.claimsAt(time).stream()
                .filter(claim -> claim.kind() == Claim.Kind.STEP && !claim.isBroken())
                .map(claim -> new Derivation.Fact(claim, time))
                .toList();
    }

    private static List<Term> formulas(List<Derivation.Fact> facts) {
        return facts.stream().map(Derivation.Fact::formula).toList();
    }

    private void reach(int time) {
        List<Derivation.Fact> facts = stepsAt(time);
        List<Term> known = formulas(facts);
        Term promise = goal.promiseAfter(time);
        Term wanted = promise.at(time);
        Answer answer = reasoner.against(known, wanted);
        undecided |= answer == Answer.UNKNOWN;
        if (answer == Answer.IMPOSSIBLE) {
            List<Derivation.Fact> used =
                    facts.size() == 1 ? facts : Minimal.subset(facts, some -> reasoner.implies(formulas(some), wanted));
            targets.add(new Derivation.Target(time, used, reasoner.axiomsFor(formulas(used), wanted)));
        } else if (answer == Answer.POSSIBLE) {
            Term missing = Term.all(promise.conjuncts().stream()
                    .filter(part -> !reasoner.implies(known, part.at(time)))
                    .toList());
            Gap last = gaps.isEmpty() ? null : gaps.get(gaps.size() - 1);
            if (last != null && last.to() == time - 1 && last.state().equals(missing) && time < goal.duration()) {
                gaps.set(gaps.size() - 1, new Gap(proof.scope(), last.from(), time, missing));
            } else {
                gaps.add(new Gap(proof.scope(), time, time, missing));
            }
        }
    }

    Optional<Diagnostic> explanation() {
        if (gaps.isEmpty()) {
            return Optional.empty();
        }
        Gap gap = gaps.get(0);
        String when = gap.from() == gap.to() ? "at time " + gap.from() : "during " + gap.from() + ".." + gap.to();
        String subject = proof.scope().isEmpty() ? "The proof" : "The case " + proof.scope();
        int open = proof.syntax().body().start();
        Diagnostic diagnostic = Diagnostic.of(
                Code.PROOF_INCOMPLETE,
                new Span(open, open + 1),
                subject + " has yet to show " + Notation.PROSE.formula(gap.state()) + " " + when);
        List<Derivation.Fact> facts = stepsAt(gap.from());
        if (facts.isEmpty()) {
            OptionalInt latest =
                    proof.steps().stream().mapToInt(step -> step.claim().to()).max();
            return Optional.of(diagnostic.withNote("no step is at time " + gap.from()
                    + (latest.isEmpty() ? "" : "; the latest is at time " + latest.getAsInt())));
        }
        List<Term> asked = Query.against(formulas(facts), gap.state().at(gap.from()), List.of())
                .facts();
        String labels =
                Spelling.listed(facts.stream().map(Derivation.Fact::claim).toList());
        return Optional.of(reasoner.example(asked)
                .map(example -> diagnostic.withNote(
                        "it does not follow from " + labels + "; for example, " + Witness.describe(example, asked)))
                .orElse(diagnostic));
    }
}
