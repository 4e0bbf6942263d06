package studio.apml.server.web;

import org.jspecify.annotations.Nullable;

/** A piece of free text that people enter, with the words to refuse it in. */
public record Field(String label, int maxLength) {

    public String required(@Nullable String entered) {
        String text = optional(entered);
        if (text.isEmpty()) {
            throw refusal("is empty. Please fill it in.");
        }
        return text;
    }

    /** The text without surrounding blanks and with plain line ends; empty if there is none. */
    public String optional(@Nullable String entered) {
        String text = entered == null ? "" : entered.replace("\r\n", "\n").strip();
        if (text.length() > maxLength) {
            throw refusal("has %d characters. Shorten it to %d.".formatted(text.length(), maxLength));
        }
        if (text.indexOf('\0') >= 0) {
            throw refusal("contains a NUL character, which cannot be stored. Remove it.");
        }
        return text;
    }

    private Refusal refusal(String why) {
        return Refusal.badRequest("bad-field", label + " " + why);
    }
}
