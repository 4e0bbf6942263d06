package studio.apml.core.model;

/** Why a step holds. */
public sealed interface Rationale {
    /** A component's contract, a lemma or an architecture contract. */
    record Cited(Contract contract) implements Rationale {}

    /** {@code using logic}: the references, at any times, imply the state. */
    record Logic() implements Rationale {
        public static final String NAME = "logic";
    }

    /** {@code let x = A.i}: a new variable stands for the port's value at the step's time. */
    record Naming(Term.Variable variable, Port port) implements Rationale {}

    /** It could not be resolved. */
    record Missing(String written) implements Rationale {}

    /** As the step says it. */
    default String text() {
        if (this instanceof Cited cited) {
            return cited.contract().cited();
        }
        return this instanceof Missing missing ? missing.written() : this instanceof Logic ? Logic.NAME : "let";
    }
}
