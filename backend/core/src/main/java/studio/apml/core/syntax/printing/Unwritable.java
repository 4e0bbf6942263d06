package studio.apml.core.syntax.printing;

/** What was asked for cannot be written. The reason is a sentence for an architect. */
public final class Unwritable extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final String sentence;

    /** The sentence has no full stop yet. */
    public Unwritable(String sentence) {
        super(sentence, null, false, false);
        this.sentence = sentence;
    }

    public String reason() {
        return sentence + ".";
    }

    /** The same, with the contract that it is about. */
    public Unwritable in(String contract) {
        return new Unwritable("In " + contract + ": " + sentence);
    }
}
