package studio.apml.core.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Tree;

/** A model with its names resolved (Definition 3). Of two declarations with one name it has the first, bar goals. */
public final class Architecture {
    private static final Notation NOTATION = Notation.SOURCE;

    private final Tree tree;
    private final String name;
    private final List<DataType> dataTypes;
    private final List<Axiom> axioms;
    private final List<Component> components;
    private final List<Connection> connections;
    private final List<Goal> goals;
    private final List<Use> uses;
    private final Map<String, Component> componentsByName = new HashMap<>();
    private final Map<Port, List<Connection>> connectionsByPort = new HashMap<>();

    Architecture(
            Tree tree,
            String name,
            List<DataType> dataTypes,
            List<Component> components,
            List<Connection> connections,
            List<Goal> goals,
            List<Use> uses) {
        this.tree = tree;
        this.name = name;
        this.dataTypes = List.copyOf(dataTypes);
        this.axioms = dataTypes.stream().flatMap(type -> type.axioms().stream()).toList();
        this.components = List.copyOf(components);
        this.connections = List.copyOf(connections);
        this.goals = List.copyOf(goals);
        this.uses = Collections.unmodifiableList(uses);
        components.forEach(component -> componentsByName.put(component.name(), component));
        for (Connection connection : connections) {
            connectionsByPort.put(connection.input(), List.of(connection));
            connectionsByPort
                    .computeIfAbsent(connection.output(), port -> new ArrayList<>(2))
                    .add(connection);
        }
    }

    public static Architecture resolve(Tree tree, Diagnostics diagnostics) {
        Names names = new Names(tree.text(), NOTATION);
        List<DataType> dataTypes = new DataTypeResolver(names, diagnostics).resolve(tree);
        List<Component> components = new ComponentResolver(names, diagnostics).resolve(tree.components());
        Wiring wiring = new Wiring(names, tree, diagnostics);
        List<Goal> goals = new GoalResolver(names, wiring, diagnostics).resolve(tree);
        Name name = tree.name();
        return new Architecture(
                tree, name == null ? "" : name.text(), dataTypes, components, wiring.connections(), goals, names.uses);
    }

    /** The text that it was resolved from. */
    public Tree tree() {
        return tree;
    }

    /** How the formulas that we add to this model are written. */
    public Notation notation() {
        return NOTATION;
    }

    /** Empty if the model does not say. */
    public String name() {
        return name;
    }

    public List<DataType> dataTypes() {
        return dataTypes;
    }

    public List<Axiom> axioms() {
        return axioms;
    }

    public List<Component> components() {
        return components;
    }

    /** Only those without an error. */
    public List<Connection> connections() {
        return connections;
    }

    /** Architecture contracts and lemmas, in the order of the text. */
    public List<Goal> goals() {
        return goals;
    }

    public List<Use> uses() {
        return uses;
    }

    public Optional<Component> component(String name) {
        return Optional.ofNullable(componentsByName.get(name));
    }

    public Optional<Goal> goal(String name) {
        return goals.stream().filter(goal -> goal.name().equals(name)).findFirst();
    }

    /** By {@link Contract#id}. */
    public Optional<Contract> contract(String id) {
        int dot = id.indexOf('.');
        return dot < 0
                ? goal(id).map(Goal::contract)
                : component(id.substring(0, dot)).stream()
                        .flatMap(component -> component.contracts().stream())
                        .filter(contract -> contract.id().equals(id))
                        .findFirst();
    }

    /** The alternatives that a contract is one of. */
    public Optional<Either> eitherOf(Contract contract) {
        String component = contract.component();
        return component == null || contract.either() == null
                ? Optional.empty()
                : component(component).stream()
                        .flatMap(owner -> owner.eithers().stream())
                        .filter(either -> either.alternatives().contains(contract))
                        .findFirst();
    }

    /** At most one for an input. */
    public List<Connection> connectionsAt(Port port) {
        return Collections.unmodifiableList(connectionsByPort.getOrDefault(port, List.of()));
    }

    /** The connection into an input. */
    public Optional<Connection> feeding(Port port) {
        List<Connection> found = port.input() ? connectionsByPort.get(port) : null;
        return found == null ? Optional.empty() : Optional.of(found.get(0));
    }

    /** The term with each connected input replaced by the output that feeds it. */
    public Term atSources(Term term) {
        return term.replace(part -> part instanceof Term.Read read
                ? feeding(read.port())
                        .map(connection -> new Term.Read(connection.output(), read.time()))
                        .orElse(read)
                : null);
    }
}
