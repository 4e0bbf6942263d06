package studio.apml.core.assist;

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
        return String.join(" | ", sort.values());
    }

    static String signature(Symbol symbol) {
        String arguments = symbol.arguments().stream().map(Sort::toString).collect(Collectors.joining(", "));
        return symbol.result().equals(Sort.BOOL) ? arguments : (arguments + " => " + symbol.result()).strip();
    }

    static String promise(Contract contract) {
        return Notation.PROSE.formula(contract.guarantee()) + " after " + contract.duration();
    }

    /** Of a step that says {@code let}. */
    static QualifiedName namedPort(Tree.Step step) {
        return ((Expr.Named) ((Expr.Compound) step.state()).operands().get(0)).name();
    }

    static String naming(Tree.Step step) {
        return "the value of " + namedPort(step) + " at time " + step.times().from();
    }
}
