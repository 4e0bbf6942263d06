package studio.apml.core.isar;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import studio.apml.core.model.Definition;
import studio.apml.core.model.Evaluation;
import studio.apml.core.model.Fraction;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Symbol;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.Span;

/**
 * Makes a model's term the term that Isabelle sees, where integers and reals are two types. In a <em>typed</em> term
 *
 * <ul>
 *   <li>an integer stands for a real only inside {@link #CAST};
 *   <li>a real numeral is a {@link Term.Rational} that is whole, and a decimal is a division of two of them;
 *   <li>{@code /} has a constant divisor that is not 0. Any other division is {@link #QUOTIENT}, because Isabelle's own
 *       is 0 there, and the model's is unknown.
 * </ul>
 *
 * Type first and substitute afterwards: only that gives the term that Isabelle gets by instantiating a rule.
 */
final class Typing {
    static final Symbol CAST = new Symbol("", "of_int", List.of(Sort.INT), Sort.REAL, Span.at(0));
    static final Symbol QUOTIENT = new Symbol("", "quotient", List.of(Sort.REAL, Sort.REAL), Sort.REAL, Span.at(0));

    private Typing() {}

    /** It leaves a typed term as it is. */
    static Term typed(Term term) {
        if (term instanceof Term.Rational rational) {
            return fraction(rational.value());
        }
        List<Term> operands = term.operands();
        if (operands.isEmpty()) {
            return term;
        }
        if (term.is(Operator.DIVIDE)) {
            List<Term> both = List.of(typed(operands.get(0), Sort.REAL), typed(operands.get(1), Sort.REAL));
            return valueOf(operands.get(1)).filter(value -> value.signum() != 0).isPresent()
                    ? term.with(both)
                    : new Term.Call(QUOTIENT, both);
        }
        List<Sort> places = places(term);
        return term.with(IntStream.range(0, operands.size())
                .mapToObj(i -> typed(operands.get(i), places.get(i)))
                .toList());
    }

    /** For a place that takes this sort. */
    static Term typed(Term term, Sort place) {
        if (place.isWhole() && isReal(term)) {
            // A definition over reals, of which the kernel saw that it is whole for these arguments.
            return typed(term.unfolded());
        }
        Term typed = typed(term);
        if (!place.equals(Sort.REAL) || isReal(typed)) {
            return typed;
        }
        return Abstraction.isNumeral(typed) ? distributed(typed, false) : cast(typed);
    }

    private static List<Sort> places(Term term) {
        if (term instanceof Term.Call call) {
            return call.symbol().arguments();
        }
        if (term instanceof Term.Defined defined) {
            return defined.definition().head().arguments();
        }
        if (term instanceof Term.Make) {
            return term.sort().fields().stream().map(Sort.Field::sort).toList();
        }
        List<Sort> own = term.operands().stream().map(Term::sort).toList();
        return own.contains(Sort.REAL)
                ? own.stream().map(sort -> sort.isWhole() ? Sort.REAL : sort).toList()
                : own;
    }

    /** 80.5 is written 805 / 10, in which its author can still see it. */
    private static Term fraction(Fraction value) {
        if (value.isWhole()) {
            return real(value.numerator());
        }
        Optional<BigDecimal> decimal = value.decimal();
        return Term.of(
                Operator.DIVIDE,
                real(decimal.map(BigDecimal::unscaledValue).orElse(value.numerator())),
                real(decimal.map(digits -> BigInteger.TEN.pow(digits.scale())).orElse(value.denominator())));
    }

    static Term real(BigInteger whole) {
        return new Term.Rational(Fraction.of(whole));
    }

    /** A numeral of the same type as a typed term. */
    static Term numeralLike(Term term, BigInteger value) {
        return isReal(term) ? real(value) : new Term.Numeral(value);
    }

    static Term cast(Term whole) {
        return new Term.Call(CAST, List.of(whole));
    }

    static boolean isCast(Term term) {
        return term instanceof Term.Call call && call.symbol().equals(CAST);
    }

    static boolean isReal(Term term) {
        return term.sort().equals(Sort.REAL);
    }

    static boolean holdsReals(Sort sort) {
        return sort.parts().anyMatch(Sort.REAL::equals);
    }

    /** A typed number as a real, with each cast moved inwards past sums and multiples, and past products if asked. */
    static Term distributed(Term term, boolean products) {
        if (term instanceof Term.Numeral numeral) {
            return real(numeral.value());
        }
        if (isCast(term)) {
            return distributed(term.operands().get(0), products);
        }
        if (Abstraction.isPolynomial(term) && (products || !Abstraction.isProduct(term))) {
            return term.with(term.operands().stream()
                    .map(operand -> distributed(operand, products))
                    .toList());
        }
        return isReal(term) ? term : cast(term);
    }

    static Term body(Definition definition) {
        return typed(definition.body(), definition.head().result());
    }

    /** A typed term with its definitions written out, as Isabelle does on reading an abbreviation. */
    static Term unfolded(Term typed) {
        return typed.replace(term -> {
            if (!(term instanceof Term.Defined defined)) {
                return null;
            }
            Map<Term, Term> values = new HashMap<>();
            for (int i = 0; i < term.operands().size(); i++) {
                values.put(
                        defined.definition().parameters().get(i),
                        unfolded(term.operands().get(i)));
            }
            return unfolded(body(defined.definition())).substitute(values);
        });
    }

    /** The way back, for the solver. Adding a real 0 keeps the sort of a cast. */
    static Term meaning(Term typed) {
        return typed.replace(term -> {
            if (!(term instanceof Term.Call call)
                    || !(isCast(term) || call.symbol().equals(QUOTIENT))) {
                return null;
            }
            List<Term> operands = term.operands().stream().map(Typing::meaning).toList();
            return isCast(term) ? asReal(operands.get(0)) : new Term.Compound(Operator.DIVIDE, operands);
        });
    }

    /** For the solver only. */
    static Term asReal(Term whole) {
        return Term.of(Operator.PLUS, real(BigInteger.ZERO), whole);
    }

    /** Empty unless it is a constant number. */
    static Optional<Fraction> valueOf(Term term) {
        return Evaluation.valueOf(meaning(term)).map(Fraction::of);
    }
}
