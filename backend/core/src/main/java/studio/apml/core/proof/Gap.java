package studio.apml.core.proof;

import studio.apml.core.model.Term;

/** What a proof, or the case that {@code scope} names, has yet to show at each time from {@code from} to {@code to}. */
public record Gap(String scope, int from, int to, Term state) {}
