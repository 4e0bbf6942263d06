package studio.apml.core.bench;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/**
 * A source, then stages of two forwarders that feed a component which needs both to agree, with one contract from end
 * to end. It has {@code 3 * stages + 1} components.
 */
public record Ladder(int stages) {
    public static Ladder of(int components) {
        return new Ladder(components / 3);
    }

    public int duration() {
        return 2 * stages + 1;
    }

    public String text(boolean withProof) {
        var components = new ArrayList<>(List.of(forwarder("J0")));
        var connections = new ArrayList<String>();
        var steps = new ArrayList<>(List.of("j0: at 1 have [J0.o = v] from [t] using J0.pass"));
        for (int k = 1; k <= stages; k++) {
            for (String side : List.of("A", "B")) {
                String name = side + k;
                String label = name.toLowerCase(Locale.ROOT);
                components.add(forwarder(name));
                connections.add("to%s: (%s.i, J%d.o)".formatted(name, name, k - 1));
                connections.add("from%s: (J%d.%s, %s.o)".formatted(name, k, side.toLowerCase(Locale.ROOT), name));
                steps.add("%s: at %d have [%s.o = v] from [j%d with [to%s]] using %s.pass"
                        .formatted(label, 2 * k, name, k - 1, name, name));
            }
            components.add(component(
                    "J" + k, "InputPort a (Type: D.Msg), InputPort b (Type: D.Msg)", "agree", "[a = x] /\\ [b = x]"));
            steps.add(
                    "j%1$d: at %2$d have [J%1$d.o = v] from [a%1$d with [fromA%1$d], b%1$d with [fromB%1$d]] using J%1$d.agree"
                            .formatted(k, 2 * k + 1));
        }
        return """
                Pattern Ladder {
                DTSpec { DT D ( Sort Msg ) }
                CTypes {
                %s
                }
                Connections {
                %s
                }
                Contracts {
                Contract through { var v: D.Msg triggers { t: [J0.i = v] } guarantee [J%d.o = v] duration %d%s }
                }
                }
                """.formatted(
                        String.join(",\n", components),
                        String.join(",\n", connections),
                        stages,
                        duration(),
                        withProof ? "\nproof {\n" + String.join(",\n", steps) + "\n}" : "");
    }

    private static String forwarder(String name) {
        return component(name, "InputPort i (Type: D.Msg)", "pass", "[i = x]");
    }

    private static String component(String name, String inputs, String contract, String trigger) {
        return """
                CType %s {
                  InputPorts { %s }
                  OutputPorts { OutputPort o (Type: D.Msg) }
                  Contracts { Contract %s { var x: D.Msg triggers { t: %s } guarantee [o = x] duration 1 } }
                }""".formatted(name, inputs, contract, trigger);
    }
}
