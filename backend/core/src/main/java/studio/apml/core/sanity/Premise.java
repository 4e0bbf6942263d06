package studio.apml.core.sanity;

import studio.apml.core.model.Term;
import studio.apml.core.syntax.Span;

/**
 * Something that a proof holds true.
 *
 * @param wired the formula, with each connected input read at the output that feeds it
 * @param promised whether a contract gives it; otherwise the proof supposes it
 */
record Premise(String source, Term formula, Term wired, boolean promised, Span span) {}
