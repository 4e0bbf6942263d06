package studio.apml.core.model;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A {@code Define}, or a {@code Const} that has a value. There is one object for each declaration, and none leads back
 * to itself.
 */
public final class Definition {
    private final Symbol head;
    private final List<Term.Variable> parameters;
    private final Term body;
    private final Term unfolded;

    /** Of the unfolded body. */
    private final Weight weight;

    private final Map<Term, Long> occurrences = new HashMap<>();

    /** How large a term is once its definitions are written out. The size is exact up to far beyond any limit. */
    record Weight(long size, int depth) {
        static Weight of(Term term) {
            Definition definition = term instanceof Term.Defined defined ? defined.definition() : null;
            long size = definition == null ? 1 : definition.weight.size;
            int depth = 0;
            for (int i = 0; i < term.operands().size(); i++) {
                Weight operand = of(term.operands().get(i));
                long times = definition == null
                        ? 1
                        : Math.max(1, definition.occurrences.getOrDefault(definition.parameters.get(i), 0L));
                size = Math.min(Integer.MAX_VALUE, size + times * operand.size);
                depth = Math.max(depth, operand.depth);
            }
            return new Weight(size, depth + (definition == null ? 1 : definition.weight.depth));
        }
    }

    Definition(Symbol head, List<Term.Variable> parameters, Term body) {
        this.head = head;
        this.parameters = parameters;
        this.body = body;
        this.unfolded = body.unfolded();
        this.weight = Weight.of(unfolded);
        unfolded.visit(term -> {
            if (term instanceof Term.Variable) {
                occurrences.merge(term, 1L, Long::sum);
            }
        });
    }

    /** Its name and sorts. No {@link Term.Call} has this symbol. */
    public Symbol head() {
        return head;
    }

    public List<Term.Variable> parameters() {
        return parameters;
    }

    /** As it is written, so it may use other definitions. */
    public Term body() {
        return body;
    }

    /** The arguments are unfolded already. */
    Term unfoldedAt(List<Term> arguments) {
        Map<Term, Term> values = new HashMap<>();
        for (int i = 0; i < parameters.size(); i++) {
            values.put(parameters.get(i), arguments.get(i));
        }
        return unfolded.substitute(values);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return head.hashCode();
    }

    @Override
    public String toString() {
        return head.toString();
    }
}
