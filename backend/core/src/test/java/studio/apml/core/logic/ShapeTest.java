package studio.apml.core.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static studio.apml.core.logic.Terms.call;
import static studio.apml.core.logic.Terms.declared;
import static studio.apml.core.logic.Terms.law;
import static studio.apml.core.logic.Terms.make;
import static studio.apml.core.logic.Terms.number;
import static studio.apml.core.logic.Terms.range;
import static studio.apml.core.logic.Terms.record;
import static studio.apml.core.logic.Terms.symbol;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/** An answer is reused for every query of its shape, so two queries share one only if a renaming leads between them. */
class ShapeTest {
    private static final Sort MSG = declared("Msg");
    private static final Sort KEY = declared("Key");
    private static final Term.Variable X = new Term.Variable("x", Sort.INT);
    private static final Term.Variable Y = new Term.Variable("y", Sort.INT);

    private static Query facts(Term... facts) {
        return new Query(List.of(facts), List.of());
    }

    private static Term.Variable variable(String name, Sort sort) {
        return new Term.Variable(name, sort);
    }

    private static void assertAllDiffer(List<Query> queries) {
        Map<String, Query> byShape = new HashMap<>();
        queries.forEach(query -> assertThat(byShape.put(new Shape(query).text(), query))
                .as("One like %s", query)
                .isNull());
    }

    @Test
    void namesDoNotCount() {
        Shape one = new Shape(facts(call(symbol(Sort.BOOL, MSG), variable("a", MSG))));
        Shape other = new Shape(facts(call(symbol(Sort.BOOL, KEY), variable("b", KEY))));
        assertThat(one.text()).isEqualTo(other.text());
        assertThat(one.size()).isEqualTo(2);
    }

    @Test
    void sortsCountByKindSizeAndIdentity() {
        Sort two = declared("Two", "A", "B");
        List<Sort> sorts = List.of(Sort.BOOL, Sort.INT, Sort.NAT, MSG, two, declared("Three", "A", "B", "C"));
        List<Query> queries = new ArrayList<>();
        for (Sort sort : sorts) {
            queries.add(facts(variable("a", sort)));
            queries.add(facts(call(symbol(sort))));
            queries.add(facts(call(symbol(Sort.BOOL, sort), X)));
            sort.constants().forEach(constant -> queries.add(facts(constant)));
        }
        for (Sort last : List.of(MSG, KEY, declared("Other"))) {
            queries.add(facts(variable("a", MSG), variable("b", KEY), variable("c", last)));
        }
        assertAllDiffer(queries);
    }

    @Test
    void boundsAndFieldsCount() {
        Sort inner = record(Sort.INT);
        List<Sort> sorts = List.of(
                Sort.INT,
                Sort.NAT,
                Sort.REAL,
                range(0, 3),
                range(0, 4),
                range(1, 3),
                range(-1, 3),
                range(1, 112),
                range(11, 12),
                inner,
                record(Sort.REAL),
                record(range(0, 3)),
                record(range(0, 4)),
                record(Sort.INT, Sort.BOOL),
                record(Sort.BOOL, Sort.INT),
                record(inner, Sort.BOOL),
                record(record(Sort.INT, Sort.BOOL)),
                record(MSG, MSG),
                record(MSG, KEY));
        assertAllDiffer(sorts.stream().map(sort -> facts(variable("a", sort))).toList());
    }

    @Test
    void whichRecordIsMadeAndWhichFieldIsTakenCounts() {
        Sort pair = record(Sort.INT, Sort.INT);
        Term p = variable("p", pair);
        List<Term> terms = List.of(
                X,
                Y,
                p,
                number("1"),
                number("12"),
                number("1/2"),
                number("1/3"),
                number("3/2"),
                number("1/23"),
                number("12/7"),
                number("1/27"),
                number("11"),
                number("11/2"),
                make(pair, X, Y),
                make(pair, Y, X),
                make(record(Sort.INT, Sort.NAT), X, Y),
                new Term.Field(p, 0),
                new Term.Field(p, 1),
                new Term.Field(make(pair, X, Y), 0));
        List<Query> queries = new ArrayList<>();
        Term known = Term.of(Operator.AND, X, Y, p);
        for (Term first : terms) {
            queries.add(facts(known, first));
            terms.forEach(second -> queries.add(facts(known, first, second)));
        }
        assertAllDiffer(queries);
    }

