package studio.apml.core.kernel;

import studio.apml.core.model.Contract;

/** A contract that holds in every run that keeps its basis. Only {@link Kernel} makes one. */
public final class Theorem {
    private final Contract contract;
    private final Derivation derivation;
    private final Basis basis;

    Theorem(Contract contract, Derivation derivation, Basis basis) {
        this.contract = contract;
        this.derivation = derivation;
        this.basis = basis;
    }

    public Contract contract() {
        return contract;
    }

    public Derivation derivation() {
        return derivation;
    }

    public Basis basis() {
        return basis;
    }
}
