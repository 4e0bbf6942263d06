package studio.apml.core.isar;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.IntStream;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/** A formula that holds whatever the proof's facts are, and that one predictable method shows in Isabelle. */
sealed interface Support {
    Term conclusion();

    default List<Term> conditions() {
        return List.of();
    }

    default Term formula() {
        return conditions().isEmpty() ? conclusion() : Term.of(Operator.IMPLIES, Term.all(conditions()), conclusion());
    }

    /** The conditions say that what stands for a variable is within its bounds. */
    record Instance(Axiom axiom, List<Term> conditions, Term conclusion) implements Support {}

    /** A port, variable or operation keeps one of the bounds of its sort, or of a field's. */
    record Bound(Term term, Term conclusion) implements Support {}

    /** An instance of one rule of Main or of {@link Rules}. */
    record ByRule(List<Term> conditions, Term conclusion, String method) implements Support {}

    /** An instance of one of the rules that Isabelle proves for a record's type. */
    record OfRecord(Sort sort, String rule, Term conclusion) implements Support {}

    /** The cast of a sum is the sum of the casts, and so on. */
    record Distribution(Term cast) implements Support {
        @Override
        public Term conclusion() {
            return Term.of(Operator.EQUAL, cast, Typing.distributed(cast, false));
        }
    }

    /** A term of an enumeration has one of its values. */
    record OneOf(Term term) implements Support {
        @Override
        public Term conclusion() {
            return Term.any(term.sort().constants().stream()
                    .map(value -> Term.of(Operator.EQUAL, term, value))
                    .toList());
        }
    }

    record Distinct(Term.Literal one, Term.Literal other) implements Support {
        @Override
        public Term conclusion() {
            return Term.of(Operator.UNEQUAL, one, other);
        }
    }

    /** A product is the polynomial that multiplying it out gives. */
    record Expansion(Term product, Term polynomial) implements Support {
        @Override
        public Term conclusion() {
            return Term.of(Operator.EQUAL, product, polynomial);
        }
    }

    /** When a product is at least zero, or at most zero, by the signs of its factors. */
    record Sign(Term left, Term right, boolean atLeastZero) implements Support {
        @Override
        public Term conclusion() {
            return of(Term.of(Operator.TIMES, left, right));
        }

        /** The same, said of another term for the product. */
        Term of(Term product) {
            return Term.of(
                    Operator.EQUAL,
                    bound(product, atLeastZero),
                    Term.of(
                            Operator.OR,
                            Term.of(Operator.AND, bound(left, true), bound(right, atLeastZero)),
                            Term.of(Operator.AND, bound(left, false), bound(right, !atLeastZero))));
        }

        private static Term bound(Term term, boolean atLeastZero) {
            Term zero = Typing.numeralLike(term, BigInteger.ZERO);
            return atLeastZero ? Term.of(Operator.AT_MOST, zero, term) : Term.of(Operator.AT_MOST, term, zero);
        }
    }

    /** True in linear arithmetic without rounding, with each port, call and product taken as an unknown. */
    record Arithmetic(List<Term> conditions, Term conclusion) implements Support {}

    /** True of equality, whatever the terms in it are. */
    record Equality(List<Term> conditions, Term conclusion) implements Support {}

    /** Two applications of one function are equal if their arguments are. */
    record Congruence(Term one, Term other) implements Support {
        @Override
        public List<Term> conditions() {
            return IntStream.range(0, one.operands().size())
                    .filter(i -> !one.operands().get(i).equals(other.operands().get(i)))
                    .mapToObj(i -> Term.of(
                            Operator.EQUAL,
                            one.operands().get(i),
                            other.operands().get(i)))
                    .toList();
        }

        @Override
        public Term conclusion() {
            return Term.of(Operator.EQUAL, one, other);
        }
    }
}
