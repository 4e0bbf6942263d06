package studio.apml.core.search;

import java.time.Duration;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;

/**
 * How a caller limits, stops and follows the search for one contract.
 *
 * @param cancelled asked very often, so it must be quick
 * @param progress told in a few words what the search is doing
 */
public record Watch(Duration limit, BooleanSupplier cancelled, Consumer<String> progress) {
    public static final Duration STANDARD_LIMIT = Duration.ofSeconds(60);

    public static Watch standard() {
        return new Watch(STANDARD_LIMIT, () -> false, words -> {});
    }
}
