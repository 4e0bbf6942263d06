package studio.apml.core.syntax.printing;

import org.jspecify.annotations.Nullable;

/** A time point, or a number of them. One that is the name of a constant has 0 points here. */
public record Time(int points, @Nullable DottedName name) implements Construct {
    public Time {
        if (points < 0 || (name != null && points > 0)) {
            throw new IllegalArgumentException("Not a time: " + points);
        }
    }

    public Time(int points) {
        this(points, null);
    }

    public Time(DottedName name) {
        this(0, name);
    }

    @Override
    public void print(Printer out) {
        out.text(name == null ? Integer.toString(points) : name.toString());
    }
}
