package studio.apml.core.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import studio.apml.core.syntax.Span;

/**
 * A part of a layer, or a type as it is seen from outside.
 *
 * @param contracts all of them in the order of the text, the alternatives and the faulty ones too
 * @param type its own name if it is a type, or the one component of a type that has the type's name
 */
public record Component(
        String name, List<Port> ports, List<Contract> contracts, List<Either> eithers, Span span, String type) {
    public Component(String name, List<Port> ports, List<Contract> contracts, List<Either> eithers, Span span) {
        this(name, ports, contracts, eithers, span, name);
    }

    /** Another component of this type. It shares the contracts' statements, and no port. */
    Component instance(String part, Span place) {
        Map<Port, Port> own = new LinkedHashMap<>();
        ports.forEach(port -> own.put(port, port.of(part)));
        Map<Contract, Contract> kept = new LinkedHashMap<>();
        Function<Contract, Contract> copy = contract -> kept.computeIfAbsent(contract, key -> key.of(part, own));
        return new Component(
                part,
                List.copyOf(own.values()),
                contracts.stream().map(copy).toList(),
                eithers.stream()
                        .map(either -> new Either(
                                part,
                                either.name(),
                                either.alternatives().stream().map(copy).toList(),
                                either.faulty(),
                                either.span()))
                        .toList(),
                place,
                type);
    }

    public List<Port> inputs() {
        return ports.stream().filter(Port::input).toList();
    }

    public List<Port> outputs() {
        return ports.stream().filter(port -> !port.input()).toList();
    }
}
