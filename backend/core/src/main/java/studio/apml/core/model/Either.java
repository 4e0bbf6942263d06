package studio.apml.core.model;

import java.util.List;
import studio.apml.core.syntax.Span;

/** In each run the component keeps at least one of the alternatives throughout. It is faulty if any of them is. */
public record Either(String component, String name, List<Contract> alternatives, boolean faulty, Span span) {
    public String id() {
        return component + "." + name;
    }

    @Override
    public String toString() {
        return id();
    }
}
