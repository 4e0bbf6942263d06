package studio.apml.server.structure;

import static studio.apml.server.structure.Members.orEmpty;
import static studio.apml.server.structure.Members.required;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Tree;
import studio.apml.server.structure.ContractDocument.Typed;

/** A whole model as JSON: what its text declares, right or wrong, without comments. A list may be left out if empty. */
record ModelDocument(
        String name,
        List<DataType> dataTypes,
        List<Component> components,
        List<Connection> connections,

        @Schema(
                description =
                        "True if the text has a `Connections` section that is empty. Without such a section, and with"
                                + " no `connects`, the pairs that proofs cite are the connections.")
        @Nullable
        Boolean emptyConnections,

        List<ContractDocument> contracts)
        implements Members {
    public ModelDocument {
        name = required(name);
        dataTypes = orEmpty(dataTypes);
        components = orEmpty(components);
        connections = orEmpty(connections);
        emptyConnections = Boolean.TRUE.equals(emptyConnections) && connections.isEmpty() ? emptyConnections : null;
        contracts = orEmpty(contracts);
    }

    /** With a {@code Connections} section, even if nothing is in it. */
    ModelDocument withConnectionsSection() {
        return new ModelDocument(name, dataTypes, components, connections, true, contracts);
    }

    boolean hasConnectionsSection() {
        return emptyConnections != null || !connections.isEmpty();
    }

    @Schema(name = "ModelDataType")
    public record DataType(
            String name,
            List<Sort> sorts,
            List<Symbol> symbols,
            @Schema(description = "Those of the axioms") List<Typed> variables,
            List<Axiom> axioms)
            implements Members {
        public DataType {
            name = required(name);
            sorts = orEmpty(sorts);
            symbols = orEmpty(symbols);
            variables = orEmpty(variables);
            axioms = orEmpty(axioms);
        }
    }

    @Schema(name = "ModelSort")
    public record Sort(
            String name,

            @Schema(description = "Those of an enumeration, or the one sort that this is another name for")
            List<String> values)
            implements Members {
        public Sort {
            name = required(name);
            values = orEmpty(values);
        }
    }

    @Schema(name = "ModelSymbol", description = "An operation, or without a result a predicate")
    public record Symbol(
            String name, List<String> arguments, @Nullable String result) implements Members {
        public Symbol {
            name = required(name);
            arguments = orEmpty(arguments);
        }
    }

    @Schema(name = "ModelAxiom")
    public record Axiom(String name, String formula) implements Members {
        public Axiom {
            name = required(name);
            formula = required(formula);
        }
    }

    @Schema(name = "ModelComponent")
    public record Component(
            String name, List<Port> inputs, List<Port> outputs, List<ContractDocument> contracts, List<Either> eithers)
            implements Members {
        public Component {
            name = required(name);
            inputs = orEmpty(inputs);
            outputs = orEmpty(outputs);
            contracts = orEmpty(contracts);
            eithers = orEmpty(eithers);
        }
    }

    @Schema(name = "ModelPort")
    public record Port(
            String name,
            String sort,
            @JsonInclude(JsonInclude.Include.NON_EMPTY) List<String> connects) implements Members {
        public Port {
            name = required(name);
            sort = required(sort);
            connects = orEmpty(connects);
        }
    }

    @Schema(name = "ModelEither")
    public record Either(String name, List<ContractDocument> alternatives) implements Members {
        public Either {
            name = required(name);
            alternatives = orEmpty(alternatives);
        }
    }

    @Schema(name = "ModelConnection")
    public record Connection(String name, String input, String output) implements Members {
        public Connection {
            name = required(name);
            input = required(input);
            output = required(output);
        }
    }

    /** The tree must have no syntax error. */
    static ModelDocument of(Tree tree) {
        String text = tree.text();
        return new ModelDocument(
                String.valueOf(tree.name()),
                tree.dataTypes().stream().map(type -> dataType(type, text)).toList(),
                tree.components().stream()
                        .map(component -> component(component, text))
                        .toList(),
                tree.connections().stream().map(ModelDocument::connection).toList(),
                tree.sections().stream()
                        .anyMatch(section -> section.keyword().text().equals("Connections")),
                ContractDocument.of(tree.contracts(), text));
    }

    private static DataType dataType(Tree.DataType type, String text) {
        return new DataType(
                type.name().text(),
                type.sorts().stream()
                        .map(sort -> new Sort(
                                sort.name().text(),
                                words(sort.alias() == null ? sort.values() : List.of(sort.alias()))))
                        .toList(),
                type.symbols().stream()
                        .map(one -> new Symbol(
                                one.name().text(),
                                words(one.arguments()),
                                one.result() == null ? null : one.result().toString()))
                        .toList(),
                Typed.of(type.variables()),
                type.axioms().stream()
                        .map(axiom -> new Axiom(
                                axiom.name().text(), axiom.formula().span().in(text)))
                        .toList());
    }

    private static Component component(Tree.Component component, String text) {
        return new Component(
                component.name().text(),
                ports(component, true),
                ports(component, false),
                ContractDocument.of(component.contracts(), text),
                component.eithers().stream()
                        .map(either ->
                                new Either(either.name().text(), ContractDocument.of(either.alternatives(), text)))
                        .toList());
    }

    private static List<Port> ports(Tree.Component component, boolean input) {
        return component.ports().stream()
                .filter(port -> port.input() == input)
                .map(port -> new Port(port.name().text(), String.valueOf(port.sort()), words(port.connects())))
                .toList();
    }

    private static Connection connection(Tree.Connection connection) {
        Tree.Pair ports = Objects.requireNonNull(connection.ports());
        return new Connection(
                connection.name().text(),
                ports.first().toString(),
                ports.second().toString());
    }

    private static List<String> words(List<?> names) {
        return names.stream().map(String::valueOf).toList();
    }
}
