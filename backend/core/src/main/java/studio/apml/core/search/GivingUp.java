package studio.apml.core.search;

import studio.apml.core.logic.Effort;

/** Ends a search from wherever it is. It becomes {@link Finding.Unknown}. */
final class GivingUp extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String reason;

    GivingUp(String reason) {
        super(reason, null, false, false);
        this.reason = reason;
    }

    static void check(Effort effort) {
        if (effort.isSpent()) {
            throw new GivingUp("the search reached its limit of effort");
        }
    }
}
