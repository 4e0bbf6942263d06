package studio.apml.core.model;

import java.util.List;
import studio.apml.core.syntax.Span;

/** {@code contracts} holds all of them in the order of the text, the alternatives and the faulty ones too. */
public record Component(String name, List<Port> ports, List<Contract> contracts, List<Either> eithers, Span span) {
    public List<Port> inputs() {
        return ports.stream().filter(Port::input).toList();
    }

    public List<Port> outputs() {
        return ports.stream().filter(port -> !port.input()).toList();
    }
}
