package studio.apml.core.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Container;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.Unwritable;

/** Finds what the ids of an {@link Edit} mean. Of two declarations with one name it finds the first. */
record Declarations(Tree tree) {
    record Declared(Name name, Span span) {}

    Declared any(Edit.Kind kind, @Nullable String contract, String id) {
        return any(kind, contract, id, null);
    }

    Declared any(Edit.Kind kind, @Nullable String contract, String id, @Nullable String layer) {
        return switch (kind) {
            case COMPONENT ->
                layer(layer).parts() == null
                        ? any(Edit.Kind.TYPE, null, id)
                        : declared(part(layer, id), Tree.Part::name, Tree.Part::span);
            case TYPE -> declared(component(id), Tree.Component::name, Tree.Component::span);
            case PORT, CONNECTION -> declared(port(layer, id), Tree.Port::name, Tree.Port::span);
            case DATA_TYPE -> declared(dataType(id), Tree.DataType::name, Tree.DataType::span);
            case SORT -> member(dataType(owner(id)).sorts(), Tree.Sort::name, Tree.Sort::span, "sort", id);
            case OPERATION, PREDICATE ->
                member(
                        dataType(owner(id)).symbols(),
                        Tree.Symbol::name,
                        Tree.Symbol::span,
                        "operation or predicate",
                        id);
            case AXIOM -> member(dataType(owner(id)).axioms(), Tree.Axiom::name, Tree.Axiom::span, "axiom", id);
            case CONTRACT -> declared(contract(id), Tree.Contract::name, Tree.Contract::span);
            case EITHER -> member(component(owner(id)).eithers(), Tree.Either::name, Tree.Either::span, "Either", id);
            case TRIGGER ->
                member(contract(given(contract)).triggers(), Tree.Trigger::label, Tree.Trigger::span, "trigger", id);
            case STEP -> declared(step(given(contract), id), Tree.Step::label, Tree.Step::span);
            case CASE -> declared(oneCase(given(contract), id), Tree.Case::label, Tree.Case::span);
            case CONSTANT, DEFINITION ->
                member(
                        dataType(owner(id)).definitions(),
                        Tree.Definition::name,
                        Tree.Definition::span,
                        "constant or definition",
                        id);
            case FIELD ->
                slot(
                        named(dataType(owner(id)).sorts(), Tree.Sort::name, owner(local(id)))
                                .map(Tree.Sort::fields),
                        "field",
                        id);
            case PARAMETER ->
                slot(
                        named(dataType(owner(id)).definitions(), Tree.Definition::name, owner(local(id)))
                                .map(Tree.Definition::parameters),
                        "parameter",
                        id);
            case VALUE -> value(id);
            case VARIABLE ->
                contract == null
                        ? member(
                                dataType(owner(id)).variables(),
                                Tree.Variable::name,
                                Tree.Variable::span,
                                "variable",
                                id)
                        : variable(contract, id);
        };
    }

    private Declared value(String id) {
        Optional<Name> value = named(dataType(owner(id)).sorts(), Tree.Sort::name, owner(local(id)))
                .flatMap(sort -> named(sort.values(), name -> name, local(local(id))));
        return declared(required(value, "value", id), name -> name, Name::span);
    }

    private static Declared slot(Optional<List<Tree.Variable>> slots, String kind, String id) {
        Optional<Tree.Variable> slot = slots.flatMap(all -> named(all, Tree.Variable::name, local(local(id))));
        return declared(required(slot, kind, id), Tree.Variable::name, Tree.Variable::span);
    }

    private Declared variable(String contract, String id) {
        Optional<Name> found =
                named(contract(contract).variables(), Tree.Variable::name, id).map(Tree.Variable::name);
        if (found.isEmpty() && contract(contract).proof() != null) {
            List<Name> introduced = block(contract, scopeOf(id)).stream()
                    .flatMap(block -> block.steps().stream())
                    .flatMap(step -> Stream.ofNullable(step.introduces()))
                    .toList();
            found = named(introduced, name -> name, labelOf(id));
        }
        return declared(required(found, "variable", id), name -> name, Name::span);
    }

    private static String given(@Nullable String contract) {
        if (contract == null) {
            throw new Unwritable("A trigger, step or case needs the name of its contract");
        }
        return contract;
    }

