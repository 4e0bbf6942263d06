package studio.apml.cli;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.Collectors;
import studio.apml.core.report.DiagnosticReport;
import studio.apml.core.syntax.Code;

/** Which diagnostics fail a run. The exit status and every format ask here, so that they agree. */
enum Strictness {
    ORDINARY,
    STRICT;

    /** Past either limit a doubt may have gone unseen, and a strict run that passes promises that there is none. */
    private static final Set<String> DOUBTS = Arrays.stream(Code.values())
            .filter(code -> code.isDoubt() || code == Code.SOLVER_LIMIT || code == Code.TOO_MANY_DIAGNOSTICS)
            .map(Code::id)
            .collect(Collectors.toUnmodifiableSet());

    static boolean isDoubt(String code) {
        return DOUBTS.contains(code);
    }

    boolean failsOn(DiagnosticReport diagnostic) {
        return diagnostic.severity().equals(Code.Severity.ERROR.id()) || (this == STRICT && isDoubt(diagnostic.code()));
    }
}
