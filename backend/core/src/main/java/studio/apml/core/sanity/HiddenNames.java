package studio.apml.core.sanity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.model.DataType;
import studio.apml.core.model.Definition;
import studio.apml.core.model.Port;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Use;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;

/** Finds names that fit two declarations. The resolver has rules for them, which a person need not know. */
final class HiddenNames {
    /** Something that a bare name can mean. {@code port} is null for data. */
    private record Bearer(
            String description, Sort sort, @Nullable Port port, Span declaration) {}

    private final Tree tree;
    private final Map<String, List<Bearer>> bearers = new HashMap<>();
    private final boolean dataClashes;
    private final Architecture architecture;
    private final Map<Architecture, Map<String, List<Bearer>>> portsByLayer = new HashMap<>();
    private @Nullable Map<Span, Span> meanings;

    HiddenNames(Tree tree, Architecture architecture) {
        this.tree = tree;
        this.architecture = architecture;
        Stream.of("true", "false")
                .forEach(truth -> add(truth, new Bearer("the truth value " + truth, Sort.BOOL, null, Span.at(0))));
        for (DataType type : architecture.dataTypes()) {
            type.sorts()
                    .forEach(sort -> sort.values()
                            .forEach(value -> add(
                                    value,
                                    new Bearer("the value " + type.name() + "." + value, sort, null, sort.span()))));
            Stream.concat(type.symbols().stream(), type.definitions().stream().map(Definition::head))
                    .filter(symbol -> symbol.arguments().isEmpty())
                    .forEach(symbol -> add(
                            symbol.name(), new Bearer("the constant " + symbol, symbol.result(), null, symbol.span())));
        }
        dataClashes = bearers.values().stream().anyMatch(same -> same.size() > 1);
    }

    private void add(String name, Bearer bearer) {
        bearers.computeIfAbsent(name, key -> new ArrayList<>(1)).add(bearer);
    }

    /** The data of that name, and the ports of that name which the contract can see. */
    private List<Bearer> bearers(String name, @Nullable Contract contract) {
        Stream<Bearer> data = bearers.getOrDefault(name, List.of()).stream();
        if (contract == null) {
            return data.toList();
        }
        String type = contract.component();
        Stream<Bearer> ports = type == null
                ? portsByLayer
                        .computeIfAbsent(architecture.layerOf(contract.id()).orElseThrow(), HiddenNames::portsOf)
                        .getOrDefault(name, List.of())
                        .stream()
                : architecture.type(type).orElseThrow().ports().stream()
                        .filter(port -> port.name().equals(name))
                        .map(HiddenNames::bearer);
        return Stream.concat(data, ports).toList();
    }

    /** A layer's own port is meant before a part's, as anyone would expect. */
    private static Map<String, List<Bearer>> portsOf(Architecture layer) {
        Map<String, List<Bearer>> ports = layer.components().stream()
                .flatMap(part -> part.ports().stream())
                .collect(Collectors.groupingBy(
                        Port::name, Collectors.mapping(HiddenNames::bearer, Collectors.toList())));
        layer.ports().forEach(own -> ports.put(own.name(), List.of(bearer(own))));
        return ports;
    }

    private static Bearer bearer(Port port) {
        return new Bearer("the port " + port, port.sort(), port, port.span());
    }

    /** A plain sort of that name only says less than the built-in one. */
    Stream<Diagnostic> builtInSorts() {
        return tree.dataTypes().stream()
                .flatMap(type -> type.sorts().stream())
                .filter(sort -> !sort.span().equals(sort.name().span()))
                .map(Tree.Sort::name)
                .filter(name -> Stream.of(Sort.BOOL, Sort.INT, Sort.NAT, Sort.REAL)
                        .anyMatch(builtIn -> builtIn.name().equals(name.text())))
                .map(name -> warning(name.span(), "This sort hides the built-in sort " + name, "rename it"));
    }

