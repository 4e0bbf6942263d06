package studio.apml.core.search;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.logic.Equations;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Notation;
import studio.apml.core.model.Port;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Rationale;
import studio.apml.core.model.Term;
import studio.apml.core.search.Node.Item;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.printing.Construct;
import studio.apml.core.syntax.printing.Listing;
import studio.apml.core.syntax.printing.ProofPart;
import studio.apml.core.syntax.printing.Splice;

/** The steps that can be added to a proof or a case, taking the steps that are there as true. */
final class NextSteps {
    private static final int MOST_STEPS = 60;

    private record Start(Contract contract, int time) {}

    private final Problem problem;
    private final @Nullable Proof block;
    private final List<Claim> visible = new ArrayList<>();
    private final Set<Contract> alternatives = new LinkedHashSet<>();
    private final Knowledge knowledge;
    private final List<Instance> cone;
    private final Forward forward;

    NextSteps(Problem problem, String scope) {
        this.problem = problem;
        visible.addAll(problem.contract().triggers());
        block = enter(problem.goal().proof(), scope);
        visible.removeIf(Claim::isBroken);
        knowledge = known();
        cone = problem.rationales().cone(problem.contract(), problem.effort());
        forward = new Forward(problem, cone, false, Set.of());
    }

    private @Nullable Proof enter(@Nullable Proof proof, String scope) {
        if (proof == null) {
            return null;
        }
        proof.steps().forEach(step -> visible.add(step.claim()));
        Proof.Split split = proof.split();
        for (Proof.Case one : split == null ? List.<Proof.Case>of() : split.cases()) {
            if ((scope + "/").startsWith(one.proof().scope() + "/")) {
                Stream.ofNullable(one.condition()).forEach(visible::add);
                Stream.ofNullable(one.alternative()).forEach(alternatives::add);
                return enter(one.proof(), scope);
            }
        }
        return proof;
    }

    private Knowledge known() {
        Knowledge known = new Knowledge(null, alternatives);
        visible.forEach(claim -> known.assume(claim, problem.architecture()));
        return known;
    }

    Options from(@Nullable String label) {
        List<Node> sources = knowledge.nodes().stream()
                .filter(node -> label == null || node.label.equals(label))
                .toList();
        Map<Instance, Term> useful = useful();
        Map<Port, List<Node>> byPort = new HashMap<>();
        sources.forEach(node -> node.items.forEach(item -> item.wired()
                .reads()
                .forEach(read -> byPort.computeIfAbsent(read.port(), port -> new ArrayList<>())
                        .add(node))));
        List<Options.Suggestion> steps = new ArrayList<>();
        List<Options.Misfit> misfits = new ArrayList<>();
        for (Contract contract : problem.rationales().all()) {
            Set<Start> starts = starts(contract, byPort, label == null, useful.keySet());
            int before = steps.size();
            for (Start start : knowledge.keeps(contract) ? starts : Set.<Start>of()) {
                List<Instance> all =
                        Instance.of(contract, start.time, Limits.TIME).toList();
                suggest(all.subList(0, Math.max(0, all.size() - 1)), useful, label)
                        .ifPresent(steps::add);
                suggest(all.subList(Math.max(0, all.size() - 1), all.size()), useful, label)
                        .ifPresent(steps::add);
            }
            if (steps.size() == before && (label != null || !starts.isEmpty())) {
                misfits.add(
                        new Options.Misfit(contract.component(), contract.cited(), whyNot(contract, starts, label)));
            }
        }
        problem.architecture().components().stream()
                .flatMap(component -> component.contracts().stream())
                .filter(contract -> !problem.rationales().isUsable(contract))
                .forEach(contract -> misfits.add(new Options.Misfit(
                        contract.component(), contract.cited(), "It has an error, so it cannot be used.")));
        visible.stream()
                .filter(claim -> claim.kind() != Claim.Kind.TRIGGER
                        && (label == null || claim.label().equals(label)))
                .flatMap(claim -> PassingOn.of(claim, problem, visible).stream())
                .map(step -> new Options.Suggestion(
                        step.label(),
                        null,
                        Rationale.Logic.NAME,
                        step.from(),
                        step.to(),
                        problem.architecture().notation().formula(step.content().state()),
                        step.references(),
                        PassingOn.bearsOn(step, problem.contract()),
                        adding(new Drafter(problem).written(List.of(step))),
                        Notation.PROSE.formula(step.content().state())))
                .forEach(steps::add);
        steps.sort(Comparator.<Options.Suggestion, Boolean>comparing(step -> !step.leadsToGoal())
                .thenComparingInt(Options.Suggestion::from));
        return new Options(steps.stream().limit(MOST_STEPS).toList(), misfits);
    }

    /** The steps of a direct proof from here, with the state that it needs of each; without one, all that bear on the goal. */
    private Map<Instance, Term> useful() {
        Map<Instance, Term> useful = new LinkedHashMap<>();
        new Planner(problem, cone, false, Set.of())
                .direct(known())
                .map(new Pruner(problem)::prune)
                .ifPresentOrElse(
                        plan -> plan.nodes()
                                .forEach(node -> Stream.ofNullable(node.ground)
                                        .forEach(ground -> useful.put(ground.instance(), node.formula()))),
                        () -> cone.forEach(instance -> useful.put(instance, Term.TRUE)));
        return useful;
    }

