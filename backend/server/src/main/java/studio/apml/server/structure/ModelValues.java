package studio.apml.server.structure;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.printing.Construct;
import studio.apml.core.syntax.printing.ContractPart;
import studio.apml.core.syntax.printing.DataPart;
import studio.apml.core.syntax.printing.DottedName;
import studio.apml.core.syntax.printing.Heading;
import studio.apml.core.syntax.printing.Section;
import studio.apml.core.syntax.printing.StructurePart;
import studio.apml.core.syntax.printing.Time;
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
                new Section(Heading.COMPONENT_TYPES, each(model.components(), ModelValues::component)),
                ports(Heading.INPUTS, Members.orEmpty(model.inputs())),
                ports(Heading.OUTPUTS, Members.orEmpty(model.outputs()))));
        sections.addAll(parts(model.name(), model.parts(), model.withoutParts()));
        if (model.hasConnectionsSection()) {
            sections.add(new Section(Heading.CONNECTIONS, each(model.connections(), ModelValues::connection)));
        }
        sections.addAll(Section.filled(new Section(Heading.CONTRACTS, contracts("", model.contracts()))));
        return new StructurePart.Pattern(Typed.name(model.name()), sections);
    }

    private static DataPart.DataType dataType(ModelDocument.DataType type) {
        List<Section> sections = runs(
                each(type.sorts(), ModelValues::sort),
                sort -> sort instanceof DataPart.RecordSort ? Heading.RECORDS : Heading.SORTS);
        sections.addAll(Section.filled(
                new Section(Heading.CONSTANTS, each(Members.orEmpty(type.constants()), ModelValues::constant)),
                new Section(Heading.DEFINITIONS, each(Members.orEmpty(type.definitions()), ModelValues::definition))));
        sections.addAll(runs(each(type.symbols(), ModelValues::symbol), DataPart.Symbol::heading));
        List<Construct> axioms = new ArrayList<>(variables(type.variables()));
        type.axioms()
                .forEach(axiom -> axioms.add(new DataPart.Axiom(
                        Typed.name(axiom.name()), TYPED.formula(axiom.formula(), "the axiom " + axiom.name()))));
        sections.addAll(Section.filled(new Section(Heading.AXIOMS, axioms)));
        return new DataPart.DataType(Typed.name(type.name()), sections);
    }

    /** Items of several kinds keep the order in which they are given. */
    private static <T extends Construct> List<Section> runs(List<T> items, Function<T, Heading> heading) {
        List<Section> sections = new ArrayList<>();
        List<T> alike = new ArrayList<>();
        for (T item : items) {
            if (alike.isEmpty() || heading.apply(alike.get(0)) != heading.apply(item)) {
                alike = new ArrayList<>();
                sections.add(new Section(heading.apply(item), alike));
            }
            alike.add(item);
        }
        return sections;
    }

    private static DataPart sort(ModelDocument.Sort sort) {
        Word name = Typed.name(sort.name());
        ModelDocument.Range range = Objects.requireNonNullElse(sort.range(), new ModelDocument.Range(null, null));
        boolean isRange = range.low() != null || range.high() != null;
        List<DataPart.Slot> fields = slots(Members.orEmpty(sort.fields()), name);
        if (Stream.of(isRange, !fields.isEmpty(), !sort.values().isEmpty())
                        .filter(given -> given)
                        .count()
                > 1) {
            throw new Unwritable("The sort " + name + " can have only one of values, a range and fields");
        }
        if (isRange) {
            return new DataPart.Range(
                    name,
                    TYPED.formula(Objects.toString(range.low(), ""), "the low end of " + name),
                    TYPED.formula(Objects.toString(range.high(), ""), "the high end of " + name));
        }
        return fields.isEmpty()
                ? new DataPart.Sort(name, uses(sort.values(), "a value of " + name))
                : new DataPart.RecordSort(name, fields);
    }

    private static List<DataPart.Slot> slots(List<ContractDocument.Typed> slots, Word owner) {
        return each(slots, slot -> {
            Word name = Typed.name(slot.name());
            return new DataPart.Slot(name, TYPED.use(slot.sort(), "the sort of " + name + " in " + owner));
        });
    }

    private static DataPart.Constant constant(ModelDocument.Constant constant) {
        Word name = Typed.name(constant.name());
        String value = constant.value();
        if (value == null && constant.sort() == null) {
            throw new Unwritable("The constant " + name + " needs a value or a sort");
        }
        return new DataPart.Constant(
                name,
                sortOf(name, constant.sort()),
                value == null ? null : TYPED.formula(value, "the value of " + name));
    }

    private static DataPart.Definition definition(ModelDocument.Definition definition) {
        Word name = Typed.name(definition.name());
        return new DataPart.Definition(
                name,
                slots(definition.parameters(), name),
                sortOf(name, definition.sort()),
                TYPED.formula(definition.value(), "the value of " + name));
    }

    private static @Nullable DottedName sortOf(Word name, @Nullable String sort) {
        return sort == null ? null : TYPED.use(sort, "the sort of " + name);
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
        List<Section> sections = new ArrayList<>(
                Section.filled(ports(Heading.INPUTS, component.inputs()), ports(Heading.OUTPUTS, component.outputs())));
        List<Section> parts = parts(component.name(), component.parts(), component.withoutParts());
        sections.addAll(parts);
        List<ModelDocument.Connection> connections = component.connections();
        if (connections != null && !(connections.isEmpty() && parts.isEmpty())) {
            sections.add(new Section(Heading.CONNECTIONS, each(connections, ModelValues::connection)));
        }
        sections.addAll(Section.filled(new Section(Heading.CONTRACTS, contracts)));
        return new StructurePart.ComponentType(name, sections);
    }

    /** An empty section is written too, since it makes goals of a type's contracts. */
    private static List<Section> parts(
            String layer, @Nullable List<ModelDocument.Part> parts, @Nullable Boolean without) {
        if (without != null && !Members.orEmpty(parts).isEmpty()) {
            throw new Unwritable(layer + " has parts, and is said to be without them");
        }
        return parts == null || without != null
                ? List.of()
                : List.of(new Section(
                        Heading.COMPONENTS,
                        each(parts, part -> new StructurePart.Part(Typed.name(part.name()), Typed.name(part.type())))));
    }

    private static Section ports(Heading heading, List<ModelDocument.Port> ports) {
        return new Section(heading, each(ports, port -> port(port, heading == Heading.INPUTS)));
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
        String constant = Objects.toString(contract.durationName(), "");
        return new ContractPart.Contract(
                name,
                contract.lemma() != null,
                variables(contract.variables()),
                each(contract.triggers(), ModelValues::trigger),
                TYPED.formula(contract.guarantee(), "the guarantee"),
                meanwhile == null ? null : TYPED.formula(meanwhile, "the in-between condition"),
                constant.isBlank()
                        ? Typed.duration(contract.duration())
                        : new Time(TYPED.use(constant, "the constant for the duration")),
                proof == null ? null : new ProofValues(TYPED, true).proof(proof),
                Typed.description(Objects.toString(contract.description(), "")));
    }

    private static ContractPart.Trigger trigger(ContractDocument.Trigger trigger) {
        Word label = Typed.name(trigger.label());
        return new ContractPart.Trigger(
                label,
                TYPED.formula(trigger.state(), "the trigger " + label),
                trigger.timing().times(TYPED, "the trigger " + label));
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
