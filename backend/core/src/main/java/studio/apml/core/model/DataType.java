package studio.apml.core.model;

import java.util.List;
import java.util.Map;
import studio.apml.core.syntax.Span;

/**
 * The declarations of a {@code DT} that have no error.
 *
 * @param sorts those that it brings into being
 * @param symbols its operations and predicates, and its constants that have no value
 * @param aliases its other names for sorts, in the order of the text
 */
public record DataType(
        String name,
        List<Sort> sorts,
        List<Symbol> symbols,
        List<Axiom> axioms,
        Span span,
        List<Definition> definitions,
        Map<String, Sort> aliases) {
    public DataType(String name, List<Sort> sorts, List<Symbol> symbols, List<Axiom> axioms, Span span) {
        this(name, sorts, symbols, axioms, span, List.of(), Map.of());
    }
}
