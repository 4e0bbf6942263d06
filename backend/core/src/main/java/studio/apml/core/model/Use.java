package studio.apml.core.model;

import studio.apml.core.syntax.Span;

/** A name that was resolved, and the name in the declaration that it means. A qualifier is a use of its own. */
public record Use(Span name, Span declaration) {}
