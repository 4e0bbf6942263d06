package studio.apml.core.logic;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Operator;

/** What some formulas say the ports' values are, in terms that keep their value over time. It only guides choices. */
public final class Equations {
    /** A value may double at each stage, and must still be written within the limit on nesting. */
    private static final int LARGEST_VALUE = Limits.NESTING - 10;

    private final Map<Term, Term> values = new HashMap<>();

    public Equations(List<Term> formulas) {
        List<Term> equations = new ArrayList<>();
        formulas.forEach(formula -> formula.conjuncts().stream()
                .map(Equations::asEquation)
                .filter(part -> part.is(Operator.EQUAL))
                .forEach(equations::add));
        for (boolean learnt = true; learnt; ) {
            learnt = equations.removeIf(this::learn);
        }
    }

    /** A truth value that stands alone is true, and {@code iff} is an equation. Any other formula stays. */
    public static Term asEquation(Term formula) {
        boolean negated = formula.is(Operator.NOT);
        Term subject = negated ? formula.operands().get(0) : formula;
        if (subject instanceof Term.Read || subject instanceof Term.Variable || subject instanceof Term.Field) {
            return Term.of(Operator.EQUAL, subject, new Term.Truth(!negated));
        }
        return formula.is(Operator.IFF) ? new Term.Compound(Operator.EQUAL, formula.operands()) : formula;
    }

    private boolean learn(Term equation) {
        Term rest = equation.substitute(values);
        Set<Term.Read> reads = rest.reads();
        if (reads.size() == 1) {
            Term.Read read = reads.iterator().next();
            Linear.solve(rest, read)
                    .filter(value -> value.size() <= LARGEST_VALUE)
                    .ifPresent(value -> values.put(read, value));
        }
        return reads.size() <= 1;
    }

    /** The term, with each port whose value is known replaced by that value. */
    public Term resolve(Term term) {
        return term.substitute(values);
    }
}
