package studio.apml.core.isar;

import static studio.apml.core.isar.Refuter.join;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import studio.apml.core.isar.Support.Expansion;
import studio.apml.core.isar.Support.Sign;
import studio.apml.core.model.Fraction;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/**
 * Finds facts about products after which linear arithmetic can finish an argument. All are of two kinds: a product
 * multiplied out, and the sign of a product of two polynomials. The polynomials are taken from the comparisons at hand,
 * and from examples in which a monomial has a wrong value: {@code (x - 3) * (y - 5)} rules out a wrong {@code x * y} at
 * 3 and 5, and in the quadrants around that point.
 *
 * <p>If there is a product of reals, all polynomials are written as reals, with their fractions cleared.
 */
final class Products {
    private static final int ROUNDS = 60;
    private static final int PAIRS_PER_ROUND = 150;

    private record Pair(Polynomial left, Polynomial right) {}

    private final Refuter refuter;
    private final List<Term> formulas;
    private final boolean overReals;
    private final List<Term> unknowns = new ArrayList<>();
    /** What equations say of the unknowns. Without this, each connection would give a value a new name. */
    private final Map<Term, Term> definitions = new HashMap<>();

    private final Set<Support> expansions = new LinkedHashSet<>();
    private final Set<List<Integer>> monomials = new LinkedHashSet<>();
    private final Map<Pair, Term> pairs = new LinkedHashMap<>();

    private Products(Refuter refuter, List<Term> formulas) {
        this.refuter = refuter;
        this.formulas = formulas.stream().map(Abstraction::canonical).toList();
        this.overReals = Term.all(formulas).has(term -> Abstraction.isProduct(term) && Typing.isReal(term));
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
        Literals.outright(formulas).stream().filter(this::isOfUse).forEach(this::define);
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

    private boolean isOfUse(Term literal) {
        return Literals.isNumeric(literal) && (overReals || !Literals.isReal(literal));
    }

    private void define(Term literal) {
        if (!literal.is(Operator.EQUAL)) {
            return;
        }
        for (int side = 0; side < 2; side++) {
            Term unknown = resolved(literal.operands().get(side));
            Term value = resolved(literal.operands().get(1 - side));
            if (!isComputed(unknown) && !Abstraction.isNumeral(unknown) && !value.has(unknown::equals)) {
                definitions.put(unknown, value);
                return;
            }
        }
    }

    private static boolean isComputed(Term term) {
        return Abstraction.isPolynomial(term) || Typing.isCast(term) || term.is(Operator.DIVIDE);
    }

    private Term resolved(Term term) {
        if (term.is(Operator.DIVIDE)) {
            return Term.of(
                    Operator.DIVIDE,
                    resolved(term.operands().get(0)),
                    term.operands().get(1));
        }
        if (isComputed(term)) {
            return term.with(term.operands().stream().map(this::resolved).toList());
        }
        Term value = definitions.get(term);
        return value == null ? term : resolved(value);
    }

    private void expandWithin(Term term, boolean inProduct) {
        boolean product = Abstraction.isProduct(term);
        if (product && !inProduct && overReals) {
            expandAsReal(term);
        } else if (product && !inProduct) {
            expand(term);
            expand(resolved(term));
            keepProducts(term, resolved(term));
        }
        term.operands()
                .forEach(operand -> expandWithin(operand, Abstraction.isPolynomial(term) && (product || inProduct)));
    }

    private void expandAsReal(Term product) {
        Term real = product;
        if (!Typing.isReal(product)) {
            Support cast = BuiltIns.castOf(product);
            expansions.add(cast);
            real = cast.conclusion().operands().get(1);
        }
        List<Term> forms = List.of(real, resolved(real));
        expansions.addAll(BuiltIns.in(forms));
        forms.forEach(form -> expandCleared(Denominators.cleared(form).term()));
        real.visit(this::keepReal);
    }

    private void expandCleared(Term term) {
        if (Abstraction.isProduct(term)) {
            expand(term);
        } else if (Abstraction.isPolynomial(term)) {
            term.operands().forEach(this::expandCleared);
        }
    }

    /** As {@link #keepProducts}. */
    private void keepReal(Term term) {
        for (int side = 0; Abstraction.isProduct(term) && side < 2; side++) {
            Term value = resolved(term.operands().get(side));
            if (Abstraction.isNumeral(value)) {
                expansions.add(BuiltIns.scaling(term, side, new Denominators.Cleared(BigInteger.ONE, value)));
            }
        }
    }

    /** Where a factor is defined as a numeral, the link from the product to its resolved form is no longer congruence. */
    private void keepProducts(Term term, Term resolved) {
        if (!Abstraction.isPolynomial(term)) {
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
        if (!term(polynomial).equals(product)) {
            expansions.add(new Expansion(product, term(polynomial)));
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

    private Term term(Polynomial polynomial) {
        Term term = polynomial.term(unknowns);
        return overReals ? Typing.distributed(term, true) : term;
    }

    private Polynomial bound(Term literal) {
        return Polynomial.bound(Denominators.clearedLiteral(literal), this::polynomial);
    }

    private Term resolvedLiteral(Term literal) {
        return literal.with(literal.operands().stream()
                .map(literal.is(Operator.NOT) ? this::resolvedLiteral : this::resolved)
                .toList());
    }

    /** At first only the products that bring no new monomial; they are few, and most often enough. */
    private void multiplyBounds(UnaryOperator<Term> world, boolean onlyKnownMonomials) {
        Set<Polynomial> factors = new LinkedHashSet<>();
        Literals.holding(formulas, world).stream().filter(this::isOfUse).forEach(literal -> {
            factors.add(bound(resolvedLiteral(literal)));
            factors.add(bound(literal));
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
        Fraction leftValue = value(left, world);
        Fraction rightValue = value(right, world);
        if (!value(Polynomial.of(monomial), world).equals(leftValue.times(rightValue))) {
            add(distance(left, leftValue), distance(right, rightValue));
            if (left.equals(right)) {
                // No integer lies between a and a + 1, which makes this bound on a square tighter than a tangent.
                add(distance(left, leftValue), distance(right, rightValue.plus(Fraction.ONE)));
            }
        }
    }

    /** A positive multiple of the difference. */
    private static Polynomial distance(Polynomial polynomial, Fraction point) {
        return polynomial.times(Polynomial.of(List.of(), point.denominator())).minus(point.numerator());
    }

    private Fraction value(Polynomial polynomial, UnaryOperator<Term> world) {
        return Objects.requireNonNull(Fraction.of(world.apply(term(polynomial))));
    }

    private void add(Polynomial left, Polynomial right) {
        if (left.degree() > 0 && right.degree() > 0 && !pairs.containsKey(new Pair(right, left))) {
            pairs.computeIfAbsent(new Pair(left, right), pair -> {
                Term product = term(left.times(right));
                return Term.of(
                        Operator.AND,
                        sign(pair, true).of(product),
                        sign(pair, false).of(product));
            });
        }
    }

    private Sign sign(Pair pair, boolean atLeastZero) {
        return new Sign(term(pair.left()), term(pair.right()), atLeastZero);
    }

    private List<Support> supports(Pair pair) {
        Term product = Term.of(Operator.TIMES, term(pair.left()), term(pair.right()));
        return List.of(
                sign(pair, true),
                sign(pair, false),
                new Expansion(product, term(pair.left().times(pair.right()))));
    }
}
