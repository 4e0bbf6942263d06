package studio.apml.server.structure;

import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Container;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.Heading;
import studio.apml.server.contract.ProofDocument;
import studio.apml.server.contract.TimeConstants;
import studio.apml.server.contract.Timing;
import studio.apml.server.structure.ContractDocument.Trigger;
import studio.apml.server.structure.ContractDocument.Typed;
import studio.apml.server.structure.ModelDocument.Axiom;
import studio.apml.server.structure.ModelDocument.Component;
import studio.apml.server.structure.ModelDocument.Connection;
import studio.apml.server.structure.ModelDocument.Constant;
import studio.apml.server.structure.ModelDocument.DataType;
import studio.apml.server.structure.ModelDocument.Definition;
import studio.apml.server.structure.ModelDocument.Either;
import studio.apml.server.structure.ModelDocument.Part;
import studio.apml.server.structure.ModelDocument.Port;
import studio.apml.server.structure.ModelDocument.Range;
import studio.apml.server.structure.ModelDocument.Sort;
import studio.apml.server.structure.ModelDocument.Symbol;

/** Makes the {@link ModelDocument} of a tree that has no syntax error. */
final class ModelReader {
    private final String text;
    private final TimeConstants constants;

    private ModelReader(String text, TimeConstants constants) {
        this.text = text;
        this.constants = constants;
    }

    static ModelDocument read(Tree tree, TimeConstants constants) {
        ModelReader reader = new ModelReader(tree.text(), constants);
        return new ModelDocument(
                String.valueOf(tree.name()),
                tree.dataTypes().stream().map(reader::dataType).toList(),
                tree.components().stream().map(reader::component).toList(),
                ifAny(ports(tree, true)),
                ifAny(ports(tree, false)),
                parts(tree),
                null,
                connections(tree),
                hasConnectionsSection(tree),
                reader.contracts(tree.contracts()));
    }

    private DataType dataType(Tree.DataType type) {
        return new DataType(
                type.name().text(),
                type.sorts().stream().map(this::sort).toList(),
                ifAny(type.definitions().stream()
                        .filter(Tree.Definition::constant)
                        .map(one -> new Constant(
                                one.name().text(), word(one.sort()), one.value() == null ? null : in(one.value())))
                        .toList()),
                ifAny(type.definitions().stream()
                        .filter(one -> !one.constant())
                        .map(one -> new Definition(
                                one.name().text(),
                                typed(one.parameters()),
                                word(one.sort()),
                                in(Objects.requireNonNull(one.value()))))
                        .toList()),
                type.symbols().stream()
                        .map(one -> new Symbol(one.name().text(), words(one.arguments()), word(one.result())))
                        .toList(),
                typed(type.variables()),
                type.axioms().stream()
                        .map(axiom -> new Axiom(axiom.name().text(), in(axiom.formula())))
                        .toList());
    }

    private Sort sort(Tree.Sort sort) {
        Tree.Range range = sort.range();
        return new Sort(
                sort.name().text(),
                words(sort.alias() == null ? sort.values() : List.of(sort.alias())),
                range == null ? null : new Range(in(range.low()), in(range.high())),
                ifAny(typed(sort.fields())));
    }

    private Component component(Tree.Component component) {
        return new Component(
                component.name().text(),
                ports(component, true),
                ports(component, false),
                parts(component),
                null,
                hasConnectionsSection(component) ? connections(component) : null,
                contracts(component.contracts()),
                component.eithers().stream()
                        .map(either -> new Either(either.name().text(), contracts(either.alternatives())))
                        .toList());
    }

    private static List<Port> ports(Container owner, boolean input) {
        return owner.ports().stream()
                .filter(port -> port.input() == input)
                .map(port -> new Port(port.name().text(), String.valueOf(port.sort()), words(port.connects())))
                .toList();
    }

    private static @Nullable List<Part> parts(Container layer) {
        List<Tree.Part> parts = layer.parts();
        return parts == null
                ? null
                : parts.stream()
                        .map(part -> new Part(part.name().text(), String.valueOf(part.type())))
                        .toList();
    }

    private static boolean hasConnectionsSection(Container layer) {
        return layer.sections().stream().anyMatch(Heading.CONNECTIONS::heads);
    }

    private static List<Connection> connections(Container layer) {
        return layer.connections().stream().map(ModelReader::connection).toList();
    }

    private static Connection connection(Tree.Connection connection) {
        Tree.Pair ports = Objects.requireNonNull(connection.ports());
        return new Connection(
                connection.name().text(),
                ports.first().toString(),
                ports.second().toString());
    }

    private List<ContractDocument> contracts(List<Tree.Contract> contracts) {
        return contracts.stream().map(this::contract).toList();
    }

    private ContractDocument contract(Tree.Contract contract) {
        Timing duration = Timing.of(contract.duration(), constants);
        return new ContractDocument(
                contract.name().text(),
                contract.description() == null ? null : contract.description().text(),
                contract.lemma(),
                typed(contract.variables()),
                contract.triggers().stream()
                        .map(one ->
                                Trigger.of(one.label().text(), in(one.formula()), Timing.of(one.times(), constants)))
                        .toList(),
                in(contract.guarantee().formula()),
                contract.meanwhile() == null ? null : in(contract.meanwhile().formula()),
                duration.time(),
                duration.timeName(),
                contract.proof() == null ? null : ProofDocument.of(contract.proof(), text, constants));
    }

    private static List<Typed> typed(List<Tree.Variable> variables) {
        return variables.stream()
                .map(one -> new Typed(one.name().text(), one.sort().toString()))
                .toList();
    }

    private String in(Expr formula) {
        return formula.span().in(text);
    }

    private static List<String> words(List<?> names) {
        return names.stream().map(String::valueOf).toList();
    }

    private static @Nullable String word(@Nullable Object name) {
        return name == null ? null : name.toString();
    }

    /** A model that has none of a form gives the JSON that tools knew before it. */
    private static <T> @Nullable List<T> ifAny(List<T> list) {
        return list.isEmpty() ? null : list;
    }
}
