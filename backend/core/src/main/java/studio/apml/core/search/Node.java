package studio.apml.core.search;

import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Term;

/**
 * Something known at one time: a claim that is already in the text, or a step that the search could write. Only the
 * nodes that turn out to be {@link #needed} are written, and of those only the conjuncts that are.
 */
final class Node {
    enum Kind {
        /** A trigger or the condition of a case. */
        ASSUMED,
        /** A step that stays in the text. */
        KEPT,
        APPLIED,
        LOGIC,
        NAMING
    }

    /** One conjunct of a node. {@code wired} reads each connected input at the output that feeds it. */
    record Item(Node node, Term conjunct, Term wired) {
        static List<Term> wired(Collection<Item> items) {
            return items.stream().map(Item::wired).toList();
        }
    }

    final Kind kind;
    final int time;
    final List<Item> items;

    /** What it was derived from; usually more than it needs. */
    final List<Item> pool;

    final @Nullable ValuedInstance ground;

    /** Roughly how many steps lie behind it. */
    final int cost;

    final Set<Item> needed = new HashSet<>();
    final Map<Node, List<Connection>> references = new LinkedHashMap<>();
    String label = "";

    Node(
            Kind kind,
            int time,
            Collection<Term> conjuncts,
            List<Item> pool,
            @Nullable ValuedInstance ground,
            int cost,
            Architecture architecture) {
        this.kind = kind;
        this.time = time;
        this.items = conjuncts.stream()
                .map(conjunct -> new Item(this, conjunct, architecture.atSources(conjunct)))
                .toList();
        this.pool = pool;
        this.ground = ground;
        this.cost = cost;
    }

    static Node given(Kind kind, String label, int time, Term formula, Architecture architecture) {
        Node node = new Node(kind, time, formula.conjuncts(), List.of(), null, 0, architecture);
        node.label = label;
        return node;
    }

    boolean isGiven() {
        return kind == Kind.ASSUMED || kind == Kind.KEPT;
    }

    /** The needed conjuncts, at the node's time. */
    Term formula() {
        return Term.all(
                items.stream().filter(needed::contains).map(Item::conjunct).toList());
    }
}
