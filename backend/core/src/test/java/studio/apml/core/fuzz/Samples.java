package studio.apml.core.fuzz;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Tokens;

/** Small models that between them use every notation. All their contracts are proved. */
public final class Samples {
    public static final List<String> NAMES = List.of("crossing", "paper-dialect", "on-ports", "layered");

    private Samples() {}

    public static String text(String name) {
        try (InputStream in = Samples.class.getResourceAsStream(name + ".pmodel")) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    /** Apart from line breaks and the blanks at their ends. */
    public static List<String> comments(String text) {
        return Tokens.of(text).comments().stream()
                .map(comment -> Lines.withBreaks(comment.in(text), "\n").stripTrailing())
                .toList();
    }
}
