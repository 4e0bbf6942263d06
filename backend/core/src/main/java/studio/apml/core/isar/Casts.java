package studio.apml.core.isar;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/** Carries linear literals over to the reals, because Isabelle's procedure knows nothing of the cast between the two types. */
final class Casts {
    private final List<Support> supports = new ArrayList<>();
    private final Set<Term> reals = new LinkedHashSet<>();

    /** No literal may be a disequality of integers. */
    Casts(List<Term> literals) {
        literals.forEach(literal -> reals.add(Literals.isReal(literal) ? literal : lift(literal)));
        Set<Term> casts = new LinkedHashSet<>();
        reals.forEach(literal -> Literals.atom(literal).operands().forEach(side -> collect(side, casts)));
        for (Term cast : casts) {
            Support distribution = new Support.Distribution(cast);
            if (!Typing.distributed(cast, false).equals(cast)) {
                supports.add(distribution);
                reals.add(distribution.conclusion());
            }
        }
    }

    /** Whether integers and reals meet in these literals. */
    static boolean areNeeded(List<Term> literals) {
        return literals.stream().anyMatch(Literals::isReal)
                && literals.stream().anyMatch(literal -> !Literals.isReal(literal) || literal.has(Typing::isCast));
    }

    /** By which the literals imply {@link #reals}. */
    List<Support> supports() {
        return supports;
    }

    /** They are contradictory, with each cast an unknown, if no fractions satisfy the literals. */
    List<Term> reals() {
        return List.copyOf(reals);
    }

    private Term lift(Term literal) {
        Term atom = Literals.atom(literal);
        boolean negated = literal.is(Operator.NOT);
        Term low = Typing.cast(atom.operands().get(negated ? 1 : 0));
        Term high = Typing.cast(atom.operands().get(negated ? 0 : 1));
        boolean strict = Literals.isStrict(literal);
        Term lifted = Term.of(
                atom.is(Operator.EQUAL) ? Operator.EQUAL : Operator.AT_MOST,
                strict ? Term.of(Operator.PLUS, low, Typing.real(BigInteger.ONE)) : low,
                high);
        supports.add(new Support.ByRule(List.of(literal), lifted, "(erule as_reals)"));
        return lifted;
    }

    private static void collect(Term term, Set<Term> casts) {
        if (Typing.isCast(term)) {
            casts.add(term);
        } else if (!Justification.isOpaque(term)) {
            term.operands().forEach(operand -> collect(operand, casts));
        }
    }
}
