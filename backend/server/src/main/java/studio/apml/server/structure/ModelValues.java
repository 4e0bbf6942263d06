package studio.apml.server.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import studio.apml.core.syntax.printing.Construct;
import studio.apml.core.syntax.printing.ContractPart;
import studio.apml.core.syntax.printing.DataPart;
import studio.apml.core.syntax.printing.DottedName;
import studio.apml.core.syntax.printing.Heading;
import studio.apml.core.syntax.printing.Section;
import studio.apml.core.syntax.printing.StructurePart;
import studio.apml.core.syntax.printing.Typed;
import studio.apml.core.syntax.printing.Unwritable;
import studio.apml.core.syntax.printing.Word;
import studio.apml.server.contract.ProofDocument;
import studio.apml.server.contract.ProofValues;

/** Reads a {@link ModelDocument} into the printer's values. The model may be wrong. */
final class ModelValues {
    private static final Typed TYPED = Typed.verbatim();

    private ModelValues() {}

    static StructurePart.Pattern of(ModelDocument model) {
        List<Section> sections = new ArrayList<>(Section.filled(
                new Section(Heading.DATA_TYPES, each(model.dataTypes(), ModelValues::dataType)),
                new Section(Heading.COMPONENT_TYPES, each(model.components(), ModelValues::component))));
        if (model.hasConnectionsSection()) {
            sections.add(new Section(Heading.CONNECTIONS, each(model.connections(), ModelValues::connection)));
        }
        sections.addAll(Section.filled(new Section(Heading.CONTRACTS, contracts("", model.contracts()))));
        return new StructurePart.Pattern(Typed.name(model.name()), sections);
    }

    private static DataPart.DataType dataType(ModelDocument.DataType type) {
        List<Section> sections = new ArrayList<>(Section.filled(new Section(
                Heading.SORTS,
                each(
                        type.sorts(),
                        sort -> new DataPart.Sort(
                                Typed.name(sort.name()), uses(sort.values(), "a value of " + sort.name()))))));
        // Operations and predicates keep the order in which they are given.
        List<DataPart.Symbol> alike = new ArrayList<>();
        for (DataPart.Symbol symbol : each(type.symbols(), ModelValues::symbol)) {
            if (alike.isEmpty() || alike.get(0).heading() != symbol.heading()) {
                alike = new ArrayList<>();
                sections.add(new Section(symbol.heading(), alike));
            }
            alike.add(symbol);
        }
        List<Construct> axioms = new ArrayList<>(variables(type.variables()));
        type.axioms()
                .forEach(axiom -> axioms.add(new DataPart.Axiom(
                        Typed.name(axiom.name()), TYPED.formula(axiom.formula(), "the axiom " + axiom.name()))));
        sections.addAll(Section.filled(new Section(Heading.AXIOMS, axioms)));
        return new DataPart.DataType(Typed.name(type.name()), sections);
    }

    private static DataPart.Symbol symbol(ModelDocument.Symbol symbol) {
        Word name = Typed.name(symbol.name());
        String result = symbol.result();
        return new DataPart.Symbol(
                name,
                uses(symbol.arguments(), "the sort of an argument of " + name),
                result == null ? null : TYPED.use(result, "the sort of the result of " + name));
    }

    private static StructurePart.ComponentType component(ModelDocument.Component component) {
        Word name = Typed.name(component.name());
        List<Construct> contracts = new ArrayList<>(contracts(name + ".", component.contracts()));
        component
                .eithers()
                .forEach(either -> contracts.add(new ContractPart.Either(
                        Typed.name(either.name()), contracts(name + ".", either.alternatives()))));
        return new StructurePart.ComponentType(
                name,
                Section.filled(
                        new Section(Heading.INPUTS, each(component.inputs(), port -> port(port, true))),
                        new Section(Heading.OUTPUTS, each(component.outputs(), port -> port(port, false))),
                        new Section(Heading.CONTRACTS, contracts)));
    }

    private static StructurePart.Port port(ModelDocument.Port port, boolean input) {
        Word name = Typed.name(port.name());
        return new StructurePart.Port(
                name,
                input,
                TYPED.use(port.sort(), "the sort of " + name),
                uses(port.connects(), "what " + name + " connects"));
    }

    private static StructurePart.Connection connection(ModelDocument.Connection connection) {
        Word name = Typed.name(connection.name());
        return new StructurePart.Connection(
                name,
                new StructurePart.Pair(
                        TYPED.use(connection.input(), "the input of " + name),
                        TYPED.use(connection.output(), "the output of " + name)));
    }

    private static List<ContractPart.Contract> contracts(String qualifier, List<ContractDocument> contracts) {
        return each(contracts, contract -> {
            Word name = Typed.name(contract.name());
            try {
                return contract(name, contract);
            } catch (Unwritable fault) {
                throw fault.in(qualifier + name);
            }
        });
    }

    private static ContractPart.Contract contract(Word name, ContractDocument contract) {
        String meanwhile = contract.meanwhile();
        ProofDocument proof = contract.proof();
        return new ContractPart.Contract(
                name,
                contract.lemma() != null,
                variables(contract.variables()),
                each(contract.triggers(), ModelValues::trigger),
                TYPED.formula(contract.guarantee(), "the guarantee"),
                meanwhile == null ? null : TYPED.formula(meanwhile, "the in-between condition"),
                Typed.duration(contract.duration()),
                proof == null ? null : new ProofValues(TYPED, true).proof(proof));
    }

    private static ContractPart.Trigger trigger(ContractDocument.Trigger trigger) {
        Word label = Typed.name(trigger.label());
        int time = Objects.requireNonNull(trigger.time());
        return new ContractPart.Trigger(
                label,
                TYPED.formula(trigger.state(), "the trigger " + label),
                Typed.times(time, Objects.requireNonNullElse(trigger.until(), time)));
    }

    private static List<DataPart.Variable> variables(List<ContractDocument.Typed> variables) {
        return each(variables, one -> TYPED.variable(one.name(), one.sort()));
    }

    private static List<DottedName> uses(List<String> names, String what) {
        return each(names, name -> TYPED.use(name, what));
    }

    private static <T, V> List<V> each(List<T> members, Function<T, V> value) {
        return members.stream().map(value).toList();
    }
}
