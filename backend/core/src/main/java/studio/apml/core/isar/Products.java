package studio.apml.core.isar;

import static studio.apml.core.isar.Refuter.join;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import studio.apml.core.isar.Support.Expansion;
import studio.apml.core.isar.Support.Sign;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/**
 * Finds facts about products after which linear arithmetic can finish an argument. All are of two kinds: a product
 * multiplied out, and the sign of a product of two polynomials. The polynomials are taken from the comparisons at hand,
 * and from examples in which a monomial has a wrong value: {@code (x - 3) * (y - 5)} rules out a wrong {@code x * y} at
 * 3 and 5, and in the quadrants around that point.
 */
final class Products {
    private static final int ROUNDS = 60;
    private static final int PAIRS_PER_ROUND = 150;

    private record Pair(Polynomial left, Polynomial right) {}

    private final Refuter refuter;
    private final List<Term> formulas;
    private final List<Term> unknowns = new ArrayList<>();
    /** What equations say of the unknowns. Without this, each connection would give a value a new name. */
    private final Map<Term, Term> definitions = new HashMap<>();

    private final Set<Support> expansions = new LinkedHashSet<>();
    private final Set<List<Integer>> monomials = new LinkedHashSet<>();
    private final Map<Pair, Term> pairs = new LinkedHashMap<>();

    private Products(Refuter refuter, List<Term> formulas) {
        this.refuter = refuter;
        this.formulas = formulas.stream().map(Abstraction::canonical).toList();
    }

    /** Empty if none are found. The refuter must not know what a product means. */
    static Optional<List<Support>> find(Refuter refuter, List<Term> formulas) {
        try {
            return new Products(refuter, formulas).search();
        } catch (Polynomial.TooLarge e) {
            return Optional.empty();
        }
    }

    private Optional<List<Support>> search() {
        Literals.outright(formulas).stream().filter(Literals::isNumeric).forEach(this::define);
        formulas.forEach(formula -> expandWithin(formula, false));
        List<Term> expanded =
                join(formulas, expansions.stream().map(Support::formula).toList());
        for (int round = 0; round < ROUNDS; round++) {
            List<Term> known = join(expanded, List.copyOf(pairs.values()));
            if (refuter.refutes(known)) {
                List<Support> found = new ArrayList<>(expansions);
                refuter.needed(expanded, List.copyOf(pairs.entrySet()), Map.Entry::getValue)
                        .forEach(pair -> found.addAll(supports(pair.getKey())));
                return Optional.of(found);
            }
            Optional<UnaryOperator<Term>> world = refuter.example(known);
            if (world.isEmpty()) {
                break;
            }
            multiplyBounds(world.get(), round == 0);
            if (round > 1) {
                monomials.forEach(monomial -> correct(monomial, world.get()));
            }
        }
        return Optional.empty();
    }

    private void define(Term literal) {
        if (!literal.is(Operator.EQUAL)) {
            return;
        }
        for (int side = 0; side < 2; side++) {
            Term unknown = resolved(literal.operands().get(side));
            Term value = resolved(literal.operands().get(1 - side));
            if (!(unknown instanceof Term.Compound)
                    && !(unknown instanceof Term.Numeral)
                    && !value.has(unknown::equals)) {
                definitions.put(unknown, value);
                return;
            }
        }
    }

    private Term resolved(Term term) {
        if (term instanceof Term.Compound) {
            return term.with(term.operands().stream().map(this::resolved).toList());
        }
        Term value = definitions.get(term);
        return value == null ? term : resolved(value);
    }

    private void expandWithin(Term term, boolean inProduct) {
        boolean product = Abstraction.isProduct(term);
        if (product && !inProduct) {
            expand(term);
            expand(resolved(term));
            keepProducts(term, resolved(term));
        }
        term.operands()
                .forEach(operand -> expandWithin(operand, term instanceof Term.Compound && (product || inProduct)));
    }

    /** Where a factor is defined as a numeral, the link from the product to its resolved form is no longer congruence. */
    private void keepProducts(Term term, Term resolved) {
        if (!(term instanceof Term.Compound)) {
            return;
        }
        if (Abstraction.isProduct(term) && !Abstraction.isProduct(resolved)) {
            for (int side = 0; side < 2; side++) {
                add(
                        polynomial(term.operands().get(side))
                                .minus(polynomial(resolved.operands().get(side))),
                        polynomial(term.operands().get(1 - side)));
            }
            expand(term);
        }
        for (int i = 0; i < term.operands().size(); i++) {
            keepProducts(term.operands().get(i), resolved.operands().get(i));
        }
    }

