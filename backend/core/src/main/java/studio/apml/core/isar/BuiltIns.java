package studio.apml.core.isar;

import static studio.apml.core.syntax.Operator.AND;
import static studio.apml.core.syntax.Operator.AT_MOST;
import static studio.apml.core.syntax.Operator.EQUAL;
import static studio.apml.core.syntax.Operator.IF;
import static studio.apml.core.syntax.Operator.LESS;
import static studio.apml.core.syntax.Operator.TIMES;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import studio.apml.core.isar.Denominators.Cleared;
import studio.apml.core.isar.Support.ByRule;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/**
 * Says what {@code if}, {@code abs}, {@code min}, {@code max}, divisions and records mean, by one rule for each use.
 * Given these facts each is just another unknown, so no method of Isabelle has to look into one. In particular, none sees
 * a fraction: with only Main, {@code arith} fails on many and {@code algebra} may not end.
 */
final class BuiltIns {
    private final Set<Term> seen = new HashSet<>();
    private final List<Support> supports = new ArrayList<>();

    private BuiltIns() {}

    /** For typed terms without definitions, and for the terms that the facts bring with them. */
    static List<Support> in(List<Term> terms) {
        BuiltIns found = new BuiltIns();
        terms.forEach(found::visit);
        return found.supports.stream().distinct().toList();
    }

    /** That a product of integers, as a real, is the product of its factors as reals. */
    static Support castOf(Term product) {
        Term factors =
                product.with(product.operands().stream().map(Typing::cast).toList());
        return new ByRule(List.of(), Term.of(EQUAL, Typing.cast(product), factors), "(rule of_int_mult)");
    }

    private void visit(Term term) {
        if (!seen.add(term)) {
            return;
        }
        term.operands().forEach(this::visit);
        if (term instanceof Term.Compound compound) {
            explain(
                    compound,
                    term.operands().get(0),
                    term.operands().get(term.operands().size() - 1));
        } else if (term instanceof Term.Make) {
            select(term);
        } else if (term.sort().kind() == Sort.Kind.RECORD) {
            collapse(term);
        } else if (term instanceof Term.Call call && call.symbol().equals(Typing.QUOTIENT)) {
            Term divisor = term.operands().get(1);
            add(
                    List.of(Term.of(Operator.UNEQUAL, divisor, Typing.real(BigInteger.ZERO))),
                    Term.of(
                            EQUAL,
                            Term.of(TIMES, term, divisor),
                            term.operands().get(0)),
                    "(rule quotient)");
        }
    }

    private void explain(Term.Compound term, Term first, Term last) {
        switch (term.operator()) {
            case IF -> {
                add(List.of(first), Term.of(EQUAL, term, term.operands().get(1)), "(rule if_P)");
                add(List.of(Term.of(Operator.NOT, first)), Term.of(EQUAL, term, last), "(rule if_not_P)");
            }
            case MIN -> define(term, Term.of(IF, Term.of(AT_MOST, first, last), first, last), "min_def");
            case MAX -> define(term, Term.of(IF, Term.of(AT_MOST, first, last), last, first), "max_def");
            case ABS -> {
                Term negative = Term.of(LESS, first, Typing.numeralLike(first, BigInteger.ZERO));
                define(term, Term.of(IF, negative, Term.of(Operator.NEGATIVE, first), first), "abs_if");
            }
            case DIV, MOD -> divideWhole(first, last);
            case DIVIDE -> divide(term, first, last);
            case TIMES -> {
                if (Abstraction.isProduct(term) && !scale(term, 0)) {
                    scale(term, 1);
                }
            }
            default -> {}
        }
    }

    private void define(Term term, Term meaning, String rule) {
        add(List.of(), Term.of(EQUAL, term, meaning), "(rule " + rule + ")");
    }

    private void divideWhole(Term dividend, Term divisor) {
        Term size = Typing.valueOf(divisor).orElseThrow().term();
        Term rest = Term.of(Operator.MOD, dividend, divisor);
        Term multiple = Term.of(TIMES, size, Term.of(Operator.DIV, dividend, divisor));
        boolean plain = size.equals(divisor);
        add(
                plain ? List.of() : List.of(Term.of(EQUAL, divisor, size)),
                Term.of(
                        AND,
                        Term.of(EQUAL, dividend, Term.of(Operator.PLUS, multiple, rest)),
                        Formulas.notNegative(rest),
                        Term.of(LESS, rest, size)),
                plain ? "(rule whole_division [OF refl], simp)" : "(erule whole_division, simp)");
    }

    private void divide(Term division, Term dividend, Term divisor) {
        if (divisor instanceof Term.Rational) {
            add(List.of(), Term.of(EQUAL, Term.of(TIMES, divisor, division), dividend), "(rule times_over, simp)");
            return;
        }
        Cleared cleared = Denominators.cleared(divisor);
        Term denominator = Typing.real(cleared.denominator());
        add(
                List.of(Term.of(EQUAL, Term.of(TIMES, denominator, divisor), cleared.term())),
                Term.of(EQUAL, Term.of(TIMES, cleared.term(), division), Term.of(TIMES, denominator, dividend)),
                "(erule scale_over, simp)");
        castProducts(divisor);
    }

    /** Replaces one factor by a multiple of it that has no fraction in it. False if it has none as it is. */
    private boolean scale(Term product, int side) {
        Term factor = product.operands().get(side);
        Cleared cleared = Denominators.cleared(factor);
        if (cleared.term().equals(factor)) {
            return false;
        }
        add(scaling(product, side, cleared));
        castProducts(factor);
        return true;
    }

    static Support scaling(Term product, int side, Cleared factor) {
        Term denominator = Typing.numeralLike(product, factor.denominator());
        List<Term> factors = new ArrayList<>(product.operands());
        Term replaced = factors.set(side, factor.term());
        return new ByRule(
                List.of(Term.of(EQUAL, Term.of(TIMES, denominator, replaced), factor.term())),
                Term.of(EQUAL, Term.of(TIMES, denominator, product), product.with(List.copyOf(factors))),
                side == 0 ? "(erule scale_left)" : "(erule scale_right)");
    }

    private void castProducts(Term factor) {
        if (Typing.isReal(factor)) {
            factor.visit(part -> {
                if (Abstraction.isProduct(part) && !Typing.isReal(part)) {
                    add(castOf(part));
                }
            });
        }
    }

    private void select(Term record) {
        for (int i = 0; i < record.operands().size(); i++) {
            Term field = new Term.Field(record, i);
            supports.add(new Support.OfRecord(
                    record.sort(),
                    "sel",
                    Term.of(EQUAL, field, record.operands().get(i))));
        }
    }

    private void collapse(Term record) {
        Term rebuilt = rebuilt(record);
        supports.add(new Support.OfRecord(record.sort(), "collapse", Term.of(EQUAL, rebuilt, record)));
        rebuilt.operands().forEach(this::visit);
    }

    /** The record that is made from this one's fields. */
    static Term rebuilt(Term record) {
        return new Term.Make(
                record.sort(),
                IntStream.range(0, record.sort().fields().size())
                        .<Term>mapToObj(i -> new Term.Field(record, i))
                        .toList());
    }

    private void add(List<Term> conditions, Term conclusion, String method) {
        add(new ByRule(conditions, conclusion, method));
    }

    private void add(Support support) {
        supports.add(support);
        visit(support.formula());
    }
}
