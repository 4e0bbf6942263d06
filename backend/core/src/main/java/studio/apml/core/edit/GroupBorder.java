package studio.apml.core.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Component;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Port;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Tree;

/**
 * The ports and connections of a new subsystem. A wire is a source with all that it feeds, or an input that nothing feeds; its
 * ports have one value. Each wire that is seen on both sides of the border gets one port there.
 */
final class GroupBorder {
    /** A wire's port, as it is seen from inside and from outside. */
    record Gate(Port wire, Port own, Port outer) {}

    private final Architecture layer;
    private final Set<String> members;
    private final String name;
    private final Set<String> taken = new HashSet<>(Set.of("true", "false", "if", "not"));
    private final Set<String> portNames = new HashSet<>();
    private final Set<String> connectionNames = new HashSet<>();
    private final Map<Port, Gate> gates = new LinkedHashMap<>();

    /** By their targets. */
    private final Map<Port, Connection> inner = new LinkedHashMap<>();

    /** By their sources, which are outside. */
    private final Map<Port, Connection> incoming = new HashMap<>();

    GroupBorder(Architecture layer, Set<String> members, String name) {
        this.layer = layer;
        this.members = members;
        this.name = name;
        reserveNames();
        List<Port> ports = layer.components().stream()
                .filter(component -> members.contains(component.name()))
                .flatMap(component -> component.ports().stream())
                .toList();
        for (Port port : ports) {
            List<Connection> at = layer.connectionsAt(port);
            if (at.isEmpty() || at.stream().anyMatch(one -> !has(one.input()) || !has(one.output()))) {
                gate(port);
            }
            layer.feeding(port).filter(one -> has(one.output())).ifPresent(one -> join(one.name(), port, one.output()));
        }
    }

    /** Inside the subsystem a port is named bare, so it must differ from whatever else is. */
    private void reserveNames() {
        Tree tree = layer.tree();
        for (Tree.DataType type : tree.dataTypes()) {
            Stream.of(
                            Stream.of(type.name()),
                            type.sorts().stream().map(Tree.Sort::name),
                            type.sorts().stream().flatMap(sort -> sort.values().stream()),
                            type.symbols().stream().map(Tree.Symbol::name),
                            type.definitions().stream().map(Tree.Definition::name))
                    .flatMap(names -> names)
                    .forEach(one -> taken.add(one.text()));
        }
        tree.allContracts().forEach(contract -> {
            contract.variables().forEach(variable -> taken.add(variable.name().text()));
            contract.blocks()
                    .flatMap(block -> block.steps().stream())
                    .flatMap(step -> Stream.ofNullable(step.introduces()))
                    .forEach(variable -> taken.add(variable.text()));
        });
        for (Component component : layer.components()) {
            taken.add(component.name());
            component.ports().forEach(port -> portNames.add(port.name()));
        }
        layer.connections().forEach(one -> Stream.ofNullable(one.name()).forEach(connectionNames::add));
    }

    String name() {
        return name;
    }

    boolean has(@Nullable String component) {
        return component != null && members.contains(component);
    }

    boolean has(Port port) {
        return has(port.component());
    }

    /** Whether the subsystem can know the value of each port in it. */
    boolean sees(Term term) {
        return portsOf(term).map(this::wire).allMatch(wire -> has(wire) || incoming.containsKey(wire));
    }

    private Port wire(Port port) {
        return layer.feeding(port).map(Connection::output).orElse(port);
    }

    private Gate gate(Port port) {
        Port wire = wire(port);
        Gate known = gates.get(wire);
        if (known != null) {
            return known;
        }
        boolean input = !has(wire) || wire.input();
        Port namesake = has(wire) ? wire : port;
        String own = taken.contains(namesake.name())
                ? Name.fresh(
                        namesake.component() + "_" + namesake.name(),
                        one -> taken.contains(one) || portNames.contains(one))
                : namesake.name();
        taken.add(own);
        Gate gate = new Gate(
                wire,
                new Port("", own, input, wire.sort(), wire.span()),
                new Port(name, own, input, wire.sort(), wire.span()));
        gates.put(wire, gate);
        if (has(wire)) {
            join(null, input ? wire : gate.own, input ? gate.own : wire);
            return gate;
        }
        for (Connection one : layer.connectionsAt(wire)) {
            if (has(one.input())) {
                incoming.putIfAbsent(wire, new Connection(one.name(), gate.outer, wire, one.span()));
                join(one.name(), one.input(), gate.own);
            }
        }
        return gate;
    }

    private void join(@Nullable String wanted, Port target, Port source) {
        String wish = target.isOwn() ? "to_" + target.name() : null;
        String given = wanted != null
                ? wanted
                : wish != null && connectionNames.add(wish)
                        ? wish
                        : new Connection(null, target, source, target.span()).freshName(connectionNames);
        inner.put(target, new Connection(given, target, source, target.span()));
    }

    /** More come while proofs are carried. */
    Collection<Gate> gates() {
        return gates.values();
    }

    Collection<Connection> innerConnections() {
        return inner.values();
    }

    /** What is left of a connection in the layer around the subsystem. Those from one source into it become one. */
    Optional<Connection> outside(Connection old) {
        if (has(old.input())) {
            return Optional.ofNullable(incoming.get(old.output()));
        }
        return Optional.of(
                has(old.output())
                        ? new Connection(old.name(), old.input(), gate(old.output()).outer, old.span())
                        : old);
    }

    Optional<Connection> inside(Connection old) {
        return has(old.input())
                ? Optional.ofNullable(inner.get(old.input()))
                : has(old.output()) ? Optional.ofNullable(inner.get(gate(old.output()).own)) : Optional.empty();
    }

    /** For the layer around the subsystem, where only the members' ports change. */
    Term outside(Term term) {
        return moved(term, port -> has(port) ? gate(port).outer : port);
    }

    /** For the new layer, where the members' ports stay. */
    Term inside(Term term) {
        return moved(term, port -> has(port) ? port : gate(port).own);
    }

    /** For the statement of the subsystem's contract. */
    Term overOwnPorts(Term term) {
        return moved(term, port -> gate(port).own);
    }

    /** The same statement, as the layer around it reads it. */
    Term overOuterPorts(Term term) {
        return moved(term, port -> gate(port).outer);
    }

    /** Those that make {@link #inside} of a term say the same as {@link #overOwnPorts}. */
    List<Connection> joiningInside(Term term) {
        List<Connection> joining = new ArrayList<>();
        portsOf(term).filter(this::has).forEach(port -> {
            Gate gate = gate(port);
            Stream.of(port, gate.own)
                    .flatMap(end -> Stream.ofNullable(inner.get(end)))
                    .forEach(joining::add);
        });
        return joining.stream().distinct().toList();
    }

    /** Those that make {@link #outside} of a term say the same as {@link #overOuterPorts}. */
    List<Connection> joiningOutside(Term term) {
        return portsOf(term)
                .filter(port -> !has(port))
                .flatMap(port -> Stream.concat(
                        layer.feeding(port).flatMap(this::outside).stream(),
                        Stream.ofNullable(incoming.get(wire(port)))))
                .distinct()
                .toList();
    }

    static Stream<Port> portsOf(Term term) {
        return term.reads().stream().map(Term.Read::port);
    }

    private static Term moved(Term term, UnaryOperator<Port> to) {
        return term.replace(
                part -> part instanceof Term.Read read ? new Term.Read(to.apply(read.port()), read.time()) : null);
    }
}