    private static <T> Declared member(
            List<T> all, Function<T, Name> name, Function<T, Span> span, String kind, String id) {
        return declared(required(named(all, name, local(id)), kind, id), name, span);
    }

    private static <T> Declared declared(T declaration, Function<T, Name> name, Function<T, Span> span) {
        return new Declared(name.apply(declaration), span.apply(declaration));
    }

    Tree.Component component(String name) {
        return required(named(tree.components(), Tree.Component::name, name), "component", name);
    }

    /** The pattern for null or an empty id. */
    Container layer(@Nullable String id) {
        Container layer = id == null || id.isEmpty() ? tree : component(id);
        if (!layer.isLayer()) {
            throw new Unwritable(id + " is not a subsystem, so nothing is inside it");
        }
        return layer;
    }

    Tree.Part part(@Nullable String layer, String name) {
        return required(named(Layers.partsOf(layer(layer)), Tree.Part::name, name), "component", name);
    }

    /** That of a component of the layer; else the type of this name. */
    Tree.Component typeOf(@Nullable String layer, String component) {
        return component(named(Layers.partsOf(layer(layer)), Tree.Part::name, component)
                .map(Tree.Part::type)
                .map(Name::text)
                .orElse(component));
    }

    /** By the id of its declaration: {@code Door.i}, or {@code i} for the pattern's. */
    Tree.Port port(String id) {
        return portOf(id.contains(".") ? component(owner(id)) : tree, id);
    }

    /** By its name inside a layer. */
    Tree.Port port(@Nullable String layer, String id) {
        return portOf(id.contains(".") ? typeOf(layer, owner(id)) : layer(layer), id);
    }

    private static Tree.Port portOf(Container owner, String id) {
        return required(named(owner.ports(), Tree.Port::name, local(id)), "port", id);
    }

    Tree.DataType dataType(String name) {
        return required(named(tree.dataTypes(), Tree.DataType::name, name), "data type", name);
    }

    Tree.Contract contract(String id) {
        return id.contains(".")
                ? required(named(component(owner(id)).allContracts(), Tree.Contract::name, local(id)), "contract", id)
                : goal(id);
    }

    Tree.Contract goal(String name) {
        Optional<? extends Container> layer = name.contains(".")
                ? named(tree.components(), Tree.Component::name, owner(name)).filter(Container::isLayer)
                : Optional.of(tree);
        return required(
                layer.flatMap(one -> named(one.contracts(), Tree.Contract::name, local(name))),
                "architecture contract or lemma",
                name);
    }

    /** The id of the layer that has a goal of this name. */
    static String layerOf(String goal) {
        return goal.contains(".") ? owner(goal) : "";
    }

    /** Empty for the top scope of a contract that has no proof. */
    Optional<Tree.Proof> block(String goal, String scope) {
        return scope.isEmpty()
                ? Optional.ofNullable(goal(goal).proof())
                : Optional.of(oneCase(goal, scope).proof());
    }

    Tree.Step step(String goal, String id) {
        List<Tree.Step> steps = block(goal, scopeOf(id)).map(Tree.Proof::steps).orElse(List.of());
        return required(named(steps, Tree.Step::label, labelOf(id)), "step", id);
    }

    Tree.Case oneCase(String goal, String scope) {
        Optional<Tree.Proof> block = Optional.ofNullable(goal(goal).proof());
        Optional<Tree.Case> found = Optional.empty();
        for (String label : scope.split("/", -1)) {
            found = block.map(Tree.Proof::split).flatMap(split -> named(split.cases(), Tree.Case::label, label));
            block = found.map(Tree.Case::proof);
        }
        return required(found, "case", scope);
    }

    static <T> Optional<T> named(List<T> all, Function<T, Name> name, String wanted) {
        return all.stream().filter(one -> name.apply(one).text().equals(wanted)).findFirst();
    }

    private static <T> T required(Optional<T> found, String kind, String id) {
        return found.orElseThrow(() -> new Unwritable("There is no " + kind + " named " + Spelling.shortened(id)));
    }

    static String owner(String id) {
        return id.contains(".") ? id.substring(0, id.indexOf('.')) : id;
    }

    static String local(String id) {
        return id.substring(id.indexOf('.') + 1);
    }

    static String scopeOf(String path) {
        return path.substring(0, Math.max(0, path.lastIndexOf('/')));
    }

    static String labelOf(String path) {
        return path.substring(path.lastIndexOf('/') + 1);
    }
}
