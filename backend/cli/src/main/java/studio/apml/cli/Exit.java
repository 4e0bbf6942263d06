package studio.apml.cli;

/** The exit statuses. Of several, the highest counts. */
final class Exit {
    static final int ALL_PROVED = 0;
    static final int NOT_ALL_PROVED = 1;
    static final int WRONG_USAGE = 2;

    private Exit() {}
}
