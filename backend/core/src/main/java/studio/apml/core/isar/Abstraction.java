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
        /** Connectives and equality, with every other comparison an unknown: no more than {@code argo} knows. */
        LOGIC
    }

    private static final Symbol PRODUCT = new Symbol("", "*", List.of(Sort.INT, Sort.INT), Sort.INT, Span.at(0));

    private final Level level;
    private final Map<Term, Term> terms = new HashMap<>();
    private final Map<Sort, Sort> sorts = new HashMap<>();
    private final Map<Symbol, Symbol> symbols = new HashMap<>();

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
        if (level == Level.LOGIC && (term.sort().isNumeric() || (comparesNumbers(term) && !term.is(Operator.EQUAL)))) {
            return unknown(term);
        }
        if (term instanceof Term.Truth || term instanceof Term.Numeral) {
            return term;
        }
        if (term instanceof Term.Call || isProduct(term)) {
            Symbol symbol = term instanceof Term.Call call ? symbol(call.symbol()) : PRODUCT;
            return level == Level.COMBINED ? new Term.Call(symbol, of(term.operands())) : unknown(term);
        }
        return term instanceof Term.Compound ? term.with(of(term.operands())) : unknown(term);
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

    private Symbol symbol(Symbol symbol) {
        return symbols.computeIfAbsent(
                symbol,
                key -> new Symbol(
                        key.dataType(),
                        key.name(),
                        key.arguments().stream().map(this::sort).toList(),
                        sort(key.result()),
                        key.span()));
    }
}
