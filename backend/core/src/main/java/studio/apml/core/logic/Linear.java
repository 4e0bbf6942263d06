package studio.apml.core.logic;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import studio.apml.core.model.Evaluation;
import studio.apml.core.model.Fraction;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/** Sums of multiples. Anything that is no sum, difference or multiple counts as an unknown of its own. */
public final class Linear {
    private static final Term ONE = Term.numeral(1);
    private static final Fraction MINUS_ONE = Fraction.ONE.negate();

    private final Map<Term, Fraction> multiples = new LinkedHashMap<>();

    private Linear() {}

    /**
     * Collects like terms throughout: {@code v + 1 + 1} is {@code v + 2}, and {@code o - 1 >= 0} is {@code o >= 1}. It
     * computes what has only numbers in it, and leaves constants their names.
     */
    public static Term simplify(Term term) {
        if (!term.has(
                part -> part instanceof Term.Field || part.is(Operator.IF) || isArithmetic(part) || isSettled(part))) {
            return term;
        }
        if (isLinear(term)) {
            return new Linear().add(term, Fraction.ONE).term();
        }
        Term simpler = term.with(term.operands().stream().map(Linear::simplify).toList());
        List<Term> operands = simpler.operands();
        if (isSettled(simpler)) {
            return settled(simpler);
        }
        if (term instanceof Term.Compound compound
                && compound.operator().isComparison()
                && Fraction.of(operands.get(1)) != null) {
            Linear left = difference(simpler);
            Fraction constant = Objects.requireNonNullElse(left.multiples.remove(ONE), Fraction.ZERO);
            return term.with(List.of(left.term(), constant.negate().term()));
        }
        if (term instanceof Term.Field field && operands.get(0) instanceof Term.Make record) {
            return record.operands().get(field.index());
        }
        if (term.is(Operator.IF)) {
            return Evaluation.valueOf(operands.get(0))
                    .map(truth -> operands.get(truth.equals(Term.TRUE) ? 1 : 2))
                    .orElse(simpler);
        }

        return term.is(Operator.DIV) && Fraction.of(operands.get(1)) != null
                ? new Linear()
                        .add(operands.get(0), Fraction.ONE)
                        .over(Objects.requireNonNull(Fraction.of(operands.get(1))), true)
                        .orElse(simpler)
                : simpler;
    }

    /** All of its operands are values, or it is a connective of which one is. */
    private static boolean isSettled(Term term) {
        Predicate<Term> value = operand ->
                operand instanceof Term.Truth || operand instanceof Term.Literal || Fraction.of(operand) != null;
        return term instanceof Term.Compound compound
                && (compound.operator().isConnective()
                        ? term.operands().stream().anyMatch(value)
                        : term.operands().stream().allMatch(value));
    }

    private static Term settled(Term term) {
        if (term.is(Operator.IMPLIES) || term.is(Operator.IFF)) {
            return withOneSideKnown(term);
        }
        if (!term.is(Operator.AND) && !term.is(Operator.OR)) {
            return Evaluation.valueOf(term).orElse(term);
        }
        Term decisive = new Term.Truth(term.is(Operator.OR));
        List<Term> open = term.operands().stream()
                .filter(operand -> !(operand instanceof Term.Truth))
                .toList();
        return term.operands().contains(decisive) ? decisive : term.is(Operator.OR) ? Term.any(open) : Term.all(open);
    }

    private static Term withOneSideKnown(Term term) {
        Term left = term.operands().get(0);
        Term right = term.operands().get(1);
        if (term.is(Operator.IMPLIES) && (left.equals(Term.FALSE) || right.equals(Term.TRUE))) {
            return Term.TRUE;
        }
        Term open = left instanceof Term.Truth ? right : left;
        Term known = left instanceof Term.Truth ? left : right;
        return known.equals(Term.TRUE) ? open : simplify(Term.of(Operator.NOT, open));
    }

    private static boolean isArithmetic(Term term) {
        return term instanceof Term.Compound compound && compound.operator().isArithmetic();
    }

    private static boolean isLinear(Term term) {
        Fraction divisor =
                term.is(Operator.DIVIDE) ? Fraction.of(term.operands().get(1)) : null;
        return term.is(Operator.PLUS)
                || term.is(Operator.MINUS)
                || term.is(Operator.NEGATIVE)
                || term.is(Operator.TIMES)
                || (divisor != null && divisor.signum() != 0);
    }

    private static Linear difference(Term comparison) {
        return new Linear()
                .add(comparison.operands().get(0), Fraction.ONE)
                .add(comparison.operands().get(1), MINUS_ONE);
    }

    /** The term that {@code unknown} equals by this equation, if it is linear in it and the term has its sort. */
    public static Optional<Term> solve(Term equation, Term unknown) {
        if (!equation.is(Operator.EQUAL)) {
            return Optional.empty();
        }
        Term left = equation.operands().get(0);
        Term right = equation.operands().get(1);
        Optional<Term> solution = Optional.ofNullable(
                        left.equals(unknown) ? right : right.equals(unknown) ? left : null)
                .or(() -> isolated(equation, unknown, (rest, factor) -> rest.over(factor, false)));
        return solution.filter(
                found -> !found.has(unknown::equals) && unknown.sort().takes(found.sort()));
    }

