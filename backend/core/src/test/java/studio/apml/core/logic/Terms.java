package studio.apml.core.logic;

import java.math.BigInteger;
import java.util.List;
import java.util.stream.Stream;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Bounds;
import studio.apml.core.model.Fraction;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Symbol;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Span;

/** Declarations without a model. Each call makes a new one, whatever its name. */
final class Terms {
    private Terms() {}

    static Sort declared(String name, String... values) {
        var kind = values.length == 0 ? Sort.Kind.UNINTERPRETED : Sort.Kind.ENUMERATION;
        return new Sort("D", name, kind, List.of(values), Span.at(0));
    }

    static Sort range(long low, long high) {
        var bounds = new Bounds(BigInteger.valueOf(low), BigInteger.valueOf(high));
        return new Sort("D", "R", Sort.Kind.RANGE, List.of(), Span.at(0), bounds, List.of());
    }

    static Sort record(Sort... fields) {
        var named = Stream.of(fields)
                .map(sort -> new Sort.Field("f", sort, Span.at(0)))
                .toList();
        return new Sort("D", "R", Sort.Kind.RECORD, List.of(), Span.at(0), new Bounds(null, null), named);
    }

    static Term make(Sort record, Term... fields) {
        return new Term.Make(record, List.of(fields));
    }

    /** From a text such as {@code -7} or {@code 5/2}. */
    static Term number(String text) {
        String[] parts = (text + "/1").split("/", -1);
        return new Fraction(new BigInteger(parts[0]), new BigInteger(parts[1])).term();
    }

    static Symbol symbol(Sort result, Sort... arguments) {
        return new Symbol("D", "f", List.of(arguments), result, Span.at(0));
    }

    static Term call(Symbol symbol, Term... arguments) {
        return new Term.Call(symbol, List.of(arguments));
    }

    static Axiom law(Term formula, Term.Variable... variables) {
        return new Axiom("D.law", List.of(variables), formula, Span.at(0));
    }
}
