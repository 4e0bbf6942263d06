package studio.apml.core.isar;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import studio.apml.core.kernel.Derivation.Apply;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/** Chooses how to say the values of a rationale's variables. */
final class Values {
    private Values() {}

    /**
     * The kernel prefers the value of a port, which makes a trigger read {@code i = i}. Where the premises equate that
     * port with a term of the model's, this takes the term, and the step reads as its author wrote it. The
     * values that it returns are typed.
     */
    static Apply readable(Apply apply, List<Term> premises) {
        Map<Term, Term> known = new HashMap<>();
        List<Term> equations = Term.all(premises).conjuncts().stream()
                .filter(part -> part.is(Operator.EQUAL))
                .toList();
        // The second pass follows a connection that stands before the fact about its output.
        for (int pass = 0; pass < 2; pass++) {
            for (Term equation : equations) {
                learn(equation.operands().get(0), equation.operands().get(1), known);
                learn(equation.operands().get(1), equation.operands().get(0), known);
            }
        }
        Map<Term.Variable, Term> values = new HashMap<>();
        apply.values().forEach((variable, value) -> {
            Sort sort = variable.sort();
            values.put(
                    variable, Typing.typed(value.equals(Apply.any(sort)) ? some(sort) : value.substitute(known), sort));
        });
        return new Apply(apply.contract(), apply.start(), values);
    }

    /** A typed value that is within the sort's bounds, which an arbitrary one might not be. */
    static Term some(Sort sort) {
        if (sort.isNumeric()) {
            return Typing.typed(
                    new Term.Numeral(Objects.requireNonNullElse(sort.bounds().low(), BigInteger.ZERO)), sort);
        }
        return sort.kind() == Sort.Kind.RECORD
                ? new Term.Make(
                        sort,
                        sort.fields().stream().map(field -> some(field.sort())).toList())
                : Apply.any(sort);
    }

    private static void learn(Term port, Term value, Map<Term, Term> known) {
        Term resolved = known.getOrDefault(value, value);
        if (port instanceof Term.Read && !resolved.readsPorts() && port.sort().takes(resolved.sort())) {
            known.putIfAbsent(port, resolved);
        }
    }
}
