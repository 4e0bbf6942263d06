package studio.apml.core.isar;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import studio.apml.core.logic.Query;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Fraction;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/**
 * Writes the method for a lemma of linear arithmetic over the reals. {@code arith} finds such proofs, but in a field it
 * often fails to replay them. So we find a weight for each comparison such that their sum is absurd, and Isabelle only
 * adds up. Each step uses up the first premise that is left; the rules are in {@link Rules}.
 */
final class WeightedSum {
    /** {@code algebra} fails on an equation so plain that its own first simplification shows it. */
    static final String RING = "algebra | simp add: algebra_simps";

    private final Solver solver;
    private final List<String> steps = new ArrayList<>();

    private WeightedSum(Solver solver) {
        this.solver = solver;
    }

    /** For canonical literals with nothing opaque in them. Empty if the solver's effort is spent. */
    static Optional<String> method(Solver solver, List<Term> conditions, Term conclusion) {
        WeightedSum sum = new WeightedSum(solver);
        sum.steps.add(conclusion.is(Operator.NOT) ? "rule notI" : "rule ccontr");
        return sum.refute(Refuter.join(conditions, List.of(Literals.negate(conclusion))))
                ? Optional.of("(" + String.join(",\n", sum.steps) + ")")
                : Optional.empty();
    }

    private boolean refute(List<Term> literals) {
        Term disequality =
                literals.stream().filter(Literals::isDisequality).findFirst().orElse(null);
        if (disequality == null) {
            return addUp(literals);
        }
        List<Term> rest = new ArrayList<>(literals);
        rest.remove(disequality);
        List<Term> sides = Literals.atom(disequality).operands();
        List<Term> below = Refuter.join(rest, List.of(Term.of(Operator.LESS, sides.get(0), sides.get(1))));
        List<Term> above = Refuter.join(rest, List.of(Term.of(Operator.LESS, sides.get(1), sides.get(0))));
        if (rest.stream().allMatch(literal -> literal.is(Operator.EQUAL)) && cancel(below)) {
            return true;
        }
        steps.add("erule linorder_neqE");
        return refute(below) && refute(above);
    }

    /** Where equations alone make the sides of the last literal equal, one sum does for both orders. */
    private boolean cancel(List<Term> literals) {
        int last = literals.size() - 1;
        List<BigInteger> weights = weights(literals).orElse(null);
        if (weights == null
                || weights.get(last).signum() == 0
                || total(literals, weights).signum() != 0) {
            return false;
        }
        steps.add("erule unequal" + by(weights.get(last)) + ", rule positive");
        weights.subList(0, last).forEach(weight -> steps.add("erule weigh_equation(3)" + by(weight)));
        steps.add("(" + RING + ")");
        return true;
    }

    private boolean addUp(List<Term> literals) {
        List<BigInteger> weights = weights(literals).orElse(null);
        if (weights == null) {
            return false;
        }
        steps.add("rule absurd");
        boolean strict = true;
        for (int i = 0; i < literals.size(); i++) {
            Term literal = literals.get(i);
            BigInteger weight = weights.get(i);
            if (weight.signum() == 0) {
                steps.add("erule thin_rl");
            } else if (literal.is(Operator.EQUAL)) {
                steps.add("erule weigh_equation(" + (strict ? 1 : 2) + ")" + by(weight));
            } else {
                int rule = 1
                        + (strict ? 0 : 4)
                        + (Literals.isStrict(literal) ? 2 : 0)
                        + (literal.is(Operator.NOT) ? 1 : 0);
                steps.add("erule weigh(" + rule + ")" + by(weight) + ", rule positive");
                strict &= !Literals.isStrict(literal);
            }
        }
        steps.add("rule remainder(" + (strict ? 1 : 2) + ")"
                + by(total(literals, weights).negate()) + ", (" + RING + "), simp");
        return true;
    }

    private static String by(BigInteger weight) {
        return " [where k = " + (weight.signum() < 0 ? "\"" + weight + '"' : weight) + "]";
    }

    /** The weighted sum, which is a constant. */
    private static BigInteger total(List<Term> literals, List<BigInteger> weights) {
        List<Polynomial> bounds = bounds(literals, new ArrayList<>());
        return IntStream.range(0, literals.size())
                .mapToObj(i -> weights.get(i).multiply(bounds.get(i).factorOf(List.of())))
                .reduce(BigInteger.ZERO, BigInteger::add);
    }

    private static List<Polynomial> bounds(List<Term> literals, List<Term> unknowns) {
        return literals.stream()
                .map(literal -> Polynomial.bound(literal, side -> Polynomial.linear(side, unknowns)))
                .toList();
    }

    /** The unknowns cancel, and what is left is negative, or is 0 although a strict comparison took part. */
    private Optional<List<BigInteger>> weights(List<Term> literals) {
        List<Term> unknowns = new ArrayList<>();
        List<Polynomial> bounds = bounds(literals, unknowns);
        List<Term> weights = IntStream.range(0, literals.size())
                .<Term>mapToObj(i -> new Term.Variable("w" + i, Sort.REAL))
                .toList();
        List<Term> demands = new ArrayList<>();
        for (int unknown = 0; unknown < unknowns.size(); unknown++) {
            demands.add(Term.of(Operator.EQUAL, sum(bounds, List.of(unknown), weights), Term.numeral(0)));
        }
        Term slack = Term.of(Operator.NEGATIVE, sum(bounds, List.of(), weights));
        demands.add(Formulas.notNegative(slack));
        for (int i = 0; i < literals.size(); i++) {
            if (!literals.get(i).is(Operator.EQUAL)) {
                demands.add(Formulas.notNegative(weights.get(i)));
                slack = Literals.isStrict(literals.get(i)) ? Term.of(Operator.PLUS, slack, weights.get(i)) : slack;
            }
        }
        demands.add(Term.of(Operator.EQUAL, slack, Term.numeral(1)));
        return solver.example(new Query(demands, List.of()))
                .map(example -> whole(weights.stream()
                        .map(weight -> Objects.requireNonNull(Fraction.of(example.value(weight))))
                        .toList()));
    }

    private static Term sum(List<Polynomial> bounds, List<Integer> monomial, List<Term> weights) {
        Polynomial sum = Polynomial.of(List.of(), BigInteger.ZERO);
        for (int i = 0; i < bounds.size(); i++) {
            sum = sum.plus(Polynomial.of(List.of(i), bounds.get(i).factorOf(monomial)));
        }
        return sum.term(weights);
    }

    private static List<BigInteger> whole(List<Fraction> weights) {
        Fraction common = Fraction.of(Denominators.common(weights.stream().map(Fraction::denominator)));
        return weights.stream().map(weight -> weight.times(common).numerator()).toList();
    }
}
