package studio.apml.core.edit;

import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Claim;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.DottedName;
import studio.apml.core.syntax.printing.Time;
import studio.apml.core.syntax.printing.Times;
import studio.apml.core.syntax.printing.Typed;

/** Chooses between a time's number and the name of a constant, as {@link Edit} describes it. */
final class NamedTimes {
    /** A time as an edit asks for it. */
    record Wanted(int number, @Nullable String name) {
        /** Null if it is to be written as its number. */
        @Nullable
        Time named(Typed typed, @Nullable QualifiedName oldName, int oldNumber) {
            if (name != null) {
                return name.isBlank() ? null : new Time(typed.use(name, "the time"));
            }
            return oldName != null && number == oldNumber ? new Time(DottedName.of(oldName)) : null;
        }
    }

    private NamedTimes() {}

    /** {@code written} and {@code resolved} are what the model has so far, if anything. */
    static Times of(Typed typed, Wanted from, Wanted to, Tree.@Nullable Times written, @Nullable Claim resolved) {
        Time first = written == null || resolved == null
                ? from.named(typed, null, 0)
                : from.named(typed, written.fromName(), resolved.from());
        Time last = written == null || resolved == null
                ? to.named(typed, null, 0)
                : to.named(typed, written.toName(), resolved.to());
        if (first == null && last == null) {
            return Typed.times(from.number, to.number);
        }
        return new Times(first == null ? point(from) : first, last == null ? point(to) : last);
    }

    private static Time point(Wanted time) {
        return Typed.times(time.number, time.number).from();
    }
}
