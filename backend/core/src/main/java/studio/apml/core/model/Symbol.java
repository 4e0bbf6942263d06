package studio.apml.core.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Span;

/** An uninterpreted operation, constant or predicate. A predicate's result is {@code bool}. */
public record Symbol(String dataType, String name, List<Sort> arguments, Sort result, Span span, Form form) {
    /** How a use is written: {@code f[a]}, {@code f(a)}, or the name alone for a {@code Const}. */
    public enum Form {
        SQUARE,
        ROUND,
        BARE
    }

    public Symbol(String dataType, String name, List<Sort> arguments, Sort result, Span span) {
        this(dataType, name, arguments, result, span, Form.SQUARE);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other;
    }

    @Override
    public int hashCode() {
        return name.hashCode();
    }

    @Override
    public String toString() {
        return dataType + "." + name;
    }
}
