package studio.apml.core.isar;

import static studio.apml.core.isar.Refuter.join;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.UnaryOperator;
import studio.apml.core.model.Fraction;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/**
 * Linear literals as Isabelle's quick procedure sees them: it knows that {@code a < b} means {@code a + 1 ≤ b}, but
 * otherwise allows fractions. Its complete procedure takes minutes on factors as small as 10, so we do the rounding
 * ourselves, by splitting cases. Among integers alone, each unknown here is a numerator over one denominator. Where
 * reals take part, the denominator is 1 and every unknown is a real.
 */
final class Fractions {
    private static final Term DENOMINATOR = new Term.Variable("/", Sort.INT);

    private final Refuter arithmetic;
    private final boolean withReals;
    private final List<Term> positive;
    private final Map<Term, Term> relaxed = new HashMap<>();

    Fractions(Refuter arithmetic, boolean withReals) {
        this.arithmetic = arithmetic;
        this.withReals = withReals;
        this.positive = List.of(Term.of(withReals ? Operator.EQUAL : Operator.AT_LEAST, DENOMINATOR, Term.numeral(1)));
    }

    /** A few of the literals that no fractions satisfy, if there are such. */
    Optional<List<Term>> contradiction(List<Term> literals) {
        return arithmetic.refutes(scaled(literals))
                ? Optional.of(arithmetic.needed(positive, literals, this::scaled))
                : Optional.empty();
    }

    private List<Term> scaled(List<Term> literals) {
        return join(positive, literals.stream().map(this::scaled).toList());
    }

    private Term scaled(Term literal) {
        List<Term> unknowns = new ArrayList<>(List.of(DENOMINATOR));
        Term value = numerator(Polynomial.bound(literal, side -> Polynomial.linear(side, unknowns)))
                .term(relaxed(unknowns));
        if (Literals.isReal(literal) && (Literals.isDisequality(literal) || Literals.isStrict(literal))) {
            return Term.of(
                    Literals.isDisequality(literal) ? Operator.UNEQUAL : Operator.GREATER, value, Term.numeral(0));
        }
        if (Literals.isDisequality(literal)) {
            return Term.of(
                    Operator.OR,
                    Term.of(Operator.AT_LEAST, value, DENOMINATOR),
                    Term.of(Operator.AT_LEAST, Term.of(Operator.NEGATIVE, value), DENOMINATOR));
        }
        return Term.of(literal.is(Operator.EQUAL) ? Operator.EQUAL : Operator.AT_LEAST, value, Term.numeral(0));
    }

    private List<Term> relaxed(List<Term> unknowns) {
        return unknowns.stream()
                .map(unknown -> !withReals || unknown.equals(DENOMINATOR)
                        ? unknown
                        : relaxed.computeIfAbsent(unknown, key -> new Term.Variable("/" + relaxed.size(), Sort.REAL)))
                .toList();
    }

    /** The denominator is unknown 0. */
    private static Polynomial numerator(Polynomial polynomial) {
        BigInteger constant = polynomial.factorOf(List.of());
        return polynomial.minus(constant).plus(Polynomial.of(List.of(0), constant));
    }

    /**
     * A comparison to split on, such that either answer rules out a fractional solution of the literals.
     *
     * @param core some of them, which no integers satisfy
     */
    Optional<Term> split(List<Term> literals, List<Term> core) {
        return arithmetic.example(scaled(literals)).flatMap(world -> split(core, world));
    }

    private Optional<Term> split(List<Term> core, UnaryOperator<Term> world) {
        List<Term> unknowns = new ArrayList<>(List.of(DENOMINATOR));
        List<Polynomial> bounds = new ArrayList<>();
        core.stream()
                .sorted(Comparator.comparing(literal -> !literal.is(Operator.EQUAL)))
                .forEach(literal -> bounds.add(Polynomial.bound(literal, side -> Polynomial.linear(side, unknowns))));
        List<Term> numerators = relaxed(unknowns);
        bounds.sort(Comparator.comparing(
                bound -> value(numerator(bound).term(numerators), world).abs()));
        Fraction denominator = value(DENOMINATOR, world);
        for (Polynomial direction : directions(withoutReals(bounds, unknowns), unknowns)) {
            Fraction value = value(direction.term(numerators), world).dividedBy(denominator);
            if (!value.isWhole()) {
                return Optional.of(
                        Term.of(Operator.AT_MOST, direction.term(unknowns), new Term.Numeral(value.floor())));
            }
        }
        return Optional.empty();
    }

    private static Fraction value(Term term, UnaryOperator<Term> world) {
        return Objects.requireNonNull(Fraction.of(world.apply(term)));
    }

    /** What the bounds say of the integers, if the first bound on each real is taken to fix it. */
    private static List<Polynomial> withoutReals(List<Polynomial> bounds, List<Term> unknowns) {
        List<Polynomial> rest = new ArrayList<>(bounds);
        for (int unknown = 1; unknown < unknowns.size(); unknown++) {
            List<Integer> real = List.of(unknown);
            Optional<Polynomial> fixing = rest.stream()
                    .filter(bound -> bound.factorOf(real).signum() != 0)
                    .findFirst();
            if (Typing.isReal(unknowns.get(unknown)) && fixing.isPresent()) {
                Polynomial pivot = fixing.get();
                rest.replaceAll(bound -> bound.times(Polynomial.of(List.of(), pivot.factorOf(real)))
                        .minus(pivot.times(Polynomial.of(List.of(), bound.factorOf(real)))));
            }
        }
        return rest;
    }

    /**
     * New coordinates for the integer points, the first of which are fixed by the first bounds. Splitting on the
     * unknowns themselves would never end for {@code 2 * x = 2 * y + 1}; on {@code x - y} it ends at once. This is
     * Euclid's algorithm on the factors of each bound in turn.
     */
    private static List<Polynomial> directions(List<Polynomial> bounds, List<Term> unknowns) {
        List<Polynomial> directions = new ArrayList<>();
        List<List<BigInteger>> rows = bounds.stream()
                .<List<BigInteger>>map(bound -> new ArrayList<>())
                .toList();
        for (int unknown = 1; unknown < unknowns.size(); unknown++) {
            if (Typing.isReal(unknowns.get(unknown))) {
                continue;
            }
            directions.add(Polynomial.of(List.of(unknown)));
            for (int i = 0; i < rows.size(); i++) {
                rows.get(i).add(bounds.get(i).factorOf(List.of(unknown)));
            }
        }
        int fixed = 0;
        for (List<BigInteger> row : rows) {
            for (int other = fixed + 1; other < directions.size(); other++) {
                while (row.get(other).signum() != 0) {
                    BigInteger times = row.get(fixed).divide(row.get(other));
                    for (List<BigInteger> each : rows) {
                        each.set(fixed, each.get(fixed).subtract(times.multiply(each.get(other))));
                        Collections.swap(each, fixed, other);
                    }
                    directions.set(
                            other,
                            directions.get(other).plus(directions.get(fixed).times(Polynomial.of(List.of(), times))));
                    Collections.swap(directions, fixed, other);
                }
            }
            if (fixed < directions.size() && row.get(fixed).signum() != 0) {
                fixed++;
            }
        }
        return directions;
    }
}
