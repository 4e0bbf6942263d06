package studio.apml.server.editor;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import studio.apml.core.Analysis;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Use;
import studio.apml.core.syntax.Habit;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;

/**
 * A model as the editor's forms show it; protocol.ts has its twin. Formulas are given as they are written, and faulty
 * declarations are there too, so that a form can mend them. An id is what pictures and edits call the thing.
 */
record ModelOutline(
        List<DataOutline> dataTypes,
        List<Component> components,
        List<Connection> connections,
        List<ContractOutline> contracts,
        Habit habit) {

    static ModelOutline of(Analysis analysis) {
        Architecture architecture = analysis.architecture();
        Map<Span, String> aliases = aliasesAtPorts(analysis);
        return new ModelOutline(
                DataOutline.allOf(analysis),
                architecture.components().stream()
                        .map(component -> Component.of(component, aliases))
                        .toList(),
                architecture.connections().stream().map(Connection::of).toList(),
                ContractOutline.allOf(analysis),
                analysis.tree().habit());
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
        analysis.tree().components().stream()
                .flatMap(component -> component.ports().stream())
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

    record Component(String id, String name, Range span, List<Port> ports) {
        static Component of(studio.apml.core.model.Component component, Map<Span, String> aliases) {
            List<Port> ports = component.ports().stream()
                    .map(port -> new Port(
                            port.toString(),
                            port.name(),
                            Range.of(port.span()),
                            port.component(),
                            port.input(),
                            port.sort().toString(),
                            aliases.getOrDefault(port.span(), port.sort().toString())))
                    .toList();
            return new Component(component.name(), component.name(), Range.of(component.span()), ports);
        }
    }

    /** {@code type} is the name that the user chose for {@code sort}. */
    record Port(String id, String name, Range span, String component, boolean input, String sort, String type) {}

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
