package studio.apml.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import studio.apml.core.logic.Answer;
import studio.apml.core.logic.Query;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/** Left to itself the solver picks values such as -28881 for a real or a field that does not matter. This asks for 0 there. */
final class PlainValues {
    private static final int MOST_WISHES = 400;
    private static final int ROUNDS = 24;

    private PlainValues() {}

    /** A query with fewer examples, but with one if this has. */
    static Query preferredIn(Query query, Solver solver) {
        List<Term> wishes = Term.all(query.facts()).reads().stream()
                .filter(read -> !read.sort().isWhole())
                .flatMap(PlainValues::numbersIn)
                .map(number -> Term.of(Operator.EQUAL, number, Term.numeral(0)))
                .collect(Collectors.toCollection(ArrayList::new));
        for (int round = 0; round < ROUNDS && !wishes.isEmpty() && wishes.size() <= MOST_WISHES; round++) {
            Query wished = new Query(
                    Stream.concat(wishes.stream(), query.facts().stream()).toList(), query.laws());
            Answer answer = solver.decide(wished);
            if (answer != Answer.IMPOSSIBLE) {
                return answer == Answer.POSSIBLE ? wished : query;
            }
            int last = solver.core(wished).previousSetBit(wishes.size() - 1);
            if (last < 0) {
                break;
            }
            wishes.remove(last);
        }
        return query;
    }

    private static Stream<Term> numbersIn(Term value) {
        Sort sort = value.sort();
        return sort.isNumeric()
                ? Stream.of(value)
                : IntStream.range(0, sort.fields().size())
                        .boxed()
                        .flatMap(index -> numbersIn(new Term.Field(value, index)));
    }
}
