package studio.apml.core.random;

import static studio.apml.core.random.Formula.OWN;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;

/**
 * A random model in layers. Each type comes after those of its parts, and the pattern is last. A layer is judged in two
 * ways: by its parts' contracts, and {@link #flattened}, by the contracts of the leaves alone.
 */
record Hierarchy(Signature signature, List<Type> types) {
    static final String PATTERN = "Random";

    /**
     * Its own ports are named {@code Own.i0}. A goal whose name begins with {@code l} is a lemma.
     *
     * @param design of a leaf, has the one part {@code Own}; of a layer, no parts
     * @param parts maps names to types; empty for a leaf
     */
    record Type(String name, Design design, Map<String, String> parts) {
        boolean isLeaf() {
            return parts.isEmpty();
        }

        /** As the product names the goal. */
        String id(Statement goal) {
            return name.equals(PATTERN) ? goal.name() : name + "." + goal.name();
        }

        /** What those who use it may rely on. */
        Design.Part as(String part) {
            var outside = isLeaf()
                    ? design.parts().get(0)
                    : new Design.Part(
                            OWN,
                            design.goals().stream()
                                    .filter(goal -> !isLemma(goal))
                                    .toList(),
                            List.of());
            return outside.renamed(port -> part + port.substring(OWN.length()));
        }
    }

    static boolean isLemma(Statement goal) {
        return goal.name().startsWith("l");
    }

    Type type(String name) {
        return types.stream().filter(one -> one.name.equals(name)).findFirst().orElseThrow();
    }

    List<Type> layers() {
        return types.stream().filter(type -> !type.isLeaf()).toList();
    }

    /** The layer with its parts seen from outside. */
    Design layer(Type type) {
        var parts = new ArrayList<Design.Part>();
        type.parts.forEach((part, of) -> parts.add(type(of).as(part)));
        return new Design(signature, type.design.ports(), type.design.feeds(), parts, type.design.goals());
    }

    /** Every port and connection at every depth, and no contracts but the leaves'. */
    Design flattened(Type type) {
        var flat = new Design(
                signature, new LinkedHashMap<>(), new LinkedHashMap<>(), new ArrayList<>(), new ArrayList<>());
        flatten(type, port -> port, flat);
        return flat;
    }

    /** The goals below are there only so that {@link Design#decide} looks as far ahead as their proofs do. */
    private void flatten(Type type, UnaryOperator<String> path, Design flat) {
        type.design.ports().forEach((port, sort) -> flat.ports().put(path.apply(port), sort));
        type.design.feeds().forEach((target, source) -> flat.feeds().put(path.apply(target), path.apply(source)));
        type.design.parts().forEach(leaf -> flat.parts().add(leaf.renamed(path)));
        flat.goals().addAll(type.design.goals());
        type.parts.forEach((part, of) -> flatten(
                type(of),
                port -> path.apply(part + (port.startsWith(OWN) ? port.substring(OWN.length()) : "." + port)),
                flat));
    }

    /** With one small change in one type. */
    Hierarchy mutated(Dice dice) {
        while (true) {
            Type old = dice.pick(types);
            Design before = old.isLeaf() ? old.design.with(signature) : layer(old);
            Design after = new RandomModel(before, dice).mutated().design();
            var design = new Design(
                    old.design.signature(),
                    after.ports(),
                    after.feeds(),
                    old.isLeaf() ? after.parts() : List.of(),
                    after.goals());
            var changed = new Hierarchy(
                    after.signature(),
                    types.stream()
                            .map(type -> type == old ? new Type(old.name, design, old.parts) : type)
                            .toList());
            if (!changed.equals(this)) {
                return changed;
            }
        }
    }

    /**
     * {@code proofs} maps the ids of goals to texts that begin with {@code proof}. The types stand from the top down,
     * beside two that no layer has and that would prove anything.
     */
    String apml(Map<String, String> proofs) {
        var written = new ArrayList<String>();
        types.subList(0, types.size() - 1)
                .forEach(type -> written.add(0, "CType " + type.name + " {\n" + body(type, proofs) + " }"));
        written.add("CType Absurd { Contracts { Contract never { guarantee false duration 1 } } }");
        written.add(
                "CType Wishful { Components { a: Absurd } Contracts { Contract never { guarantee false duration 1 proof { s: at 1 have false using a.never } } } }");
        return "Pattern %s {\nDTSpec { %s }\nCTypes {\n%s\n}\n%s\n}\n"
                .formatted(PATTERN, signature.apml(), String.join(",\n", written), body(type(PATTERN), proofs));
    }

    private String body(Type type, Map<String, String> proofs) {
        var printer = new Printer(signature, type.name);
        Design design = type.design;
        if (type.isLeaf()) {
            return design.body(design.parts().get(0), printer);
        }
        return "%s\nComponents { %s }\nConnections { %s }\nContracts {\n  %s }"
                .formatted(
                        design.portSections(OWN),
                        type.parts.entrySet().stream()
                                .map(part -> part.getKey() + ": " + part.getValue())
                                .collect(Collectors.joining(", ")),
                        design.connections(printer),
                        design.goals().stream()
                                .map(goal -> goal.apml(
                                        isLemma(goal) ? "Lemma" : "Contract",
                                        proofs.getOrDefault(type.id(goal), ""),
                                        printer))
                                .collect(Collectors.joining(",\n  ")));
    }
}
