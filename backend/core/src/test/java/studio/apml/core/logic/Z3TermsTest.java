package studio.apml.core.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;
import static studio.apml.core.logic.Terms.call;
import static studio.apml.core.logic.Terms.declared;
import static studio.apml.core.logic.Terms.law;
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
    @CsvSource({"AND, true, false, false, false", "OR, true, true, true, false", "IMPLIES, true, false, true, true"})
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
