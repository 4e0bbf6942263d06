package studio.apml.core.model;

import java.util.Optional;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Expr;

/** Names an operation that engineers know from elsewhere and that is not built in, and says what to write instead. */
final class MissingOperations {
    private MissingOperations() {}

    /** For a call of something that is no operation. {@code isValue} says that it is a port, variable or value. */
    static Optional<Diagnostic> of(Expr.Call call, boolean isValue) {
        String name = call.name().toString();
        if (isValue) {
            return refusal(
                    call,
                    name + " is a single value: it takes no arguments, and there are no arrays",
                    "use a Record with a field for each element, or a port for each; a product is written " + name
                            + " * (...)");
        }
        return switch (name) {
            case "G", "F", "X", "always", "eventually", "next", "never", "once", "until" ->
                refusal(
                        call,
                        "There is no temporal operator such as '" + name + "'",
                        "say when with a contract: a trigger, a guarantee and a duration");
            case "prev", "pre", "last", "old" ->
                refusal(
                        call,
                        "There is no '" + name + "' for an earlier value",
                        "a trigger such as i = x catches a value, and the guarantee can name x later");
            case "sqrt", "pow", "exp", "log", "ln", "sin", "cos", "tan", "floor", "ceil", "round" ->
                refusal(
                        call,
                        "'" + name + "' is not built in; abs, min, max, div and mod are",
                        "declare it as an Operation, with axioms for what the proof needs of it");
            default -> Optional.empty();
        };
    }

    private static Optional<Diagnostic> refusal(Expr.Call call, String message, String wayOut) {
        return Optional.of(
                Diagnostic.of(Code.UNKNOWN_NAME, call.name().span(), message).withNote(wayOut));
    }
}
