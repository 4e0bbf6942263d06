package studio.apml.server.structure;

import java.text.Normalizer;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.springframework.http.HttpStatus;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.layout.WholeLayout;
import studio.apml.server.contract.ProofText;
import studio.apml.server.structure.ModelDocument.Component;
import studio.apml.server.structure.ModelDocument.DataType;
import studio.apml.server.structure.ModelDocument.Port;
import studio.apml.server.structure.ModelDocument.Symbol;
import studio.apml.server.web.Refusal;

/** Writes a {@link ModelDocument} as a model's text. */
final class ModelText {
    private ModelText() {}

    /** The model may be wrong, but it must read back as it was given: so no string can reach beyond its place. */
    static String of(ModelDocument model) {
        String text = "Pattern " + model.name() + " {\n"
                + section("DTSpec", model.dataTypes().stream().map(ModelText::dataType))
                + section("CTypes", model.components().stream().map(ModelText::component))
                + section(
                        "Connections",
                        model.connections().stream()
                                .map(one -> one.name() + ": (" + one.input() + ", " + one.output() + ")"))
                + (model.emptyConnections() == null ? "" : "Connections { }\n")
                + section("Contracts", model.contracts().stream().map(ModelText::contract))
                + "}\n";
        Diagnostics diagnostics = new Diagnostics();
        Tree tree = Tree.parse(text, diagnostics);
        Optional<Diagnostic> error =
                diagnostics.list().stream().filter(Diagnostic::isError).findFirst();
        if (error.isPresent()) {
            Diagnostic first = error.get();
            String where = first.contract() == null ? "" : "In " + first.contract() + ": ";
            throw unwritable(where + first.message() + ", after \""
                    + before(text, first.span().start()) + "\"");
        }
        if (!outline(ModelDocument.of(tree)).equals(outline(model))) {
            throw unwritable("One of its names or formulas holds more than a name or a formula");
        }
        return WholeLayout.of(text, new Diagnostics()).orElseThrow();
    }

    private static String dataType(DataType type) {
        StringBuilder text = new StringBuilder("DT " + type.name() + " (");
        String heading = "";
        List<String> sorts = type.sorts().stream()
                .map(sort -> sort.name() + (sort.values().isEmpty() ? "" : " = " + String.join(" | ", sort.values())))
                .toList();
        text.append(sorts.isEmpty() ? "" : "\nSort " + String.join(", ", sorts));
        for (Symbol symbol : type.symbols()) {
            String kind = symbol.result() == null ? "Predicate" : "Operation";
            text.append(kind.equals(heading) ? ", " : "\n" + kind + " ")
                    .append(symbol.name())
                    .append(": ");
            text.append(String.join(", ", symbol.arguments()))
                    .append(symbol.result() == null ? "" : " => " + symbol.result());
            heading = kind;
        }
        if (!type.variables().isEmpty() || !type.axioms().isEmpty()) {
            text.append("\nDTA {\n").append(variables(type.variables()));
            type.axioms()
                    .forEach(axiom -> text.append(axiom.name())
                            .append(": ")
                            .append(axiom.formula())
                            .append('\n'));
            text.append('}');
        }
        return text + "\n)";
    }

    private static String component(Component component) {
        Stream<String> eithers = component.eithers().stream()
                .map(either -> "Either " + either.name() + " "
                        + braces(either.alternatives().stream()
                                .map(ModelText::contract)
                                .toList()));
        return "CType " + component.name() + " {\n"
                + section("InputPorts", component.inputs().stream().map(port -> "InputPort " + port(port)))
                + section("OutputPorts", component.outputs().stream().map(port -> "OutputPort " + port(port)))
                + section(
                        "Contracts",
                        Stream.concat(component.contracts().stream().map(ModelText::contract), eithers))
                + "}";
    }

    private static String port(Port port) {
        return port.name() + " (Type: " + port.sort()
                + (port.connects().isEmpty() ? "" : " connects " + String.join(", ", port.connects())) + ")";
    }

    private static String contract(ContractDocument contract) {
        return (contract.lemma() == null ? "Contract " : "Lemma ") + contract.name() + " {\n"
                + variables(contract.variables())
                + section("triggers", contract.triggers().stream().map(ModelText::trigger))
                + "guarantee " + contract.guarantee()
                + (contract.meanwhile() == null ? "" : "\nmeanwhile " + contract.meanwhile())
                + "\nduration " + contract.duration()
                + (contract.proof() == null ? "" : "\nproof " + ProofText.block(contract.proof(), ""))
                + "\n}";
    }

    private static String trigger(ContractDocument.Trigger trigger) {
        String when = trigger.until() != null
                ? " during " + trigger.time() + ".." + trigger.until()
                : Objects.equals(trigger.time(), 0) ? "" : " at " + trigger.time();
        return trigger.label() + ": " + trigger.state() + when;
    }

    private static String variables(List<ContractDocument.Typed> variables) {
        return variables.stream()
                .map(one -> "var " + one.name() + ": " + one.sort() + "\n")
                .collect(Collectors.joining());
    }

    private static String section(String keyword, Stream<String> items) {
        List<String> all = items.toList();
        return all.isEmpty() ? "" : keyword + " " + braces(all) + "\n";
    }

    private static String braces(List<String> items) {
        return "{\n" + String.join(",\n", items) + "\n}";
    }

    private static String outline(ModelDocument model) {
        return Normalizer.normalize(model.toString(), Normalizer.Form.NFC).replaceAll("\\s", "");
    }

    /** The tool has never seen this text, so a line number would not help it. */
    private static String before(String text, int offset) {
        return text.substring(Math.max(0, offset - 60), offset)
                .replace('\n', ' ')
                .strip();
    }

    private static Refusal unwritable(String why) {
        return new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, "bad-model", "The model cannot be written. " + why + ".");
    }
}
