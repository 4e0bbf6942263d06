package studio.apml.core.syntax;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** What the {@code Pattern} and a {@code CType} have in common. */
public sealed interface Container permits Tree, Tree.Component {
    @Nullable
    Name name();

    List<Tree.Section> sections();

    List<Tree.Port> ports();

    /** Null without a {@code Components} section. */
    @Nullable
    List<Tree.Part> parts();

    List<Tree.Connection> connections();

    List<Tree.Contract> contracts();

    /** Whether its contracts are goals: it is the {@code Pattern}, or has a {@code Components} section. */
    default boolean isLayer() {
        return this instanceof Tree || parts() != null;
    }
}
