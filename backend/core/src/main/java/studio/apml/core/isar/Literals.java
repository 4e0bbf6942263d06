package studio.apml.core.isar;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/** Comparisons and their negations, in formulas that are {@linkplain Abstraction#canonical canonical}. */
final class Literals {
    private Literals() {}

    static Term negate(Term formula) {
        return formula.is(Operator.NOT) ? formula.operands().get(0) : Term.of(Operator.NOT, formula);
    }

    static Term atom(Term literal) {
        return literal.is(Operator.NOT) ? atom(literal.operands().get(0)) : literal;
    }

    static boolean isNumeric(Term literal) {
        return Abstraction.comparesNumbers(atom(literal));
    }

    /** For a literal that is numeric. */
    static boolean isReal(Term literal) {
        return Typing.isReal(atom(literal).operands().get(0));
    }

    /** For one that is numeric and no equation. */
    static boolean isStrict(Term literal) {
        return atom(literal).is(Operator.LESS) != literal.is(Operator.NOT);
    }

    static boolean isDisequality(Term literal) {
        return literal.is(Operator.NOT) && atom(literal).is(Operator.EQUAL);
    }

    private static boolean isComparison(Term formula) {
        return formula instanceof Term.Compound && !Abstraction.isConnective(formula) && !formula.is(Operator.IF);
    }

    /** Those that are conjuncts of the formulas. */
    static List<Term> outright(List<Term> formulas) {
        return Term.all(formulas).conjuncts().stream()
                .filter(part -> isComparison(atom(part)))
                .map(Literals::plain)
                .distinct()
                .toList();
    }

    private static Term plain(Term literal) {
        return literal.is(Operator.NOT) ? negate(plain(literal.operands().get(0))) : literal;
    }

    static Term in(UnaryOperator<Term> world, Term comparison) {
        return world.apply(comparison).equals(Term.TRUE) ? comparison : negate(comparison);
    }

    /** Those that make the formulas true in a world. */
    static List<Term> holding(List<Term> formulas, UnaryOperator<Term> world) {
        Set<Term> literals = new LinkedHashSet<>();
        formulas.forEach(formula -> collect(formula, world, literals));
        return List.copyOf(literals);
    }

    private static void collect(Term formula, UnaryOperator<Term> world, Set<Term> literals) {
        if (isComparison(formula)) {
            literals.add(in(world, formula));
            return;
        }
        List<Term> operands = Abstraction.isConnective(formula) ? formula.operands() : List.of();
        boolean holds = world.apply(formula).equals(Term.TRUE);
        // One true disjunct or one false conjunct is reason enough.
        if (holds ? formula.is(Operator.OR) || formula.is(Operator.IMPLIES) : formula.is(Operator.AND)) {
            for (int i = 0; i < operands.size(); i++) {
                boolean deciding = holds && !(formula.is(Operator.IMPLIES) && i == 0);
                if (world.apply(operands.get(i)).equals(new Term.Truth(deciding))) {
                    collect(operands.get(i), world, literals);
                    return;
                }
            }
        }
        operands.forEach(operand -> collect(operand, world, literals));
    }
}
