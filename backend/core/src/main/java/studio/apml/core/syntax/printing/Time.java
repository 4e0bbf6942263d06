package studio.apml.core.syntax.printing;

/** A time point, or a number of them. */
public record Time(int points) implements Construct {
    public Time {
        if (points < 0) {
            throw new IllegalArgumentException("Not a time: " + points);
        }
    }

    @Override
    public void print(Printer out) {
        out.text(Integer.toString(points));
    }
}
