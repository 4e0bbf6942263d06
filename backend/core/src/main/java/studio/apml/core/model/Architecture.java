package studio.apml.core.model;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Container;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Tree;

/**
 * One layer of a model with its names resolved (Definition 3): the pattern, or a type that has parts. Of two declarations
 * with one name it has the first, bar goals.
 */
public final class Architecture {
    /** What the layers share. It is complete once the pattern's layer is made. */
    static final class Model {
        final Map<String, Component> types = new LinkedHashMap<>();
        private final Map<String, Architecture> layers = new LinkedHashMap<>();
        private final Tree tree;
        private final List<DataType> dataTypes;
        private final List<Axiom> axioms;
        private final List<Use> uses;

        Model(Tree tree, List<DataType> dataTypes, List<Use> uses) {
            this.tree = tree;
            this.dataTypes = List.copyOf(dataTypes);
            this.axioms =
                    dataTypes.stream().flatMap(type -> type.axioms().stream()).toList();
            this.uses = Collections.unmodifiableList(uses);
        }
    }

    private final Model model;
    private final Container syntax;
    private final List<Port> ports;
    private final List<Component> components;
    private final List<Connection> connections;
    private final List<Goal> goals;
    private final Map<String, Component> componentsByName = new HashMap<>();
    private final Map<Port, List<Connection>> connectionsByPort = new HashMap<>();
    private volatile @Nullable Notation notation;

    Architecture(
            Model model,
            Container syntax,
            List<Port> ports,
            List<Component> components,
            List<Connection> connections,
            List<Goal> goals) {
        this.model = model;
        this.syntax = syntax;
        this.ports = List.copyOf(ports);
        this.components = List.copyOf(components);
        this.connections = List.copyOf(connections);
        this.goals = List.copyOf(goals);
        components.forEach(component -> componentsByName.put(component.name(), component));
        for (Connection connection : connections) {
            connectionsByPort.put(connection.input(), List.of(connection));
            connectionsByPort
                    .computeIfAbsent(connection.output(), port -> new ArrayList<>(2))
                    .add(connection);
        }
        model.layers.put(id(), this);
    }

    /** The pattern's layer, from which the others are reached. */
    public static Architecture resolve(Tree tree, Diagnostics diagnostics) {
        return new LayerResolver(tree, diagnostics).resolve();
    }

    /** The text that it was resolved from. */
    public Tree tree() {
        return model.tree;
    }

    public Container syntax() {
        return syntax;
    }

    /** The pattern's or the type's. Empty if the model does not say. */
    public String name() {
        Name name = syntax.name();
        return name == null ? "" : name.text();
    }

    /** The type's name; empty for the pattern, which may be named like a type. */
    public String id() {
        return isRoot() ? "" : name();
    }

    public boolean isRoot() {
        return syntax instanceof Tree;
    }

    /** All of the model, each after the layers of its parts, and the pattern last. */
    public List<Architecture> layers() {
        return List.copyOf(model.layers.values());
    }

    /** By {@link #id}. For a component's {@link Component#type}, empty if it has no parts. */
    public Optional<Architecture> layer(String id) {
        return Optional.ofNullable(model.layers.get(id));
    }

    /** Each {@code CType} of the model as it is seen from outside, in the order of the text. */
    public List<Component> types() {
        return List.copyOf(model.types.values());
    }

    public Optional<Component> type(String name) {
        return Optional.ofNullable(model.types.get(name));
    }

    public List<DataType> dataTypes() {
        return model.dataTypes;
    }

    public List<Axiom> axioms() {
        return model.axioms;
    }

    /** The layer's own. */
    public List<Port> ports() {
        return ports;
    }

    /** The layer's parts. */
    public List<Component> components() {
        return components;
    }

    public boolean takesConnectionsFromProofs() {
        return isRoot() && model.tree.takesConnectionsFromProofs();
    }

    /** Writes terms for a goal of this layer, in the model's own habit. */
    public Notation notation() {
        Notation known = notation;
        notation = known = known == null ? LayerNotation.of(this) : known;
        return known;
    }

    /** Only those without an error. */
    public List<Connection> connections() {
        return connections;
    }

    /** The layer's contracts and lemmas, in the order of the text. */
    public List<Goal> goals() {
        return goals;
    }

    /** Those of the whole model. */
    public List<Use> uses() {
        return model.uses;
    }

    public Optional<Component> component(String name) {
        return Optional.ofNullable(componentsByName.get(name));
    }

    /** By {@link Goal#name}, in whichever layer it is. */
    public Optional<Goal> goal(String name) {
        return layerOf(name).stream()
                .flatMap(layer -> layer.goals.stream())
                .filter(goal -> goal.name().equals(name))
                .findFirst();
    }

    /** The layer in which a goal of this {@link Goal#name} would be. */
    public Optional<Architecture> layerOf(String goal) {
        return layer(goal.substring(0, Math.max(0, goal.indexOf('.'))));
    }

    /** By {@link Contract#id}: a goal of any layer, else a contract of one of these parts, else one of a type. */
    public Optional<Contract> contract(String id) {
        String owner = id.substring(0, Math.max(0, id.indexOf('.')));
        return goal(id).map(Goal::contract)
                .or(() -> Stream.concat(component(owner).stream(), type(owner).stream())
                        .flatMap(component -> component.contracts().stream())
                        .filter(contract -> contract.id().equals(id))
                        .findFirst());
    }

    /** The alternatives that a contract is one of. */
    public Optional<Either> eitherOf(Contract contract) {
        String component = contract.component();
        return component == null || contract.either() == null
                ? Optional.empty()
                : Stream.concat(component(component).stream(), type(component).stream())
                        .flatMap(owner -> owner.eithers().stream())
                        .filter(either -> either.alternatives().contains(contract))
                        .findFirst();
    }

    /** At most one for a target. */
    public List<Connection> connectionsAt(Port port) {
        return Collections.unmodifiableList(connectionsByPort.getOrDefault(port, List.of()));
    }

    /** The connection into a target. */
    public Optional<Connection> feeding(Port port) {
        List<Connection> found = port.isTarget() ? connectionsByPort.get(port) : null;
        return found == null ? Optional.empty() : Optional.of(found.get(0));
    }

    /** The term with each connected target replaced by the source that feeds it. */
    public Term atSources(Term term) {
        return term.replace(part -> part instanceof Term.Read read
                ? feeding(read.port())
                        .map(connection -> new Term.Read(connection.output(), read.time()))
                        .orElse(read)
                : null);
    }
}
