package studio.apml.core.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.logic.Effort;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Rationale;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Span;

/** Checks one step at each of its times, and reports its first fault only. */
final class StepChecker {
    private final Checker checker;
    private final Proof.Step step;
    private final Scope scope;
    private final Diagnostics diagnostics;

    StepChecker(Checker checker, Proof.Step step, Scope scope, Diagnostics diagnostics) {
        this.checker = checker;
        this.step = step;
        this.scope = scope;
        this.diagnostics = diagnostics;
    }

    CheckedStep check() {
        if (step.faulty()) {
            return withStatus(CheckedStep.Status.FAULTY);
        }
        if (step.rationale() instanceof Rationale.Cited cited) {
            CheckedStep.Status status = availability(cited.contract());
            if (status != CheckedStep.Status.VALID) {
                return withStatus(status);
            }
        }
        if (step.references().stream().anyMatch(reference -> reference.claim().isBroken())) {
            return withStatus(CheckedStep.Status.UNCHECKED);
        }
        List<Derivation.Inference> inferences = new ArrayList<>();
        for (int time = step.claim().from(); time <= step.claim().to(); time++) {
            Attempt attempt = checker.rules.attempt(step, time);
            if (!(attempt instanceof Attempt.Holds holds)) {
                return refused(attempt);
            }
            inferences.add(holds.inference());
        }
        Optional<Diagnostic> stray =
                step.claim().from() < step.claim().to() && step.rationale() instanceof Rationale.Cited cited
                        ? new TimeFaults(checker, step, cited.contract(), scope).neverUsed()
                        : Optional.empty();
        stray.ifPresent(diagnostics::add);
        return stray.isPresent()
                ? withStatus(CheckedStep.Status.FAULTY)
                : new CheckedStep(step, CheckedStep.Status.VALID, List.copyOf(inferences), false);
    }

    private CheckedStep.Status availability(Contract contract) {
        Span span = Objects.requireNonNull(step.syntax().rationale()).span();
        Outcome lemma = checker.outcomes.get(contract);
        if (lemma != null && lemma.verdict() == Verdict.UNKNOWN) {
            diagnostics.add(solverLimit(span, contract + ", on which this step rests, is proved"));
            return CheckedStep.Status.UNKNOWN;
        }
        if (lemma != null && lemma.verdict() != Verdict.PROVED) {
            String state = lemma.verdict() == Verdict.OPEN ? "is not proved yet" : "has an error in its proof";
            diagnostics.add(Diagnostic.of(
                            Code.UNUSABLE_RATIONALE, span, step.label() + " rests on " + contract + ", which " + state)
                    .withNote("prove " + contract + " first"));
            return CheckedStep.Status.FAULTY;
        }
        if (contract.either() != null && !scope.keeps(contract)) {
            diagnostics.add(Diagnostic.of(
                            Code.UNUSABLE_RATIONALE,
                            span,
                            contract + " is one of the alternatives " + contract.either()
                                    + ", and nothing here says that " + contract.component() + " keeps this one")
                    .withNote("use it inside 'cases " + contract.either() + " { case " + contract.name()
                            + " { ... } }'"));
            return CheckedStep.Status.FAULTY;
        }
        return CheckedStep.Status.VALID;
    }

    private CheckedStep refused(Attempt attempt) {
        if (attempt instanceof Attempt.Undecided undecided) {
            Span span = step.syntax().label().span();
            diagnostics.add(
                    undecided.guessing()
                            ? Diagnostic.of(
                                            Code.SOLVER_LIMIT,
                                            span,
                                            "No fitting values for the variables of "
                                                    + step.rationale().text() + " were found within the limit of "
                                                    + Instantiation.MOST_TRIED + " tries")
                                    .withNote("give them at the end of the step, as in: map x = value")
                            : solverLimit(span, step.label() + " is valid"));
            return withStatus(CheckedStep.Status.UNKNOWN);
        }
        if (diagnostics.isFull()) {
            diagnostics.add(Code.STATE_NOT_IMPLIED, step.syntax().span(), step.label() + " does not follow");
        } else if (attempt instanceof Attempt.Fails fails) {
            diagnostics.add(new LogicFaults(checker, step, scope, fails).explain());
        } else {
            Contract contract = ((Rationale.Cited) step.rationale()).contract();
            diagnostics.add(
                    new TimeFaults(checker, step, contract, scope).explain(((Attempt.Mistimed) attempt).time()));
        }
        return withStatus(CheckedStep.Status.FAULTY);
    }

    static Diagnostic solverLimit(Span span, String question) {
        return Diagnostic.of(
                        Code.SOLVER_LIMIT,
                        span,
                        "The solver reached its limit before it could tell whether " + question)
                .withNote("smaller steps help, and so do fewer axioms and no products of unknowns")
                .withNote(Effort.standardLimit());
    }

    private CheckedStep withStatus(CheckedStep.Status status) {
        return new CheckedStep(step, status, List.of(), false);
    }
}
