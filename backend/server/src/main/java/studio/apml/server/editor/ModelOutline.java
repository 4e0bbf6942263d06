package studio.apml.server.editor;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import studio.apml.core.Analysis;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Use;
import studio.apml.core.syntax.Habit;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;

/**
 * A model as the editor's forms show it; protocol.ts has its twin. Formulas are given as they are written, and faulty
 * declarations are there too, so that a form can mend them. An id is what pictures and edits call the thing. Its
 * first fields are those of the pattern's {@link Layer}.
 *
 * @param feeds for each sort of numbers that a port has, the sorts of numbers that it can be connected to
 */
record ModelOutline(
        String name,
        boolean listed,
        List<Port> ports,
        List<Component> components,
        List<Connection> connections,
        List<Layer> subsystems,
        List<Type> types,
        Map<String, List<String>> feeds,
        List<DataOutline> dataTypes,
        List<ContractOutline> contracts,
        Habit habit) {

    static ModelOutline of(Analysis analysis) {
        Architecture architecture = analysis.architecture();
        Map<Span, String> aliases = aliasesAtPorts(analysis);
        Layer pattern = Layer.of(architecture, aliases);
        Map<String, BigInteger> counts = counts(architecture);
        return new ModelOutline(
                pattern.name(),
                pattern.listed(),
                pattern.ports(),
                pattern.components(),
                pattern.connections(),
                architecture.layers().stream()
                        .filter(layer -> !layer.isRoot())
                        .map(layer -> Layer.of(layer, aliases))
                        .toList(),
                architecture.types().stream()
                        .map(type -> new Type(
                                type.name(),
                                type.name(),
                                Range.of(type.span()),
                                Port.allOf(type.ports(), aliases),
                                counts.getOrDefault(type.name(), BigInteger.ZERO)))
                        .toList(),
                feeds(architecture),
                DataOutline.allOf(analysis),
                ContractOutline.allOf(analysis),
                analysis.tree().habit());
    }

    /** From the top down, each part counts as often as its layer does. */
    private static Map<String, BigInteger> counts(Architecture architecture) {
        Map<String, BigInteger> counts = new HashMap<>(Map.of("", BigInteger.ONE));
        List<Architecture> layers = new ArrayList<>(architecture.layers());
        Collections.reverse(layers);
        for (Architecture layer : layers) {
            BigInteger times = counts.getOrDefault(layer.id(), BigInteger.ZERO);
            layer.components().forEach(part -> counts.merge(part.type(), times, BigInteger::add));
        }
        return counts;
    }

    private static Map<String, List<String>> feeds(Architecture architecture) {
        List<Sort> numbers = Stream.concat(
                        architecture.ports().stream(),
                        architecture.types().stream().flatMap(type -> type.ports().stream()))
                .map(port -> port.sort())
                .filter(sort -> sort.isNumeric() && !sort.isBroken())
                .distinct()
                .toList();
        Map<String, List<String>> feeds = new HashMap<>();
        for (Sort source : numbers) {
            feeds.put(
                    source.toString(),
                    numbers.stream().filter(source::fits).map(Sort::toString).toList());
        }
        return feeds;
    }

    /** By the span of each port whose sort is written as another name for one, the id of that name. */
    private static Map<Span, String> aliasesAtPorts(Analysis analysis) {
        Map<Span, String> declared = new HashMap<>();
        for (Tree.DataType type : analysis.tree().dataTypes()) {
            type.sorts().stream()
                    .filter(sort -> sort.alias() != null)
                    .forEach(sort -> declared.put(sort.name().span(), type.name() + "." + sort.name()));
        }
        if (declared.isEmpty()) {
            return Map.of();
        }
        Map<Span, Span> ports = new HashMap<>();
        Stream.concat(
                        analysis.tree().ports().stream(),
                        analysis.tree().components().stream().flatMap(component -> component.ports().stream()))
                .forEach(port -> Stream.ofNullable(port.sort())
                        .forEach(sort -> ports.put(sort.name().span(), port.span())));
        Map<Span, String> aliases = new HashMap<>();
        for (Use use : analysis.architecture().uses()) {
            Span port = ports.get(use.name());
            String alias = declared.get(use.declaration());
            if (port != null && alias != null) {
                aliases.put(port, alias);
            }
        }
        return aliases;
    }

    /** {@code listed} is false for a pattern with no {@code Components} section, where each component is its type. */
    record Layer(
            String id,
            String name,
            boolean listed,
            List<Port> ports,
            List<Component> components,
            List<Connection> connections) {
        static Layer of(Architecture layer, Map<Span, String> aliases) {
            List<Tree.Part> parts = layer.syntax().parts();
            Stream<Component> faulty = Stream.ofNullable(parts)
                    .flatMap(List::stream)
                    .filter(part -> layer.component(part.name().text()).isEmpty())
                    .map(part -> new Component(
                            part.name().text(),
                            part.name().text(),
                            Range.of(part.span()),
                            Objects.toString(part.type(), ""),
                            List.of()));
            Stream<Component> sound = layer.components().stream()
                    .map(one -> new Component(
                            one.name(),
                            one.name(),
                            Range.of(one.span()),
                            one.type(),
                            Port.allOf(one.ports(), aliases)));
            return new Layer(
                    layer.id(),
                    layer.name(),
                    parts != null,
                    Port.allOf(layer.ports(), aliases),
                    Stream.concat(sound, faulty).toList(),
                    layer.connections().stream().map(Connection::of).toList());
        }
    }

    /** {@code count} is how many components of the whole system have it, through all layers. */
    record Type(String id, String name, Range span, List<Port> ports, BigInteger count) {}

    record Component(String id, String name, Range span, String type, List<Port> ports) {}

    /** {@code type} is the name that the user chose for {@code sort}. A layer's own port has an empty {@code component}. */
    record Port(String id, String name, Range span, String component, boolean input, String sort, String type) {
        static List<Port> allOf(List<studio.apml.core.model.Port> ports, Map<Span, String> aliases) {
            return ports.stream()
                    .map(port -> new Port(
                            port.toString(),
                            port.name(),
                            Range.of(port.span()),
                            port.component(),
                            port.input(),
                            port.sort().toString(),
                            aliases.getOrDefault(port.span(), port.sort().toString())))
                    .toList();
        }
    }

    /** The name is empty unless it stands in {@code Connections}. */
    record Connection(String id, String name, Range span, String from, String to) {
        static Connection of(studio.apml.core.model.Connection connection) {
            String input = connection.input().toString();
            String name = connection.name();
            return new Connection(
                    input,
                    name == null ? "" : name,
                    Range.of(connection.span()),
                    connection.output().toString(),
                    input);
        }
    }

    record Variable(String name, String sort) {
        static List<Variable> allOf(List<Tree.Variable> variables) {
            return variables.stream()
                    .map(variable ->
                            new Variable(variable.name().text(), variable.sort().toString()))
                    .toList();
        }
    }
}
