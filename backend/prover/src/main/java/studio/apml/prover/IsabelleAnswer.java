package studio.apml.prover;

import java.util.List;
import java.util.Map;

/**
 * What Isabelle said about a submission.
 *
 * @param isabelle its version
 * @param finished whether it went through the whole theory in time
 * @param facts the audit's finding for each expected theorem; one that the audit did not reach is absent
 */
public record IsabelleAnswer(
        String isabelle, long millis, boolean finished, List<Message> errors, Map<String, Finding> facts) {
    /** @param line in the theory, from 1, or 0 if the message has no place in it */
    public record Message(int line, String text) {}

    public enum Finding {
        /** It exists, all proofs beneath it are finished, and none of them uses an oracle. */
        SOUND,
        MISSING,
        ORACLE,
        UNFINISHED
    }

    public IsabelleAnswer {
        errors = List.copyOf(errors);
        facts = Map.copyOf(facts);
    }

    static IsabelleAnswer cutShort(String isabelle, long millis) {
        return new IsabelleAnswer(isabelle, millis, false, List.of(), Map.of());
    }
}
