package studio.apml.core.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalStateException;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import studio.apml.core.model.Port;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.Span;

class SolverTest {
    private static Answer decide(Term... facts) {
        try (var solver = Solver.open(Effort.standard())) {
            return solver.decide(new Query(List.of(facts), List.of()));
        }
    }

    private static Term differ(Term left, Term right) {
        return Term.of(Operator.UNEQUAL, left, right);
    }

    private static Term[] threeDistinct(Sort sort) {
        Term a = new Term.Variable("a", sort);
        Term b = new Term.Variable("b", sort);
        Term c = new Term.Variable("c", sort);
        return new Term[] {differ(a, b), differ(b, c), differ(a, c)};
    }

    private static Sort enumeration(String... values) {
        return new Sort("D", "E", Sort.Kind.ENUMERATION, List.of(values), Span.at(0));
    }

    @Test
    void aRememberedAnswerIsNotReusedForAnotherSort() {
        assertThat(decide(threeDistinct(enumeration("A", "B")))).isEqualTo(Answer.IMPOSSIBLE);
        assertThat(decide(threeDistinct(enumeration("A", "B", "C")))).isEqualTo(Answer.POSSIBLE);
        assertThat(decide(Term.of(Operator.LESS, new Term.Variable("a", Sort.NAT), Term.numeral(0))))
                .isEqualTo(Answer.IMPOSSIBLE);
        assertThat(decide(Term.of(Operator.LESS, new Term.Variable("a", Sort.INT), Term.numeral(0))))
                .isEqualTo(Answer.POSSIBLE);
    }

    @Test
    void aRememberedAnswerIsNotReusedForAnotherTime() {
        var port = new Port("A", "i", true, Sort.INT, Span.at(0));
        assertThat(decide(differ(new Term.Read(port, 1), new Term.Read(port, 1))))
                .isEqualTo(Answer.IMPOSSIBLE);
        assertThat(decide(differ(new Term.Read(port, 1), new Term.Read(port, 2))))
                .isEqualTo(Answer.POSSIBLE);
    }

    @Test
    void aQuestionBeyondTheSolverIsUnknown() {
        List<Term> roots = Stream.of("x", "y", "z")
                .<Term>map(name -> new Term.Variable(name, Sort.NAT))
                .toList();
        List<Term> cubes = roots.stream()
                .map(root -> Term.of(Operator.TIMES, root, Term.of(Operator.TIMES, root, root)))
                .toList();
        Term positive = Term.all(
                roots.stream().map(root -> differ(root, Term.numeral(0))).toList());
        assertThat(decide(
                        positive,
                        Term.of(Operator.EQUAL, Term.of(Operator.PLUS, cubes.get(0), cubes.get(1)), cubes.get(2))))
                .isEqualTo(Answer.UNKNOWN);
    }

    @Test
    void anExampleThatOutlivesItsSolverFailsCleanly() {
        var solver = Solver.open(Effort.standard());
        var example = solver.example(new Query(List.of(), List.of())).orElseThrow();
        solver.close();
        assertThatIllegalStateException().isThrownBy(() -> example.value(Term.TRUE));
    }

    @Test
    void aMinimalSubsetPrefersEarlierItems() {
        assertThat(Minimal.subset(
                        List.of(1, 2, 3, 4, 5, 6), some -> some.contains(2) && (some.contains(4) || some.contains(6))))
                .containsExactly(2, 4);
    }
}
