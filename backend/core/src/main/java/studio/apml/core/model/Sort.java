package studio.apml.core.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Span;

/**
 * A set of values. There is one object for each declaration.
 *
 * @param dataType null for a built-in sort
 * @param values those of an enumeration
 */
public record Sort(@Nullable String dataType, String name, Kind kind, List<String> values, Span span) {
    public enum Kind {
        BOOL,
        INT,
        NAT,
        ENUMERATION,
        UNINTERPRETED,
        /** Stands in for a sort that could not be resolved. */
        BROKEN
    }

    public static final Sort BOOL = builtIn("bool", Kind.BOOL);
    public static final Sort INT = builtIn("int", Kind.INT);
    public static final Sort NAT = builtIn("nat", Kind.NAT);
    public static final Sort BROKEN = builtIn("?", Kind.BROKEN);

    private static Sort builtIn(String name, Kind kind) {
        return new Sort(null, name, kind, List.of(), Span.at(0));
    }

    public boolean isNumeric() {
        return kind == Kind.INT || kind == Kind.NAT;
    }

    public boolean isBroken() {
        return kind == Kind.BROKEN;
    }

    /** Whether each value of this sort is one of the other. */
    public boolean fits(Sort other) {
        return equals(other) || (kind == Kind.NAT && other.kind == Kind.INT);
    }

    public boolean isComparableTo(Sort other) {
        return fits(other) || other.fits(this);
    }

    /** Every value, if the sort is {@code bool} or an enumeration; otherwise none. */
    public List<Term> constants() {
        return kind == Kind.BOOL
                ? List.of(Term.TRUE, Term.FALSE)
                : values.stream()
                        .<Term>map(value -> new Term.Literal(this, value))
                        .toList();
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
        return dataType == null ? name : dataType + "." + name;
    }
}
