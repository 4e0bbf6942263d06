package studio.apml.core.syntax;

import java.util.Locale;

/** The sizes past which a model is refused. Each is far above real use. */
public final class Limits {
    public static final int MODEL_BYTES = 16 * 1024 * 1024;
    public static final int TOKENS = 4_000_000;
    public static final int NESTING = 100;
    public static final int TIME = 1_000_000;
    public static final int INTERVAL = 1_000;
    public static final int INTERVALS = 200_000;
    public static final int NAME_LENGTH = 500;
    public static final int DIGITS = 100;
    public static final int QUOTED = 2_000;

    /** Of a formula once the definitions in it are written out. */
    public static final int UNFOLDED_SIZE = 100_000;

    public static final int UNFOLDED_DEPTH = 300;
    public static final int UNFOLDED_TOTAL = 10_000_000;

    /** Of a record, with those of the records in it. */
    public static final int FIELDS = 2_000;

    /** Declarations that each wait for one further down. */
    public static final int FORWARD_REFERENCES = 25;

    /** Ports, and terms of contracts, in the components of all layers together. */
    public static final int PARTS = 4_000_000;

    public static final int DIAGNOSTICS = 500;

    private Limits() {}

    public static String spelt(long number) {
        return String.format(Locale.ROOT, "%,d", number);
    }
}
