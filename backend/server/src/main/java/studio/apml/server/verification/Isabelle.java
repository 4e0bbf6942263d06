package studio.apml.server.verification;

import java.util.Optional;
import studio.apml.prover.Prover;

/** The Isabelle that this server can reach, if there is one. */
interface Isabelle {
    Optional<Prover> prover();
}
