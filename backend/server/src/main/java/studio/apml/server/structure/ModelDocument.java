package studio.apml.server.structure;

import static studio.apml.server.structure.Members.flag;
import static studio.apml.server.structure.Members.optional;
import static studio.apml.server.structure.Members.orEmpty;
import static studio.apml.server.structure.Members.required;

import com.fasterxml.jackson.annotation.JsonInclude;
import io.swagger.v3.oas.annotations.media.Schema;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.server.structure.ContractDocument.Typed;

/**
 * A whole model as JSON: what its text declares, right or wrong, without comments. A list may be left out if empty,
 * but for those that are nullable: see {@link KeptMembers}.
 */
record ModelDocument(
        String name,
        List<DataType> dataTypes,
        @Schema(description = "The types") List<Component> components,

        @Schema(description = "The pattern's own." + ModelDocument.KEPT) @Nullable
        List<Port> inputs,

        @Schema(description = "The pattern's own." + ModelDocument.KEPT) @Nullable
        List<Port> outputs,

        @Schema(description = PARTS) @Nullable List<Part> parts,

        @Schema(description = WITHOUT_PARTS, accessMode = Schema.AccessMode.WRITE_ONLY) @Nullable
        Boolean withoutParts,

        List<Connection> connections,

        @Schema(
                description =
                        "True if the text has a `Connections` section that is empty. Without such a section, and with"
                                + " no `connects`, the pairs that proofs cite are the connections.")
        @Nullable
        Boolean emptyConnections,

        List<ContractDocument> contracts)
        implements Members {
    static final String KEPT = " Left out, what the text has stays; empty, it goes.";
    private static final String PARTS = "The `Components` section, if there is one. Left out, what the text has stays.";
    private static final String WITHOUT_PARTS = "True removes the `Components` section.";

    public ModelDocument {
        name = required(name);
        dataTypes = orEmpty(dataTypes);
        components = orEmpty(components);
        inputs = optional(inputs);
        outputs = optional(outputs);
        parts = optional(parts);
        withoutParts = flag(withoutParts);
        connections = orEmpty(connections);
        emptyConnections = Boolean.TRUE.equals(emptyConnections) && connections.isEmpty() ? emptyConnections : null;
        contracts = orEmpty(contracts);
    }

    ModelDocument with(List<Component> types, List<ContractDocument> goals) {
        return new ModelDocument(
                name, dataTypes, types, inputs, outputs, parts, withoutParts, connections, emptyConnections, goals);
    }

    /** With its id, such as {@code A.pass}. */
    void forEachContract(BiConsumer<String, ContractDocument> action) {
        components.forEach(type ->
                type.allContracts().forEach(one -> action.accept(type.name() + "." + one.name(), one)));
        contracts.forEach(one -> action.accept(one.name(), one));
    }

    boolean hasConnectionsSection() {
        return emptyConnections != null || !connections.isEmpty();
    }

    @Schema(name = "ModelDataType")
    public record DataType(
            String name,
            @Schema(description = "Ranges and records too") List<Sort> sorts,

            @Schema(description = "Each `Const`." + KEPT) @Nullable
            List<Constant> constants,

            @Schema(description = "Each `Define`." + KEPT) @Nullable
            List<Definition> definitions,

            List<Symbol> symbols,
            @Schema(description = "Those of the axioms") List<Typed> variables,
            List<Axiom> axioms)
            implements Members {
        public DataType {
            name = required(name);
            sorts = orEmpty(sorts);
            constants = optional(constants);
            definitions = optional(definitions);
            symbols = orEmpty(symbols);
            variables = orEmpty(variables);
            axioms = orEmpty(axioms);
        }

        boolean statesOptional() {
            return constants != null || definitions != null;
        }
    }

    @Schema(name = "ModelSort")
    public record Sort(
            String name,

            @Schema(description = "Those of an enumeration, or the one sort that this is another name for")
            List<String> values,

            @Nullable Range range,

            @Schema(description = "Those of a record." + KEPT) @Nullable
            List<Typed> fields)
            implements Members {
        public Sort {
            name = required(name);
            values = orEmpty(values);
            fields = optional(fields);
        }

        boolean statesOptional() {
            return range != null || fields != null;
        }
    }

    @Schema(name = "ModelRange", description = "The ends of a range, as terms." + KEPT)
    public record Range(@Nullable String low, @Nullable String high) implements Members {}

    @Schema(name = "ModelConstant", description = "It has a sort, a value or both")
    public record Constant(
            String name, @Nullable String sort, @Nullable String value) implements Members {
        public Constant {
            name = required(name);
        }
    }

    @Schema(name = "ModelDefinition")
    public record Definition(
            String name,
            List<Typed> parameters,

            @Schema(description = "That of the value, if the text says it") @Nullable
            String sort,

            String value)
            implements Members {
        public Definition {
            name = required(name);
            parameters = orEmpty(parameters);
            value = required(value);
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
            String name,
            List<Port> inputs,
            List<Port> outputs,
            @Schema(description = PARTS) @Nullable List<Part> parts,

            @Schema(description = WITHOUT_PARTS, accessMode = Schema.AccessMode.WRITE_ONLY) @Nullable
            Boolean withoutParts,

            @Schema(description = "Those among its parts and its own ports." + KEPT) @Nullable
            List<Connection> connections,

            @Schema(description = "With `parts`, these are goals, and may be lemmas and have proofs")
            List<ContractDocument> contracts,

            List<Either> eithers)
            implements Members {
        public Component {
            name = required(name);
            inputs = orEmpty(inputs);
            outputs = orEmpty(outputs);
            parts = optional(parts);
            withoutParts = flag(withoutParts);
            connections = optional(connections);
            contracts = orEmpty(contracts);
            eithers = orEmpty(eithers);
        }

        Component with(List<ContractDocument> plain, List<Either> groups) {
            return new Component(name, inputs, outputs, parts, withoutParts, connections, plain, groups);
        }

        Stream<ContractDocument> allContracts() {
            return Stream.concat(
                    contracts.stream(), eithers.stream().flatMap(either -> either.alternatives().stream()));
        }

        boolean statesOptional() {
            return parts != null || withoutParts != null || connections != null;
        }
    }

    @Schema(name = "ModelPart", description = "A component of a type")
    public record Part(String name, String type) implements Members {
        public Part {
            name = required(name);
            type = required(type);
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

    @Schema(
            name = "ModelConnection",
            description = "`input` is the target: a part's input, or the layer's own output. `output` is the source")
    public record Connection(String name, String input, String output) implements Members {
        public Connection {
            name = required(name);
            input = required(input);
            output = required(output);
        }
    }
}
