package studio.apml.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Operator;

/** Computes with values: numbers, truth values, values of enumerations, and records of these. */
public final class Evaluation {
    /** A product of constants can square its length with each definition. */
    private static final int MOST_BITS = 20_000;

    private Evaluation() {}

    /** Empty if the value depends on a port, a variable, an operation or a division by 0. */
    public static Optional<Term> valueOf(Term term) {
        return Optional.ofNullable(valueOf(term, unknown -> null));
    }

    /** {@code lookUp} is asked for what cannot be computed, with the values of its operands in it. */
    public static @Nullable Term valueOf(Term term, Function<Term, @Nullable Term> lookUp) {
        if (term instanceof Term.Defined) {
            return valueOf(term.unfolded(), lookUp);
        }
        List<Term> operands = new ArrayList<>();
        for (Term operand : term.operands()) {
            Term value = valueOf(operand, lookUp);
            if (value == null) {
                return null;
            }
            operands.add(value);
        }
        if (term instanceof Term.Field field) {
            return operands.get(0).operands().get(field.index());
        }
        Term applied = term.with(List.copyOf(operands));
        if (term instanceof Term.Compound compound) {
            boolean divides = term.is(Operator.DIVIDE) || term.is(Operator.DIV) || term.is(Operator.MOD);
            boolean open = (divides && number(operands.get(1)).signum() == 0)
                    || operands.stream().anyMatch(Evaluation::isHuge);
            return open ? lookUp.apply(applied) : compute(compound.operator(), operands);
        }
        return term.isUnknown() || term instanceof Term.Broken ? lookUp.apply(applied) : applied;
    }

    private static boolean isHuge(Term value) {
        Fraction number = Fraction.of(value);
        return number != null
                && number.numerator().bitLength() + number.denominator().bitLength() > MOST_BITS;
    }

    private static Term compute(Operator operator, List<Term> operands) {
        Term first = operands.get(0);
        Term last = operands.get(operands.size() - 1);
        return switch (operator) {
            case NOT -> new Term.Truth(first.equals(Term.FALSE));
            case AND -> new Term.Truth(!operands.contains(Term.FALSE));
            case OR -> new Term.Truth(operands.contains(Term.TRUE));
            case IMPLIES -> new Term.Truth(first.equals(Term.FALSE) || last.equals(Term.TRUE));
            case EQUAL, IFF -> new Term.Truth(first.equals(last));
            case UNEQUAL -> new Term.Truth(!first.equals(last));
            case IF -> first.equals(Term.TRUE) ? operands.get(1) : last;
            case LESS -> new Term.Truth(order(first, last) < 0);
            case AT_MOST -> new Term.Truth(order(first, last) <= 0);
            case GREATER -> new Term.Truth(order(first, last) > 0);
            case AT_LEAST -> new Term.Truth(order(first, last) >= 0);
            case MIN -> order(first, last) <= 0 ? first : last;
            case MAX -> order(first, last) >= 0 ? first : last;
            case ABS -> number(first).abs().term();
            case PLUS -> number(first).plus(number(last)).term();
            case MINUS -> number(first).plus(number(last).negate()).term();
            case TIMES -> number(first).times(number(last)).term();
            case NEGATIVE -> number(first).negate().term();
            case DIVIDE -> number(first).dividedBy(number(last)).term();
            case DIV -> new Term.Numeral(number(first).dividedBy(number(last)).floor());
            case MOD ->
                new Term.Numeral(
                        number(first).numerator().mod(number(last).numerator().abs()));
        };
    }

    private static int order(Term one, Term other) {
        return number(one).compareTo(number(other));
    }

    private static Fraction number(Term value) {
        return Objects.requireNonNull(Fraction.of(value));
    }
}
