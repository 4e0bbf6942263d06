package studio.apml.core.isar;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import studio.apml.core.model.Fraction;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/**
 * A sum of multiples of monomials. A monomial is the sorted numbers of its unknowns, which are positions in a list that
 * the caller keeps; equal monomials therefore become equal terms.
 */
record Polynomial(SortedMap<List<Integer>, BigInteger> multiples) {
    private static final int MAX_SUMMANDS = 2_000;
    private static final Comparator<List<Integer>> ORDER = Comparator.<List<Integer>>comparingInt(
                    monomial -> -monomial.size())
            .thenComparing((one, other) -> Arrays.compare(one.toArray(Integer[]::new), other.toArray(Integer[]::new)));

    /** Multiplying out would give more summands than Isabelle could handle. */
    static final class TooLarge extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    static Polynomial of(List<Integer> monomial, BigInteger factor) {
        SortedMap<List<Integer>, BigInteger> multiples = new TreeMap<>(ORDER);
        if (factor.signum() != 0) {
            multiples.put(List.copyOf(monomial), factor);
        }
        return new Polynomial(multiples);
    }

    static Polynomial of(List<Integer> monomial) {
        return of(monomial, BigInteger.ONE);
    }

    /** Adds to {@code unknowns} the ports, variables and calls that are not yet there. It looks through casts. */
    static Polynomial of(Term term, List<Term> unknowns) {
        return of(term, unknowns, false);
    }

    /** The same, with each product of unknowns an unknown of its own. */
    static Polynomial linear(Term term, List<Term> unknowns) {
        return of(term, unknowns, true);
    }

    /**
     * The polynomial whose sign a canonical literal fixes: zero or not for an equation, otherwise at least zero. Between
     * integers, {@code a < b} is {@code 0 ≤ b - a - 1}.
     */
    static Polynomial bound(Term literal, Function<Term, Polynomial> reading) {
        boolean negated = literal.is(Operator.NOT);
        Term comparison = negated ? literal.operands().get(0) : literal;
        Polynomial difference = reading.apply(comparison.operands().get(1))
                .minus(reading.apply(comparison.operands().get(0)));
        if (comparison.is(Operator.EQUAL)) {
            return difference;
        }
        boolean rounds = Literals.isStrict(literal) && !Literals.isReal(literal);
        return (negated ? difference.negated() : difference).minus(rounds ? BigInteger.ONE : BigInteger.ZERO);
    }

    BigInteger factorOf(List<Integer> monomial) {
        return multiples.getOrDefault(monomial, BigInteger.ZERO);
    }

    private static Polynomial of(Term term, List<Term> unknowns, boolean linear) {
        Fraction numeral = Fraction.of(term);
        if (numeral != null) {
            return of(List.of(), numeral.numerator());
        }
        if (Typing.isCast(term)) {
            return of(term.operands().get(0), unknowns, linear);
        }
        if (!Abstraction.isPolynomial(term) || (linear && Abstraction.isProduct(term))) {
            if (!unknowns.contains(term)) {
                unknowns.add(term);
            }
            return of(List.of(unknowns.indexOf(term)));
        }
        Polynomial first = of(term.operands().get(0), unknowns, linear);
        return switch (((Term.Compound) term).operator()) {
            case PLUS -> first.plus(of(term.operands().get(1), unknowns, linear));
            case MINUS -> first.minus(of(term.operands().get(1), unknowns, linear));
            case TIMES -> first.times(of(term.operands().get(1), unknowns, linear));
            default -> first.negated();
        };
    }

    Polynomial plus(Polynomial other) {
        SortedMap<List<Integer>, BigInteger> sum = new TreeMap<>(multiples);
        other.multiples.forEach((monomial, factor) -> add(sum, monomial, factor));
        return new Polynomial(sum);
    }

    Polynomial minus(Polynomial other) {
        return plus(other.negated());
    }

    Polynomial minus(BigInteger constant) {
        return plus(of(List.of(), constant.negate()));
    }

    Polynomial negated() {
        return times(of(List.of(), BigInteger.ONE.negate()));
    }

    Polynomial times(Polynomial other) {
        if ((long) multiples.size() * other.multiples.size() > MAX_SUMMANDS) {
            throw new TooLarge();
        }
        SortedMap<List<Integer>, BigInteger> product = new TreeMap<>(ORDER);
        multiples.forEach((left, leftFactor) -> other.multiples.forEach((right, rightFactor) -> {
            List<Integer> monomial = new ArrayList<>(left);
            monomial.addAll(right);
            monomial.sort(null);
            add(product, monomial, leftFactor.multiply(rightFactor));
        }));
        return new Polynomial(product);
    }

    private static void add(Map<List<Integer>, BigInteger> sum, List<Integer> monomial, BigInteger factor) {
        sum.merge(monomial, factor, (one, other) -> one.add(other).signum() == 0 ? null : one.add(other));
    }

    int degree() {
        return multiples.isEmpty() ? 0 : multiples.firstKey().size();
    }

    Term term(List<Term> unknowns) {
        Term sum = null;
        for (Map.Entry<List<Integer>, BigInteger> summand : multiples.entrySet()) {
            Term part = summand(summand.getKey(), summand.getValue().abs(), unknowns);
            boolean negative = summand.getValue().signum() < 0;
            if (sum == null) {
                sum = negative ? Term.of(Operator.NEGATIVE, part) : part;
            } else {
                sum = Term.of(negative ? Operator.MINUS : Operator.PLUS, sum, part);
            }
        }
        return sum == null ? Term.numeral(0) : sum;
    }

    private static Term summand(List<Integer> monomial, BigInteger factor, List<Term> unknowns) {
        return monomial.stream()
                .map(unknowns::get)
                .reduce((left, right) -> Term.of(Operator.TIMES, left, right))
                .map(product -> factor.equals(BigInteger.ONE)
                        ? product
                        : Term.of(Operator.TIMES, new Term.Numeral(factor), product))
                .orElse(new Term.Numeral(factor));
    }
}
