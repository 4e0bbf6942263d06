package studio.apml.core.model;

import java.util.List;
import java.util.function.Function;
import studio.apml.core.syntax.Operator;

/**
 * Writes terms.
 *
 * @param ports how the value of a port is written
 * @param qualified whether operations, predicates and values carry their data type's name
 * @param typeset for a reader, with ∧ and ≤ and no square brackets around comparisons; otherwise as a model says it
 */
public record Notation(Function<Term.Read, String> ports, boolean qualified, boolean typeset) {
    /** Text that means the same in any architecture contract of the model. Times are left out. */
    public static final Notation SOURCE = new Notation(read -> read.port().toString(), true, false);

    /** For sentences. Times are left out. */
    public static final Notation PROSE = new Notation(read -> read.port().toString(), false, true);

    /** For sentences about several times. */
    public static final Notation TIMED = new Notation(read -> read.port() + "@" + read.time(), false, true);

    public String formula(Term formula) {
        StringBuilder out = new StringBuilder();
        formula(formula, 0, out);
        return out.toString();
    }

    public String term(Term term) {
        StringBuilder out = new StringBuilder();
        term(term, 0, out);
        return out.toString();
    }

    private void formula(Term formula, int least, StringBuilder out) {
        if (formula instanceof Term.Compound compound && compound.operator().isConnective()) {
            compound(compound, least, out);
        } else if (formula instanceof Term.Call || formula instanceof Term.Broken) {
            term(formula, 0, out);
        } else if (!typeset && formula instanceof Term.Truth truth) {
            out.append(truth.value() ? "[0 = 0]" : "[0 != 0]");
        } else {
            boolean comparison = formula instanceof Term.Compound;
            boolean negated = comparison && least == Operator.NOT.precedence();
            out.append(!typeset ? "[" : negated ? "(" : "");
            term(formula, 0, out);
            out.append(comparison || typeset ? "" : " = true").append(!typeset ? "]" : negated ? ")" : "");
        }
    }

    private void term(Term term, int least, StringBuilder out) {
        if (term instanceof Term.Compound compound) {
            compound(compound, least, out);
        } else if (term instanceof Term.Call call) {
            out.append(qualified ? call.symbol().toString() : call.symbol().name())
                    .append('[');
            for (int i = 0; i < call.operands().size(); i++) {
                term(call.operands().get(i), 0, out.append(i > 0 ? ", " : ""));
            }
            out.append(']');
        } else {
            out.append(leaf(term));
        }
    }

    private String leaf(Term term) {
        if (term instanceof Term.Read read) {
            return ports.apply(read);
        }
        if (term instanceof Term.Variable variable) {
            return variable.name();
        }
        if (term instanceof Term.Literal literal) {
            return qualified ? literal.sort().dataType() + "." + literal.name() : literal.name();
        }
        if (term instanceof Term.Numeral numeral) {
            return numeral.value().toString();
        }
        return term instanceof Term.Truth truth ? String.valueOf(truth.value()) : ((Term.Broken) term).text();
    }

    private void compound(Term.Compound compound, int least, StringBuilder out) {
        Operator operator = compound.operator();
        int precedence = operator.precedence();
        List<Term> operands = compound.operands();
        out.append(precedence < least ? "(" : "").append(operands.size() == 1 ? sign(operator) : "");
        for (int i = 0; i < operands.size(); i++) {
            out.append(i > 0 ? " " + sign(operator) + " " : "");
            // Other tools group a chain of implications the other way, so it always gets parentheses.
            boolean groups = operands.size() == 1 || (i == 0 && operator != Operator.IMPLIES);
            if (operator.isConnective()) {
                boolean flat = groups || operator != Operator.IMPLIES;
                formula(operands.get(i), flat ? precedence : precedence + 1, out);
            } else {
                term(operands.get(i), groups ? precedence : precedence + 1, out);
            }
        }
        out.append(precedence < least ? ")" : "");
    }

    private String sign(Operator operator) {
        if (!typeset) {
            return operator.spelling();
        }
        return switch (operator) {
            case AND -> "∧";
            case OR -> "∨";
            case NOT -> "¬";
            case IMPLIES -> "⇒";
            case UNEQUAL -> "≠";
            case AT_MOST -> "≤";
            case AT_LEAST -> "≥";
            default -> operator.spelling();
        };
    }
}
