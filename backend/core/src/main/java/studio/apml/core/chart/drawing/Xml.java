package studio.apml.core.chart.drawing;

/** Keeps users' text as text. */
final class Xml {
    private static final char REPLACEMENT = 0xFFFD;

    private Xml() {}

    /** Fit for content and for an attribute in double quotes. */
    static String escaped(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(character -> {
            switch (character) {
                case '&' -> out.append("&amp;");
                case '<' -> out.append("&lt;");
                case '>' -> out.append("&gt;");
                case '"' -> out.append("&quot;");
                default -> out.appendCodePoint(character == '\n' || isShown(character) ? character : REPLACEMENT);
            }
        });
        return out.toString();
    }

    /** On one line, and with a visible mark for each character that would be invisible or would reorder the others. */
    static String legible(String text) {
        StringBuilder out = new StringBuilder(text.length());
        text.codePoints().forEach(character -> {
            if (!Character.isWhitespace(character)) {
                out.appendCodePoint(isShown(character) ? character : REPLACEMENT);
            } else if (out.isEmpty() || out.charAt(out.length() - 1) != ' ') {
                out.append(' ');
            }
        });
        return out.toString();
    }

    /** This leaves out all that XML forbids. */
    private static boolean isShown(int character) {
        int type = Character.getType(character);
        return type != Character.CONTROL
                && type != Character.FORMAT
                && type != Character.SURROGATE
                && (character & 0xFFFE) != 0xFFFE;
    }
}
