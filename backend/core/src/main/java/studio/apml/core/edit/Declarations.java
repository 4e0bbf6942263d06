package studio.apml.core.edit;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.Unwritable;

/** Finds what the ids of an {@link Edit} mean. Of two declarations with one name it finds the first. */
record Declarations(Tree tree) {
    record Declared(Name name, Span span) {}

    Declared any(Edit.Kind kind, @Nullable String contract, String id) {
        return switch (kind) {
            case COMPONENT -> declared(component(id), Tree.Component::name, Tree.Component::span);
            case PORT, CONNECTION -> declared(port(id), Tree.Port::name, Tree.Port::span);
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

    private Declared variable(String contract, String id) {
        Optional<Name> found =
                named(contract(contract).variables(), Tree.Variable::name, id).map(Tree.Variable::name);
        if (found.isEmpty() && !contract.contains(".")) {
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

    Tree.Port port(String id) {
        return required(named(component(owner(id)).ports(), Tree.Port::name, local(id)), "port", id);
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
        return required(named(tree.contracts(), Tree.Contract::name, name), "architecture contract or lemma", name);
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
