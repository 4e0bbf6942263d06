package studio.apml.core.syntax.printing;

/** {@code at 3} or {@code during 1..3}. */
public record Times(Time from, Time to) implements Construct {
    public static final Times START = of(0, 0);

    public static Times of(int from, int to) {
        return new Times(new Time(from), new Time(to));
    }

    @Override
    public void print(Printer out) {
        if (from.equals(to)) {
            out.text("at ").add(from);
        } else {
            out.text("during ").add(from).text("..").add(to);
        }
    }
}
