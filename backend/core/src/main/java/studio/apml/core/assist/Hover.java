package studio.apml.core.assist;

import studio.apml.core.syntax.Span;

/** What the word in {@code span} is. {@code detail} is plain text, of several lines or empty. */
public record Hover(Span span, String title, String detail) {}
