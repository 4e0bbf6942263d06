package studio.apml.core.search;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Term;
import studio.apml.core.search.Node.Item;

/** What is known in one case of a proof. It includes what the cases around it know. */
final class Knowledge {
    private static final int MOST_ASSUMED = 16;

    private record Content(int time, List<Term> conjuncts) {}

    private final @Nullable Knowledge outer;
    private final Set<Contract> alternatives;
    private final Set<Node> nodes = new LinkedHashSet<>();
    private final Map<Term.Read, List<Item>> byRead = new HashMap<>();
    private final Map<Integer, List<Node>> byTime = new HashMap<>();
    private final Map<Content, Integer> costs = new HashMap<>();

    Knowledge(@Nullable Knowledge outer, Set<Contract> alternatives) {
        this.outer = outer;
        this.alternatives = alternatives;
    }

    void assume(Claim claim, Architecture architecture) {
        Node.Kind kind = claim.kind() == Claim.Kind.STEP ? Node.Kind.KEPT : Node.Kind.ASSUMED;
        for (int time = claim.from(); time <= claim.to(); time++) {
            add(Node.given(kind, claim.label(), time, claim.state().at(time), architecture));
        }
    }

    /** False, and nothing is added, if the same is already known at no higher cost. */
    boolean learn(Node node) {
        Content content =
                new Content(node.time, node.items.stream().map(Item::conjunct).toList());
        if (node.items.isEmpty()
                || levels().anyMatch(level -> level.costs.getOrDefault(content, Integer.MAX_VALUE) <= node.cost)) {
            return false;
        }
        costs.put(content, node.cost);
        add(node);
        return true;
    }

    void add(Node node) {
        nodes.add(node);
        byTime.computeIfAbsent(node.time, time -> new ArrayList<>(2)).add(node);
        for (Item item : node.items) {
            item.wired()
                    .reads()
                    .forEach(read -> byRead.computeIfAbsent(read, key -> new ArrayList<>(2))
                            .add(item));
        }
    }

    private Stream<Knowledge> levels() {
        return outer == null ? Stream.of(this) : Stream.concat(outer.levels(), Stream.of(this));
    }

    /** Those of this case only, in the order in which they were learnt. */
    Set<Node> nodes() {
        return nodes;
    }

    /** Whether the contract is sure to be kept in this case. */
    boolean keeps(Contract contract) {
        return contract.either() == null || levels().anyMatch(level -> level.alternatives.contains(contract));
    }

    /** Whether this case has something new to offer to a contract, given the items that bear on it. */
    boolean isNewTo(Contract contract, List<Item> pool) {
        return outer == null
                || alternatives.contains(contract)
                || pool.stream().anyMatch(item -> nodes.contains(item.node()));
    }

    List<Contract> alternatives() {
        return levels().flatMap(level -> level.alternatives.stream()).toList();
    }

    List<Item> all() {
        return levels().flatMap(level -> level.nodes.stream())
                .flatMap(node -> node.items.stream())
                .toList();
    }

    List<Node> at(int time) {
        List<Node> own = byTime.getOrDefault(time, List.of());
        return outer == null
                ? own
                : Stream.concat(outer.at(time).stream(), own.stream()).toList();
    }

    private void collect(Term.Read read, List<Item> found) {
        if (outer != null) {
            outer.collect(read, found);
        }
        found.addAll(byRead.getOrDefault(read, List.of()));
    }

    /** What bears on some ports and could be cited with them, and what is assumed at those times. */
    List<Item> about(Collection<Term.Read> reads, int[] times) {
        Set<Term.Read> seen = new HashSet<>(reads);
        List<Item> waiting = new ArrayList<>();
        reads.forEach(read -> collect(read, waiting));
        Set<Item> found = new LinkedHashSet<>();
        for (int i = 0; i < waiting.size(); i++) {
            Item item = waiting.get(i);
            if (found.add(item)) {
                item.wired().reads().stream().filter(seen::add).forEach(read -> collect(read, waiting));
                item.node().items.stream()
                        .filter(sibling -> !sibling.wired().readsPorts())
                        .forEach(found::add);
            }
        }
        for (int time : times) {
            at(time).stream()
                    .limit(MOST_ASSUMED)
                    .filter(node -> node.kind == Node.Kind.ASSUMED)
                    .flatMap(node -> node.items.stream())
                    .limit(MOST_ASSUMED)
                    .forEach(found::add);
        }
        return List.copyOf(found);
    }
}
