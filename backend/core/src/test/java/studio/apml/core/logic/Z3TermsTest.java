package studio.apml.core.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static studio.apml.core.logic.Terms.call;
import static studio.apml.core.logic.Terms.declared;
import static studio.apml.core.logic.Terms.law;
import static studio.apml.core.logic.Terms.make;
import static studio.apml.core.logic.Terms.number;
import static studio.apml.core.logic.Terms.range;
import static studio.apml.core.logic.Terms.record;
import static studio.apml.core.logic.Terms.symbol;
import static studio.apml.core.model.Term.numeral;
import static studio.apml.core.model.Term.of;
import static studio.apml.core.syntax.Operator.AT_LEAST;
import static studio.apml.core.syntax.Operator.EQUAL;
import static studio.apml.core.syntax.Operator.LESS;
import static studio.apml.core.syntax.Operator.NOT;
import static studio.apml.core.syntax.Operator.UNEQUAL;

import com.microsoft.z3.Context;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/** What terms mean to Z3. It is asked directly, so that no remembered answer hides a wrong translation. */
class Z3TermsTest {
    private static final Term.Variable N = new Term.Variable("n", Sort.NAT);
    private static final Term.Variable Z = new Term.Variable("z", Sort.INT);

    private final Z3Session session = new Z3Session();

    @AfterEach
    void closeSession() {
        session.close();
    }

    private boolean possible(List<Axiom> laws, Term... facts) {
        Answer answer = session.glance(new Query(List.of(facts), laws));
        assertThat(answer).isNotEqualTo(Answer.UNKNOWN);
        return answer == Answer.POSSIBLE;
    }

    private boolean possible(Term... facts) {
        return possible(List.of(), facts);
    }

    private static Term negative(Term term) {
        return of(LESS, term, numeral(0));
    }

    @ParameterizedTest
    @CsvSource({
        "EQUAL, false, true, false",
        "UNEQUAL, true, false, true",
        "LESS, true, false, false",
        "AT_MOST, true, true, false",
        "GREATER, false, false, true",
        "AT_LEAST, false, true, true"
    })
    void comparisons(Operator operator, boolean below, boolean same, boolean above) {
        assertThat(Stream.of(1, 2, 3).map(left -> possible(of(operator, numeral(left), numeral(2)))))
                .containsExactly(below, same, above);
    }

    @ParameterizedTest
    @CsvSource({
        "IFF, true, false, false, true",
        "AND, true, false, false, false",
        "OR, true, true, true, false",
        "IMPLIES, true, false, true, true"
    })
    void connectives(Operator operator, boolean both, boolean left, boolean right, boolean neither) {
        List<Term> truths = Sort.BOOL.constants();
        assertThat(truths.stream().flatMap(one -> truths.stream().map(other -> possible(of(operator, one, other)))))
                .containsExactly(both, left, right, neither);
        assertThat(possible(of(NOT, of(operator, Term.FALSE, Term.FALSE)))).isNotEqualTo(neither);
    }

    @ParameterizedTest
    @CsvSource({"PLUS, 7", "MINUS, -3", "TIMES, 10"})
    void arithmeticIsOnTheIntegers(Operator operator, int result) {
        Term term = of(operator, numeral(2), numeral(5));
        assertThat(possible(of(EQUAL, term, numeral(result)))).isTrue();
        assertThat(possible(of(UNEQUAL, of(Operator.NEGATIVE, term), numeral(-result))))
                .isFalse();
    }

    private void assertIs(Term term, Term value) {
        assertThat(possible(of(EQUAL, term, value))).isTrue();
        assertThat(possible(of(UNEQUAL, term, value))).isFalse();
    }

    @ParameterizedTest
    @CsvSource({
        "DIVIDE, 7, 2, 7/2",
        "DIVIDE, 1, 1/2, 2",
        "DIV, 7, 2, 3",
        "DIV, -7, 2, -4",
        "MOD, 7, 3, 1",
        "MOD, -7, 3, 2",
        "PLUS, 1/10, 1/5, 3/10",
        "MINUS, 1, 1/4, 3/4",
        "TIMES, 3, 1/2, 3/2",
        "MIN, 1, 3/2, 1",
        "MIN, 3/2, 1, 1",
        "MAX, 1, 3/2, 3/2",
        "MAX, 3/2, 1, 3/2"
    })
    void wholeAndRealNumbersMixExactly(Operator operator, String left, String right, String result) {
        assertIs(of(operator, number(left), number(right)), number(result));
    }

