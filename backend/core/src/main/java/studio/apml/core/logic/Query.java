package studio.apml.core.logic;

import java.util.ArrayList;
import java.util.List;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/**
 * Can these all be true at once? Ports and variables range over their sorts; in particular, a {@code nat} is never
 * negative. It holds no definitions: they are written out.
 *
 * @param laws formulas that hold for all values of their variables, which hide free variables of the same name
 */
public record Query(List<Term> facts, List<Axiom> laws) {
    public Query {
        facts = facts.stream().map(Term::unfolded).toList();
        laws = laws.stream()
                .map(law -> new Axiom(law.name(), law.variables(), law.formula().unfolded(), law.span()))
                .toList();
    }

    /** Impossible exactly when the premises imply the conclusion. */
    public static Query against(List<Term> premises, Term conclusion, List<Axiom> laws) {
        List<Term> facts = new ArrayList<>(premises);
        facts.add(Term.of(Operator.NOT, conclusion));
        return new Query(facts, laws);
    }
}