    /** The value of {@code unknown} if the equation says that a whole multiple of it is a number. */
    public static Optional<Term> divide(Term equation, Term unknown) {
        return isolated(
                equation,
                unknown,
                (rest, factor) -> rest.over(factor, unknown.sort().isWhole()));
    }

    /** The only whole number that can meet the equation, as {@code i div 2} is for {@code i = 2 * x}. It need not do so. */
    public static Optional<Term> quotient(Term equation, Term unknown) {
        return isolated(
                equation,
                unknown,
                (rest, factor) -> rest.over(factor.signum() < 0 ? MINUS_ONE : Fraction.ONE, false)
                        .filter(dividend -> factor.isWhole() && dividend.sort().isWhole())
                        .map(dividend -> simplify(
                                Term.of(Operator.DIV, dividend, factor.abs().term()))));
    }

    /** {@code solution} is given the equation as {@code rest = factor * unknown}. */
    private static Optional<Term> isolated(
            Term equation, Term unknown, BiFunction<Linear, Fraction, Optional<Term>> solution) {
        if (!equation.is(Operator.EQUAL) || !equation.operands().get(0).sort().isNumeric()) {
            return Optional.empty();
        }
        Linear rest = difference(equation);
        Fraction factor = rest.multiples.remove(unknown);
        return factor == null || factor.signum() == 0
                ? Optional.empty()
                : solution.apply(rest, factor.negate()).filter(found -> !found.has(unknown::equals));
    }

    /** With {@code evenly}, only if every multiple stays whole. */
    private Optional<Term> over(Fraction divisor, boolean evenly) {
        multiples.replaceAll((summand, multiple) -> multiple.dividedBy(divisor));
        return evenly && !multiples.values().stream().allMatch(Fraction::isWhole)
                ? Optional.empty()
                : Optional.of(term());
    }

    private Linear add(Term term, Fraction factor) {
        List<Term> operands = term.operands();
        if (term.is(Operator.NEGATIVE)) {
            add(operands.get(0), factor.negate());
        } else if (term.is(Operator.PLUS) || term.is(Operator.MINUS)) {
            add(operands.get(0), factor).add(operands.get(1), term.is(Operator.PLUS) ? factor : factor.negate());
        } else if (term.is(Operator.TIMES)) {
            addProduct(simplify(operands.get(0)), simplify(operands.get(1)), factor);
        } else if (isLinear(term)) {
            add(operands.get(0), factor.dividedBy(Objects.requireNonNull(Fraction.of(operands.get(1)))));
        } else {
            Term simpler = simplify(term);
            Fraction number = Fraction.of(simpler);
            if (isLinear(simpler)) {
                return add(simpler, factor);
            }
            multiples.merge(
                    number == null ? simpler : ONE, number == null ? factor : number.times(factor), Fraction::plus);
        }
        return this;
    }

    private void addProduct(Term left, Term right, Fraction factor) {
        Fraction first = Fraction.of(left);
        Fraction second = Fraction.of(right);
        if (first != null) {
            add(right, factor.times(first));
        } else if (second != null) {
            add(left, factor.times(second));
        } else {
            multiples.merge(Term.of(Operator.TIMES, left, right), factor, Fraction::plus);
        }
    }

    /** What is added comes before what is subtracted, and the constant last in each. */
    private Term term() {
        List<Map.Entry<Term, Fraction>> summands = multiples.entrySet().stream()
                .filter(entry -> entry.getValue().signum() != 0)
                .sorted(Comparator.<Map.Entry<Term, Fraction>, Boolean>comparing(
                                entry -> entry.getValue().signum() < 0)
                        .thenComparing(entry -> entry.getKey().equals(ONE)))
                .toList();
        Term sum = null;
        for (Map.Entry<Term, Fraction> summand : summands) {
            Term part = multiple(summand.getValue().abs(), summand.getKey());
            boolean negative = summand.getValue().signum() < 0;
            if (sum != null) {
                sum = Term.of(negative ? Operator.MINUS : Operator.PLUS, sum, part);
            } else if (summand.getKey().equals(ONE)) {
                sum = summand.getValue().term();
            } else {
                sum = negative ? Term.of(Operator.NEGATIVE, part) : part;
            }
        }
        return sum == null ? Term.numeral(0) : sum;
    }

    private static Term multiple(Fraction size, Term summand) {
        if (summand.equals(ONE) || size.equals(Fraction.ONE)) {
            return summand.equals(ONE) ? size.term() : summand;
        }
        return size.decimal().isPresent()
                ? Term.of(Operator.TIMES, size.term(), summand)
                : Term.of(
                        Operator.DIVIDE,
                        multiple(Fraction.of(size.numerator()), summand),
                        new Term.Numeral(size.denominator()));
    }
}
