package studio.apml.core.isar;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Symbol;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.Span;

/**
 * Hides from the solver what a method of Isabelle does not know. If the solver can refute what is left, so can the
 * method. At every level the solver forgets that a {@code nat} is not negative, what an enumeration is, and what the
 * product of two unknowns means.
 */
final class Abstraction {
    enum Level {
        /** Linear arithmetic and equal arguments giving equal results: all that the levels below know together. */
        COMBINED,
        /** Linear arithmetic, with every call an unknown of its own: what {@code arith} knows. */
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

    private static boolean isNumeral(Term term) {
        return term instanceof Term.Numeral
                || (term.is(Operator.NEGATIVE)
                        && term.operands().get(0) instanceof Term.Numeral numeral
                        && numeral.value().signum() > 0);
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
        boolean isArithmetic = (term instanceof Term.Numeral || term instanceof Term.Compound) && !isProduct(term);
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
        return term instanceof Term.Compound && term.operands().get(0).sort().equals(Sort.BOOL);
    }

    private Term unknown(Term term) {
        return new Term.Variable("u" + terms.size(), sort(term.sort()));
    }

    private Sort sort(Sort sort) {
        if (sort.kind() != Sort.Kind.ENUMERATION) {
            return sort.isNumeric() ? Sort.INT : sort;
        }
        return sorts.computeIfAbsent(
                sort, key -> new Sort(key.dataType(), key.name(), Sort.Kind.UNINTERPRETED, List.of(), key.span()));
    }

    /** The symbol of a call, or the operator of a compound. */
    static Object function(Term application) {
        return application instanceof Term.Call call ? call.symbol() : ((Term.Compound) application).operator();
    }

    private Symbol symbol(Term application) {
        List<Sort> arguments = application.operands().stream()
                .map(operand -> sort(operand.sort()))
                .toList();
        return symbols.computeIfAbsent(
                function(application), key -> new Symbol("", "f", arguments, sort(application.sort()), Span.at(0)));
    }
}