    private Set<Start> starts(
            Contract contract, Map<Port, List<Node>> byPort, boolean anySource, Set<Instance> useful) {
        Set<Start> starts = new LinkedHashSet<>();
        for (Claim trigger : contract.triggers()) {
            for (Term.Read read : problem.wired(trigger.state()).reads()) {
                byPort.getOrDefault(read.port(), List.of()).stream()
                        .flatMapToInt(node -> IntStream.of(node.time - trigger.from(), node.time - trigger.to()))
                        .filter(time -> time >= 0)
                        .forEach(time -> starts.add(new Start(contract, time)));
            }
        }
        if (contract.triggers().isEmpty() && anySource) {
            useful.stream()
                    .filter(instance -> instance.contract().equals(contract))
                    .forEach(instance -> starts.add(new Start(contract, instance.start())));
        }
        return starts.stream().limit(MOST_STEPS).collect(Collectors.toCollection(LinkedHashSet::new));
    }

    /** One step for these instances of one start: the guarantee, or the interval of {@code meanwhile}. */
    private Optional<Options.Suggestion> suggest(
            List<Instance> instances, Map<Instance, Term> useful, @Nullable String label) {
        List<Node> nodes = new ArrayList<>();
        List<Item> shown = new ArrayList<>();
        for (Instance instance : instances) {
            List<Term> needed = useful.getOrDefault(instance, Term.TRUE).conjuncts();
            for (Node node : forward.fire(instance, knowledge).stream().limit(1).toList()) {
                List<Item> items = node.items.stream()
                        .filter(item -> item.conjunct().readsPorts() || needed.contains(item.conjunct()))
                        .toList();
                if (!items.isEmpty() && !isStated(node.time, items)) {
                    nodes.add(node);
                    shown.addAll(items);
                }
            }
        }
        if (nodes.isEmpty()) {
            return Optional.empty();
        }
        Drafter drafter = new Drafter(problem);
        List<FoundStep> drafts = drafter.steps(
                new Pruner(problem)
                        .prune(new Plan(nodes, shown, null, List.of()))
                        .nodes(),
                List.of());
        FoundStep step = drafts.isEmpty() ? null : drafts.get(drafts.size() - 1);
        if (step == null
                || (label != null
                        && step.references().stream()
                                .noneMatch(reference -> reference.label().equals(label)))) {
            return Optional.empty();
        }

        Contract contract = instances.get(0).contract();
        return Optional.of(new Options.Suggestion(
                step.label(),
                contract.component(),
                contract.cited(),
                step.from(),
                step.to(),
                problem.architecture().notation().formula(step.content().state()),
                step.references(),
                instances.stream().anyMatch(useful::containsKey),
                adding(drafter.written(drafts)),
                Notation.PROSE.formula(step.content().state())));
    }

    /** After the last step, before any split. */
    private List<TextEdit> adding(List<Construct> steps) {
        Splice splice = new Splice(problem.analysis().tree().tokens());
        if (block == null) {
            Listing.forProof(splice, problem.contract().syntax()).onLinesBelow().append(new ProofPart.Proof(steps));
        } else {
            Listing.of(splice, block.syntax())
                    .onLinesBelow()
                    .insert(block.syntax().steps().size(), steps);
        }
        return splice.edits();
    }

    private boolean isStated(int time, List<Item> items) {
        List<Item> steps = knowledge.at(time).stream()
                .filter(node -> node.kind == Node.Kind.KEPT)
                .flatMap(node -> node.items.stream())
                .toList();
        return problem.reasoner().implies(Item.wired(steps), Term.all(Item.wired(items)));
    }

    private String whyNot(Contract contract, Set<Start> starts, @Nullable String label) {
        if (!knowledge.keeps(contract)) {
            return "It is one of the alternatives " + contract.either() + ": split into cases first.";
        }
        if (contract.triggers().isEmpty()) {
            return label == null ? "The proof already has what it gives." : "It has no trigger, so it cites nothing.";
        }
        if (starts.isEmpty()) {
            List<Port> inputs = Term.all(contract.triggersFrom(0)).reads().stream()
                    .map(Term.Read::port)
                    .distinct()
                    .toList();
            return "It waits for " + Spelling.listed(inputs) + ", of which " + label
                    + " says nothing at a time that fits.";
        }
        Instance instance = new Instance(
                contract, starts.iterator().next().time, starts.iterator().next().time + contract.duration());
        List<Term> known = Item.wired(forward.pool(instance, knowledge));
        ValuedInstance ground = ValuedInstance.of(instance, () -> forward.context(instance, known))
                .get(0);
        Equations equations = new Equations(known);
        for (Term need : ground.needs().conjuncts()) {
            if (!problem.reasoner().implies(known, problem.wired(need))) {
                Term.Read subject = need.reads().stream().findFirst().orElse(null);
                Term shown = need.replace(term -> term instanceof Term.Read && !term.equals(subject)
                        ? equations.resolve(problem.wired(term))
                        : null);
                return "It needs " + Notation.PROSE.formula(shown) + " at time "
                        + (subject == null ? instance.start() : subject.time()) + ", which nothing in the proof gives.";
            }
        }
        return problem.wired(ground.gives()).reads().stream()
                .filter(read ->
                        read.time() < instance.time() && equations.resolve(read).readsPorts())
                .findFirst()
                .filter(read -> forward.fire(instance, knowledge).stream()
                        .flatMap(node -> node.items.stream())
                        .noneMatch(item -> item.conjunct().readsPorts()))
                .map(read -> "It passes on " + read.port() + " at time " + read.time()
                        + ", whose value nothing in the proof gives.")
                .orElse("The proof already has what it gives.");
    }
}
