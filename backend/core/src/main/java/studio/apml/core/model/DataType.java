package studio.apml.core.model;

import java.util.List;
import studio.apml.core.syntax.Span;

/** The declarations of a {@code DT} that have no error. */
public record DataType(String name, List<Sort> sorts, List<Symbol> symbols, List<Axiom> axioms, Span span) {}
