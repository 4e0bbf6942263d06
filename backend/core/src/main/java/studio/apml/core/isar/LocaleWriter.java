package studio.apml.core.isar;

import java.util.ArrayList;
import java.util.List;
import studio.apml.core.model.Architecture;

/**
 * Writes a {@linkplain Forms#basic basic} architecture as a locale: symbols and ports are its parameters, and all that is
 * said of them it assumes.
 */
final class LocaleWriter {
    static final String NAME = "architecture";

    /** Parameters times assumptions. Isabelle's time for a locale grows with that, to minutes at 300 components. */
    private static final long LARGE = 30_000;

    private static final int ASSUMPTIONS_PER_PART = 25;

    private final Script script;
    private final Elements elements;

    LocaleWriter(Script script, Vocabulary vocabulary, Architecture architecture) {
        this.script = script;
        elements = new Elements(vocabulary);
        architecture.dataTypes().forEach(type -> type.symbols().forEach(elements::fix));
        Vocabulary.portsIn(architecture).forEach(elements::fix);
        elements.assumeBounds(vocabulary.boundsOfPorts());
        architecture.axioms().forEach(elements::assume);
        architecture.components().forEach(elements::assume);
        architecture.connections().forEach(elements::assume);
    }

    void write() {
        elements.writeOmissions(script);
        if ((long) elements.parameters().size() * elements.assumptions().size() > LARGE) {
            writeInParts();
            script.line("begin");
        } else {
            open(script, elements);
        }
    }

    static void open(Script script, Elements elements) {
        boolean empty =
                elements.parameters().isEmpty() && elements.assumptions().isEmpty();
        script.line("locale " + NAME + (empty ? "" : " ="));
        elements.write(script);
        script.line("begin");
    }

    /** A constant of which nothing is said is as arbitrary as a parameter. */
    private void writeInParts() {
        script.comment(
                "The architecture is large, so its ports are unspecified constants and its locale comes in parts.");
        script.line("consts");
        script.indented(() -> elements.parameters().forEach(script::line));
        List<String> assumptions = elements.assumptions();
        List<String> parts = new ArrayList<>();
        for (int from = 0; from < assumptions.size(); from += ASSUMPTIONS_PER_PART) {
            parts.add(NAME + "_part" + (parts.size() + 1));
            script.line("");
            script.line("locale " + parts.get(parts.size() - 1) + " =");
            Elements.write(
                    script,
                    "assumes",
                    assumptions.subList(from, Math.min(assumptions.size(), from + ASSUMPTIONS_PER_PART)));
        }
        script.line("");
        script.line("locale " + NAME + " =\n" + String.join(" +\n", parts));
    }
}
