package studio.apml.core.isar;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;

/** Models written to break the theory. The core's tests read what is written for them; the prover's have it checked. */
public final class HardModels {
    private HardModels() {}

    /** In each of these, every contract is proved. */
    public static List<String> names() {
        return List.of("names", "corners", "arithmetic", "axioms");
    }

    public static String text(String name) {
        return switch (name) {
            case "arithmetic" -> Implied.model(Implied.parse(resource("arithmetic.txt")), false);
            case "axioms" -> Implied.model(Implied.parse(resource("axioms.txt")), true);
            default -> resource(name + ".pmodel");
        };
    }

    static String resource(String file) {
        try (InputStream in = Objects.requireNonNull(HardModels.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
