package studio.apml.core.model;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Operator;

/** The whole numbers from {@code low} to {@code high}. Null is no bound. */
public record Bounds(@Nullable BigInteger low, @Nullable BigInteger high) {
    static final Bounds NONE = new Bounds(null, null);
    static final Bounds NATURAL = new Bounds(BigInteger.ZERO, null);

    private static final int MOST_BITS = 2_000;

    boolean contains(Bounds inner) {
        return (low == null || (inner.low != null && low.compareTo(inner.low) <= 0))
                && (high == null || (inner.high != null && inner.high.compareTo(high) <= 0));
    }

    /**
     * Whether a term with no definition in it lies in a sort in every run. It believes only the sorts of ports, variables
     * and operations, so it is right even of a record that was made from a value that does not fit.
     */
    static boolean fits(Term term, Sort sort) {
        if (sort.kind() == Sort.Kind.RECORD && term.sort().equals(sort) && !term.isUnknown()) {
            return IntStream.range(0, sort.fields().size())
                    .allMatch(i -> fits(field(term, i), sort.fields().get(i).sort()));
        }
        return sort.takes(term.sort())
                && (sort.bounds().equals(NONE) || sort.bounds().contains(of(term)));
    }

    private static Term field(Term record, int index) {
        Term whole = record instanceof Term.Field outer ? field(outer.record(), outer.index()) : record;
        if (whole.is(Operator.IF)) {
            List<Term> parts = whole.operands();
            return Term.of(Operator.IF, parts.get(0), field(parts.get(1), index), field(parts.get(2), index));
        }
        return whole instanceof Term.Make ? whole.operands().get(index) : new Term.Field(whole, index);
    }

    private static Bounds of(Term term) {
        if (term instanceof Term.Numeral numeral) {
            return new Bounds(numeral.value(), numeral.value());
        }
        if (term instanceof Term.Field field) {
            Term plain = field(field.record(), field.index());
            return plain.equals(term) ? term.sort().bounds() : of(plain);
        }
        if (!(term instanceof Term.Compound compound)) {
            return term.isUnknown() ? term.sort().bounds() : NONE;
        }
        List<Term> operands = compound.operands();
        Bounds first = of(operands.get(term.is(Operator.IF) ? 1 : 0));
        Bounds last = operands.size() == 1 ? first : of(operands.get(operands.size() - 1));
        BigInteger divisor = last.low != null && last.low.equals(last.high) && last.low.signum() > 0 ? last.low : null;
        return switch (compound.operator()) {
            case PLUS -> first.plus(last);
            case MINUS -> first.plus(last.negate());
            case NEGATIVE -> first.negate();
            case TIMES -> first.times(last);
            case MIN -> first.negate().max(last.negate()).negate();
            case MAX -> first.max(last);
            case ABS -> first.max(first.negate()).max(new Bounds(BigInteger.ZERO, BigInteger.ZERO));
            case IF ->
                new Bounds(both(first.low, last.low, BigInteger::min), both(first.high, last.high, BigInteger::max));
            case DIV -> new Bounds(both(first.low, divisor, Bounds::floor), both(first.high, divisor, Bounds::floor));
            case MOD -> divisor == null ? NONE : new Bounds(BigInteger.ZERO, divisor.subtract(BigInteger.ONE));
            default -> NONE;
        };
    }

    private Bounds negate() {
        return new Bounds(high == null ? null : high.negate(), low == null ? null : low.negate());
    }

    private Bounds plus(Bounds other) {
        return new Bounds(both(low, other.low, BigInteger::add), both(high, other.high, BigInteger::add));
    }

    private Bounds max(Bounds other) {
        return new Bounds(
                low == null ? other.low : other.low == null ? low : low.max(other.low),
                both(high, other.high, BigInteger::max));
    }

    private Bounds times(Bounds other) {
        if (low == null
                || high == null
                || other.low == null
                || other.high == null
                || Stream.of(low, high, other.low, other.high).anyMatch(end -> end.bitLength() > MOST_BITS)) {
            return NATURAL.contains(this) && NATURAL.contains(other) ? NATURAL : NONE;
        }
        List<BigInteger> corners = List.of(
                low.multiply(other.low), low.multiply(other.high), high.multiply(other.low), high.multiply(other.high));
        return new Bounds(Collections.min(corners), Collections.max(corners));
    }

    private static BigInteger floor(BigInteger dividend, BigInteger divisor) {
        return new Fraction(dividend, divisor).floor();
    }

    private static @Nullable BigInteger both(
            @Nullable BigInteger one, @Nullable BigInteger other, BinaryOperator<BigInteger> operation) {
        return one == null || other == null ? null : operation.apply(one, other);
    }

    @Override
    public String toString() {
        return (low == null ? "" : low) + ".." + (high == null ? "" : high);
    }
}
