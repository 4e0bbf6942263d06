package studio.apml.core.model;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Tree;

/** Resolves architecture contracts and lemmas from top to bottom: a proof can only cite what stands above it. */
final class GoalResolver {
    private record Mention(Port port, Span span, Diagnostics place) {}

    private final Names names;
    private final Wiring wiring;
    private final Diagnostics diagnostics;
    private final List<Mention> mentions = new ArrayList<>();

    /** The type whose goals these are; null for the pattern's. */
    private final @Nullable String layer;

    GoalResolver(Names names, @Nullable String layer, Wiring wiring, Diagnostics diagnostics) {
        this.names = names;
        this.layer = layer;
        this.wiring = wiring;
        this.diagnostics = diagnostics;
    }

    /** {@code obstacle} says why nothing can be proved here, if that is so. */
    List<Goal> resolve(List<Tree.Contract> written, @Nullable String obstacle) {
        Rationales rationales = new Rationales(names, Objects.requireNonNullElse(layer, ""), written);
        List<Goal> goals = new ArrayList<>();
        for (Tree.Contract contract : written) {
            wiring.believe(!contract.broken());
            Goal goal = goal(contract, rationales, obstacle);
            rationales.add(goal.contract());
            goals.add(goal);
        }
        warnOfInternalPorts();
        return goals;
    }

    private Goal goal(Tree.Contract written, Rationales rationales, @Nullable String obstacle) {
        Diagnostics place =
                diagnostics.inContract(layer == null ? written.name().text() : layer + "." + written.name());
        if (obstacle != null) {
            place.add(Code.FAULTY_DECLARATION, written.name().span(), obstacle);
        }
        if (rationales.has(written.name().text())) {
            Names.duplicate(written.name(), "There is already a contract or lemma named " + written.name(), place);
        }
        boolean spoilt = place.failed();
        ContractResolver statement = new ContractResolver(names, written, place);
        Contract contract =
                statement.ofGoal(layer, written.lemma() ? TermResolver.PortRule.ANY : outsideOnly(written), spoilt);
        Tree.Proof proof = written.proof();
        Proof resolved = proof == null
                ? null
                : ProofResolver.resolve(proof, contract, statement.variables(), names, wiring, rationales, place);
        return new Goal(contract, resolved, written.broken() || contract.faulty() || place.failed());
    }

    /** Those who use a type see none of its parts. Nobody uses the pattern, so there it is only odd to name a connected port. */
    private TermResolver.PortRule outsideOnly(Tree.Contract written) {
        Set<Port> named = new HashSet<>();
        return (port, use, place) -> {
            if (port.isOwn() || !named.add(port)) {
                return;
            }
            if (layer == null) {
                mentions.add(new Mention(port, use, place));
                return;
            }
            Span keyword = new Span(written.span().start(), written.span().start() + "Contract".length());
            Diagnostic inside = Diagnostic.of(
                            Code.PORT_NOT_ALLOWED,
                            use,
                            "A contract of " + layer + " can only name its own ports, but " + port + " is inside it")
                    .withNote("connect it to a port of " + layer
                            + " and name that, or make this a Lemma, which is hidden from outside");
            place.add(
                    written.brokenStatement()
                            ? inside
                            : inside.withFix("make it a Lemma", new TextEdit(keyword, "Lemma")));
        };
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
