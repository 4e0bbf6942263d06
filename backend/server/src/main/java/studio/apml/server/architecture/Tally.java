package studio.apml.server.architecture;

import jakarta.persistence.Embeddable;

/** How many of a revision's architecture contracts and lemmas have each verdict, and how many diagnostics it has. */
@Embeddable
public record Tally(int proved, int failed, int open, int unknown, int errors, int warnings) {
    public int total() {
        return proved + failed + open + unknown;
    }
}