    @Test
    void absAndIfChoose() {
        assertIs(of(Operator.ABS, number("-5/2")), number("5/2"));
        assertIs(of(Operator.ABS, numeral(2)), numeral(2));
        assertIs(of(Operator.IF, Term.TRUE, numeral(1), number("1/2")), numeral(1));
        assertIs(of(Operator.IF, Term.FALSE, numeral(1), number("1/2")), number("1/2"));
    }

    @Test
    void nothingIsKnownOfADivisionByZero() {
        assertThat(Stream.of("0", "-7/2")
                        .map(value -> possible(of(EQUAL, of(Operator.DIVIDE, numeral(1), numeral(0)), number(value)))))
                .containsOnly(true);
    }

    @Test
    void onlyARealLiesBetweenTwoWholeNumbers() {
        assertThat(Stream.of(Sort.REAL, Sort.INT, Sort.NAT, range(0, 1))
                        .map(sort -> new Term.Variable("x", sort))
                        .map(x -> possible(of(LESS, numeral(0), x), of(LESS, x, numeral(1)))))
                .containsExactly(true, false, false, false);
    }

    @Test
    void anIntIsARealAsAnArgumentAndInAField() {
        var f = symbol(Sort.INT, Sort.INT, Sort.REAL);
        assertIs(call(f, Z, numeral(1)), call(f, Z, of(Operator.TIMES, numeral(2), number("1/2"))));
        Sort pair = record(Sort.INT, Sort.REAL);
        assertIs(of(Operator.DIVIDE, new Term.Field(make(pair, Z, numeral(1)), 1), numeral(2)), number("1/2"));
    }

    @Test
    void aRangeHasBothItsEndsAndNothingBeyondThemAtAnyDepth() {
        Sort level = range(-1, 2);
        Sort nested = record(Sort.BOOL, record(level));
        for (Term term : List.of(
                new Term.Variable("x", level),
                call(symbol(level, Sort.INT), Z),
                new Term.Field(new Term.Field(new Term.Variable("r", nested), 1), 0),
                new Term.Field(new Term.Field(call(symbol(nested)), 1), 0))) {
            assertThat(Stream.of(-2, -1, 2, 3).map(value -> possible(of(EQUAL, term, numeral(value)))))
                    .containsExactly(false, true, true, false);
        }
    }

    /** Were its bounds taken for granted, anything would follow. */
    @Test
    void aRecordThatIsMadeOfWhatDoesNotFitIsNoContradiction() {
        assertIs(new Term.Field(make(record(range(0, 3)), numeral(7)), 0), numeral(7));
    }

    @Test
    void recordsAreEqualWhenTheirFieldsAre() {
        Sort pair = record(Sort.INT, Sort.BOOL);
        Term p = new Term.Variable("p", pair);
        assertIs(make(pair, new Term.Field(p, 0), new Term.Field(p, 1)), p);
        assertThat(possible(of(EQUAL, make(pair, Z, Term.TRUE), make(pair, Z, Term.FALSE))))
                .isFalse();
        assertThat(possible(of(EQUAL, new Term.Field(p, 0), numeral(1)), of(NOT, new Term.Field(p, 1))))
                .isTrue();
    }

    @Test
    void anAxiomOverARangeOrARecordSaysNothingBeyondItsBounds() {
        var safe = symbol(Sort.BOOL, Sort.INT);
        var x = new Term.Variable("x", range(0, 3));
        var r = new Term.Variable("r", record(x.sort()));
        Term unsafe = of(NOT, call(safe, numeral(4)));
        assertThat(possible(List.of(law(call(safe, x), x)), unsafe)).isTrue();
        assertThat(possible(List.of(law(call(safe, x), x)), of(NOT, call(safe, numeral(3)))))
                .isFalse();
        assertThat(possible(List.of(law(of(LESS, new Term.Field(r, 0), numeral(4)), r))))
                .isTrue();
    }

