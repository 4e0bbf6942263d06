package studio.apml.core.proof;

import java.util.List;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.model.Term;

/** What became of a step at one of its times. */
sealed interface Attempt {
    record Holds(Derivation.Inference inference) implements Attempt {}

    /** No start of the rationale agrees with the times of the step and its references. */
    record Mistimed(int time) implements Attempt {}

    /** {@code triggered} says that the premises do give the triggers, so that it is the state that does not follow. */
    record Fails(int time, Derivation.Rule rule, List<Term> premises, boolean triggered) implements Attempt {}

    /** {@code guessing} says that it ran out of tries for the variables, not of the solver's effort. */
    record Undecided(boolean guessing) implements Attempt {}
}
