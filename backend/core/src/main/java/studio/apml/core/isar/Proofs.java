package studio.apml.core.isar;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Goal;

/** The derivations of a model, and which of them reach down to the leaves. */
final class Proofs {
    private final Map<Contract, Derivation> derivations;
    private final Set<Contract> grounded = new HashSet<>();

    /** A proof uses only lower layers and earlier goals, so one pass settles all. */
    Proofs(Architecture pattern, Map<Contract, Derivation> derivations) {
        this.derivations = derivations;
        for (Architecture layer : pattern.layers()) {
            for (Goal goal : layer.goals()) {
                if (isProved(goal.contract())
                        && rationales(goal.contract()).stream().allMatch(this::isGrounded)) {
                    grounded.add(goal.contract());
                }
            }
        }
    }

    boolean isProved(Contract goal) {
        return derivations.containsKey(goal);
    }

    Derivation of(Contract goal) {
        return Objects.requireNonNull(derivations.get(goal));
    }

    List<Contract> rationales(Contract goal) {
        return Derivations.rationales(of(goal));
    }

    /** Whether it is a leaf's contract, or follows from those alone. */
    boolean isGrounded(Contract contract) {
        Contract declared = contract.declared();
        return !contract.faulty() && (declared.component() != null || grounded.contains(declared));
    }
}
