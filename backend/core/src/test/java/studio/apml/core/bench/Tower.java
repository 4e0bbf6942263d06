package studio.apml.core.bench;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;

/**
 * Types that are each a row of ten parts of the type below, over one forwarder, with no proofs. So six of them are a
 * million components. Each passes a value on, so the durations grow tenfold too.
 */
public record Tower(int types) {
    private static final int PARTS = 10;

    public String text() {
        var written = new ArrayList<>(List.of(type(0, "")));
        IntStream.rangeClosed(1, types).forEach(level -> written.add(type(level, row(level - 1))));
        return """
                Pattern Tower {
                CTypes {
                %s
                }
                Components { top: T%d }
                Contracts {
                Contract through { var v: int triggers { t: top.i = v } guarantee top.o = v duration %d }
                }
                }
                """.formatted(String.join(",\n", written), types, components(types));
    }

    static long components(int types) {
        return BigInteger.valueOf(PARTS).pow(types).longValueExact();
    }

    private static String row(int below) {
        var parts = new ArrayList<String>();
        var connections = new ArrayList<>(List.of("leave: (o, p" + PARTS + ".o)"));
        for (int k = 1; k <= PARTS; k++) {
            parts.add("p%d: T%d".formatted(k, below));
            connections.add("to%d: (p%d.i, %s)".formatted(k, k, k == 1 ? "i" : "p" + (k - 1) + ".o"));
        }
        return "Components { %s }\n  Connections { %s }"
                .formatted(String.join(", ", parts), String.join(", ", connections));
    }

    private static String type(int level, String inside) {
        return """
                CType T%d {
                  InputPorts { InputPort i (Type: int) }
                  OutputPorts { OutputPort o (Type: int) }
                  %s
                  Contracts { Contract pass { var x: int triggers { t: i = x } guarantee o = x duration %d } }
                }""".formatted(level, inside, components(level));
    }
}
