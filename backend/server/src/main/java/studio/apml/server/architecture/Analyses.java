package studio.apml.server.architecture;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.time.Duration;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import studio.apml.core.Analysis;
import studio.apml.core.syntax.Tokens;
import studio.apml.server.web.Refusal;

/**
 * Checks texts for the whole server, within its memory. Small models share a number of places, each worth one
 * solver's native memory. Large ones share the heap instead, so that a small one never waits for them.
 */
@Component
public class Analyses {
    private static final int BYTES_PER_TOKEN = 200;
    private static final int SMALL_TEXT = 100_000;
    private static final int HEAP_MB =
            (int) Math.min(1 << 20, Runtime.getRuntime().maxMemory() >> 20);

    /** The rest is for Spring, the cache and the requests themselves. */
    private static final int ROOM_MB = Math.max(16, (HEAP_MB - 96) * 3 / 4);

    private record Kept(Analysis analysis, int megabytes) {}

    private final Semaphore places =
            new Semaphore(Math.max(8, 2 * Runtime.getRuntime().availableProcessors()), true);
    private final Semaphore room = new Semaphore(ROOM_MB, true);
    private final Cache<String, Kept> recent = Caffeine.newBuilder()
            .maximumWeight(Math.min(HEAP_MB / 8, 256))
            .<String, Kept>weigher((text, kept) -> kept.megabytes())
            .expireAfterAccess(Duration.ofMinutes(10))
            .executor(Runnable::run)
            .build();

    /** Refuses with status 413 a model that this heap cannot hold, and with 503 if its turn does not come. */
    public Analysis of(String text) {
        Kept kept = recent.getIfPresent(text);
        if (kept == null) {
            int megabytes = megabytes(text);
            Supplier<Analysis> check = () -> Analysis.of(text);
            kept = new Kept(
                    text.length() <= SMALL_TEXT ? holding(places, 1, check) : holding(room, megabytes, check),
                    megabytes);
            recent.put(text, kept);
        }
        return kept.analysis();
    }

    private static int megabytes(String text) {
        long tokens = text.length() <= SMALL_TEXT
                ? text.length() / 4
                : Tokens.of(text).count();
        int needed = (int) (1 + ((tokens * BYTES_PER_TOKEN + 2L * text.length()) >> 20));
        if (needed > ROOM_MB) {
            throw new Refusal(
                    HttpStatus.CONTENT_TOO_LARGE,
                    "heap-too-small",
                    "This model needs about " + needed + " MB of memory, and the limit is " + ROOM_MB
                            + " MB with this server's heap. Start the server with a larger one (-Xmx).");
        }
        return needed;
    }

    private static Analysis holding(Semaphore share, int amount, Supplier<Analysis> check) {
        try {
            if (share.tryAcquire(amount, 1, TimeUnit.MINUTES)) {
                try {
                    return check.get();
                } finally {
                    share.release(amount);
                }
            }
        } catch (InterruptedException stopping) {
            Thread.currentThread().interrupt();
        }
        throw new Refusal(
                HttpStatus.SERVICE_UNAVAILABLE, "busy", "The server is busy with other checks. Try again in a moment.");
    }
}
