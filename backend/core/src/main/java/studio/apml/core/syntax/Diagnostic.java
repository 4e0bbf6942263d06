package studio.apml.core.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A mistake or a doubt, with its place.
 *
 * @param contract {@code g} for an architecture contract or lemma, {@code A.pass} for a component's
 * @param scope the cases around the step, as {@code fast/up}; empty outside any
 */
public record Diagnostic(
        Code code,
        Span span,
        String message,
        @Nullable String contract,
        String scope,
        @Nullable String step,
        List<String> notes,
        List<Fix> fixes) {

    public static Diagnostic of(Code code, Span span, String message) {
        return new Diagnostic(code, span, message, null, "", null, List.of(), List.of());
    }

    public boolean isError() {
        return code.severity() == Code.Severity.ERROR;
    }

    public Diagnostic withNote(String note) {
        List<String> more = Stream.concat(notes.stream(), Stream.of(note)).toList();
        return new Diagnostic(code, span, message, contract, scope, step, more, fixes);
    }

    public Diagnostic withFix(Fix fix) {
        List<Fix> more = Stream.concat(fixes.stream(), Stream.of(fix)).toList();
        return new Diagnostic(code, span, message, contract, scope, step, notes, more);
    }

    public Diagnostic withFix(String title, TextEdit... edits) {
        return withFix(new Fix(title, edits));
    }

    Diagnostic within(@Nullable String contract, String scope, @Nullable String step) {
        return new Diagnostic(code, span, message, contract, scope, step, notes, fixes);
    }
}
