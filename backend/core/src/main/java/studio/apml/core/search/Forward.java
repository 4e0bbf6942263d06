package studio.apml.core.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.logic.Equations;
import studio.apml.core.logic.Linear;
import studio.apml.core.logic.Reasoner;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Term;
import studio.apml.core.proof.Instantiation;
import studio.apml.core.search.Node.Item;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Name;
import studio.apml.core.syntax.Operator;

/**
 * Applies contracts to what is known. A state can only speak of one time, so what is known of an earlier value must be
 * restated: through the goal's variables, through the outputs, or, if {@code naming} is allowed, through a new name.
 */
final class Forward {
    private static final int MOST_CARRIED = 24;
    private static final int LARGEST_CONJUNCT = 400;

    private final Problem problem;
    private final Reasoner reasoner;
    private final List<Instance> instances;
    private final boolean naming;
    private final Set<Instance> preferred;
    private final Set<String> variables = new HashSet<>();
    private @Nullable Map<Term.Read, Set<Term>> wanted;

    /** {@code preferred} are the instances that the user's own steps chose. */
    Forward(Problem problem, List<Instance> instances, boolean naming, Set<Instance> preferred) {
        this.problem = problem;
        this.reasoner = problem.reasoner();
        this.instances = instances;
        this.naming = naming;
        this.preferred = preferred;
        problem.contract().variables().forEach(variable -> variables.add(variable.name()));
        Stream.ofNullable(problem.goal().proof())
                .flatMap(Proof::blocks)
                .flatMap(block -> block.steps().stream())
                .flatMap(step -> Stream.ofNullable(step.syntax().introduces()))
                .forEach(name -> variables.add(name.text()));
    }

    /** One pass is enough, because a promise is later than its triggers. */
    void saturate(Knowledge knowledge) {
        for (Instance instance : instances) {
            GivingUp.check(problem.effort());
            if (knowledge.keeps(instance.contract())) {
                fire(instance, knowledge).forEach(knowledge::learn);
            }
        }
    }

    /** The steps that cite only what is known at the times of the triggers. */
    List<Node> fire(Instance instance, Knowledge knowledge) {
        List<Item> pool = pool(instance, knowledge);
        if (!knowledge.isNewTo(instance.contract(), pool)) {
            return List.of();
        }
        List<Term> known = Item.wired(pool);
        List<Node> nodes = new ArrayList<>();
        for (ValuedInstance ground : ValuedInstance.of(instance, () -> context(instance, known))) {
            if (reasoner.implies(known, problem.wired(ground.needs()))) {
                applied(ground, pool, knowledge).ifPresent(nodes::add);
            }
        }
        return nodes;
    }

    List<Item> pool(Instance instance, Knowledge knowledge) {
        Contract contract = instance.contract();
        int[] times = contract.triggerTimes();
        Arrays.setAll(times, i -> times[i] + instance.start());
        return knowledge.about(
                problem.wired(Term.all(contract.triggersFrom(instance.start()))).reads(), times);
    }

    List<Term> context(Instance instance, List<Term> known) {
        List<Term> context = new ArrayList<>(wantedOf(problem.wired(instance.promise())));
        context.addAll(known);
        context.addAll(problem.contract().variables());
        return context;
    }

    /** Applies a contract whose triggers follow from all that is known, by first restating them at their times. */
    boolean force(ValuedInstance ground, Knowledge knowledge) {
        Map<Integer, List<Term>> byTime = new TreeMap<>();
        for (Term need : ground.needs().conjuncts()) {
            int time = timeOf(need, ground);
            Optional<Term> stated = stated(need, time, knowledge);
            if (stated.isEmpty()) {
                return false;
            }
            if (!reasoner.implies(Item.wired(pool(ground.instance(), knowledge)), stated.get())) {
                byTime.computeIfAbsent(time, key -> new ArrayList<>()).add(stated.get());
            }
        }
        List<Item> restated = new ArrayList<>();
        byTime.forEach((time, conjuncts) -> restated.addAll(byLogic(time, conjuncts, knowledge).items));
        List<Item> pool = Stream.concat(pool(ground.instance(), knowledge).stream(), restated.stream())
                .distinct()
                .toList();
        return reasoner.implies(Item.wired(pool), problem.wired(ground.needs()))
                && applied(ground, pool, knowledge).filter(knowledge::learn).isPresent();
    }

