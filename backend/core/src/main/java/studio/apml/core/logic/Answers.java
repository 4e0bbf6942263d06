package studio.apml.core.logic;

import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Answers by {@link Shape}, shared by all threads and of bounded size: after an edit, little is new. "Unknown" here only
 * says that a glance is not enough.
 */
public final class Answers {
    private static final int LONGEST_SHAPE = 100_000;
    private static final int CHARACTERS = 8_000_000;
    private static final int ENTRY_OVERHEAD = 100;
    private static final Map<String, Answer> KNOWN = new LinkedHashMap<>(1024, 0.75f, true);
    private static long characters;

    private Answers() {}

    static synchronized @Nullable Answer recall(String shape) {
        return KNOWN.get(shape);
    }

    static synchronized void remember(String shape, Answer answer) {
        if (shape.length() <= LONGEST_SHAPE && KNOWN.put(shape, answer) == null) {
            characters += shape.length() + ENTRY_OVERHEAD;
            for (Iterator<String> eldest = KNOWN.keySet().iterator(); characters > CHARACTERS; eldest.remove()) {
                characters -= eldest.next().length() + ENTRY_OVERHEAD;
            }
        }
    }

    /** For measuring the solver without this memory. */
    public static synchronized void forget() {
        KNOWN.clear();
        characters = 0;
    }
}
