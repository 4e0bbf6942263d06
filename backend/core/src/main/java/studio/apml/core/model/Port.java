package studio.apml.core.model;

import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Span;

/**
 * There is one object for each port of each component. A faulty port has the sort {@link Sort#BROKEN}.
 *
 * @param component empty for a layer's own port, as it is seen from inside
 */
public record Port(String component, String name, boolean input, Sort sort, Span span) {
    public boolean isOwn() {
        return component.isEmpty();
    }

    /** Whether a connection can feed it: a part's input, or the layer's own output. */
    public boolean isTarget() {
        return input != isOwn();
    }

    /** The same port of another component. */
    Port of(String other) {
        return new Port(other, name, input, sort, span);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return component.hashCode() * 1009 + name.hashCode();
    }

    @Override
    public String toString() {
        return isOwn() ? name : component + "." + name;
    }
}
