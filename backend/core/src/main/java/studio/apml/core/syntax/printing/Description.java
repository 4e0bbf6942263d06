package studio.apml.core.syntax.printing;

/** What stands in quotes after a contract's name. It is on one line, with single blanks, as the reader gives it back. */
public record Description(String text) implements Construct {
    public Description {
        text = text.replaceAll("[\\s\\p{Z}]+", " ").strip();
    }

    @Override
    public void print(Printer out) {
        out.text('"' + text.replaceAll("[\\\\\"“”„‟«»]", "\\\\$0") + '"');
    }
}