    @Test
    void operatorsNumbersAndWhichNameIsWhichCount() {
        List<Query> queries = new ArrayList<>();
        for (Operator operator : Operator.values()) {
            queries.add(facts(Term.of(operator, X, Y)));
            queries.add(facts(Term.of(operator, X, X)));
        }
        var f = symbol(Sort.INT, Sort.INT);
        var g = symbol(Sort.INT, Sort.INT);
        for (Term last : List.of(X, Y, call(f, X), call(f, Y), call(g, X), Term.numeral(1), Term.numeral(-1))) {
            queries.add(facts(call(f, X), call(g, Y), last));
        }
        assertAllDiffer(queries);
    }

    /** Two-digit numbers, and numbers that follow each other, are where a missing separator would show. */
    @Test
    void noTwoRowsOfTermsRunTogether() {
        List<Term> variables = IntStream.range(0, 12)
                .<Term>mapToObj(i -> variable("v" + i, Sort.INT))
                .toList();
        List<Term> terms =
                new ArrayList<>(List.of(Term.TRUE, Term.FALSE, variables.get(0), variables.get(1), variables.get(11)));
        IntStream.of(0, 1, 2, 10, 11, 12).forEach(number -> terms.add(Term.numeral(number)));
        terms.addAll(declared("Letter", "ABCDEFGHIJKL".split("")).constants());
        for (Operator operator : Operator.values()) {
            terms.add(Term.of(operator, Term.TRUE));
        }
        terms.add(Term.of(Operator.OR, Term.TRUE, Term.TRUE));
        terms.add(Term.of(Operator.OR, Term.of(Operator.OR, Term.TRUE)));
        List<Query> queries = new ArrayList<>();
        Term known = Term.all(variables);
        for (Term first : terms) {
            queries.add(facts(known, first));
            terms.forEach(second -> queries.add(facts(known, first, second)));
        }
        assertAllDiffer(queries);
    }

    /** A field has no opening bracket, and a record none but its sort. A derivation's terms need not be well sorted. */
    @Test
    void whereAFieldOrARecordBeginsCounts() {
        List<Query> queries = new ArrayList<>();
        queries.add(facts(Term.numeral(1), new Term.Field(Term.of(Operator.OR, Term.numeral(10), X), 0)));
        queries.add(facts(Term.numeral(10), Term.of(Operator.OR, Term.numeral(1), new Term.Field(X, 0))));
        Sort one = record(Sort.INT);
        Sort other = record(Sort.BOOL);
        queries.add(facts(call(symbol(MSG), make(one, call(symbol(other, KEY), X)))));
        queries.add(facts(call(symbol(one, MSG), call(symbol(KEY), make(other, X)))));
        assertAllDiffer(queries);
    }

    @Test
    void whatIsAnAxiomAndWhatItBindsCounts() {
        Term less = Term.of(Operator.LESS, X, Y);
        var b = variable("b", Sort.BOOL);
        assertAllDiffer(List.of(
                facts(less),
                facts(b, less),
                new Query(List.of(b), List.of(law(less))),
                new Query(List.of(), List.of(law(less, b))),
                new Query(List.of(), List.of(law(less))),
                new Query(List.of(), List.of(law(Term.of(Operator.AT_MOST, X, Y)))),
                new Query(List.of(), List.of(law(less, X))),
                new Query(List.of(), List.of(law(less, Y))),
                new Query(List.of(), List.of(law(less, X, Y)))));
    }

    @Test
    void aFaultyTermHasNoShape() {
        assertThatIllegalArgumentException().isThrownBy(() -> new Shape(facts(new Term.Broken("?"))));
    }
}
