package studio.apml.core.proof;

import java.util.List;
import java.util.Locale;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.model.Proof;

/**
 * @param inferences for a valid step, one for each of its times
 * @param unused whether the proof is complete without it
 */
public record CheckedStep(Proof.Step step, Status status, List<Derivation.Inference> inferences, boolean unused) {
    public enum Status {
        /** It follows from its references, whether or not they are valid themselves. */
        VALID,
        FAULTY,
        /** The solver gave no answer. */
        UNKNOWN,
        /** Something that it cites cannot be read. */
        UNCHECKED;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
