package studio.apml.server.architecture;

import java.time.Instant;
import java.util.UUID;

/** An architecture with the state of its newest revision. */
record ArchitectureSummary(UUID id, String name, int revision, String author, Instant updatedAt, Tally tally) {}