    Stream<Diagnostic> in(Tree.DataType type) {
        return Stream.concat(
                        type.variables().stream(),
                        type.definitions().stream().flatMap(definition -> definition.parameters().stream()))
                .flatMap(variable -> ofVariable(variable.name(), null, bearer -> true));
    }

    /** A variable that hides a port of its own type or layer has a warning of its own. */
    Stream<Diagnostic> in(Contract contract) {
        Tree.Contract written = contract.syntax();
        if (cannotClash(contract)) {
            return Stream.of();
        }
        Stream<Name> variables = Stream.concat(
                written.variables().stream().map(Tree.Variable::name),
                written.blocks()
                        .flatMap(block -> block.steps().stream())
                        .flatMap(step -> Stream.ofNullable(step.introduces())));
        Set<String> seen = new HashSet<>();
        return Stream.concat(
                variables.flatMap(name -> ofVariable(
                        name,
                        contract,
                        bearer -> bearer.port == null
                                || (contract.component() == null
                                        && !bearer.port.isOwn()
                                        && !standsForPort(name, written)))),
                written.formulas()
                        .flatMap(Expr::parts)
                        .flatMap(part ->
                                part instanceof Expr.Named named && named.name().qualifier() == null
                                        ? ofUse(named.name().name(), contract)
                                        : Stream.of())
                        .filter(warning -> seen.add(warning.message())));
    }

    /** A short cut for most contracts: in a component's, each clash has data on one side. */
    private boolean cannotClash(Contract contract) {
        String type = contract.component();
        if (type == null || dataClashes) {
            return false;
        }
        for (Tree.Variable variable : contract.syntax().variables()) {
            if (bearers.containsKey(variable.name().text())) {
                return false;
            }
        }
        for (Port port : architecture.type(type).orElseThrow().ports()) {
            if (bearers.containsKey(port.name())) {
                return false;
            }
        }
        return true;
    }

    private Stream<Diagnostic> ofVariable(Name name, @Nullable Contract contract, Predicate<Bearer> visible) {
        return bearers(name.text(), contract).stream()
                .filter(visible)
                .limit(1)
                .map(hidden -> warning(
                        name.span(),
                        "This variable hides " + hidden.description + ": here " + name + " stands for any value",
                        "rename the variable"));
    }

    /** As in {@code [A.speed = speed]}, which shows the reader that there are two, or in a {@code let}. */
    private static boolean standsForPort(Name variable, Tree.Contract contract) {
        return contract.variables().stream()
                        .noneMatch(declared -> declared.name().equals(variable))
                || contract.formulas()
                        .flatMap(Expr::parts)
                        .anyMatch(part -> part instanceof Expr.Named named
                                && named.name().qualifier() != null
                                && named.name().name().text().equals(variable.text()));
    }

    /** Where the sorts tell the two apart, they do so for a person as well. */
    private Stream<Diagnostic> ofUse(Name name, Contract contract) {
        List<Bearer> visible = bearers.containsKey(name.text()) ? bearers(name.text(), contract) : List.of();
        Span declaration = visible.size() < 2 ? null : meanings().get(name.span());
        return visible.stream()
                .filter(meant -> declaration != null && meant.declaration.encloses(declaration))
                .limit(1)
                .flatMap(meant -> visible.stream()
                        .filter(other -> !other.equals(meant) && other.sort.isComparableTo(meant.sort))
                        .limit(1)
                        .map(other -> warning(
                                name.span(),
                                "Here " + name + " is " + meant.description + ", and not " + other.description,
                                "rename one of them, or write the one that you mean with its owner's name")));
    }

    private Map<Span, Span> meanings() {
        if (meanings == null) {
            meanings = architecture.uses().stream()
                    .collect(Collectors.toMap(Use::name, Use::declaration, (first, again) -> first));
        }
        return meanings;
    }

    private static Diagnostic warning(Span span, String message, String wayOut) {
        return Diagnostic.of(Code.HIDDEN_NAME, span, message).withNote(wayOut);
    }
}
