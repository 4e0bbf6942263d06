package studio.apml.core.isar;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import studio.apml.core.Analysis;
import studio.apml.core.bench.Tower;
import studio.apml.core.search.Search;
import studio.apml.core.search.Watch;

/** Models written to break the theory. The core's tests read what is written for them; the prover's have it checked. */
public final class HardModels {
    private HardModels() {}

    /** In each of these, every contract is proved. */
    public static List<String> names() {
        return List.of("names", "corners", "arithmetic", "axioms", "data", "data-axioms", "wiring", "nesting");
    }

    public static String text(String name) {
        return switch (name) {
            case "arithmetic" -> Implied.model(Implied.parse(resource("arithmetic.txt")), false);
            case "axioms" -> Implied.model(Implied.parse(resource("axioms.txt")), true);
            case "data" -> RealData.model(Implied.parse(resource("data.txt")), false);
            case "data-axioms" -> RealData.model(Implied.parse(resource("data-axioms.txt")), true);
            default -> resource(name + ".pmodel");
        };
    }

    /** Types of ten parts each, one inside the other, with all proofs found. */
    public static Analysis tower(int types) {
        return withProofs(new Tower(types).text());
    }

    public static Analysis withProofs(String model) {
        return Search.proveAll(Analysis.of(model), name -> Watch.standard()).analysis();
    }

    static String resource(String file) {
        try (InputStream in = Objects.requireNonNull(HardModels.class.getResourceAsStream(file), file)) {
            return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r\n", "\n");
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
