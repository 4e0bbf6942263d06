package studio.apml.core.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Container;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.Tree;

/** Resolves the layers from the bottom up. Each sees its parts from outside only, so nothing is ever flattened. */
final class LayerResolver {
    private final Tree tree;
    private final Names names;
    private final Diagnostics diagnostics;
    private final Architecture.Model model;
    private final Map<String, Tree.Component> written = new LinkedHashMap<>();
    private final Map<String, Component> types;
    private final Containment containment;

    LayerResolver(Tree tree, Diagnostics diagnostics) {
        this.tree = tree;
        this.diagnostics = diagnostics;
        names = new Names(tree);
        model = new Architecture.Model(tree, new DataTypeResolver(names, tree, diagnostics).resolve(), names.uses);
        for (Tree.Component type : tree.components()) {
            if (written.putIfAbsent(type.name().text(), type) != null) {
                Names.duplicate(type.name(), "There is already a component named " + type.name(), diagnostics);
            }
        }
        types = new ComponentResolver(names, diagnostics).resolve(written.values());
        containment = Containment.of(written);
    }

    /** The pattern's layer. */
    Architecture resolve() {
        for (Tree.Component type : containment.order()) {
            types.computeIfPresent(type.name().text(), (name, bare) -> outside(layer(type, bare.ports()), bare));
        }
        model.types.putAll(types);
        return layer(tree, List.of());
    }

    /** Only its contracts, and not its lemmas. */
    private static Component outside(Architecture layer, Component type) {
        Map<Port, Port> ports = new HashMap<>();
        IntStream.range(0, type.ports().size())
                .forEach(i -> ports.put(layer.ports().get(i), type.ports().get(i)));
        Set<String> seen = new HashSet<>();
        List<Contract> contracts = layer.goals().stream()
                .filter(goal -> seen.add(goal.name()) && !goal.isLemma())
                .map(goal -> goal.contract().of(type.name(), ports))
                .toList();
        return new Component(type.name(), type.ports(), contracts, List.of(), type.span());
    }

    private Architecture layer(Container layer, List<Port> typePorts) {
        Name name = Objects.requireNonNullElse(layer.name(), new Name("", Span.at(0)));
        String type = layer instanceof Tree ? null : name.text();
        Names inside = names.inside(name.text());
        Name self = new Name("", name.span());
        List<Port> own = type == null
                ? new ComponentResolver(inside, diagnostics).ports(self, layer.ports())
                : typePorts.stream().map(port -> port.of("")).toList();
        if (type != null) {
            declarePorts(self, own, layer, inside);
        }
        List<Component> parts = layer.parts() == null ? outermostTypes(inside) : parts(layer.parts(), type, inside);
        Wiring wiring = new Wiring(inside, layer, parts, diagnostics);
        List<Goal> goals =
                new GoalResolver(inside, type, wiring, diagnostics).resolve(layer.contracts(), obstacle(type));
        return new Architecture(model, layer, own, parts, wiring.connections(), goals);
    }

    private @Nullable String obstacle(@Nullable String type) {
        if (!tree.sure()) {
            return "Nothing can be proved while a syntax error leaves open where declarations begin and end; mend the first one";
        }
        return type != null && containment.circular().contains(type)
                ? "Nothing can be proved of " + type + " while a type contains itself"
                : null;
    }

    private List<Component> outermostTypes(Names inside) {
        Set<String> contained = new HashSet<>();
        written.forEach((name, type) -> Containment.typesOfParts(type)
                .filter(part -> !part.equals(name))
                .forEach(contained::add));
        List<Component> parts = types.values().stream()
                .filter(type -> !contained.contains(type.name()))
                .toList();
        parts.forEach(part -> declare(syntaxOf(part).name(), part, inside));
        return parts;
    }

    private List<Component> parts(List<Tree.Part> declared, @Nullable String whole, Names inside) {
        List<Component> parts = new ArrayList<>();
        Set<String> seen = new HashSet<>();
        for (Tree.Part part : declared) {
            Component type = typeOf(part, whole);
            if (!seen.add(part.name().text())) {
                Names.duplicate(part.name(), "There is already a component named " + part.name(), diagnostics);
            } else if (type == null || !names.hasRoomFor(size(type), part.span(), diagnostics)) {
                Stream.of(inside.ports, inside.contracts, inside.eithers)
                        .forEach(members -> members.addFaulty(part.name()));
            } else {
                parts.add(type.instance(part.name().text(), part.span()));
                declare(part.name(), parts.get(parts.size() - 1), inside);
            }
        }
        return parts;
    }

    private static long size(Component type) {
        return type.ports().size()
                + type.contracts().stream()
                        .mapToLong(contract -> Term.all(contract.states()).size())
                        .sum();
    }

    /** Null, with an error, if the part cannot be had. */
    private @Nullable Component typeOf(Tree.Part part, @Nullable String whole) {
        Name name = part.type();
        Component type = name == null ? null : types.get(name.text());
        if (name == null) {
            return null;
        }
        if (type == null) {
            Diagnostic unknown = Diagnostic.of(Code.UNKNOWN_NAME, name.span(), "There is no CType named " + name);
            diagnostics.add(diagnostics.isFull() ? unknown : Spelling.suggest(unknown, name.text(), types.keySet()));
            return null;
        }
        names.uses.add(new Use(name.span(), syntaxOf(type).name().span()));
        if (whole != null && containment.circular().containsAll(List.of(whole, name.text()))) {
            diagnostics.add(
                    Diagnostic.of(
                                    Code.CIRCULAR_DEFINITION,
                                    part.span(),
                                    whole.equals(name.text())
                                            ? whole + " cannot be a part of itself"
                                            : "Through " + name + ", a type would be a part of itself")
                            .withNote(
                                    "its contracts would then prove themselves; build it from types that do not lead back to it"));
            return null;
        }
        return type;
    }

    private Tree.Component syntaxOf(Component component) {
        return Objects.requireNonNull(written.get(component.type()));
    }

    private void declare(Name owner, Component part, Names inside) {
        Tree.Component type = syntaxOf(part);
        declarePorts(owner, part.ports(), type, inside);
        part.contracts()
                .forEach(contract ->
                        inside.contracts.add(owner, contract.syntax().name(), contract));
        for (Either either : part.eithers()) {
            type.eithers().stream()
                    .filter(one -> one.span().equals(either.span()))
                    .forEach(one -> inside.eithers.add(owner, one.name(), either));
        }
    }

    /** {@code ports} are in the order of the text, without those whose name was taken. */
    private static void declarePorts(Name owner, List<Port> ports, Container type, Names inside) {
        Iterator<Tree.Port> declarations = type.ports().iterator();
        for (Port port : ports) {
            Tree.Port declaration = declarations.next();
            while (!declaration.span().equals(port.span())) {
                declaration = declarations.next();
            }
            inside.ports.add(owner, declaration.name(), port.sort().isBroken() ? null : port);
        }
    }
}
