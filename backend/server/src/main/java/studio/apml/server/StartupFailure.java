package studio.apml.server;

import org.jspecify.annotations.Nullable;

/** A reason not to start that the operator can mend. The message is all that is printed, so it is one sentence. */
public final class StartupFailure extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public StartupFailure(String sentence) {
        this(sentence, null);
    }

    public StartupFailure(String sentence, @Nullable Throwable cause) {
        super(sentence, cause);
    }
}