    @Test
    void anEnumerationHasItsValuesAndNoOthers() {
        for (Sort sort : List.of(declared("E", "A", "B"), declared("E", "A", "B", "C"))) {
            List<Term> values = sort.constants();
            Term x = new Term.Variable("x", sort);
            assertThat(possible(of(EQUAL, values.get(0), values.get(1)))).isFalse();
            assertThat(possible(of(UNEQUAL, x, values.get(0)), of(UNEQUAL, x, values.get(1))))
                    .isEqualTo(values.size() > 2);
        }
    }

    @Test
    void declarationsThatShareANameStayApart() {
        var f = symbol(Sort.BOOL, Sort.INT);
        assertThat(possible(call(f, Z), of(NOT, call(f, Z)))).isFalse();
        assertThat(possible(call(f, Z), of(NOT, call(f, N)))).isTrue();
        assertThat(possible(call(f, Z), of(NOT, call(symbol(Sort.BOOL, Sort.INT), Z))))
                .isTrue();

        Sort single = declared("S");
        var a = new Term.Variable("a", single);
        var b = new Term.Variable("b", single);
        List<Axiom> oneValue = List.of(law(of(EQUAL, a, b), a, b));
        Sort other = declared("S");
        assertThat(possible(oneValue, of(UNEQUAL, a, b))).isFalse();
        assertThat(possible(oneValue, of(UNEQUAL, new Term.Variable("a", other), new Term.Variable("b", other))))
                .isTrue();
    }

    @Test
    void noNatIsNegative() {
        assertThat(possible(negative(N))).isFalse();
        assertThat(possible(negative(call(symbol(Sort.NAT, Sort.INT), Z)))).isFalse();
        assertThat(possible(of(EQUAL, N, numeral(0)), negative(Z))).isTrue();
    }

    @Test
    void anAxiomOverTheNatsSaysNothingOfNegativeNumbers() {
        var safe = symbol(Sort.BOOL, Sort.INT);
        Term unsafe = of(NOT, call(safe, Z));
        assertThat(possible(List.of(law(call(safe, N), N)), unsafe)).isTrue();
        assertThat(possible(List.of(law(call(safe, N), N)), unsafe, of(AT_LEAST, Z, numeral(0))))
                .isFalse();
        assertThat(possible(List.of(law(call(safe, Z), Z)), unsafe, negative(Z)))
                .isFalse();
    }

    @Test
    void aNatIsNotNegativeWhereOnlyAnAxiomNamesIt() {
        var a = new Term.Variable("a", declared("Msg"));
        Term size = call(symbol(Sort.NAT, a.sort()), a);
        assertThat(possible(List.of(law(negative(call(symbol(Sort.NAT))))))).isFalse();
        var p = symbol(Sort.BOOL, a.sort());
        assertThat(possible(
                        List.of(law(of(Operator.IMPLIES, call(p, a), negative(size)), a)),
                        call(p, call(symbol(a.sort())))))
                .isFalse();
        assertThat(possible(List.of(law(of(EQUAL, size, numeral(0)), a)))).isTrue();
    }

    @Test
    void anExamplesElementCanStandInLaterTerms() {
        Sort sort = declared("Msg");
        Term a = new Term.Variable("a", sort);
        var example =
                session.example(new Query(List.of(of(EQUAL, a, a)), List.of())).orElseThrow();
        assertThat(example.value(of(EQUAL, a, example.value(a)))).isEqualTo(Term.TRUE);
    }

    @Test
    void aFaultyTermOrAClosedContextIsRefused() {
        try (var context = new Context()) {
            var terms = new Z3Terms(context);
            assertThatIllegalArgumentException().isThrownBy(() -> terms.of(new Term.Broken("?")));
            assertThat(terms.of(negative(Z))).isSameAs(terms.of(negative(Z)));
            assertThat(terms.count()).isEqualTo(3);
            terms.close();
            assertThatIllegalStateException().isThrownBy(() -> terms.of(Term.TRUE));
            assertThatIllegalStateException().isThrownBy(() -> terms.sort(Sort.INT));
        }
    }
}
