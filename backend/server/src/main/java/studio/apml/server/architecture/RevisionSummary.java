package studio.apml.server.architecture;

import java.time.Instant;

/** A revision without its text. */
public record RevisionSummary(int number, String author, String message, Instant createdAt, Tally tally) {}
