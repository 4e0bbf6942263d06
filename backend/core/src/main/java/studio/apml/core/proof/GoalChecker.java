package studio.apml.core.proof;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.kernel.Theorem;
import studio.apml.core.logic.Answer;
import studio.apml.core.logic.Reasoner;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Either;
import studio.apml.core.model.Goal;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Rationale;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Span;

/** Checks one proof. It reports what is wrong, and hands a faultless and complete proof to the kernel. */
final class GoalChecker {
    private final Checker checker;
    private final Reasoner reasoner;
    private final Goal goal;
    private final Diagnostics diagnostics;
    private final List<CheckedStep> steps = new ArrayList<>();
    private final List<Gap> gaps = new ArrayList<>();
    private final Set<Claim> needed = new HashSet<>();
    private boolean undecided;

    GoalChecker(Checker checker, Goal goal, Diagnostics diagnostics) {
        this.checker = checker;
        this.reasoner = checker.reasoner;
        this.goal = goal;
        this.diagnostics = diagnostics;
    }

    Outcome check() {
        Scope scope = new Scope(null, null);
        Proof proof = goal.proof();
        if (goal.faulty()) {
            diagnostics.markFailed();
        }
        goal.contract().triggers().forEach(scope::add);
        if (proof == null) {
            List<Gap> all = goal.faulty() ? List.of() : ProofCompletion.everything(goal.contract());
            return new Outcome(
                    checker.architecture, goal, null, goal.faulty() ? Verdict.FAILED : Verdict.OPEN, List.of(), all);
        }
        Derivation derivation = block(proof, scope, diagnostics);
        if (diagnostics.failed() || undecided || !gaps.isEmpty()) {
            return new Outcome(
                    checker.architecture,
                    goal,
                    null,
                    diagnostics.failed() ? Verdict.FAILED : undecided ? Verdict.UNKNOWN : Verdict.OPEN,
                    steps,
                    gaps);
        }
        Theorem theorem = checker.kernel.certify(goal.contract(), derivation).orElse(null);
        if (theorem == null) {
            giveUp(goal.contract().syntax().name().span(), "this proof as a whole is valid", diagnostics);
        }
        return new Outcome(
                checker.architecture,
                goal,
                theorem,
                Verdict.UNKNOWN,
                theorem == null ? steps : withUnusedMarked(),
                gaps);
    }

    private Derivation block(Proof proof, Scope scope, Diagnostics place) {
        List<Derivation.Inference> inferences = new ArrayList<>();
        for (Proof.Step step : proof.steps()) {
            CheckedStep checked = new StepChecker(checker, step, scope, place.inStep(step.label())).check();
            undecided |= checked.status() == CheckedStep.Status.UNKNOWN;
            steps.add(checked);
            scope.add(checked);
            inferences.addAll(checked.inferences());
        }
        Proof.Split split = proof.split();
        Derivation.Ending ending = split == null
                ? conclusion(proof, scope, place)
                : split.syntax().either() == null
                        ? onConditions(split, scope, place)
                        : onAlternatives(split, scope, place);
        return new Derivation(List.copyOf(inferences), ending);
    }

    private Derivation.Ending conclusion(Proof proof, Scope scope, Diagnostics place) {
        if (goal.contract().faulty()) {
            return new Derivation.Conclude(List.of());
        }
        ProofCompletion completion = new ProofCompletion(reasoner, goal.contract(), proof, scope);
        gaps.addAll(completion.gaps());
        completion.targets().forEach(target -> target.facts().forEach(fact -> needed.add(fact.claim())));
        if (completion.isUndecided()) {
            giveUp(goal.contract().syntax().guarantee().span(), "the steps give this guarantee", place);
        } else if (!place.failed() && !goal.faulty()) {
            completion.explanation().ifPresent(place::add);
        }
        return new Derivation.Conclude(completion.targets());
    }

    private Derivation.Ending onConditions(Proof.Split split, Scope scope, Diagnostics place) {
        List<Derivation.Premise> premises = StepRules.premises(split.references(), split.time(), true);
        split.references().forEach(reference -> needed.add(reference.claim()));
        boolean readable = !split.faulty()
                && !goal.contract().syntax().broken()
                && split.references().stream()
                        .noneMatch(reference -> reference.claim().isBroken());
        List<Derivation.Assuming> cases = new ArrayList<>();
        for (Proof.Case one : split.cases()) {
            Claim condition = Objects.requireNonNull(one.condition());
            Scope inner = new Scope(scope, null);
            inner.add(condition);
            Derivation derivation = block(one.proof(), inner, place.inCase(one.label()));
            cases.add(new Derivation.Assuming(new Derivation.Fact(condition, split.time()), derivation));
        }
        List<Term> known = Derivation.Premise.formulas(premises);
        Term some =
                Term.any(cases.stream().map(one -> one.condition().formula()).toList());
        Answer answer = readable ? reasoner.against(known, some) : Answer.UNKNOWN;
        if (answer == Answer.POSSIBLE) {
            place.add(SplitFaults.uncovered(split, known, some, checker));
        } else if (answer == Answer.UNKNOWN && readable) {
            giveUp(split.syntax().head(), "these cases cover everything", place);
        }
        return new Derivation.OnConditions(
                premises, answer == Answer.IMPOSSIBLE ? reasoner.axiomsFor(known, some) : List.of(), cases);
    }

    private Derivation.Ending onAlternatives(Proof.Split split, Scope scope, Diagnostics place) {
        List<Derivation.Keeping> cases = new ArrayList<>();
        for (Proof.Case one : split.cases()) {
            Contract alternative = one.alternative();
            Derivation derivation = block(one.proof(), new Scope(scope, alternative), place.inCase(one.label()));
            if (alternative != null) {
                cases.add(new Derivation.Keeping(alternative, derivation));
            }
        }
        Either either = split.either();
        if (either == null || split.faulty()) {
            return new Derivation.Conclude(List.of());
        }
        SplitFaults.missingAlternatives(split, either).ifPresent(place::add);
        return new Derivation.OnAlternatives(either, cases);
    }

    private void giveUp(Span span, String question, Diagnostics place) {
        undecided = true;
        place.add(StepChecker.solverLimit(span, question));
    }

    private List<CheckedStep> withUnusedMarked() {
        List<CheckedStep> marked = new ArrayList<>(steps);
        Set<Term.Variable> mentioned = new HashSet<>();
        Objects.requireNonNull(goal.proof())
                .conditions()
                .forEach(condition -> mentioned.addAll(condition.state().find(Term.Variable.class)));
        for (int i = steps.size() - 1; i >= 0; i--) {
            Proof.Step step = steps.get(i).step();
            if (needed.contains(step.claim())
                    || (step.rationale() instanceof Rationale.Naming naming && mentioned.contains(naming.variable()))) {
                step.references().forEach(reference -> needed.add(reference.claim()));
                mentioned.addAll(step.claim().state().find(Term.Variable.class));
                step.mappings().values().forEach(value -> mentioned.addAll(value.find(Term.Variable.class)));
            } else {
                marked.set(
                        i,
                        new CheckedStep(
                                step, CheckedStep.Status.VALID, steps.get(i).inferences(), true));
                Diagnostics place = step.claim().scope().isEmpty()
                        ? diagnostics
                        : diagnostics.inCase(step.claim().scope());
                place.inStep(step.label())
                        .add(
                                Code.UNUSED_STEP,
                                step.syntax().label().span(),
                                "The proof is complete without " + step.label()
                                        + ": the guarantee does not rest on it");
            }
        }
        return marked;
    }
}
