package studio.apml.core.edit;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import studio.apml.core.Analysis;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Port;
import studio.apml.core.syntax.Tree;

/**
 * A model that declares no connection has those that its proofs cite. So that no change rewires it by the way, they
 * are declared when one would be lost, and a model that has declared its connections goes on doing so.
 */
final class KeptConnections {
    private KeptConnections() {}

    static void keep(Draft draft) {
        keep(draft, draft.original, Set.of());
    }

    /** {@code disconnected} are the ports whose connections are meant to go. */
    static void keep(Draft draft, Analysis before, Set<String> disconnected) {
        draft.commit();
        boolean fromProofs = draft.tree().takesConnectionsFromProofs();
        if (!before.tree().takesConnectionsFromProofs()) {
            if (fromProofs) {
                Connections.declare(draft, Stream.of());
            }
            return;
        }
        List<Connection> owed = before.architecture().connections().stream()
                .filter(one -> Stream.of(one.input(), one.output())
                        .allMatch(port -> !disconnected.contains(port.toString())
                                && find(draft, port).isPresent()))
                .toList();
        if (fromProofs) {
            declareIfLost(draft, owed);
        } else {
            Set<String> fed = draft.architecture().connections().stream()
                    .map(one -> one.input().toString())
                    .collect(Collectors.toSet());
            Connections.add(
                    draft,
                    null,
                    owed.stream()
                            .filter(one -> !fed.contains(one.input().toString()))
                            .filter(one -> find(draft, one.input())
                                    .filter(port -> port.connects().isEmpty())
                                    .filter(port -> Connections.declaring(
                                                    draft, null, one.input().toString())
                                            .isEmpty())
                                    .isPresent())
                            .toList());
        }
    }

    private static void declareIfLost(Draft draft, List<Connection> owed) {
        if (!spelt(draft.architecture().connections()).containsAll(spelt(owed))) {
            Map<String, Connection> byInput = new LinkedHashMap<>();
            Stream.concat(owed.stream(), draft.architecture().connections().stream())
                    .forEach(one -> byInput.putIfAbsent(one.input().toString(), one));
            Connections.declare(draft, byInput.values().stream());
        }
    }

    /** After a paste: the pairs that came with it are no wish to connect anything. */
    static void admitNoMore(Draft draft) {
        draft.commit();
        List<Connection> before = draft.original.architecture().connections();
        if (draft.tree().takesConnectionsFromProofs()
                && !spelt(before).containsAll(spelt(draft.architecture().connections()))) {
            Connections.declare(draft, before.stream());
        }
    }

    private static Set<String> spelt(List<Connection> connections) {
        return connections.stream().map(Connection::toString).collect(Collectors.toSet());
    }

    private static Optional<Tree.Port> find(Draft draft, Port port) {
        return Declarations.named(draft.tree().components(), Tree.Component::name, port.component())
                .flatMap(component -> Declarations.named(component.ports(), Tree.Port::name, port.name()))
                .filter(found -> found.input() == port.input());
    }
}
