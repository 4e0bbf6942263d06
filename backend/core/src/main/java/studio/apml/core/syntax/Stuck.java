package studio.apml.core.syntax;

/** Ends a strict reading at its first error. */
final class Stuck extends RuntimeException {
    private static final long serialVersionUID = 1;

    final transient Trial.Stop stop;

    Stuck(Trial.Stop stop) {
        super(null, null, false, false);
        this.stop = stop;
    }
}
