package studio.apml.prover;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.Optional;

/** The Isabelle that all tests share. It ends with the JVM. */
final class RealIsabelle {
    private static final Optional<Prover> FOUND = Provers.find(System.getenv());

    private RealIsabelle() {}

    /** Skips the calling test if there is none. */
    static Prover prover() {
        assumeTrue(FOUND.isPresent(), "No Isabelle was found");
        return FOUND.get();
    }
}