    private void expand(Term product) {
        Polynomial polynomial = polynomial(product);
        if (!polynomial.term(unknowns).equals(product)) {
            expansions.add(new Expansion(product, polynomial.term(unknowns)));
        }
        for (List<Integer> monomial : polynomial.multiples().keySet()) {
            for (int degree = 2; degree <= monomial.size(); degree++) {
                monomials.add(monomial.subList(0, degree));
            }
        }
    }

    private Polynomial polynomial(Term term) {
        return Polynomial.of(term, unknowns);
    }

    /** At first only the products that bring no new monomial; they are few, and most often enough. */
    private void multiplyBounds(UnaryOperator<Term> world, boolean onlyKnownMonomials) {
        Set<Polynomial> factors = new LinkedHashSet<>();
        Literals.holding(formulas, world).stream().filter(Literals::isNumeric).forEach(literal -> {
            factors.add(Polynomial.bound(literal, side -> polynomial(resolved(side))));
            factors.add(Polynomial.bound(literal, this::polynomial));
        });
        for (List<Integer> monomial : monomials) {
            for (int i = 0; i < monomial.size(); i++) {
                List<Integer> rest = new ArrayList<>(monomial);
                Polynomial one = Polynomial.of(List.of(rest.remove(i)));
                factors.addAll(List.of(one, Polynomial.of(rest)));
                if (rest.size() == 1 && !one.equals(Polynomial.of(rest))) {
                    add(one.minus(Polynomial.of(rest)), one.minus(Polynomial.of(rest)));
                    add(one.plus(Polynomial.of(rest)), one.plus(Polynomial.of(rest)));
                }
            }
        }
        int degree = monomials.stream().mapToInt(List::size).max().orElse(0);
        int limit = pairs.size() + PAIRS_PER_ROUND;
        List<Polynomial> list = List.copyOf(factors);
        for (int i = 0; i < list.size(); i++) {
            for (Polynomial other : list.subList(0, i + 1)) {
                Polynomial one = list.get(i);
                if (pairs.size() < limit
                        && one.degree() + other.degree() <= degree
                        && (!onlyKnownMonomials || isKnown(one.times(other)))) {
                    add(other, one);
                }
            }
        }
    }

    private boolean isKnown(Polynomial polynomial) {
        return polynomial.multiples().keySet().stream()
                .allMatch(monomial -> monomial.size() < 2 || monomials.contains(monomial));
    }

    private void correct(List<Integer> monomial, UnaryOperator<Term> world) {
        Polynomial left = Polynomial.of(monomial.subList(0, monomial.size() - 1));
        Polynomial right = Polynomial.of(monomial.subList(monomial.size() - 1, monomial.size()));
        BigInteger leftValue = value(left, world);
        BigInteger rightValue = value(right, world);
        if (!value(Polynomial.of(monomial), world).equals(leftValue.multiply(rightValue))) {
            add(left.minus(leftValue), right.minus(rightValue));
            if (left.equals(right)) {
                // No integer lies between a and a + 1, which makes this bound on a square tighter than a tangent.
                add(left.minus(leftValue), right.minus(rightValue.add(BigInteger.ONE)));
            }
        }
    }

    private BigInteger value(Polynomial polynomial, UnaryOperator<Term> world) {
        return ((Term.Numeral) world.apply(polynomial.term(unknowns))).value();
    }

    private void add(Polynomial left, Polynomial right) {
        if (left.degree() > 0 && right.degree() > 0 && !pairs.containsKey(new Pair(right, left))) {
            pairs.computeIfAbsent(new Pair(left, right), pair -> {
                Term product = left.times(right).term(unknowns);
                return Term.of(
                        Operator.AND,
                        sign(pair, true).of(product),
                        sign(pair, false).of(product));
            });
        }
    }

    private Sign sign(Pair pair, boolean atLeastZero) {
        return new Sign(pair.left().term(unknowns), pair.right().term(unknowns), atLeastZero);
    }

    private List<Support> supports(Pair pair) {
        Term product =
                Term.of(Operator.TIMES, pair.left().term(unknowns), pair.right().term(unknowns));
        return List.of(
                sign(pair, true),
                sign(pair, false),
                new Expansion(product, pair.left().times(pair.right()).term(unknowns)));
    }
}
