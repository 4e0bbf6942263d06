package studio.apml.core.sanity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.logic.Reasoner;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Notation;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Spelling;

/** Asks whether the facts of a finished proof can hold together. If they cannot, it would prove anything. */
final class EmptyProof {
    private static final int MOST_NAMED = 6;

    private final Architecture architecture;
    private final Reasoner reasoner;
    private final Contract goal;
    private final Observations observations;

    EmptyProof(Architecture architecture, Contract goal, Reasoner reasoner) {
        this.architecture = architecture;
        this.reasoner = reasoner;
        this.goal = goal;
        this.observations = new Observations(architecture);
    }

    /** Facts that cannot hold together, in the cases that {@code scope} names. */
    private record Clash(List<Premise> facts, String scope, boolean everywhere) {}

    Optional<Diagnostic> objectionTo(Derivation derivation) {
        List<Premise> known = new ArrayList<>();
        for (Claim trigger : goal.triggers()) {
            for (int time = trigger.from(); time <= trigger.to(); time++) {
                known.add(supposed("the trigger " + trigger, trigger, time));
            }
        }
        known.addAll(observations.bearingOn(known));
        return clash(derivation, known, "").map(this::warning);
    }

    private Premise supposed(String source, Claim claim, int time) {
        return new Premise(
                source,
                claim.state().at(time),
                architecture.atSources(claim.state().at(time)).unfolded(),
                false,
                claim.span());
    }

    /** A step's state follows from what its rationale promises, so the promises are all that is new. */
    private Optional<Clash> clash(Derivation derivation, List<Premise> before, String scope) {
        List<Premise> known = new ArrayList<>(before);
        for (Derivation.Inference inference : derivation.inferences()) {
            Claim step = inference.fact().claim();
            if (inference.rule() instanceof Derivation.Apply apply) {
                Term gives = apply.gives(inference.fact().time());
                known.add(new Premise(
                        apply.contract() + " in " + step,
                        gives,
                        architecture.atSources(gives).unfolded(),
                        true,
                        step.span()));
            } else if (inference.rule() instanceof Derivation.Define) {
                known.add(supposed(step.label(), step, inference.fact().time()));
            }
        }
        List<Premise> clashing = Contradiction.among(known, reasoner);
        if (!clashing.isEmpty()) {
            return Optional.of(new Clash(clashing, scope, true));
        }
        List<Optional<Clash>> cases = new ArrayList<>();
        if (derivation.ending() instanceof Derivation.OnConditions split) {
            for (Derivation.Assuming one : split.cases()) {
                Claim condition = one.condition().claim();
                List<Premise> inside = new ArrayList<>(known);
                inside.add(supposed(
                        "the case " + condition, condition, one.condition().time()));
                cases.add(clash(one.derivation(), inside, condition.scope()));
            }
        } else if (derivation.ending() instanceof Derivation.OnAlternatives split) {
            split.cases()
                    .forEach(one -> cases.add(clash(
                            one.derivation(),
                            known,
                            (scope.isEmpty() ? "" : scope + "/")
                                    + one.alternative().name())));
        }
        return ofCases(cases, scope);
    }

    private static Optional<Clash> ofCases(List<Optional<Clash>> cases, String scope) {
        List<Clash> found = cases.stream().flatMap(Optional::stream).toList();
        if (!found.isEmpty() && found.stream().filter(Clash::everywhere).count() == cases.size()) {
            return Optional.of(new Clash(
                    found.stream().flatMap(one -> one.facts.stream()).distinct().toList(), scope, true));
        }
        return found.stream()
                .filter(one -> !isClosedOnPurpose(one))
                .findFirst()
                .map(one -> new Clash(one.facts, one.scope, false));
    }

    /**
     * A case is rightly empty if its condition is impossible, or if it supposes something of an output that is promised
     * otherwise. But components must have a run for whatever the free inputs do.
     */
    private static boolean isClosedOnPurpose(Clash clash) {
        List<Premise> supposed =
                clash.facts.stream().filter(fact -> !fact.promised()).toList();
        return supposed.size() == clash.facts.size()
                || supposed.stream()
                        .anyMatch(fact -> fact.wired().reads().stream()
                                .anyMatch(read -> !read.port().input()));
    }

    private Diagnostic warning(Clash clash) {
        List<String> sources =
                clash.facts.stream().map(Premise::source).distinct().toList();
        String subject = clash.scope.isEmpty() ? "The proof of " + goal : "The case " + clash.scope + " of " + goal;
        Span place = clash.facts.stream()
                .map(Premise::span)
                .filter(goal.span()::encloses)
                .reduce((first, later) -> later)
                .orElse(goal.syntax().name().span());
        Diagnostic warning = Diagnostic.of(
                Code.VACUOUS, place, subject + " shows nothing: no run agrees with " + Spelling.listed(sources));
        for (Premise fact : clash.facts.subList(0, Math.min(MOST_NAMED, clash.facts.size()))) {
            warning = warning.withNote(fact.source()
                    + (fact.promised() ? " gives " : " supposes ")
                    + Notation.TIMED.formula(fact.formula()));
        }
        List<Connection> connections = clash.facts.stream()
                .flatMap(fact -> fact.formula().reads().stream())
                .flatMap(read -> architecture.feeding(read.port()).stream())
                .distinct()
                .toList();
        return connections.isEmpty()
                ? warning
                : warning.withNote(Spelling.listed(connections.stream()
                        .map(one -> one.output() + " feeds " + one.input())
                        .toList()));
    }
}
