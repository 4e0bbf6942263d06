package studio.apml.core.syntax.printing;

/** What was asked for cannot be written. The reason is a sentence for an architect. */
public final class Unwritable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String reason;

    /** The sentence has no full stop yet. */
    public Unwritable(String sentence) {
        super(sentence, null, false, false);
        reason = sentence + ".";
    }

    public String reason() {
        return reason;
    }
}
