package studio.apml.core.logic;

import java.math.BigInteger;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/** Sums of multiples. Anything that is no sum, difference or multiple counts as an unknown of its own. */
public final class Linear {
    private static final Term ONE = Term.numeral(1);

    private final Map<Term, BigInteger> multiples = new LinkedHashMap<>();

    private Linear() {}

    /** Collects like terms throughout: {@code v + 1 + 1} is {@code v + 2}, and {@code o - 1 >= 0} is {@code o >= 1}. */
    public static Term simplify(Term term) {
        if (!term.has(part ->
                part instanceof Term.Compound compound && compound.operator().isArithmetic())) {
            return term;
        }
        if (term instanceof Term.Compound compound && compound.operator().isArithmetic()) {
            return new Linear().add(term, BigInteger.ONE).term();
        }
        List<Term> operands = term.operands().stream().map(Linear::simplify).toList();
        if (term instanceof Term.Compound compound
                && compound.operator().isComparison()
                && operands.get(1) instanceof Term.Numeral) {
            Linear left =
                    new Linear().add(operands.get(0), BigInteger.ONE).add(operands.get(1), BigInteger.ONE.negate());
            BigInteger constant = Objects.requireNonNullElse(left.multiples.remove(ONE), BigInteger.ZERO);
            return term.with(List.of(left.term(), new Term.Numeral(constant.negate())));
        }
        return term.with(operands);
    }

    /** The term that {@code unknown} equals by this equation, if it stands alone or only once as a summand. */
    public static Optional<Term> solve(Term equation, Term unknown) {
        if (!equation.is(Operator.EQUAL)) {
            return Optional.empty();
        }
        Term left = equation.operands().get(0);
        Term right = equation.operands().get(1);
        Term solution = left.equals(unknown) ? right : right.equals(unknown) ? left : null;
        if (solution == null && left.sort().isNumeric()) {
            Linear difference = new Linear().add(left, BigInteger.ONE).add(right, BigInteger.ONE.negate());
            BigInteger factor = difference.multiples.remove(unknown);
            if (factor != null && factor.abs().equals(BigInteger.ONE)) {
                difference.multiples.replaceAll(
                        (summand, multiple) -> multiple.multiply(factor).negate());
                solution = difference.term();
            }
        }
        return Optional.ofNullable(solution).filter(found -> !found.has(unknown::equals));
    }

    /** The value of {@code unknown} if the equation says that a whole multiple of it is a number. */
    public static Optional<Term> divide(Term equation, Term unknown) {
        if (!equation.is(Operator.EQUAL) || !equation.operands().get(0).sort().isNumeric()) {
            return Optional.empty();
        }
        Linear difference = new Linear()
                .add(equation.operands().get(0), BigInteger.ONE)
                .add(equation.operands().get(1), BigInteger.ONE.negate());
        BigInteger factor = difference.multiples.remove(unknown);
        if (factor == null
                || factor.signum() == 0
                || difference.multiples.values().stream()
                        .anyMatch(multiple -> multiple.remainder(factor).signum() != 0)) {
            return Optional.empty();
        }
        difference.multiples.replaceAll(
                (summand, multiple) -> multiple.divide(factor).negate());
        return Optional.of(difference.term()).filter(found -> !found.has(unknown::equals));
    }

    private Linear add(Term term, BigInteger factor) {
        List<Term> operands = term.operands();
        if (term instanceof Term.Numeral numeral) {
            multiples.merge(ONE, numeral.value().multiply(factor), BigInteger::add);
        } else if (term.is(Operator.NEGATIVE)) {
            add(operands.get(0), factor.negate());
        } else if (term.is(Operator.PLUS) || term.is(Operator.MINUS)) {
            add(operands.get(0), factor).add(operands.get(1), term.is(Operator.PLUS) ? factor : factor.negate());
        } else if (term.is(Operator.TIMES)) {
            addProduct(simplify(operands.get(0)), simplify(operands.get(1)), factor);
        } else {
            multiples.merge(simplify(term), factor, BigInteger::add);
        }
        return this;
    }

    private void addProduct(Term left, Term right, BigInteger factor) {
        if (left instanceof Term.Numeral numeral) {
            add(right, factor.multiply(numeral.value()));
        } else if (right instanceof Term.Numeral numeral) {
            add(left, factor.multiply(numeral.value()));
        } else {
            multiples.merge(Term.of(Operator.TIMES, left, right), factor, BigInteger::add);
        }
    }

    /** What is added comes before what is subtracted, and the constant last in each. */
    private Term term() {
        List<Map.Entry<Term, BigInteger>> summands = multiples.entrySet().stream()
                .filter(entry -> entry.getValue().signum() != 0)
                .sorted(Comparator.<Map.Entry<Term, BigInteger>, Boolean>comparing(
                                entry -> entry.getValue().signum() < 0)
                        .thenComparing(entry -> entry.getKey().equals(ONE)))
                .toList();
        Term sum = null;
        for (Map.Entry<Term, BigInteger> summand : summands) {
            Term size = new Term.Numeral(summand.getValue().abs());
            Term part = summand.getKey().equals(ONE)
                    ? size
                    : size.equals(ONE) ? summand.getKey() : Term.of(Operator.TIMES, size, summand.getKey());
            boolean negative = summand.getValue().signum() < 0;
            if (sum != null) {
                sum = Term.of(negative ? Operator.MINUS : Operator.PLUS, sum, part);
            } else if (negative && part instanceof Term.Numeral) {
                sum = new Term.Numeral(summand.getValue());
            } else {
                sum = negative ? Term.of(Operator.NEGATIVE, part) : part;
            }
        }
        return sum == null ? Term.numeral(0) : sum;
    }
}
