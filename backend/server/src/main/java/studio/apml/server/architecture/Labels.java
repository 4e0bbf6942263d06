package studio.apml.server.architecture;

import studio.apml.server.web.Refusal;

/** What an architecture's name and a revision's message may be. */
final class Labels {
    private static final int LONGEST_NAME = 200;
    private static final int LONGEST_MESSAGE = 2000;

    private Labels() {}

    static String name(String given, String pattern) {
        if (!given.isBlank()) {
            return name(given);
        }
        return pattern.isEmpty() ? "Untitled" : pattern.substring(0, Math.min(pattern.length(), LONGEST_NAME));
    }

    static String name(String given) {
        String name = given.replaceAll("[\\p{Cc}\\p{Z}]+", " ").strip();
        if (name.isEmpty() || name.length() > LONGEST_NAME) {
            throw Refusal.badRequest("bad-name", "A name has from 1 to " + LONGEST_NAME + " characters.");
        }
        return name;
    }

    static String message(String given) {
        if (given.length() > LONGEST_MESSAGE) {
            throw Refusal.badRequest("bad-message", "A message has at most " + LONGEST_MESSAGE + " characters.");
        }
        return given.strip();
    }
}
