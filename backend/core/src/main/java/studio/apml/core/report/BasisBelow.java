package studio.apml.core.report;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import studio.apml.core.Analysis;
import studio.apml.core.kernel.Basis;
import studio.apml.core.kernel.Theorem;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Contract;
import studio.apml.core.proof.Outcome;

/**
 * What a proof rests on inside its layer's subsystems, down to the leaves. Each thing is there once, as it is declared,
 * however many components have it. Nothing is known of what lies under a goal that is not proved.
 *
 * @param goals the subsystems' contracts and lemmas, nearest first
 * @param contracts those of types with no parts, which the proofs of these goals assume
 */
public record BasisBelow(List<Outcome> goals, List<Contract> contracts, List<Wire> connections, List<Axiom> axioms) {
    public static final BasisBelow NONE = new BasisBelow(List.of(), List.of(), List.of(), List.of());

    /** A connection in the type {@code layer}. */
    public record Wire(String layer, String source, String target) {}

    /** Empty unless the goal is proved from a subsystem's contract. */
    public static BasisBelow of(Outcome outcome, Analysis analysis) {
        List<Outcome> goals = new ArrayList<>();
        basis(outcome)
                .flatMap(basis -> basis.contracts().stream())
                .flatMap(contract -> analysis.foundations().outcomeOf(contract).stream())
                .distinct()
                .forEach(goals::add);
        Set<Outcome> seen = new LinkedHashSet<>(goals);
        Set<Contract> contracts = new LinkedHashSet<>();
        Set<Wire> connections = new LinkedHashSet<>();
        Set<Axiom> axioms = new LinkedHashSet<>();
        for (int i = 0; i < goals.size(); i++) {
            Outcome goal = goals.get(i);
            for (Basis basis : basis(goal).toList()) {
                Stream.concat(basis.lemmas().stream(), basis.contracts().stream())
                        .forEach(used -> analysis.foundations()
                                .outcomeOf(used)
                                .ifPresentOrElse(
                                        below -> Stream.of(below)
                                                .filter(seen::add)
                                                .forEach(goals::add),
                                        () -> contracts.add(used.declared())));
                basis.connections()
                        .forEach(one -> connections.add(new Wire(
                                goal.layer().id(),
                                one.output().toString(),
                                one.input().toString())));
                axioms.addAll(basis.axioms());
            }
        }
        return new BasisBelow(
                List.copyOf(goals), List.copyOf(contracts), List.copyOf(connections), List.copyOf(axioms));
    }

    private static Stream<Basis> basis(Outcome outcome) {
        return outcome.theorem().map(Theorem::basis).stream();
    }

    public boolean isEmpty() {
        return goals.isEmpty();
    }

    public List<Outcome> unproved() {
        return goals.stream().filter(goal -> goal.theorem().isEmpty()).toList();
    }
}
