package studio.apml.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import studio.apml.core.logic.Reasoner;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Either;
import studio.apml.core.model.Term;
import studio.apml.core.search.Node.Item;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Operator;

/**
 * Finds a proof. It applies contracts forward; when that is not enough, it asks the unrolled contracts which of them
 * the goal still depends on, and splits on what keeps one of those from applying.
 */
final class Planner {
    private static final int MOST_CASES = 1_000;
    private static final int DEEPEST = Limits.NESTING / 2;

    private final Problem problem;
    private final Reasoner reasoner;
    private final List<Instance> instances;
    private final Forward forward;
    private int cases;

    Planner(Problem problem, List<Instance> instances, boolean naming, Set<Instance> preferred) {
        this.problem = problem;
        this.reasoner = problem.reasoner();
        this.instances = instances;
        this.forward = new Forward(problem, instances, naming, preferred);
    }

    /** A proof without cases or {@code logic}, found without unrolling. */
    Optional<Plan> direct(Knowledge knowledge) {
        forward.saturate(knowledge);
        List<Item> conclusion = new ArrayList<>();
        for (Instance target : problem.targets()) {
            Optional<List<Item>> steps = stepsFor(target, knowledge);
            if (steps.isEmpty()) {
                return Optional.empty();
            }
            conclusion.addAll(steps.get());
        }
        return Optional.of(new Plan(List.copyOf(knowledge.nodes()), conclusion, null, List.of()));
    }

    private Optional<List<Item>> stepsFor(Instance target, Knowledge knowledge) {
        List<Item> steps = knowledge.at(target.time()).stream()
                .filter(node -> node.kind != Node.Kind.ASSUMED)
                .flatMap(node -> node.items.stream())
                .toList();
        Term promise = target.promise();
        Predicate<List<Item>> enough =
                some -> reasoner.implies(some.stream().map(Item::conjunct).toList(), promise);
        return enough.test(steps) ? Optional.of(Pruner.fewest(steps, enough)) : Optional.empty();
    }

    Optional<Plan> thorough(Knowledge knowledge) {
        return thorough(knowledge, 0);
    }

    private Optional<Plan> thorough(Knowledge knowledge, int depth) {
        while (true) {
            Optional<Plan> direct = direct(knowledge);
            if (direct.isPresent()) {
                return direct;
            }
            List<Term> known = Item.wired(knowledge.all());
            List<ValuedInstance> core = new Unrolling(problem, problem.contract(), instances)
                    .core(known, knowledge.alternatives())
                    .orElse(null);
            if (core == null || core.isEmpty()) {
                return core == null ? Optional.empty() : byLogic(knowledge);
            }
            List<ValuedInstance> ready = core.stream()
                    .filter(ground -> knowledge.keeps(ground.instance().contract())
                            && reasoner.implies(known, problem.wired(ground.needs())))
                    .toList();
            boolean progress = false;
            for (ValuedInstance ground : ready) {
                progress |= forward.force(ground, knowledge);
            }
            if (!progress) {
                return depth < DEEPEST ? split(core, knowledge, depth) : Optional.empty();
            }
        }
    }

    /** The promises follow from what is known, but not from the steps at their own times. */
    private Optional<Plan> byLogic(Knowledge knowledge) {
        List<Item> conclusion = new ArrayList<>();
        for (Instance target : problem.targets()) {
            conclusion.addAll(stepsFor(target, knowledge)
                    .orElseGet(() ->
                            forward.byLogic(target.time(), target.promise().conjuncts(), knowledge).items));
        }
        return Optional.of(new Plan(List.copyOf(knowledge.nodes()), conclusion, null, List.of()));
    }

    private Optional<Plan> split(List<ValuedInstance> core, Knowledge knowledge, int depth) {
        for (ValuedInstance ground : core) {
            Contract contract = ground.instance().contract();
            if (!knowledge.keeps(contract)) {
                return onAlternatives(problem.architecture().eitherOf(contract).orElseThrow(), knowledge, depth);
            }
        }
        for (ValuedInstance ground : core) {
            for (Term need : ground.needs().conjuncts()) {
                int time = Forward.timeOf(need, ground);
                Term condition = isOpen(problem.wired(need), knowledge)
                        ? forward.stated(need, time, knowledge).orElse(null)
                        : null;
                if (condition != null) {
                    return onCondition(ground.instance().contract().name(), condition, time, knowledge, depth);
                }
            }
        }
        return Optional.empty();
    }

    private boolean isOpen(Term formula, Knowledge knowledge) {
        List<Term> known = Item.wired(knowledge.all());
        return !reasoner.implies(known, formula) && !reasoner.implies(known, Term.of(Operator.NOT, formula));
    }

    private Optional<Plan> onAlternatives(Either either, Knowledge knowledge, int depth) {
        List<Plan.Branch> branches = new ArrayList<>();
        for (Contract alternative : either.alternatives()) {
            Optional<Plan> plan = inCase(new Knowledge(knowledge, Set.of(alternative)), depth);
            if (plan.isEmpty()) {
                return plan;
            }
            branches.add(new Plan.Branch(alternative.name(), null, plan.get()));
        }
        return Optional.of(new Plan(List.copyOf(knowledge.nodes()), List.of(), either, branches));
    }

    private Optional<Plan> onCondition(String contract, Term condition, int time, Knowledge knowledge, int depth) {
        List<Plan.Branch> branches = new ArrayList<>();
        for (Term formula : List.of(condition, negation(condition))) {
            Knowledge inner = new Knowledge(knowledge, Set.of());
            Node assumed = Node.given(Node.Kind.ASSUMED, "", time, formula, problem.architecture());
            inner.add(assumed);
            Optional<Plan> plan = inCase(inner, depth);
            if (plan.isEmpty()) {
                return plan;
            }
            branches.add(new Plan.Branch(branches.isEmpty() ? contract : "otherwise", assumed, plan.get()));
        }
        return Optional.of(new Plan(List.copyOf(knowledge.nodes()), List.of(), null, branches));
    }

    private Optional<Plan> inCase(Knowledge knowledge, int depth) {
        if (++cases > MOST_CASES) {
            throw new GivingUp("a proof would need more than the limit of " + Limits.spelt(MOST_CASES)
                    + " cases; a lemma would cut that down");
        }
        return thorough(knowledge, depth + 1);
    }

    private static Term negation(Term formula) {
        if (!(formula instanceof Term.Compound compound)) {
            return Term.of(Operator.NOT, formula);
        }
        List<Term> operands = compound.operands();
        return switch (compound.operator()) {
            case NOT -> operands.get(0);
            case EQUAL ->
                operands.get(1) instanceof Term.Truth truth
                        ? formula.with(List.of(operands.get(0), new Term.Truth(!truth.value())))
                        : new Term.Compound(Operator.UNEQUAL, operands);
            case UNEQUAL -> new Term.Compound(Operator.EQUAL, operands);
            case LESS -> new Term.Compound(Operator.AT_LEAST, operands);
            case AT_LEAST -> new Term.Compound(Operator.LESS, operands);
            case GREATER -> new Term.Compound(Operator.AT_MOST, operands);
            case AT_MOST -> new Term.Compound(Operator.GREATER, operands);
            default -> Term.of(Operator.NOT, formula);
        };
    }
}
