package studio.apml.core.model;

import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Span;

/** There is one object for each declaration. A faulty port has the sort {@link Sort#BROKEN}. */
public record Port(String component, String name, boolean input, Sort sort, Span span) {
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
        return component + "." + name;
    }
}
