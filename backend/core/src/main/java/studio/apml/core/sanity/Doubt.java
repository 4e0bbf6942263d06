package studio.apml.core.sanity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import studio.apml.core.logic.Effort;
import studio.apml.core.logic.Reasoner;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Component;
import studio.apml.core.model.Contract;
import studio.apml.core.proof.Outcome;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Span;

/**
 * A warning that a verdict may not mean what it seems, and what it casts doubt on.
 *
 * @param contracts as they are {@link Contract#declared declared}: those whose proofs, or the proofs that rest on them, are touched; empty for all proofs
 */
public record Doubt(Diagnostic warning, Set<Contract> contracts) {
    /** Finds vacuous contracts and axioms, and conflicts, and adds their warnings to the diagnostics. */
    public static List<Doubt> findAll(Architecture architecture, Reasoner reasoner, Diagnostics diagnostics) {
        Optional<Doubt> ofAxioms = Vacuity.ofAxioms(architecture, reasoner, diagnostics);
        if (ofAxioms.isPresent()) {
            return List.of(ofAxioms.get());
        }
        List<Doubt> doubts = new ArrayList<>();
        for (Component component : architecture.types()) {
            if (reasoner.solver().effort().isSpent()) {
                diagnostics.add(Diagnostic.of(
                                Code.SOLVER_LIMIT,
                                Span.at(component.span().start()),
                                "The solver reached its limit, so from here on nothing was checked for conflicts or vacuity")
                        .withNote(Effort.standardLimit()));
                break;
            }
            component.contracts().stream()
                    .filter(contract -> contract.origin() == null)
                    .forEach(contract -> Vacuity.of(contract, architecture, reasoner, diagnostics)
                            .ifPresent(doubts::add));
            doubts.addAll(new Conflicts(architecture, component, reasoner, diagnostics).find());
        }
        for (Architecture layer : architecture.layers()) {
            layer.goals()
                    .forEach(goal -> Vacuity.of(goal.contract(), layer, reasoner, diagnostics)
                            .ifPresent(doubts::add));
        }
        return List.copyOf(doubts);
    }

    /** Finds the finished proofs whose facts cannot hold together, unless an earlier doubt already says so. */
    public static List<Doubt> ofProofs(
            List<Outcome> outcomes, List<Doubt> earlier, Reasoner reasoner, Diagnostics diagnostics) {
        List<Doubt> vacuous = earlier.stream()
                .filter(doubt -> doubt.warning.code() == Code.VACUOUS)
                .toList();

        List<Doubt> doubts = new ArrayList<>();
        for (Outcome outcome : outcomes) {
            Contract goal = outcome.contract();
            outcome.theorem()
                    .filter(theorem -> vacuous.stream().noneMatch(doubt -> doubt.touches(Set.of(goal))))
                    .flatMap(theorem ->
                            new EmptyProof(outcome.layer(), goal, reasoner).objectionTo(theorem.derivation()))
                    .ifPresent(warning -> doubts.add(
                            new Doubt(diagnostics.inContract(goal.id()).add(warning), Set.of(goal))));
        }
        return doubts;
    }

    /** Whether it casts doubt on a proof that uses these contracts. */
    public boolean touches(Set<Contract> used) {
        return contracts.isEmpty() || !Collections.disjoint(used, contracts);
    }
}
