package studio.apml.core.proof;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import studio.apml.core.logic.Equations;
import studio.apml.core.logic.Linear;
import studio.apml.core.model.Bounds;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/** Likely values for a variable that the triggers' equations narrow down, and do not fix. */
final class WorkedOutValues {
    private static final Term ZERO = Term.numeral(0);

    private final List<Term> equations;
    private final Map<Term.Variable, Term> values;
    private final Equations known;

    /** {@code values} are those of the contract's variables that have one so far. */
    WorkedOutValues(List<Term> equations, Map<Term.Variable, Term> values, Equations known) {
        this.equations = equations;
        this.values = values;
        this.known = known;
    }

    Stream<Term> of(Term.Variable variable) {
        if (variable.sort().kind() == Sort.Kind.RECORD) {
            return byFields(variable).stream();
        }
        return variable.sort().isWhole()
                ? equations.stream().flatMap(equation -> digits(equation, variable))
                : Stream.of();
    }

    /** Each field is what an equation says of it, or else any value. */
    private Optional<Term> byFields(Term place) {
        Sort sort = place.sort();
        Optional<Term> solved = equations.stream()
                .flatMap(equation -> Linear.solve(equation, place).stream())
                .filter(value -> values.keySet().containsAll(value.find(Term.Variable.class)))
                .findFirst()
                .map(value -> fitted(known.resolve(value.substitute(values)), sort));
        if (solved.isPresent() || sort.kind() != Sort.Kind.RECORD) {
            return solved.or(() -> anyValue(sort));
        }
        List<Term> fields = IntStream.range(0, sort.fields().size())
                .mapToObj(i -> byFields(new Term.Field(place, i)))
                .flatMap(Optional::stream)
                .toList();
        return fields.size() == sort.fields().size() ? Optional.of(new Term.Make(sort, fields)) : Optional.empty();
    }

    private static Optional<Term> anyValue(Sort sort) {
        return sort.isNumeric()
                ? Optional.of(Linear.simplify(fitted(ZERO, sort)))
                : sort.constants().stream().findFirst();
    }

    /** A proof can only write a record whose fields are known to fit. */
    private static Term fitted(Term value, Sort sort) {
        if (value.fits(sort)) {
            return value;
        }
        Bounds bounds = sort.bounds();
        Term capped = bounds.high() == null ? value : Term.of(Operator.MIN, value, new Term.Numeral(bounds.high()));
        return bounds.low() == null ? capped : Term.of(Operator.MAX, new Term.Numeral(bounds.low()), capped);
    }

    /** For {@code i = 10 * x + y}, the quotient as {@code x} and the remainder as {@code y}. */
    private Stream<Term> digits(Term equation, Term.Variable variable) {
        Set<Term.Variable> others = equation.find(Term.Variable.class);
        others.removeAll(values.keySet());
        if (!others.remove(variable) || others.size() != 1) {
            return Stream.of();
        }
        Term.Variable other = others.iterator().next();
        if (!other.sort().isWhole()) {
            return Stream.of();
        }
        Optional<Term> remainder = Linear.quotient(equation.substitute(Map.of(variable, ZERO)), other)
                .flatMap(quotient -> Linear.solve(equation.substitute(Map.of(other, quotient)), variable));
        return Stream.concat(
                        Linear.quotient(equation.substitute(Map.of(other, ZERO)), variable).stream(),
                        remainder.stream())
                .map(value -> Linear.simplify(known.resolve(value.substitute(values))));
    }
}
