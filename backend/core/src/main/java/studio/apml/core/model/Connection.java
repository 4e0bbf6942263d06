package studio.apml.core.model;

import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.Span;

/** The input has the output's value at every time. {@code name} is null unless it is in {@code Connections}. */
public record Connection(@Nullable String name, Port input, Port output, Span span) {
    public Term at(int time) {
        return Term.of(Operator.EQUAL, new Term.Read(input, time), new Term.Read(output, time));
    }

    /** A name for a connection that needs one. */
    public String suggestedName() {
        return output.component() + "_to_" + input.component() + "_" + input.name();
    }

    /** As a step cites it. */
    @Override
    public String toString() {
        return name != null ? name : "(" + input + ", " + output + ")";
    }
}
