package studio.apml.core.kernel;

import java.util.List;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;

/**
 * All that a theorem rests on, through its lemmas too, in the order of the text.
 *
 * @param contracts the components' contracts, with every alternative of an {@code Either} that it splits on
 */
public record Basis(
        List<Contract> contracts, List<Connection> connections, List<Axiom> axioms, List<Contract> lemmas) {}
