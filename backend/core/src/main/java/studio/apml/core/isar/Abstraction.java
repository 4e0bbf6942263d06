package studio.apml.core.isar;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import studio.apml.core.model.Fraction;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Symbol;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.Span;

/**
 * Hides from the solver what a method of Isabelle does not know. If the solver can refute what is left, so can the
 * method. At every level the solver forgets the bounds of a sort, what an enumeration or a record is, and what a
 * {@linkplain #isBuiltIn built-in} or the product of two unknowns means. It takes typed terms without definitions.
 */
final class Abstraction {
    enum Level {
        /** Linear arithmetic and equal arguments giving equal results: all that the levels below know together. */
        COMBINED,
        /** Linear arithmetic, with every call an unknown of its own: what {@code arith} knows, given {@link Casts}. */
        ARITHMETIC,
        /** Equality, with every operation uninterpreted: what {@code metis} knows. */
        EQUALITY,
        /** Connectives alone: what {@code satx} knows. */
        PROPOSITIONS
    }

    private final Level level;
    private final Map<Term, Term> terms = new HashMap<>();
    private final Map<Sort, Sort> sorts = new HashMap<>();
    private final Map<Object, Symbol> symbols = new HashMap<>();

    Abstraction(Level level) {
        this.level = level;
    }

    /** A product of which neither factor is a numeral. */
    static boolean isProduct(Term term) {
        return term.is(Operator.TIMES) && term.operands().stream().noneMatch(Abstraction::isNumeral);
    }

    static boolean isNumeral(Term term) {
        if (!term.is(Operator.NEGATIVE)) {
            return Fraction.of(term) != null;
        }
        Fraction size = Fraction.of(term.operands().get(0));
        return size != null && size.signum() > 0;
    }

    /** A sum, difference or product. */
    static boolean isPolynomial(Term term) {
        return term.is(Operator.PLUS)
                || term.is(Operator.MINUS)
                || term.is(Operator.NEGATIVE)
                || term.is(Operator.TIMES);
    }

    /** One of the operations that {@link BuiltIns} explains. */
    static boolean isBuiltIn(Term term) {
        return term instanceof Term.Field
                || term instanceof Term.Make
                || term.is(Operator.IF)
                || (term instanceof Term.Compound compound
                        && compound.operator().isArithmetic()
                        && !isPolynomial(term));
    }

    static boolean comparesNumbers(Term term) {
        return term instanceof Term.Compound compound
                && compound.operator().isComparison()
                && compound.operands().get(0).sort().isNumeric();
    }

    /** As Isabelle reads it: {@code >}, {@code ≥} and {@code ≠} are only other ways to write {@code <}, {@code ≤} and {@code =}. */
    static Term canonical(Term term) {
        List<Term> operands =
                term.operands().stream().map(Abstraction::canonical).toList();
        if (term.is(Operator.GREATER) || term.is(Operator.AT_LEAST)) {
            return Term.of(
                    term.is(Operator.GREATER) ? Operator.LESS : Operator.AT_MOST, operands.get(1), operands.get(0));
        }
        if (term.is(Operator.IFF)) {
            return new Term.Compound(Operator.EQUAL, operands);
        }
        return term.is(Operator.UNEQUAL)
                ? Term.of(Operator.NOT, new Term.Compound(Operator.EQUAL, operands))
                : term.with(operands);
    }

    List<Term> of(List<Term> formulas) {
        return formulas.stream().map(this::of).toList();
    }

    Term of(Term term) {
        Term known = terms.get(term);
        if (known == null) {
            known = hide(term);
            terms.put(term, known);
        }
        return known;
    }

    private Term hide(Term term) {
        if (term instanceof Term.Truth || isConnective(term)) {
            return term.with(of(term.operands()));
        }
        if (Typing.isCast(term) && (level == Level.COMBINED || level == Level.ARITHMETIC)) {
            return Typing.asReal(of(term.operands().get(0)));
        }
        boolean isArithmetic =
                (isNumeral(term) || term instanceof Term.Compound) && !isProduct(term) && !isBuiltIn(term);
        boolean isKnown =
                switch (level) {
                    case COMBINED, ARITHMETIC -> isArithmetic;
                    case EQUALITY -> term.is(Operator.EQUAL) || term.is(Operator.UNEQUAL);
                    case PROPOSITIONS -> false;
                };
        if (isKnown) {
            return term.with(of(term.operands()));
        }
        boolean seesArguments = level == Level.COMBINED || level == Level.EQUALITY;
        return seesArguments && !term.operands().isEmpty()
                ? new Term.Call(symbol(term), of(term.operands()))
                : unknown(term);
    }

    /** Equality of truth values is one too. */
    static boolean isConnective(Term term) {
        return term instanceof Term.Compound
                && !term.is(Operator.IF)
                && term.operands().get(0).sort().equals(Sort.BOOL);
    }

    private Term unknown(Term term) {
        return new Term.Variable("u" + terms.size(), sort(term.sort()));
    }

    private Sort sort(Sort sort) {
        if (sort.kind() != Sort.Kind.ENUMERATION && sort.kind() != Sort.Kind.RECORD) {
            return unbounded(sort);
        }
        return sorts.computeIfAbsent(
                sort, key -> new Sort(key.dataType(), key.name(), Sort.Kind.UNINTERPRETED, List.of(), key.span()));
    }

    /** The sort that stands for Isabelle's type. */
    static Sort unbounded(Sort sort) {
        return sort.isWhole() ? Sort.INT : sort;
    }

    /** Equal for two applications of one function at one type. */
    static Object function(Term application) {
        if (application instanceof Term.Call call) {
            return call.symbol();
        }
        if (application instanceof Term.Compound compound) {
            Term last = compound.operands().get(compound.operands().size() - 1);
            return List.of(compound.operator(), unbounded(last.sort()));
        }
        return application instanceof Term.Field field
                ? List.of(field.record().sort(), field.index())
                : application.sort();
    }

    private Symbol symbol(Term application) {
        List<Sort> arguments = application.operands().stream()
                .map(operand -> sort(operand.sort()))
                .toList();
        return symbols.computeIfAbsent(
                function(application), key -> new Symbol("", "f", arguments, sort(application.sort()), Span.at(0)));
    }
}
