package studio.apml.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import studio.apml.core.logic.Minimal;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Term;
import studio.apml.core.search.Node.Item;
import studio.apml.core.syntax.Operator;

/** Works back from the end of a plan, and keeps only the steps, conjuncts, references and connections that it needs. */
final class Pruner {
    private final Problem problem;
    private final Set<Term.Variable> mentioned = new HashSet<>();

    Pruner(Problem problem) {
        this.problem = problem;
    }

    /** The same plan with only the steps to write. */
    Plan prune(Plan plan) {
        plan.conclusion().forEach(item -> item.node().needed.add(item));
        List<Plan.Branch> branches = new ArrayList<>();
        for (Plan.Branch branch : plan.branches()) {
            branches.add(new Plan.Branch(branch.label(), branch.condition(), prune(branch.plan())));
            Stream.ofNullable(branch.condition())
                    .flatMap(condition -> condition.items.stream())
                    .forEach(item -> mention(item.conjunct()));
        }
        List<Node> steps = new ArrayList<>();
        for (int i = plan.nodes().size() - 1; i >= 0; i--) {
            Node node = plan.nodes().get(i);
            if (node.kind == Node.Kind.NAMING
                    && mentioned.containsAll(node.items.get(0).conjunct().find(Term.Variable.class))) {
                node.needed.addAll(node.items);
            }
            if (!node.isGiven() && !node.needed.isEmpty()) {
                steps.add(node);
                steps.addAll(justify(node));
            }
        }
        Collections.reverse(steps);
        return new Plan(steps, plan.conclusion(), plan.either(), branches);
    }

    private void mention(Term term) {
        mentioned.addAll(term.find(Term.Variable.class));
    }

    /** As few nodes as it can, those that are needed anyway or cheap first, and then as few of their conjuncts. */
    static List<Item> fewest(List<Item> items, Predicate<List<Item>> enough) {
        List<Node> nodes = items.stream()
                .map(Item::node)
                .distinct()
                .sorted(Comparator.comparingInt(node -> node.needed.isEmpty() ? node.cost : 0))
                .toList();
        Function<List<Node>, List<Item>> itemsOf = some ->
                items.stream().filter(item -> some.contains(item.node())).toList();
        List<Item> offered = nodes.size() == items.size() || nodes.size() == 1
                ? nodes.stream()
                        .flatMap(node -> itemsOf.apply(List.of(node)).stream())
                        .toList()
                : itemsOf.apply(Minimal.subset(nodes, some -> enough.test(itemsOf.apply(some))));
        return Minimal.subset(offered, enough);
    }

    /** Fills in the node's references. Returns the steps that had to be made up to have something to cite at a time. */
    private List<Node> justify(Node node) {
        GivingUp.check(problem.effort());
        Term state = node.formula();
        mention(state);
        if (node.kind == Node.Kind.NAMING) {
            return List.of();
        }
        ValuedInstance ground = node.ground;
        Term claim = ground == null
                ? state
                : Term.of(Operator.AND, ground.needs(), Term.of(Operator.IMPLIES, ground.gives(), state));
        mention(claim);
        Term wired = problem.wired(claim);
        List<Item> cited = fewest(node.pool, some -> problem.reasoner().implies(Item.wired(some), wired));
        cited.stream().sorted(Comparator.comparingInt(item -> item.node().time)).forEach(item -> cite(item, node));
        List<Node> madeUp = new ArrayList<>();
        if (ground != null) {
            Arrays.stream(ground.instance().contract().triggerTimes())
                    .forEach(time -> referenceAt(ground.instance().start() + time, node, madeUp));
        }
        connect(node, cited.stream().map(Item::conjunct).toList(), claim, madeUp);
        return madeUp;
    }

    private static void cite(Item item, Node user) {
        item.node().needed.add(item);
        user.references.putIfAbsent(item.node(), new ArrayList<>());
    }

    /** A rationale needs a reference at each trigger's time, and a connection is cited with one. */
    private Node referenceAt(int time, Node user, List<Node> madeUp) {
        Optional<Node> cited = user.references.keySet().stream()
                .filter(node -> node.time == time)
                .findFirst();
        if (cited.isPresent()) {
            return cited.get();
        }
        Item item = user.pool.stream()
                .filter(known -> known.node().time == time && known.node().isGiven())
                .findFirst()
                .orElseGet(() -> {
                    madeUp.add(new Node(
                            Node.Kind.LOGIC, time, List.of(Term.TRUE), List.of(), null, 0, problem.architecture()));
                    return madeUp.get(madeUp.size() - 1).items.get(0);
                });
        cite(item, user);
        return item.node();
    }

    private void connect(Node user, List<Term> premises, Term claim, List<Node> madeUp) {
        Architecture architecture = problem.architecture();
        List<Term.Read> inputs = Term.of(Operator.AND, claim, Term.all(premises)).reads().stream()
                .filter(read -> architecture.feeding(read.port()).isPresent())
                .toList();
        Function<Term.Read, Connection> feeding =
                read -> architecture.feeding(read.port()).orElseThrow();
        Predicate<List<Term.Read>> enough = some -> problem.reasoner()
                .implies(
                        Stream.concat(
                                        premises.stream(),
                                        some.stream()
                                                .map(read -> feeding.apply(read).at(read.time())))
                                .toList(),
                        claim);
        for (Term.Read input : Minimal.subset(inputs, enough)) {
            Connection connection = feeding.apply(input);
            Term source = problem.wired(input);
            Node carrier = user.references.keySet().stream()
                    .filter(node ->
                            node.items.stream().anyMatch(item -> item.wired().has(source::equals)))
                    .findFirst()
                    .orElseGet(() -> referenceAt(input.time(), user, madeUp));
            user.references.computeIfAbsent(carrier, key -> new ArrayList<>()).add(connection);
        }
    }
}
