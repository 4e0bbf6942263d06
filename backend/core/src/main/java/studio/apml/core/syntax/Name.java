package studio.apml.core.syntax;

import java.util.function.Predicate;

/** One word of the text, with its accents composed, so that equal-looking names are equal. */
public record Name(String text, Span span) {
    public static boolean isLegal(String text) {
        return !text.isEmpty()
                && text.length() <= Limits.NAME_LENGTH
                && begins(text.codePointAt(0))
                && text.codePoints().allMatch(Name::continues);
    }

    /** {@code wanted}, or else that with the lowest number from 2 that is not taken. */
    public static String fresh(String wanted, Predicate<String> taken) {
        String name = wanted;
        for (int number = 2; taken.test(name); number++) {
            name = wanted + number;
        }
        return name;
    }

    static boolean begins(int c) {
        return c == '_' || Character.isLetter(c);
    }

    static boolean continues(int c) {
        if (begins(c) || Character.isDigit(c)) {
            return true;
        }
        int type = Character.getType(c);
        return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
    }

    @Override
    public String toString() {
        return text;
    }
}
