package studio.apml.core.proof;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.logic.Answer;
import studio.apml.core.logic.Reasoner;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Rationale;
import studio.apml.core.model.Term;

/** Turns a step into inferences: it finds the start and the values that make conditions 2 to 4 true. */
final class StepRules {
    private final Reasoner reasoner;

    StepRules(Reasoner reasoner) {
        this.reasoner = reasoner;
    }

    Attempt attempt(Proof.Step step, int time) {
        return attempt(step, step.references(), time, List.of());
    }

    /** {@code supposed} are further premises, for asking what would mend a step. */
    Attempt attempt(Proof.Step step, List<Proof.Reference> references, int time, List<Term> supposed) {
        Derivation.Fact fact = new Derivation.Fact(step.claim(), time);
        if (step.rationale() instanceof Rationale.Naming naming) {
            Derivation.Rule rule = new Derivation.Define(naming.variable(), naming.port());
            return new Attempt.Holds(new Derivation.Inference(fact, rule, List.of(), List.of()));
        }
        if (!(step.rationale() instanceof Rationale.Cited cited)) {
            return byLogic(fact, references, supposed);
        }
        Timing timing = new Timing(cited.contract());
        boolean exactly = step.claim().from() == step.claim().to();
        Attempt best = new Attempt.Mistimed(time);
        for (int start : timing.startsFor(time).toArray()) {
            reasoner.solver().effort().spend(cited.contract().lastTriggerTime() / 8 + 1);
            if (reasoner.solver().effort().isSpent()) {
                return new Attempt.Undecided(false);
            }
            if (timing.fits(start, references, exactly)) {
                best = better(best, from(start, fact, step, timing, timing.premises(start, references), supposed));
            }
            if (best instanceof Attempt.Holds) {
                break;
            }
        }
        return best;
    }

    private Attempt from(
            int start,
            Derivation.Fact fact,
            Proof.Step step,
            Timing timing,
            List<Derivation.Premise> premises,
            List<Term> supposed) {
        List<Term> known = Derivation.Premise.formulas(premises);
        known.addAll(supposed);
        Term state = fact.formula();
        List<Term> context = new ArrayList<>(known);
        context.add(0, state);
        List<Map<Term.Variable, Term>> candidates =
                new Instantiation(timing.rationale(), start).candidates(step.mappings(), context);
        Attempt best = candidates.size() > Instantiation.MOST_TRIED
                ? new Attempt.Undecided(true)
                : new Attempt.Mistimed(fact.time());
        for (Map<Term.Variable, Term> values : candidates) {
            Derivation.Apply rule = new Derivation.Apply(timing.rationale(), start, values);
            Term needs = Term.all(rule.needs());
            Answer triggered = reasoner.against(known, needs);
            List<Term> afterwards = new ArrayList<>(known);
            afterwards.add(rule.gives(fact.time()));
            Answer follows = triggered == Answer.POSSIBLE ? triggered : reasoner.against(afterwards, state);
            if (triggered == Answer.IMPOSSIBLE && follows == Answer.IMPOSSIBLE) {
                Set<Axiom> axioms = new LinkedHashSet<>(reasoner.axiomsFor(known, needs));
                axioms.addAll(reasoner.axiomsFor(afterwards, state));
                return new Attempt.Holds(new Derivation.Inference(fact, rule, premises, List.copyOf(axioms)));
            }
            best = better(
                    best,
                    follows == Answer.POSSIBLE
                            ? new Attempt.Fails(fact.time(), rule, known, triggered != Answer.POSSIBLE)
                            : new Attempt.Undecided(false));
        }
        return best;
    }

    /** An interval is cited at the step's time if it holds then and that is enough, and otherwise as a whole. */
    private Attempt byLogic(Derivation.Fact fact, List<Proof.Reference> references, List<Term> supposed) {
        Attempt near = byLogic(fact, references, supposed, true);
        return near instanceof Attempt.Holds ? near : byLogic(fact, references, supposed, false);
    }

    private Attempt byLogic(
            Derivation.Fact fact, List<Proof.Reference> references, List<Term> supposed, boolean narrowly) {
        List<Derivation.Premise> premises = premises(references, fact.time(), narrowly);
        List<Term> known = Derivation.Premise.formulas(premises);
        known.addAll(supposed);
        Derivation.Rule rule = new Derivation.Weaken();
        return switch (reasoner.against(known, fact.formula())) {
            case IMPOSSIBLE ->
                new Attempt.Holds(
                        new Derivation.Inference(fact, rule, premises, reasoner.axiomsFor(known, fact.formula())));
            case POSSIBLE -> new Attempt.Fails(fact.time(), rule, known, true);
            case UNKNOWN -> new Attempt.Undecided(false);
        };
    }

    /** Each reference at all of its times; {@code narrowly}, only at {@code time} if that is one of them. */
    static List<Derivation.Premise> premises(List<Proof.Reference> references, int time, boolean narrowly) {
        List<Derivation.Premise> premises = new ArrayList<>();
        for (Proof.Reference reference : references) {
            Claim claim = reference.claim();
            IntStream times = narrowly && claim.covers(time)
                    ? IntStream.of(time)
                    : IntStream.rangeClosed(claim.from(), claim.to());
            times.forEach(one ->
                    premises.add(new Derivation.Premise(new Derivation.Fact(claim, one), reference.connections())));
        }
        return premises;
    }

    /** A step has failed only if every way has; then the way that got furthest explains it best. */
    private static Attempt better(Attempt first, Attempt second) {
        return rank(second) > rank(first) ? second : first;
    }

    private static int rank(Attempt attempt) {
        if (attempt instanceof Attempt.Fails fails) {
            return fails.triggered() ? 2 : 1;
        }
        return attempt instanceof Attempt.Holds ? 4 : attempt instanceof Attempt.Undecided ? 3 : 0;
    }
}
