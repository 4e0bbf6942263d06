package studio.apml.server.browse;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import studio.apml.core.Analysis;
import studio.apml.core.model.Contract;
import studio.apml.core.proof.Outcome;
import studio.apml.core.report.BasisBelow;

/** Which proved goals rest on each declared contract, through any lemmas and layers. */
final class Dependents {
    private final Map<Contract, List<String>> goals = new HashMap<>();

    Dependents(Analysis analysis) {
        for (Outcome outcome : analysis.outcomes()) {
            BasisBelow below = BasisBelow.of(outcome, analysis);
            outcome.theorem().stream()
                    .flatMap(theorem -> Stream.of(
                            theorem.basis().contracts(),
                            theorem.basis().lemmas(),
                            below.goals().stream().map(Outcome::contract).toList(),
                            below.contracts()))
                    .flatMap(List::stream)
                    .map(Contract::declared)
                    .distinct()
                    .forEach(needed -> goals.computeIfAbsent(needed, key -> new ArrayList<>())
                            .add(outcome.name()));
        }
    }

    List<String> of(Contract contract) {
        return goals.getOrDefault(contract.declared(), List.of());
    }
}
