package studio.apml.prover;

/** Isabelle gave no answer about the theory. The message is a sentence for the user. */
public final class ProverException extends Exception {
    private static final long serialVersionUID = 1L;

    public ProverException(String message) {
        super(message);
    }

    public ProverException(String message, Throwable cause) {
        super(message, cause);
    }
}
