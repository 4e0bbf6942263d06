package studio.apml.core;

import java.util.List;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.TextEdit;

/** Tiny models for tests, and what the tests want to know of them. */
public final class Models {
    /** A passes a message on after 1 and B after 2; {@code ab} connects them. */
    public static final String CHAIN = component("A", "i: Msg", "o: Msg", passes("pass", "Msg", 1)) + ","
            + component("B", "i: Msg", "o: Msg", passes("pass", "Msg", 2));

    private Models() {}

    public static String passes(String name, String sort, int duration) {
        return "Contract %s { var x: %s triggers { t: [i = x] } guarantee [o = x] duration %d }"
                .formatted(name, sort, duration);
    }

    /** Ports are written {@code a: int, b: Msg}. */
    public static String component(String name, String inputs, String outputs, String contracts) {
        return "CType %s { InputPorts { %s } OutputPorts { %s } Contracts { %s } }\n"
                .formatted(
                        name,
                        inputs.replaceAll("(\\w+): ([\\w.]+)", "InputPort $1 (Type: $2)"),
                        outputs.replaceAll("(\\w+): ([\\w.]+)", "OutputPort $1 (Type: $2)"),
                        contracts);
    }

    public static String model(String components, String connections, String contracts) {
        return withAxioms("", components, connections, contracts);
    }

    public static String withAxioms(String axioms, String components, String connections, String contracts) {
        return """
                Pattern P {
                DTSpec { DT D ( Sort Msg, Key, Mode = On | Off | Idle
                  Operation f: Msg, Msg => Msg, g: Msg => Msg, k: => Msg, size: Msg => nat Predicate p: Msg, q: Msg
                  DTA { var a: Msg, var b: Msg, var n: nat %s } ) }
                CTypes { %s }
                Connections { %s }
                Contracts {
                  %s
                }
                }
                """.formatted(axioms, components, connections, contracts);
    }

    /** The goal {@code g}: what enters the chain leaves it after 3. */
    public static String chain(String steps) {
        return model(
                CHAIN,
                "ab: (B.i, A.o)",
                "Contract g { var v: Msg, var w: Msg triggers { t: [A.i = v] } guarantee [B.o = v] duration 3 proof { "
                        + steps + " } }");
    }

    public static String verdict(String text) {
        return Analysis.of(text).outcome("g").orElseThrow().verdict().id();
    }

    public static List<String> codes(String text) {
        return Analysis.of(text).diagnostics().stream()
                .map(diagnostic -> diagnostic.code().id())
                .toList();
    }

    public static Diagnostic firstError(String text) {
        return Analysis.of(text).diagnostics().stream()
                .filter(Diagnostic::isError)
                .findFirst()
                .orElseThrow();
    }

    /** With the first fix of the first error applied. */
    public static String fixed(String text) {
        return TextEdit.apply(text, firstError(text).fixes().get(0).edits());
    }
}
