package studio.apml.core.assist;

import java.util.Locale;

/** A word that can stand at the cursor, and a few words about it. */
public record Completion(String label, Kind kind, String detail) {
    public enum Kind {
        KEYWORD,
        SORT,
        VALUE,
        OPERATION,
        PREDICATE,
        PORT,
        VARIABLE,
        CONTRACT,
        EITHER,
        CONNECTION,
        TRIGGER,
        STEP,
        CASE,
        CONSTANT,
        FIELD,
        TYPE;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
