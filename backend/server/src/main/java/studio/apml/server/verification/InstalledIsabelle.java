package studio.apml.server.verification;

import java.util.Optional;
import org.springframework.stereotype.Component;
import studio.apml.prover.Prover;
import studio.apml.prover.Provers;
import studio.apml.server.StartupFailure;

/** The one that the environment names. */
@Component
final class InstalledIsabelle implements Isabelle, AutoCloseable {
    private final Optional<Prover> prover;

    InstalledIsabelle() {
        try {
            prover = Provers.find(System.getenv());
        } catch (IllegalArgumentException badSetting) {
            throw new StartupFailure(String.valueOf(badSetting.getMessage()), badSetting);
        }
    }

    @Override
    public Optional<Prover> prover() {
        return prover;
    }

    @Override
    public void close() {
        prover.ifPresent(Prover::close);
    }
}
