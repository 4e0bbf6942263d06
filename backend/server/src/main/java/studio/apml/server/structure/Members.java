package studio.apml.server.structure;

import com.fasterxml.jackson.annotation.JsonAnySetter;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import studio.apml.server.web.Refusal;

/** Strict reading of a document's members. A failure here reaches the tool as a 400 that names the place. */
interface Members {
    /** A misspelt {@code triggers} must not pass for a contract that has none. */
    @JsonAnySetter
    default void refuse(String member, @Nullable Object value) {
        throw Refusal.badRequest(
                "bad-json", "The JSON has the member \"" + member + "\" where there is none of that name.");
    }

    static String required(@Nullable String text) {
        return Objects.requireNonNull(text).strip();
    }

    /** For a member that says something else when it is left out than when it is empty. */
    static <T> @Nullable List<T> optional(@Nullable List<T> list) {
        return list == null ? null : List.copyOf(list);
    }

    static @Nullable Boolean flag(@Nullable Boolean set) {
        return Boolean.TRUE.equals(set) ? set : null;
    }

    static <T> List<T> orEmpty(@Nullable List<T> list) {
        return list == null ? List.of() : List.copyOf(list);
    }
}
