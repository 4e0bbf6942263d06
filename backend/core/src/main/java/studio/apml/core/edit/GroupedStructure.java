package studio.apml.core.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Transcriber;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.Construct;
import studio.apml.core.syntax.printing.ContractPart;
import studio.apml.core.syntax.printing.DottedName;
import studio.apml.core.syntax.printing.Heading;
import studio.apml.core.syntax.printing.Section;
import studio.apml.core.syntax.printing.StructurePart;
import studio.apml.core.syntax.printing.Word;

/** Writes the type of a new subsystem, and puts one component of it in the place of its members. */
record GroupedStructure(Draft draft, Architecture layer, GroupBorder border) {
    void write(Word type, List<ContractPart.Contract> contracts) {
        Construct declaration = declaration(type, contracts);
        List<Connection> unnamed = reconnect();
        List<StructurePart.Part> added = new ArrayList<>();
        List<Tree.Part> parts = layer.syntax().parts();
        if (parts == null) {
            added.addAll(parts(false));
        } else {
            parts.stream()
                    .filter(part -> border.has(part.name().text()))
                    .forEach(part -> draft.erasure().eraseItem(part.span()));
        }
        added.add(new StructurePart.Part(new Word(border.name()), type));
        draft.commit();
        Parts.append(draft, layer.id(), added);
        if (!unnamed.isEmpty()) {
            Connections.declare(draft, draft.find().layer(layer.id()), unnamed.stream());
            draft.commit();
        }
        Components.append(draft, List.of(declaration));
        draft.commit();
    }

    private Construct declaration(Word type, List<ContractPart.Contract> contracts) {
        Map<Span, Tree.Port> written = new HashMap<>();
        Stream.concat(draft.tree().ports().stream(), typePorts()).forEach(port -> written.put(port.span(), port));
        Map<Boolean, List<StructurePart.Port>> ports = border.gates().stream()
                .map(gate -> new StructurePart.Port(
                        new Word(gate.own().name()),
                        gate.own().input(),
                        sortOf(Objects.requireNonNull(written.get(gate.wire().span()))),
                        List.of()))
                .collect(Collectors.partitioningBy(StructurePart.Port::input));
        return new StructurePart.ComponentType(
                type,
                Section.filled(
                        new Section(Heading.INPUTS, ports.getOrDefault(true, List.of())),
                        new Section(Heading.OUTPUTS, ports.getOrDefault(false, List.of())),
                        new Section(Heading.COMPONENTS, parts(true)),
                        new Section(
                                Heading.CONNECTIONS,
                                border.innerConnections().stream()
                                        .map(one -> Transcriber.declaration(Objects.requireNonNull(one.name()), one))
                                        .toList()),
                        new Section(Heading.CONTRACTS, contracts)));
    }

    private Stream<Tree.Port> typePorts() {
        return draft.tree().components().stream().flatMap(component -> component.ports().stream());
    }

    private static DottedName sortOf(Tree.Port port) {
        return DottedName.of(Objects.requireNonNull(port.sort()));
    }

    private List<StructurePart.Part> parts(boolean inside) {
        return layer.components().stream()
                .filter(component -> border.has(component.name()) == inside)
                .map(component -> new StructurePart.Part(new Word(component.name()), new Word(component.type())))
                .toList();
    }

    /** Gives those that are not declared yet. A type with components cannot say {@code connects}, so that goes. */
    private List<Connection> reconnect() {
        for (Tree.Connection declared : layer.syntax().connections()) {
            Optional<Connection> old = layer.connections().stream()
                    .filter(one -> declared.name().text().equals(one.name()))
                    .findFirst();
            Optional<Connection> left = old.flatMap(border::outside)
                    .filter(one -> declared.name().text().equals(one.name()));
            if (left.isEmpty()) {
                draft.erasure().eraseItem(declared.span());
            } else if (!left.equals(old)) {
                draft.rewrite(Objects.requireNonNull(declared.ports()).span(), Transcriber.pair(left.get()));
            }
        }
        if (!layer.isRoot()) {
            return List.of();
        }
        typePorts()
                .filter(port -> !port.connects().isEmpty())
                .forEach(port -> draft.rewrite(
                        port.span(),
                        new StructurePart.Port(Word.of(port.name()), port.input(), sortOf(port), List.of())));
        return layer.connections().stream()
                .flatMap(old -> border.outside(old).stream())
                .filter(one -> one.name() == null)
                .distinct()
                .toList();
    }
}
