package studio.apml.core.model;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.Span;

/**
 * A set of values. There is one object for each declaration.
 *
 * @param dataType null for a built-in sort
 * @param values those of an enumeration
 * @param bounds those of a range or of {@code nat}
 * @param fields those of a record
 */
public record Sort(
        @Nullable String dataType,
        String name,
        Kind kind,
        List<String> values,
        Span span,
        Bounds bounds,
        List<Field> fields) {
    public record Field(String name, Sort sort, Span span) {}

    public Sort(@Nullable String dataType, String name, Kind kind, List<String> values, Span span) {
        this(dataType, name, kind, values, span, kind == Kind.NAT ? Bounds.NATURAL : Bounds.NONE, List.of());
    }

    public enum Kind {
        BOOL,
        INT,
        NAT,
        ENUMERATION,
        UNINTERPRETED,
        /** Stands in for a sort that could not be resolved. */
        BROKEN,
        REAL,
        RANGE,
        RECORD
    }

    public static final Sort BOOL = builtIn("bool", Kind.BOOL);
    public static final Sort INT = builtIn("int", Kind.INT);
    public static final Sort NAT = builtIn("nat", Kind.NAT);
    public static final Sort REAL = builtIn("real", Kind.REAL);
    public static final Sort BROKEN = builtIn("?", Kind.BROKEN);

    private static Sort builtIn(String name, Kind kind) {
        return new Sort(null, name, kind, List.of(), Span.at(0));
    }

    public boolean isNumeric() {
        return isWhole() || kind == Kind.REAL;
    }

    public boolean isWhole() {
        return kind == Kind.INT || kind == Kind.NAT || kind == Kind.RANGE;
    }

    public boolean isBroken() {
        return kind == Kind.BROKEN;
    }

    /** Whether each value of this sort is one of the other. */
    public boolean fits(Sort other) {
        return other.takes(this) && other.bounds.contains(bounds);
    }

    /** The same but for bounds, which {@link #conditionsOn} then asks for. A {@code real} is never whole. */
    public boolean takes(Sort other) {
        return equals(other) || (isNumeric() && other.isWhole());
    }

    public boolean isComparableTo(Sort other) {
        return equals(other) || (isNumeric() && other.isNumeric());
    }

    /** What a value must meet to be within the bounds of this sort, and of its fields. */
    public List<Term> conditionsOn(Term value) {
        List<Term> conditions = new ArrayList<>();
        if (bounds.low() != null) {
            conditions.add(Term.of(Operator.AT_LEAST, value, new Term.Numeral(bounds.low())));
        }
        if (bounds.high() != null) {
            conditions.add(Term.of(Operator.AT_MOST, value, new Term.Numeral(bounds.high())));
        }
        for (int i = 0; i < fields.size(); i++) {
            conditions.addAll(fields.get(i).sort.conditionsOn(new Term.Field(value, i)));
        }
        return conditions;
    }

    /** This sort, and those of its fields at any depth. */
    public Stream<Sort> parts() {
        return Stream.concat(Stream.of(this), fields.stream().flatMap(field -> field.sort.parts()));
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
