package studio.apml.core.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A random architecture. Ports are named {@code C0.i1}; {@code feeds} maps inputs to outputs. */
record Design(Map<String, String> ports, Map<String, String> feeds, List<Part> parts, List<Statement> goals) {
    /** If there are {@code alternatives}, the component keeps at least one of them. */
    record Part(String name, List<Statement> contracts, List<Statement> alternatives) {}

    /** All goals but the last are lemmas. */
    String apml(Map<String, String> proofs) {
        var connections = feeds.entrySet().stream()
                .map(feed ->
                        "to" + feed.getKey().replace(".", "") + ": (" + feed.getKey() + ", " + feed.getValue() + ")")
                .collect(Collectors.joining(", "));
        var contracts = goals.stream()
                .map(goal -> goal.apml(
                        goal == goals.get(goals.size() - 1) ? "Contract" : "Lemma",
                        proofs.getOrDefault(goal.name(), "")))
                .collect(Collectors.joining(",\n  "));
        return """
                Pattern Random {
                DTSpec { DT D ( Sort Msg, Mode = Red | Green | Blue Operation f: Msg => Msg, k: => Msg Predicate p: Msg, q: Msg ) }
                CTypes {
                %s
                }
                Connections { %s }
                Contracts {
                  %s
                }
                }
                """.formatted(parts.stream().map(this::apml).collect(Collectors.joining(",\n")), connections, contracts);
    }

    private String apml(Part part) {
        var contracts = new ArrayList<>(part.contracts.stream()
                .map(contract -> contract.apml("Contract", ""))
                .toList());
        if (!part.alternatives.isEmpty()) {
            contracts.add(part.alternatives.stream()
                    .map(contract -> contract.apml("Contract", ""))
                    .collect(Collectors.joining(", ", "Either way { ", " }")));
        }
        return "CType %s { InputPorts { %s } OutputPorts { %s } Contracts {\n  %s } }"
                .formatted(
                        part.name,
                        declared(part.name + ".i", "InputPort"),
                        declared(part.name + ".o", "OutputPort"),
                        String.join(",\n  ", contracts));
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
