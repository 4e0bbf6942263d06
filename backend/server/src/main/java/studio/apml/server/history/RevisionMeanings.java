package studio.apml.server.history;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import java.util.UUID;
import java.util.function.Function;
import org.springframework.stereotype.Component;
import studio.apml.core.meaning.Meaning;
import studio.apml.core.syntax.Habit;
import studio.apml.server.architecture.Analyses;
import studio.apml.server.architecture.Architectures;

/** What stored revisions mean. A {@link Meaning} needs no solver, so a whole history can be walked. */
@Component
public class RevisionMeanings {
    private static final int BYTES_PER_ITEM = 500;

    private record Key(UUID architecture, int revision, Habit wording) {}

    private final Architectures architectures;
    private final Analyses analyses;
    private final Cache<Key, Meaning> meanings = Caffeine.newBuilder()
            .maximumWeight(Runtime.getRuntime().maxMemory() / 16)
            .weigher((Key key, Meaning meaning) -> weight(meaning))
            .build();
    private final Cache<Key, Verdicts> verdicts = Caffeine.newBuilder()
            .maximumWeight(Runtime.getRuntime().maxMemory() / 32 / BYTES_PER_ITEM)
            .weigher((Key key, Verdicts checked) -> 1 + checked.size())
            .build();

    RevisionMeanings(Architectures architectures, Analyses analyses) {
        this.architectures = architectures;
        this.analyses = analyses;
    }

    public Meaning of(UUID architecture, int revision) {
        return worded(architecture, revision, Habit.BRACKETS);
    }

    /** To be shown: in the habit of the revision's own text. */
    public Meaning asWritten(UUID architecture, int revision) {
        return worded(architecture, revision, of(architecture, revision).habit());
    }

    Meaning worded(UUID architecture, int revision, Habit wording) {
        return cached(meanings, new Key(architecture, revision, wording), source -> Meaning.of(source, wording));
    }

    public Verdicts verdicts(UUID architecture, int revision) {
        return cached(
                verdicts, new Key(architecture, revision, Habit.BRACKETS), source -> new Verdicts(analyses.of(source)));
    }

    /** Reads outside the cache's lock, where a slow check would hold up other architectures. */
    private <T> T cached(Cache<Key, T> cache, Key key, Function<String, T> reader) {
        T value = cache.getIfPresent(key);
        if (value == null) {
            value = reader.apply(
                    architectures.revision(key.architecture(), key.revision()).source());
            cache.put(key, value);
        }
        return value;
    }

    private static int weight(Meaning meaning) {
        return BYTES_PER_ITEM
                + meaning.declarations().values().stream()
                        .mapToInt(one -> BYTES_PER_ITEM * (1 + one.proof().size())
                                + one.statement().length())
                        .sum();
    }
}
