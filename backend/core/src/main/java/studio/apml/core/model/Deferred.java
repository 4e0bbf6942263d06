package studio.apml.core.model;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Name;

/** The meaning of a declaration, worked out when it is first needed, so that declarations may come in any order. */
final class Deferred<T> {
    /** How many are being worked out, one inside the other. */
    static final class Depth {
        private int levels;
    }

    private @Nullable Supplier<@Nullable T> work;
    private @Nullable T value;
    private boolean underway;
    private boolean circular;

    private Deferred(@Nullable Supplier<@Nullable T> work, @Nullable T value) {
        this.work = work;
        this.value = value;
    }

    static <T> Deferred<T> done(@Nullable T value) {
        return new Deferred<>(null, value);
    }

    static <T> Deferred<T> of(Name name, Depth depth, Diagnostics diagnostics, Supplier<@Nullable T> work) {
        Deferred<T> deferred = done(null);
        deferred.work = () -> {
            if (depth.levels == Limits.FORWARD_REFERENCES) {
                diagnostics.add(Diagnostic.of(
                                Code.LIMIT,
                                name.span(),
                                name + " ends a chain of more than the limit of " + Limits.FORWARD_REFERENCES
                                        + " declarations that each wait for a later one")
                        .withNote("put declarations before their uses"));
                return null;
            }
            depth.levels++;
            T found = work.get();
            depth.levels--;
            if (deferred.circular) {
                diagnostics.add(Diagnostic.of(
                                Code.CIRCULAR_DEFINITION,
                                name.span(),
                                name + " is defined through itself, so it means nothing")
                        .withNote("define it by something that does not lead back to it"));
            }
            return deferred.circular ? null : found;
        };
        return deferred;
    }

    /** Null if it is faulty, or needed for its own meaning. */
    @Nullable
    T get() {
        circular |= underway;
        if (work != null && !underway) {
            underway = true;
            value = work.get();
            work = null;
            underway = false;
        }
        return value;
    }

    boolean isUnderway() {
        return underway;
    }
}
