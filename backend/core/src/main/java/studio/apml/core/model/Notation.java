package studio.apml.core.model;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Habit;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Operator;

/**
 * Writes terms.
 *
 * @param ports how the value of a port is written
 * @param qualified whether operations, predicates and values carry their data type's name
 * @param typeset for a reader, with ∧ and ≤ and no square brackets around comparisons; otherwise as a model says it
 * @param unmistakable names that need no data type before them even so
 */
public record Notation(
        Function<Term.Read, String> ports,
        boolean qualified,
        boolean typeset,
        Habit habit,
        Predicate<String> unmistakable) {
    /** Text that means the same in any model with these names. Times are left out. See also {@link Architecture#notation}. */
    public static final Notation SOURCE = new Notation(read -> read.port().toString(), true, false);

    /** For sentences. Times are left out. */
    public static final Notation PROSE = new Notation(read -> read.port().toString(), false, true);

    /** For sentences about several times. */
    public static final Notation TIMED = new Notation(read -> read.port() + "@" + read.time(), false, true);

    private static final int LOOSEST = Operator.IF.precedence();

    public Notation(Function<Term.Read, String> ports, boolean qualified, boolean typeset) {
        this(ports, qualified, typeset, Habit.BRACKETS, name -> false);
    }

    public String formula(Term formula) {
        StringBuilder out = new StringBuilder();
        write(asWritten(formula), LOOSEST, habit == Habit.BRACKETS && !typeset, out);
        return out.toString();
    }

    Term asWritten(Term formula) {
        return habit == Habit.BRACKETS ? formula : plainly(formula);
    }

    /** Says {@code p} for {@code p = true}, and {@code not p} for {@code p = false}. */
    private static Term plainly(Term formula) {
        List<Term> operands = formula.operands();
        if (formula.is(Operator.EQUAL) && operands.get(1) instanceof Term.Truth truth) {
            return truth.value() ? operands.get(0) : Term.of(Operator.NOT, operands.get(0));
        }
        return formula instanceof Term.Compound compound && compound.operator().isConnective()
                ? formula.with(operands.stream().map(Notation::plainly).toList())
                : formula;
    }

    public String term(Term term) {
        StringBuilder out = new StringBuilder();
        write(term, LOOSEST, false, out);
        return out.toString();
    }

    /** {@code least} is the precedence that needs no parentheses here. */
    private void write(Term term, int least, boolean bracketed, StringBuilder out) {
        if (bracketed && !isBareCondition(term)) {
            boolean comparison = term instanceof Term.Compound compound
                    && compound.operator().isComparison();
            out.append('[');
            if (term instanceof Term.Truth truth) {
                out.append(truth.value() ? "0 = 0" : "0 != 0");
            } else {
                write(term, comparison ? LOOSEST : Operator.EQUAL.precedence() + 1, false, out);
                out.append(comparison ? "" : " = true");
            }
            out.append(']');
        } else if (term instanceof Term.Compound compound
                && !compound.operator().isFunction()) {
            boolean enclosed = compound.operator().precedence() < least;
            compound(compound, bracketed, out.append(enclosed ? "(" : ""));
            out.append(enclosed ? ")" : "");
        } else if (term instanceof Term.Field field) {
            write(field.record(), Integer.MAX_VALUE, false, out);
            out.append('.').append(field.field().name());
        } else if (term instanceof Term.Rational rational) {
            boolean enclosed = least > Operator.TIMES.precedence()
                    && rational.value().decimal().isEmpty();
            out.append(enclosed ? "(" + rational.value() + ")" : rational.value());
        } else {
            application(term, out);
        }
    }

    private static boolean isBareCondition(Term term) {
        return term instanceof Term.Call
                || term instanceof Term.Defined
                || term instanceof Term.Broken
                || (term instanceof Term.Compound compound
                        && compound.operator().isConnective());
    }

    private void application(Term term, StringBuilder out) {
        Symbol symbol = term instanceof Term.Call call
                ? call.symbol()
                : term instanceof Term.Defined defined ? defined.definition().head() : null;
        out.append(symbol == null ? head(term) : name(symbol.dataType(), symbol.name()));
        if (symbol == null ? term.operands().isEmpty() : symbol.form() == Symbol.Form.BARE) {
            return;
        }
        boolean square = symbol != null && symbol.form() == Symbol.Form.SQUARE;
        out.append(square ? '[' : '(');
        for (int i = 0; i < term.operands().size(); i++) {
            write(term.operands().get(i), LOOSEST, false, out.append(i > 0 ? ", " : ""));
        }
        out.append(square ? ']' : ')');
    }

    private String head(Term term) {
        if (term instanceof Term.Read read) {
            return ports.apply(read);
        }
        if (term instanceof Term.Variable variable) {
            return variable.name();
        }
        if (term instanceof Term.Literal literal) {
            return name(literal.sort().dataType(), literal.name());
        }
        if (term instanceof Term.Make) {
            return name(term.sort().dataType(), term.sort().name());
        }
        if (term instanceof Term.Numeral numeral) {
            return numeral.value().toString();
        }
        if (term instanceof Term.Compound function) {
            return function.operator().spelling();
        }
        return term instanceof Term.Truth truth ? String.valueOf(truth.value()) : ((Term.Broken) term).text();
    }

    private String name(@Nullable String dataType, String name) {
        return qualified && !unmistakable.test(name) ? dataType + "." + name : name;
    }

    private void compound(Term.Compound compound, boolean bracketed, StringBuilder out) {
        Operator operator = compound.operator();
        List<Term> operands = compound.operands();
        if (operator == Operator.IF) {
            write(operands.get(0), LOOSEST + 1, false, out.append("if "));
            write(operands.get(1), LOOSEST + 1, false, out.append(" then "));
            write(operands.get(2), LOOSEST, false, out.append(" else "));
        } else if (operands.size() == 1) {
            String sign = sign(operator);
            // Not everyone knows that 'not' is looser than a comparison.
            int least = operator == Operator.NOT && !operands.get(0).is(Operator.NOT)
                    ? Operator.EQUAL.precedence() + 1
                    : operator.precedence();
            write(operands.get(0), least, bracketed, out.append(sign).append(Name.isLegal(sign) ? " " : ""));
        } else {
            for (int i = 0; i < operands.size(); i++) {
                // Other tools group a chain of implications the other way, so it always gets parentheses.
                boolean flat = operator == Operator.AND
                        || operator == Operator.OR
                        || (i == 0 && operator.isArithmetic() && operator != Operator.DIV && operator != Operator.MOD);
                write(
                        operands.get(i),
                        operator.precedence() + (flat ? 0 : 1),
                        bracketed,
                        out.append(i > 0 ? " " + sign(operator) + " " : ""));
            }
        }
    }

    private String sign(Operator operator) {
        if (!typeset) {
            return operator.spelling(habit);
        }
        return switch (operator) {
            case AND -> "∧";
            case OR -> "∨";
            case NOT -> "¬";
            case IMPLIES -> "⇒";
            case IFF -> "⇔";
            case UNEQUAL -> "≠";
            case AT_MOST -> "≤";
            case AT_LEAST -> "≥";
            default -> operator.spelling();
        };
    }
}
