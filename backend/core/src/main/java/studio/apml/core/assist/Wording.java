package studio.apml.core.assist;

import java.util.Objects;
import java.util.stream.Collectors;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Notation;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Symbol;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Tree;

/** The short descriptions that completions and hovers share. */
final class Wording {
    private Wording() {}

    static String direction(boolean input) {
        return input ? "input" : "output";
    }

    static String values(Sort sort) {
        return switch (sort.kind()) {
            case RANGE -> sort.bounds().toString();
            case RECORD ->
                sort.fields().stream()
                        .map(field -> field.name() + ": " + field.sort())
                        .collect(Collectors.joining(", "));
            default -> String.join(" | ", sort.values());
        };
    }

    /** A constant keeps its name. */
    static String times(Tree.Times times) {
        String from = Objects.toString(times.fromName(), String.valueOf(times.from()));
        String to = Objects.toString(times.toName(), String.valueOf(times.to()));
        return from.equals(to) ? "at " + from : "during " + from + ".." + to;
    }

    static String signature(Symbol symbol) {
        String arguments = symbol.arguments().stream().map(Sort::toString).collect(Collectors.joining(", "));
        return symbol.result().equals(Sort.BOOL) ? arguments : (arguments + " => " + symbol.result()).strip();
    }

    static String promise(Contract contract) {
        return contract.description()
                .orElseGet(() -> Notation.PROSE.formula(contract.guarantee()) + " after " + contract.duration());
    }

    /** Of a step that says {@code let}. */
    static QualifiedName namedPort(Tree.Step step) {
        return ((Expr.Named) ((Expr.Compound) step.state()).operands().get(0)).name();
    }

    static String naming(Tree.Step step) {
        return "the value of " + namedPort(step) + " at time "
                + Objects.toString(
                        step.times().fromName(), String.valueOf(step.times().from()));
    }
}
