package studio.apml.core.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;

/** Resolves architecture contracts and lemmas from top to bottom: a proof can only cite what stands above it. */
final class GoalResolver {
    private record Mention(Port port, Span span, Diagnostics place) {}

    private final Names names;
    private final Wiring wiring;
    private final Diagnostics diagnostics;
    private final List<Mention> mentions = new ArrayList<>();

    GoalResolver(Names names, Wiring wiring, Diagnostics diagnostics) {
        this.names = names;
        this.wiring = wiring;
        this.diagnostics = diagnostics;
    }

    List<Goal> resolve(Tree tree) {
        List<Tree.Contract> written = tree.contracts();
        Rationales rationales = new Rationales(names, written);
        List<Goal> goals = new ArrayList<>();
        for (Tree.Contract contract : written) {
            if (!tree.sure()) {
                diagnostics
                        .inContract(contract.name().text())
                        .add(Diagnostic.of(
                                        Code.FAULTY_DECLARATION,
                                        contract.name().span(),
                                        "Nothing can be proved while a syntax error leaves open where declarations begin and end")
                                .withNote("mend the first syntax error of the model"));
            }
            wiring.believe(!contract.broken());
            Goal goal = goal(contract, rationales);
            rationales.add(goal.contract());
            goals.add(goal);
        }
        warnOfInternalPorts();
        return goals;
    }

    private Goal goal(Tree.Contract written, Rationales rationales) {
        Diagnostics place = diagnostics.inContract(written.name().text());
        boolean duplicate = rationales.has(written.name().text());
        if (duplicate) {
            Names.duplicate(written.name(), "There is already a contract or lemma named " + written.name(), place);
        }
        Set<Port> named = new HashSet<>();
        ContractResolver statement = new ContractResolver(names, written, place);
        Contract contract = statement.ofArchitecture(
                (port, use, ignored) -> {
                    if (!written.lemma() && named.add(port)) {
                        mentions.add(new Mention(port, use, place));
                    }
                },
                duplicate);
        Tree.Proof proof = written.proof();
        Proof resolved = proof == null
                ? null
                : ProofResolver.resolve(proof, contract, statement.variables(), names, wiring, rationales, place);
        return new Goal(contract, resolved, written.broken() || contract.faulty() || place.failed());
    }

    /** Last, because a later proof may still add a connection. */
    private void warnOfInternalPorts() {
        Map<Port, Port> peers = new HashMap<>();
        for (Connection connection : wiring.connections()) {
            peers.putIfAbsent(connection.input(), connection.output());
            peers.putIfAbsent(connection.output(), connection.input());
        }
        for (Mention mention : mentions) {
            Port peer = peers.get(mention.port);
            if (peer != null) {
                mention.place.add(Diagnostic.of(
                                Code.INTERNAL_PORT,
                                mention.span,
                                mention.port + " is connected to " + peer
                                        + ", so it is not on the outside of the architecture")
                        .withNote("a statement about the inside is better written as a Lemma"));
            }
        }
    }
}
