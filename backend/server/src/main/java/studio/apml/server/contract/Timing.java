package studio.apml.server.contract;

import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.Time;
import studio.apml.core.syntax.printing.Times;
import studio.apml.core.syntax.printing.Typed;
import studio.apml.core.syntax.printing.Unwritable;
import studio.apml.server.web.Refusal;

/**
 * A time or an interval as the JSON has it: numbers, and beside them the constants that the text says in their place. A
 * name that is null was left out, and one that is empty asks for the number.
 */
public record Timing(
        int time,
        @Nullable String timeName,
        @Nullable Integer until,
        @Nullable String untilName) {
    public static final String NAME = "The constant that the text has in place of the number, which must be its value."
            + " Left out, the text's stays; empty, the number is written.";

    public static Timing at(int time, @Nullable String name) {
        return new Timing(time, name, null, null);
    }

    /** A name that is no time has the number 0, as in the checker. */
    public static Timing of(Tree.Times times, TimeConstants constants) {
        String from = spelt(times.fromName());
        String to = spelt(times.toName());
        int time = from == null ? times.from() : constants.timeOf(from).orElse(0);
        return Objects.equals(from, to) && times.from() == times.to()
                ? at(time, from)
                : new Timing(
                        time,
                        from,
                        to == null ? times.to() : constants.timeOf(to).orElse(0),
                        to);
    }

    private static @Nullable String spelt(@Nullable QualifiedName name) {
        return name == null ? null : name.toString();
    }

    public int last() {
        return until == null ? time : until;
    }

    public boolean statesName() {
        return timeName != null || untilName != null;
    }

    /** @param what as in "the step s1" */
    public Times times(Typed typed, String what) {
        if (!isGiven(timeName) && !isGiven(untilName)) {
            return Typed.times(time, last());
        }
        Time from = end(time, timeName, typed, what);
        return new Times(from, until == null && !isGiven(untilName) ? from : end(last(), untilName, typed, what));
    }

    private static Time end(int number, @Nullable String name, Typed typed, String what) {
        return name == null || name.isBlank()
                ? Typed.times(number, number).from()
                : new Time(typed.use(name, "the constant for the time of " + what));
    }

    /**
     * With the names of {@code old} where ours were left out. A tool that does not know of a name cannot have meant to
     * give it up, so another number in its place is refused.
     *
     * @param member that of the first number, as in "duration"
     */
    public Timing keeping(Timing old, String member, String what) {
        if (!old.statesName()) {
            return this;
        }
        if (!statesName() && time == old.time && last() == old.last()) {
            return old;
        }
        String first = timeName == null ? kept(old.timeName, old.time, time, member, what) : timeName;
        boolean single = until == null && timeName != null;
        return new Timing(
                time,
                first,
                until,
                untilName != null || single ? untilName : kept(old.untilName, old.last(), last(), "until", what));
    }

    private static @Nullable String kept(@Nullable String name, int value, int sent, String member, String what) {
        if (name != null && value != sent) {
            throw new Refusal(
                    HttpStatus.CONFLICT,
                    "member-left-out",
                    ("The \"%s\" of %s is the constant %s, which is %d. Change the constant, or send \"%sName\": \"\""
                                    + " to write %d in its place.")
                            .formatted(member, what, name, value, member, sent));
        }
        return name;
    }

    /** Only the name is written, so a number that is not its value, before the write or after it, would be lost. */
    public void requireValues(TimeConstants before, TimeConstants after, String what) {
        requireValue(time, timeName, before, after, what);
        if (until != null) {
            requireValue(until, untilName, before, after, what);
        }
    }

    private static void requireValue(
            int number, @Nullable String name, TimeConstants before, TimeConstants after, String what) {
        if (name == null || name.isBlank()) {
            return;
        }
        Optional<Integer> value = after.timeOf(name);
        // A tool that mends a faulty constant still has the 0 that it read.
        if (number != value.orElse(0) && number != before.timeOf(name).orElse(0)) {
            throw new Unwritable(
                    "For %s the number is %d, but %s is %s. Make them agree, or send an empty name to write the number"
                            .formatted(
                                    what,
                                    number,
                                    Spelling.shortened(name.strip()),
                                    value.map(String::valueOf).orElse("no constant that can be a time")));
        }
    }

    private static boolean isGiven(@Nullable String name) {
        return name != null && !name.isBlank();
    }
}
