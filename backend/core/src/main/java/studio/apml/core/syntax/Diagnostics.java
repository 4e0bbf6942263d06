package studio.apml.core.syntax;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Collects diagnostics for one place: a file, a contract in it, or a step in that. An error counts for its place and
 * for those around it, also when there are too many to keep, so that no verdict depends on what is shown.
 */
public final class Diagnostics {
    private static final class Kept {
        final List<Diagnostic> errors = new ArrayList<>();
        final List<Diagnostic> doubts = new ArrayList<>();
        final List<Diagnostic> warnings = new ArrayList<>();
        int dropped;
    }

    private final Kept kept;
    private final @Nullable Diagnostics around;
    private final @Nullable String contract;
    private final String scope;
    private final @Nullable String step;
    private boolean failed;
    private @Nullable String firstError;

    public Diagnostics() {
        this(new Kept(), null, null, "", null);
    }

    private Diagnostics(
            Kept kept, @Nullable Diagnostics around, @Nullable String contract, String scope, @Nullable String step) {
        this.kept = kept;
        this.around = around;
        this.contract = contract;
        this.scope = scope;
        this.step = step;
    }

    /** The same place, with an error count of its own. */
    public Diagnostics part() {
        return new Diagnostics(kept, this, contract, scope, step);
    }

    public Diagnostics inContract(String id) {
        return new Diagnostics(kept, this, id, "", null);
    }

    public Diagnostics inCase(String label) {
        return new Diagnostics(kept, this, contract, scope.isEmpty() ? label : scope + "/" + label, null);
    }

    public Diagnostics inStep(String label) {
        return new Diagnostics(kept, this, contract, scope, label);
    }

    public String scope() {
        return scope;
    }

    public void add(Code code, Span span, String message) {
        add(Diagnostic.of(code, span, message));
    }

    /** Returns the diagnostic with its place filled in. Of a step's errors, only the first is kept. */
    public Diagnostic add(Diagnostic diagnostic) {
        Diagnostic placed = diagnostic.within(contract, scope, step);
        if (placed.isError() && step != null && firstError != null) {
            return placed;
        }
        if (placed.isError()) {
            markFailed();
            firstError = firstError == null ? placed.message() : firstError;
        }
        List<Diagnostic> list = placed.isError() ? kept.errors : placed.code().isDoubt() ? kept.doubts : kept.warnings;
        if (list.size() < Limits.DIAGNOSTICS) {
            list.add(placed);
        } else {
            kept.dropped++;
        }
        return placed;
    }

    /** For a fault that was already reported elsewhere. */
    public void markFailed() {
        for (Diagnostics place = this; place != null; place = place.around) {
            place.failed = true;
        }
    }

    /** The message of the first error that was added at this very place. */
    public Optional<String> firstError() {
        return Optional.ofNullable(firstError);
    }

    public boolean failed() {
        return failed;
    }

    /** Whether further errors are only counted, so that nobody need work on their hints. */
    public boolean isFull() {
        return kept.errors.size() >= Limits.DIAGNOSTICS;
    }

    /** All that was kept for the file, in the order of the text. Errors crowd out doubts, and those other warnings. */
    public List<Diagnostic> list() {
        List<Diagnostic> all = Stream.of(kept.errors, kept.doubts, kept.warnings)
                .flatMap(List::stream)
                .limit(Limits.DIAGNOSTICS)
                .sorted(Comparator.comparingInt(diagnostic -> diagnostic.span().start()))
                .collect(Collectors.toCollection(ArrayList::new));
        int hidden = kept.dropped + kept.errors.size() + kept.doubts.size() + kept.warnings.size() - all.size();
        if (hidden > 0) {
            all.add(Diagnostic.of(
                    Code.TOO_MANY_DIAGNOSTICS,
                    all.get(all.size() - 1).span(),
                    "The limit is " + Limits.DIAGNOSTICS + " diagnostics for a file, so " + Limits.spelt(hidden)
                            + " more are not shown; mend these first"));
        }
        return List.copyOf(all);
    }
}
