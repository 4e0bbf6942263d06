package studio.apml.core.model;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Tree;

/** Resolves the ports of all types (Definition 2), and the contracts of those that have no parts. */
final class ComponentResolver {
    private final Names names;
    private final Diagnostics diagnostics;

    ComponentResolver(Names names, Diagnostics diagnostics) {
        this.names = names;
        this.diagnostics = diagnostics;
    }

    /** By name, in the order of the text. A type with parts has no contracts yet. */
    Map<String, Component> resolve(Collection<Tree.Component> written) {
        Map<String, Component> types = new LinkedHashMap<>();
        for (Tree.Component type : written) {
            String name = type.name().text();
            types.put(name, new Component(name, ports(type.name(), type.ports()), List.of(), List.of(), type.span()));
        }
        for (Tree.Component type : written) {
            if (!type.isLayer()) {
                types.computeIfPresent(type.name().text(), (name, bare) -> withContracts(type, bare.ports()));
                refuseConnections(type);
            }
        }
        return types;
    }

    List<Port> ports(Name owner, List<Tree.Port> declared) {
        List<Port> ports = new ArrayList<>();
        for (Tree.Port written : declared) {
            QualifiedName sortName = written.sort();
            Sort sort = sortName == null ? Sort.BROKEN : names.sort(sortName, null, diagnostics);
            Port port = new Port(owner.text(), written.name().text(), written.input(), sort, written.span());
            if (names.ports.declare(owner, written.name(), sort.isBroken() ? null : port, diagnostics)) {
                ports.add(port);
            }
        }
        return List.copyOf(ports);
    }

    private void refuseConnections(Tree.Component type) {
        type.sections().stream()
                .map(Tree.Section::keyword)
                .filter(keyword -> keyword.text().equals("Connections"))
                .forEach(keyword -> diagnostics.add(Diagnostic.of(
                                Code.BAD_CONNECTION,
                                keyword.span(),
                                type.name() + " has no Components section, so it has nothing to connect")
                        .withNote("add that section, even an empty one, or move these connections to where "
                                + type.name() + " is used")));
    }

    private Component withContracts(Tree.Component component, List<Port> ports) {
        Name owner = component.name();
        List<Contract> all = new ArrayList<>();
        component.contracts().forEach(written -> all.add(contract(owner, null, written)));
        List<List<Contract>> alternatives = new ArrayList<>();
        for (Tree.Either either : component.eithers()) {
            String id = owner + "." + either.name();
            alternatives.add(either.alternatives().stream()
                    .map(written -> contract(owner, id, written))
                    .toList());
            all.addAll(alternatives.get(alternatives.size() - 1));
        }
        all.sort(Comparator.comparingInt(contract -> contract.span().start()));
        Set<Contract> declared = new LinkedHashSet<>();
        for (Contract contract : all) {
            if (names.contracts.declare(
                    owner, contract.syntax().name(), contract, diagnostics.inContract(contract.id()))) {
                declared.add(contract);
            }
        }
        List<Either> eithers = new ArrayList<>();
        for (int i = 0; i < alternatives.size(); i++) {
            either(owner, component.eithers().get(i), alternatives.get(i), declared)
                    .ifPresent(eithers::add);
        }
        return new Component(owner.text(), ports, List.copyOf(declared), List.copyOf(eithers), component.span());
    }

    private Contract contract(Name owner, @Nullable String either, Tree.Contract written) {
        Diagnostics place = diagnostics.inContract(owner + "." + written.name());
        return new ContractResolver(names, written, place).ofComponent(owner, either);
    }

    /** Leaving out a faulty alternative would promise more than the component does, so it spoils the whole. */
    private Optional<Either> either(
            Name owner, Tree.Either written, List<Contract> alternatives, Set<Contract> declared) {
        if (alternatives.isEmpty() && !written.broken()) {
            diagnostics.add(
                    Code.SYNTAX,
                    written.name().span(),
                    written.name() + " has no alternatives; put the contracts to choose from into it");
        }
        boolean faulty = written.broken()
                || alternatives.isEmpty()
                || alternatives.stream().anyMatch(contract -> contract.faulty() || !declared.contains(contract));
        Either either = new Either(owner.text(), written.name().text(), alternatives, faulty, written.span());
        return names.eithers.declare(owner, written.name(), either, diagnostics)
                ? Optional.of(either)
                : Optional.empty();
    }
}
