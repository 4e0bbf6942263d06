package studio.apml.core.syntax;

import java.util.Locale;

/** What kind of thing a diagnostic reports. The ids are stable: tools match on them. */
public enum Code {
    EMPTY_FILE,
    BINARY_FILE,
    LIMIT,
    SYNTAX,
    DUPLICATE_NAME,
    UNKNOWN_NAME,
    AMBIGUOUS_NAME,
    FAULTY_DECLARATION,
    SORT_MISMATCH,
    WRONG_ARITY,
    BAD_CONNECTION,
    ALREADY_CONNECTED,
    PORT_NOT_ALLOWED,
    TRIGGER_TIME,
    DURATION_TOO_SHORT,
    BAD_INTERVAL,
    BAD_REFERENCE,
    NOT_CONNECTED,
    BAD_MAP,
    UNUSABLE_RATIONALE,
    WRONG_TIME,
    MISSING_REFERENCE,
    STRAY_REFERENCE,
    TRIGGER_NOT_MET,
    STATE_NOT_IMPLIED,
    CASES_INCOMPLETE,
    UNSUPPORTED(Severity.WARNING),
    HINT_IGNORED(Severity.WARNING),
    INTERNAL_PORT(Severity.WARNING),
    HIDDEN_PORT(Severity.WARNING),
    PROOF_INCOMPLETE(Severity.WARNING),
    UNUSED_STEP(Severity.WARNING),
    SOLVER_LIMIT(Severity.WARNING),
    TOO_MANY_DIAGNOSTICS(Severity.WARNING),
    VACUOUS(Severity.WARNING),
    CONFLICT(Severity.WARNING);

    public enum Severity {
        ERROR,
        WARNING;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    private final Severity severity;

    Code() {
        this(Severity.ERROR);
    }

    Code(Severity severity) {
        this.severity = severity;
    }

    public Severity severity() {
        return severity;
    }

    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
}
