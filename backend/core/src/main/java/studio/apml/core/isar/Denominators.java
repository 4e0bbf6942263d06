package studio.apml.core.isar;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import studio.apml.core.model.Fraction;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/** Multiplies the fractions out of typed terms. {@link BuiltIns} has the facts from which the result follows linearly. */
final class Denominators {
    /** {@code term} is the original times {@code denominator}, which is positive. */
    record Cleared(BigInteger denominator, Term term) {
        Term times(BigInteger factor) {
            if (factor.equals(BigInteger.ONE)) {
                return term;
            }
            return Typing.valueOf(term)
                    .map(value -> Typing.real(value.numerator().multiply(factor)))
                    .orElseGet(() -> Term.of(Operator.TIMES, Typing.real(factor), term));
        }
    }

    private Denominators() {}

    /** The result is a polynomial with whole factors, in which each constant is computed and only unknowns are cast. */
    static Cleared cleared(Term term) {
        List<Term> operands = term.operands();
        if (Abstraction.isNumeral(term) || (!Typing.isReal(term) && !term.has(Abstraction::isBuiltIn))) {
            return new Cleared(BigInteger.ONE, term);
        }
        if (term.is(Operator.DIVIDE)
                && operands.get(0) instanceof Term.Rational
                && operands.get(1) instanceof Term.Rational divisor
                && divisor.value().signum() > 0) {
            return new Cleared(divisor.value().numerator(), operands.get(0));
        }
        Optional<Fraction> value = Typing.valueOf(term);
        if (value.isPresent()) {
            return new Cleared(
                    value.get().denominator(),
                    Typing.numeralLike(term, value.get().numerator()));
        }
        if (Typing.isCast(term) && Abstraction.isPolynomial(operands.get(0))) {
            return cleared(Typing.distributed(term, true));
        }
        if (term.is(Operator.DIVIDE)) {
            Cleared dividend = cleared(operands.get(0));
            Fraction inverse =
                    Fraction.ONE.dividedBy(Typing.valueOf(operands.get(1)).orElseThrow());
            return new Cleared(
                    dividend.denominator().multiply(inverse.denominator()), dividend.times(inverse.numerator()));
        }
        return Typing.isReal(term) && Abstraction.isPolynomial(term)
                ? ofParts(term)
                : new Cleared(BigInteger.ONE, term);
    }

    /** The same comparison, with both sides cleared. */
    static Term clearedLiteral(Term literal) {
        if (literal.is(Operator.NOT)) {
            return Term.of(Operator.NOT, clearedLiteral(literal.operands().get(0)));
        }
        return Typing.isReal(literal.operands().get(0)) ? ofParts(literal).term() : literal;
    }

    /** Their least common multiple. */
    static BigInteger common(Stream<BigInteger> denominators) {
        return denominators.reduce(
                BigInteger.ONE, (one, other) -> one.multiply(other).divide(one.gcd(other)));
    }

    private static Cleared ofParts(Term term) {
        List<Cleared> parts =
                term.operands().stream().map(Denominators::cleared).toList();
        if (term.is(Operator.TIMES)) {
            return new Cleared(
                    parts.get(0).denominator().multiply(parts.get(1).denominator()),
                    term.with(parts.stream().map(Cleared::term).toList()));
        }
        BigInteger common = common(parts.stream().map(Cleared::denominator));
        return new Cleared(
                common,
                term.with(parts.stream()
                        .map(part -> part.times(common.divide(part.denominator())))
                        .toList()));
    }
}
