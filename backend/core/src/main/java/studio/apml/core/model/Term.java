package studio.apml.core.model;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Operator;

/**
 * A well-sorted term; a formula is a term of sort {@code bool}. A state, as a model writes it, reads its ports at time
 * 0, and {@link #at} moves it to its place in a run.
 */
public sealed interface Term {
    Term TRUE = new Truth(true);
    Term FALSE = new Truth(false);

    Sort sort();

    default List<Term> operands() {
        return List.of();
    }

    /** It keeps its value over time. */
    record Variable(String name, Sort sort) implements Term {}

    /** The value of a port at a time. */
    record Read(Port port, int time) implements Term {
        @Override
        public Sort sort() {
            return port.sort();
        }
    }

    record Numeral(BigInteger value) implements Term {
        @Override
        public Sort sort() {
            return value.signum() < 0 ? Sort.INT : Sort.NAT;
        }
    }

    /** A number that is not whole. */
    record Rational(Fraction value) implements Term {
        @Override
        public Sort sort() {
            return Sort.REAL;
        }
    }

    /** A record with these fields. */
    record Make(Sort sort, List<Term> operands) implements Term {}

    record Field(Term record, int index) implements Term {
        public Sort.Field field() {
            return record.sort().fields().get(index);
        }

        @Override
        public Sort sort() {
            return field().sort();
        }

        @Override
        public List<Term> operands() {
            return List.of(record);
        }
    }

    /** The use of a definition. It keeps its name for the reader, and means what it is {@link #unfolded} to. */
    record Defined(Definition definition, List<Term> operands) implements Term {
        @Override
        public Sort sort() {
            return definition.head().result();
        }
    }

    record Truth(boolean value) implements Term {
        @Override
        public Sort sort() {
            return Sort.BOOL;
        }
    }

    /** A value of an enumeration; in a solver's example, also an element of an uninterpreted sort. */
    record Literal(Sort sort, String name) implements Term {}

    record Call(Symbol symbol, List<Term> operands) implements Term {
        @Override
        public Sort sort() {
            return symbol.result();
        }
    }

    /** Arithmetic is on the integers until a {@code real} comes in. A sum or product of {@code nat}s is a {@code nat}, a difference never. */
    record Compound(Operator operator, List<Term> operands) implements Term {
        @Override
        public Sort sort() {
            if (!operator.isArithmetic() && operator != Operator.IF) {
                return Sort.BOOL;
            }
            List<Sort> sorts = operands.stream()
                    .skip(operator == Operator.IF ? 1 : 0)
                    .map(Term::sort)
                    .toList();
            if (!sorts.get(0).isNumeric()) {
                return sorts.get(0);
            }
            if (operator == Operator.DIVIDE || sorts.contains(Sort.REAL)) {
                return Sort.REAL;
            }
            boolean keepsSign = operator != Operator.MINUS && operator != Operator.NEGATIVE;
            return keepsSign && sorts.stream().allMatch(sort -> sort.fits(Sort.NAT)) ? Sort.NAT : Sort.INT;
        }
    }

    /** A whole formula that has an error, as it was written. It never reaches the solver. */
    record Broken(String text) implements Term {
        @Override
        public Sort sort() {
            return Sort.BROKEN;
        }
    }

    static Term of(Operator operator, Term... operands) {
        return new Compound(operator, List.of(operands));
    }

    static Term numeral(long value) {
        return new Numeral(BigInteger.valueOf(value));
    }

    static Term all(List<Term> formulas) {
        return formulas.isEmpty()
                ? TRUE
                : formulas.size() == 1 ? formulas.get(0) : new Compound(Operator.AND, List.copyOf(formulas));
    }

    static Term any(List<Term> formulas) {
        return formulas.isEmpty()
                ? FALSE
                : formulas.size() == 1 ? formulas.get(0) : new Compound(Operator.OR, List.copyOf(formulas));
    }

    default boolean is(Operator operator) {
        return this instanceof Compound compound && compound.operator() == operator;
    }

    /** A port, a variable or an operation: a run decides its value, which lies in its sort. */
    default boolean isUnknown() {
        return this instanceof Read || this instanceof Variable || this instanceof Call;
    }

    /** Whether its value is known to lie in the sort, by the bounds of its parts alone. */
    default boolean fits(Sort sort) {
        return isUnknown() ? sort().fits(sort) : Bounds.fits(unfolded(), sort);
    }

    /** With each definition written out. */
    default Term unfolded() {
        return !has(term -> term instanceof Defined)
                ? this
                : replace(term -> term instanceof Defined defined
                        ? defined.definition.unfoldedAt(
                                defined.operands.stream().map(Term::unfolded).toList())
                        : null);
    }

    /** The same, {@code time} later. */
    default Term at(int time) {
        return time == 0
                ? this
                : replace(term -> term instanceof Read read ? new Read(read.port(), read.time() + time) : null);
    }

    /** Replaces all at once, so that no variable is captured. */
    default Term substitute(Map<? extends Term, Term> values) {
        return values.isEmpty() ? this : replace(term -> term.operands().isEmpty() ? values.get(term) : null);
    }

    /** Replaces the outermost subterms for which there is a replacement. */
    default Term replace(Function<Term, @Nullable Term> replacements) {
        Term replacement = replacements.apply(this);
        if (replacement != null) {
            return replacement;
        }
        Term[] operands = operands().toArray(new Term[0]);
        boolean changed = false;
        for (int i = 0; i < operands.length; i++) {
            Term operand = operands[i].replace(replacements);
            changed |= operand != operands[i];
            operands[i] = operand;
        }
        return changed ? with(List.of(operands)) : this;
    }

    /** The same, with other operands. */
    default Term with(List<Term> operands) {
        if (this instanceof Call call) {
            return new Call(call.symbol(), operands);
        }
        if (this instanceof Defined defined) {
            return new Defined(defined.definition, operands);
        }
        if (this instanceof Field field) {
            return new Field(operands.get(0), field.index);
        }
        if (this instanceof Make make) {
            return new Make(make.sort, operands);
        }
        return this instanceof Compound compound ? new Compound(compound.operator(), operands) : this;
    }

    /** Visits this term, then its subterms from left to right. */
    default void visit(Consumer<Term> visitor) {
        visitor.accept(this);
        List<Term> operands = operands();
        for (int i = 0; i < operands.size(); i++) {
            operands.get(i).visit(visitor);
        }
    }

    default boolean has(Predicate<Term> wanted) {
        if (wanted.test(this)) {
            return true;
        }
        List<Term> operands = operands();
        for (int i = 0; i < operands.size(); i++) {
            if (operands.get(i).has(wanted)) {
                return true;
            }
        }
        return false;
    }

    /** The subterms of one kind, each once, in the order of the text. */
    default <T extends Term> Set<T> find(Class<T> kind) {
        Set<T> found = new LinkedHashSet<>();
        visit(term -> {
            if (kind.isInstance(term)) {
                found.add(kind.cast(term));
            }
        });
        return found;
    }

    default Set<Read> reads() {
        return find(Read.class);
    }

    default boolean readsPorts() {
        return has(term -> term instanceof Read);
    }

    default List<Term> conjuncts() {
        if (!is(Operator.AND)) {
            return List.of(this);
        }
        List<Term> conjuncts = new ArrayList<>();
        operands().forEach(operand -> conjuncts.addAll(operand.conjuncts()));
        return conjuncts;
    }

    default int size() {
        int size = 1;
        for (Term operand : operands()) {
            size += operand.size();
        }
        return size;
    }
}
