package studio.apml.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import studio.apml.core.model.Notation;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Tree;

/** A step about to be written. {@code rationale} ends with its {@code map}; it is empty for a {@code let}. */
record Draft(String label, int from, int to, Term state, List<Options.Citation> references, String rationale) {
    private static final int WIDTH = 119;

    /** On one line if it fits, and otherwise a clause on each. */
    String text(String indent) {
        List<String> clauses = new ArrayList<>(List.of(label + ": " + Tree.Times.spelt(from, to)));
        if (rationale.isEmpty()) {
            return clauses.get(0) + " let "
                    + Notation.SOURCE.term(state.operands().get(1)) + " = "
                    + Notation.SOURCE.term(state.operands().get(0));
        }
        clauses.add("have " + Notation.SOURCE.formula(state));
        if (!references.isEmpty()) {
            clauses.add(references.stream()
                    .map(reference -> reference.label()
                            + (reference.connections().isEmpty() ? "" : " with " + reference.connections()))
                    .collect(Collectors.joining(", ", "from [", "]")));
        }
        clauses.add("using " + rationale);
        String line = String.join(" ", clauses);
        return indent.length() + line.length() <= WIDTH ? line : String.join("\n" + indent + "  ", clauses);
    }

    /** Whether a step of the user's says the same, so that its text can stay. */
    boolean isSaidBy(Proof.Step step) {
        Set<Options.Citation> cited = step.references().stream()
                .map(reference -> new Options.Citation(reference.claim().label(), reference.connections()))
                .collect(Collectors.toSet());
        return !step.faulty()
                && step.mappings().isEmpty()
                && step.rationale().text().equals(rationale)
                && step.claim().to() == to
                && Set.copyOf(step.claim().state().conjuncts()).equals(Set.copyOf(state.conjuncts()))
                && cited.equals(Set.copyOf(references));
    }
}
