package studio.apml.cli;

/**
 * Why a contract fails a run, apart from its diagnostics.
 *
 * @param verdict its own if it is not proved, and otherwise Isabelle's
 * @param detail may be empty
 */
record Shortfall(boolean proved, String verdict, String detail) {
    static Shortfall notProved(String verdict, String detail) {
        return new Shortfall(false, verdict, detail);
    }

    static Shortfall notVerified(String verdict) {
        return new Shortfall(true, verdict, "");
    }

    /** Whether an error among the diagnostics already says all that there is to say. */
    boolean followsFromAnError() {
        return verdict.equals("failed") && detail.isEmpty();
    }

    String headline() {
        return (proved ? "Not verified: Isabelle's verdict is " : "Not proved: the verdict is ") + verdict;
    }

    String sentenceAbout(String contract) {
        return contract
                + (proved ? " is not verified: Isabelle's verdict is " : " is not proved: its verdict is ")
                + verdict
                + (detail.isEmpty() ? "" : "\n" + detail);
    }
}
