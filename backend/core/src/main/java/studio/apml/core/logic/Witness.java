package studio.apml.core.logic;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import studio.apml.core.model.Notation;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;

/** Puts an example into words. */
public final class Witness {
    private static final int MOST_VALUES = 12;

    private Witness() {}

    /** The values of the ports and variables in the formulas, and of the operations and predicates applied to them. */
    public static String describe(Example example, List<Term> formulas) {
        Set<Term> leaves = new LinkedHashSet<>();
        Set<Term> calls = new LinkedHashSet<>();
        formulas.forEach(formula -> formula.unfolded().visit(term -> {
            if (term instanceof Term.Read || term instanceof Term.Variable) {
                leaves.add(term);
            } else if (term instanceof Term.Call) {
                calls.add(term);
            }
        }));
        Set<String> parts = new LinkedHashSet<>();
        for (Term leaf : leaves.stream().limit(MOST_VALUES).toList()) {
            String when = leaf instanceof Term.Read read ? " at time " + read.time() : "";
            parts.add(Notation.PROSE.term(leaf) + " = " + Notation.PROSE.term(example.value(leaf)) + when);
        }
        for (Term call : calls.stream().limit(MOST_VALUES).toList()) {
            Term applied =
                    call.with(call.operands().stream().map(example::value).toList());
            String verb = call.sort().equals(Sort.BOOL) ? " is " : " = ";
            parts.add(Notation.PROSE.term(applied) + verb + Notation.PROSE.term(example.value(call)));
        }
        return String.join(", ", parts) + (leaves.size() > MOST_VALUES || calls.size() > MOST_VALUES ? ", …" : "");
    }
}
