package studio.apml.core.model;

import java.util.List;
import studio.apml.core.syntax.Span;

/** A formula that holds for all values of its variables. {@code name} is qualified by the data type. */
public record Axiom(String name, List<Term.Variable> variables, Term formula, Span span) {
    @Override
    public String toString() {
        return name;
    }
}
