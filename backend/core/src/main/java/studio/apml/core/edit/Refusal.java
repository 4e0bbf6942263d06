package studio.apml.core.edit;

/** Ends an edit that cannot be made. It never leaves this package. */
final class Refusal extends RuntimeException {
    private static final long serialVersionUID = 1;

    final String reason;

    Refusal(String sentence) {
        super(sentence, null, false, false);
        reason = sentence + ".";
    }
}
