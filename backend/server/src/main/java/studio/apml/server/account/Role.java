package studio.apml.server.account;

import com.fasterxml.jackson.annotation.JsonValue;
import java.util.Arrays;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import studio.apml.server.web.Refusal;

/** What someone may do with one architecture. Each role includes those before it. */
public enum Role {
    VIEWER,
    REVIEWER,
    EDITOR,
    OWNER;

    /** Under this name templates find the caller's role on the architecture in the path. */
    static final String ATTRIBUTE = "role";

    public static Role named(@Nullable String label) {
        return Arrays.stream(values())
                .filter(role -> role.label().equals(label))
                .findFirst()
                .orElseThrow(
                        () -> Refusal.badRequest("bad-role", "The role must be owner, editor, reviewer or viewer."));
    }

    @JsonValue
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    public boolean mayReview() {
        return includes(REVIEWER);
    }

    public boolean mayEdit() {
        return includes(EDITOR);
    }

    public boolean mayManage() {
        return includes(OWNER);
    }

    boolean includes(Role other) {
        return compareTo(other) >= 0;
    }
}
