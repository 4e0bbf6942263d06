package studio.apml.core.assist;

import java.util.List;

/** Each option replaces the text from {@code from} to the cursor. The nearest declarations come first. */
public record Completions(int from, List<Completion> options) {}