    Node byLogic(int time, List<Term> conjuncts, Knowledge knowledge) {
        List<Item> all = knowledge.all();
        int cost = 10 + all.stream().mapToInt(item -> item.node().cost).max().orElse(0);
        Node node = new Node(Node.Kind.LOGIC, time, conjuncts, all, null, cost, problem.architecture());
        knowledge.add(node);
        return node;
    }

    /** The time of a trigger at which a part of the triggers can be stated. */
    static int timeOf(Term need, ValuedInstance ground) {
        Instance instance = ground.instance();
        int last = instance.start() + instance.contract().lastTriggerTime();
        return need.reads().stream()
                .mapToInt(Term.Read::time)
                .filter(time -> time <= last)
                .max()
                .orElse(instance.start());
    }

    /** The formula in a form that reads ports at one time only, if there is one. */
    Optional<Term> stated(Term formula, int time, Knowledge knowledge) {
        Term wired = problem.wired(formula);
        Map<Term, Term> values = new HashMap<>();
        for (Term.Read read : wired.reads()) {
            if (read.time() != time) {
                values.put(read, valueOf(read, knowledge));
            }
        }
        return Optional.of(Linear.simplify(wired.substitute(values))).filter(result -> isStateAt(result, time));
    }

    /** The read itself, if its value has no name and cannot be given one. */
    private Term valueOf(Term.Read read, Knowledge knowledge) {
        Term value = new Equations(Item.wired(knowledge.about(List.of(read), new int[0]))).resolve(read);
        if (!naming || !value.readsPorts()) {
            return value;
        }
        String port = read.port().toString().replace('.', '_');
        Term.Variable name = new Term.Variable(
                Name.fresh(
                        (port.length() < Limits.NAME_LENGTH - 20 ? port : "value") + "_at" + read.time(),
                        variables::contains),
                read.sort());
        variables.add(name.name());
        List<Term> equation = List.of(Term.of(Operator.EQUAL, read, name));
        knowledge.add(new Node(Node.Kind.NAMING, read.time(), equation, List.of(), null, 2, problem.architecture()));
        return name;
    }

    private static boolean isStateAt(Term formula, int time) {
        return formula.size() <= LARGEST_CONJUNCT
                && !formula.has(term -> (term instanceof Term.Read read && read.time() != time)
                        || (term instanceof Term.Variable && term.equals(Derivation.Apply.any(term.sort()))));
    }

    private Optional<Node> applied(ValuedInstance proposed, List<Item> found, Knowledge knowledge) {
        Instance instance = proposed.instance();
        ValuedInstance ground = withNamedChoices(proposed, knowledge);
        if (ground.apply().values().values().stream()
                .anyMatch(value ->
                        value.has(term -> term instanceof Term.Read read && read.time() >= instance.time()))) {
            return Optional.empty();
        }
        // A lemma may promise something of a connected input, and a step can cite no connection at its own time.
        Term gives = ground.gives()
                .replace(term ->
                        term instanceof Term.Read read && read.time() < instance.time() ? problem.wired(read) : null);
        if (naming) {
            gives.reads().stream()
                    .filter(read -> read.time() < instance.time())
                    .forEach(read -> valueOf(read, knowledge));
        }
        List<Item> pool = naming
                ? Stream.concat(found.stream(), pool(instance, knowledge).stream())
                        .distinct()
                        .toList()
                : found;
        List<Term> known = Item.wired(pool);
        if (!ground.equals(proposed) && !reasoner.implies(known, problem.wired(ground.needs()))) {
            return Optional.empty();
        }
        int cost = (preferred.contains(instance) ? 1 : 2) + costOf(pool);
        return Optional.of(new Node(
                Node.Kind.APPLIED,
                instance.time(),
                state(gives, known, instance.time()),
                pool,
                ground,
                cost,
                problem.architecture()));
    }

