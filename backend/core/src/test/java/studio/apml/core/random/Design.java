package studio.apml.core.random;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import studio.apml.core.kernel.Basis;
import studio.apml.core.model.Architecture;
import studio.apml.core.random.Unrolled.Truth;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Tree;

/** A random architecture. Ports are named {@code C0.i1}; {@code feeds} maps targets to sources. */
record Design(
        Signature signature,
        Map<String, String> ports,
        Map<String, String> feeds,
        List<Part> parts,
        List<Statement> goals) {
    /** If there are {@code alternatives}, the component keeps at least one of them. */
    record Part(String name, List<Statement> contracts, List<Statement> alternatives) {
        Part renamed(UnaryOperator<String> port) {
            String dotted = port.apply(name + ".");
            return new Part(
                    dotted.substring(0, dotted.length() - 1),
                    contracts.stream().map(one -> one.renamed(port)).toList(),
                    alternatives.stream().map(one -> one.renamed(port)).toList());
        }
    }

    Design with(Signature other) {
        return new Design(other, ports, feeds, parts, goals);
    }

    /** Without what a theorem claims not to need. */
    Design only(Basis basis) {
        var contracts = basis.contracts().stream().map(String::valueOf).toList();
        var axioms = basis.axioms().stream().map(String::valueOf).toList();
        var inputs = basis.connections().stream()
                .map(one -> (one.input().isOwn() ? Formula.OWN + "." : "") + one.input())
                .toList();
        var used = new LinkedHashMap<>(feeds);
        used.keySet().retainAll(inputs);
        var needed = new ArrayList<Part>();
        for (Part part : parts) {
            Predicate<Statement> listed = contract -> contracts.contains(part.name + "." + contract.name());
            needed.add(new Part(
                    part.name,
                    part.contracts.stream().filter(listed).toList(),
                    part.alternatives.stream().allMatch(listed) ? part.alternatives : List.of()));
        }
        return new Design(signature.keeping(law -> axioms.contains("D." + law.name())), ports, used, needed, goals);
    }

    Statement goal(String name) {
        return goals.stream().filter(one -> one.name().equals(name)).findFirst().orElseThrow();
    }

    /**
     * Definition 7 speaks of endless runs, and a conflict can end every run that breaks a goal only after its duration.
     * So before it says false, this looks as far ahead as any of the proofs does, through their lemmas too.
     */
    Truth decide(String name, Unrolled unrolled) {
        var goal = goal(name);
        Truth soon = unrolled.decide(this, goal, goal.duration());
        int further = goals.stream().mapToInt(one -> one.duration() + 2).sum();
        return soon == Truth.TRUE ? soon : unrolled.decide(this, goal, goal.duration() + further);
    }

    /** As the product reads it, with no proof checked. */
    Architecture resolved() {
        var diagnostics = new Diagnostics();
        return Architecture.resolve(Tree.parse(apml(Map.of()), diagnostics), diagnostics);
    }

    /** All goals but the last are lemmas. */
    String apml(Map<String, String> proofs) {
        var printer = new Printer(signature, "Random");
        var contracts = goals.stream()
                .map(goal -> goal.apml(
                        goal == goals.get(goals.size() - 1) ? "Contract" : "Lemma",
                        proofs.getOrDefault(goal.name(), ""),
                        printer))
                .collect(Collectors.joining(",\n  "));
        return """
                Pattern Random {
                DTSpec { %s }
                CTypes {
                %s
                }
                Connections { %s }
                Contracts {
                  %s
                }
                }
                """.formatted(
                        signature.apml(),
                        parts.stream()
                                .map(part -> "CType " + part.name + " { " + body(part, printer) + " }")
                                .collect(Collectors.joining(",\n")),
                        connections(printer),
                        contracts);
    }

    String connections(Printer printer) {
        return feeds.entrySet().stream()
                .map(feed -> "to" + feed.getKey().replace(".", "") + ": (" + printer.port(feed.getKey()) + ", "
                        + printer.port(feed.getValue()) + ")")
                .collect(Collectors.joining(", "));
    }

    String body(Part part, Printer printer) {
        var contracts = new ArrayList<>(part.contracts.stream()
                .map(contract -> contract.apml("Contract", "", printer))
                .toList());
        if (!part.alternatives.isEmpty()) {
            contracts.add(part.alternatives.stream()
                    .map(contract -> contract.apml("Contract", "", printer))
                    .collect(Collectors.joining(", ", "Either way { ", " }")));
        }
        return "%s Contracts {\n  %s }".formatted(portSections(part.name), String.join(",\n  ", contracts));
    }

    String portSections(String owner) {
        return "InputPorts { %s } OutputPorts { %s }"
                .formatted(declared(owner + ".i", "InputPort"), declared(owner + ".o", "OutputPort"));
    }

    private String declared(String prefix, String keyword) {
        return portsFrom(prefix).stream()
                .map(port -> keyword + " " + port.substring(port.indexOf('.') + 1) + " (Type: " + ports.get(port) + ")")
                .collect(Collectors.joining(", "));
    }

    List<String> portsFrom(String prefix) {
        return ports.keySet().stream().filter(port -> port.startsWith(prefix)).toList();
    }
}
