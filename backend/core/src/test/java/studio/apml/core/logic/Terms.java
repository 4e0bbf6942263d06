package studio.apml.core.logic;

import java.util.List;
import studio.apml.core.model.Axiom;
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
