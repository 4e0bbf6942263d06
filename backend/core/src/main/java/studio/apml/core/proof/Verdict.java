package studio.apml.core.proof;

import java.util.Locale;

public enum Verdict {
    /** The kernel has made a theorem. */
    PROVED,
    /** The contract or a step has an error, or a step uses something faulty or unproved. */
    FAILED,
    /** No error, but no proof or an incomplete one. */
    OPEN,
    /** The solver gave no answer within its limit. */
    UNKNOWN;

    public String id() {
        return name().toLowerCase(Locale.ROOT);
    }
}
