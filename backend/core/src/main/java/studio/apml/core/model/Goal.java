package studio.apml.core.model;

import org.jspecify.annotations.Nullable;

/**
 * An architecture contract or a lemma, with its proof if it has one.
 *
 * @param faulty whether its statement or its proof has an error of syntax, names or sorts
 */
public record Goal(Contract contract, @Nullable Proof proof, boolean faulty) {
    /** {@code g}, or {@code Pair.pass} in a type. */
    public String name() {
        return contract.id();
    }

    public boolean isLemma() {
        return contract.syntax().lemma();
    }
}
