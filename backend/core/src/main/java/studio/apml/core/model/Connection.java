package studio.apml.core.model;

import java.util.Set;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.Span;

/** The target, {@code input}, has the value of the source, {@code output}, at every time. {@code name} is null unless it is in {@code Connections}. */
public record Connection(@Nullable String name, Port input, Port output, Span span) {
    public Term at(int time) {
        return Term.of(Operator.EQUAL, new Term.Read(input, time), new Term.Read(output, time));
    }

    /** A name for a connection that needs one. */
    public String suggestedName() {
        return (output.isOwn() ? output.name() : output.component()) + "_to_"
                + input.toString().replace('.', '_');
    }

    /** The same, made legal and new. It is added to those that are taken. */
    public String freshName(Set<String> taken) {
        String wanted = suggestedName();
        String fresh = Name.fresh(wanted.length() < Limits.NAME_LENGTH - 10 ? wanted : "connection", taken::contains);
        taken.add(fresh);
        return fresh;
    }

    /** As a step cites it. */
    @Override
    public String toString() {
        return name != null ? name : "(" + input + ", " + output + ")";
    }
}
