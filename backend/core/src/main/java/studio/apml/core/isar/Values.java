package studio.apml.core.isar;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import studio.apml.core.kernel.Derivation.Apply;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/** Chooses how to say the values of a rationale's variables. */
final class Values {
    private Values() {}

    /**
     * The kernel prefers the value of a port, which makes a trigger read {@code i = i}. Where the premises equate that
     * port with a term of the model's, this takes the term, and the step reads as its author wrote it.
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
            // An arbitrary integer might be negative.
            boolean anyNumber = value.sort().isNumeric() && value.equals(Apply.any(value.sort()));
            values.put(variable, anyNumber ? Term.numeral(0) : value.substitute(known));
        });
        return new Apply(apply.contract(), apply.start(), values);
    }

    private static void learn(Term port, Term value, Map<Term, Term> known) {
        Term resolved = known.getOrDefault(value, value);
        if (port instanceof Term.Read && !resolved.readsPorts()) {
            known.putIfAbsent(port, resolved);
        }
    }
}