    /** The values that the triggers leave open go into a {@code map}, which cannot name a port. */
    private ValuedInstance withNamedChoices(ValuedInstance ground, Knowledge knowledge) {
        Contract contract = ground.instance().contract();
        Map<Term.Variable, Term> chosen = new LinkedHashMap<>();
        for (Term.Variable variable :
                contract.variables().isEmpty() ? List.<Term.Variable>of() : ValuedInstance.free(contract)) {
            Term value = problem.wired(variable.substitute(ground.apply().values()));
            chosen.put(
                    variable, value.replace(term -> term instanceof Term.Read read ? valueOf(read, knowledge) : null));
        }
        if (chosen.isEmpty()) {
            return ground;
        }
        int start = ground.instance().start();
        return new ValuedInstance(
                ground.instance(),
                new Derivation.Apply(contract, start, new Instantiation(contract, start).forced(chosen)));
    }

    /** For each port the cheapest that speaks of it, and of those the dearest. */
    private static int costOf(List<Item> pool) {
        Map<Term.Read, Integer> cheapest = new HashMap<>();
        pool.forEach(item -> item.wired().reads().forEach(read -> cheapest.merge(read, item.node().cost, Math::min)));
        return cheapest.values().stream().max(Integer::compare).orElse(0);
    }

    /** All that can be said at one time, given a promise and what was known before. */
    private Set<Term> state(Term gives, List<Term> known, int time) {
        Equations equations = new Equations(known);
        Map<Term, Term> throughOutputs = new HashMap<>();
        Set<Term> state = new LinkedHashSet<>();
        boolean lossy = false;
        for (Term conjunct : gives.conjuncts()) {
            Term resolved = equations.resolve(conjunct).replace(throughOutputs::get);
            Set<Term> earlier = new LinkedHashSet<>();
            resolved.visit(term -> {
                if (!(term instanceof Term.Compound)
                        && term.readsPorts()
                        && term.reads().stream().noneMatch(read -> read.time() == time)) {
                    earlier.add(term);
                }
            });
            earlier.stream()
                    .flatMap(term -> Linear.solve(resolved, term).map(value -> Map.entry(term, value)).stream())
                    .findFirst()
                    .ifPresent(solved -> throughOutputs.put(solved.getKey(), solved.getValue()));
            lossy |= !earlier.isEmpty();
        }
        Consumer<Term> restate = formula -> {
            Term restated = Linear.simplify(equations.resolve(formula).replace(throughOutputs::get));
            if (isStateAt(restated, time) && !isIdle(restated)) {
                state.add(restated);
            }
        };
        gives.conjuncts().forEach(restate);
        if (lossy) {
            List<Term> afterwards =
                    Stream.concat(known.stream(), Stream.of(gives)).toList();
            wantedOf(gives).stream()
                    .filter(wish -> isStateAt(wish, time) && reasoner.implies(afterwards, wish))
                    .forEach(state::add);
        }
        int most = state.size() + MOST_CARRIED;
        known.stream().takeWhile(formula -> state.size() < most).forEach(restate);
        return state;
    }

    /** It says nothing, like {@code v = v} or {@code 3 > 0}. */
    private static boolean isIdle(Term formula) {
        return (formula.is(Operator.EQUAL)
                        && formula.operands().get(0).equals(formula.operands().get(1)))
                || !formula.unfolded().has(Term::isUnknown);
    }

    /** What the goal, or a trigger further on, asks of the ports that a promise speaks of. */
    private List<Term> wantedOf(Term promise) {
        Map<Term.Read, Set<Term>> index = wanted == null ? indexWishes() : wanted;
        wanted = index;
        return promise.reads().stream()
                .flatMap(read -> index.getOrDefault(read, Set.of()).stream())
                .distinct()
                .toList();
    }

    private Map<Term.Read, Set<Term>> indexWishes() {
        Map<Term.Read, Set<Term>> index = new HashMap<>();
        Stream<Term> needs = instances.stream()
                .map(instance -> new Derivation.Apply(
                        instance.contract(),
                        instance.start(),
                        new Instantiation(instance.contract(), instance.start()).forced(Map.of())))
                .filter(apply ->
                        apply.values().size() == apply.contract().variables().size())
                .flatMap(apply -> apply.needs().stream());
        Stream.concat(problem.targets().stream().map(Instance::promise), needs)
                .flatMap(formula -> problem.wired(formula).conjuncts().stream())
                .filter(wish -> !isIdle(wish))
                .forEach(wish -> wish.reads()
                        .forEach(read -> index.computeIfAbsent(read, key -> new LinkedHashSet<>())
                                .add(wish)));
        return index;
    }
}
