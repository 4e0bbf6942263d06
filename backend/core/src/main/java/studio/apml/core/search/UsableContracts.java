package studio.apml.core.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import studio.apml.core.Analysis;
import studio.apml.core.logic.Effort;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Component;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Goal;
import studio.apml.core.model.Port;
import studio.apml.core.model.Term;
import studio.apml.core.proof.Verdict;
import studio.apml.core.syntax.Limits;

/** The contracts that a proof of one goal may use, found by the ports that they speak of. */
final class UsableContracts {
    static final int MOST_INSTANCES = 300_000;

    private final Architecture architecture;
    private final List<Contract> ofComponents = new ArrayList<>();
    private final List<Contract> lemmas = new ArrayList<>();
    private final Map<Port, List<Contract>> promising = new HashMap<>();

    UsableContracts(Analysis analysis, Goal goal) {
        architecture = analysis.architecture().layerOf(goal.name()).orElseThrow();
        for (Component component : architecture.components()) {
            component.contracts().stream().filter(this::isUsable).forEach(ofComponents::add);
        }
        analysis.outcomes().stream()
                .takeWhile(outcome -> !outcome.contract().equals(goal.contract()))
                .filter(outcome ->
                        outcome.verdict() == Verdict.PROVED && outcome.layer().equals(architecture))
                .forEach(outcome -> lemmas.add(outcome.contract()));
        for (Contract contract : all()) {
            architecture
                    .atSources(contract.promises())
                    .reads()
                    .forEach(read -> promising
                            .computeIfAbsent(read.port(), port -> new ArrayList<>(2))
                            .add(contract));
        }
    }

    boolean isUsable(Contract contract) {
        return !contract.faulty()
                && (contract.either() == null
                        || architecture
                                .eitherOf(contract)
                                .filter(either -> !either.faulty())
                                .isPresent());
    }

    List<Contract> all() {
        return Stream.concat(ofComponents.stream(), lemmas.stream()).toList();
    }

    List<Contract> promising(Port port) {
        return promising.getOrDefault(port, List.of());
    }

    /** Those that promise something about a port at a time. The port is an output or an unconnected input. */
    List<Instance> promising(Term.Read read) {
        List<Instance> found = new ArrayList<>();
        for (Contract contract : promising(read.port())) {
            for (int start = Math.max(0, read.time() - contract.duration());
                    start <= read.time() - contract.firstPromise();
                    start++) {
                Instance instance = new Instance(contract, start, read.time());
                if (contract.meanwhile() == null
                        || architecture.atSources(instance.promise()).has(read::equals)) {
                    found.add(instance);
                }
            }
        }
        return found;
    }

    /** Works back from what a goal speaks of to the instances that can bear on it, in the order of time. */
    List<Instance> cone(Contract goal, Effort effort) {
        Set<Term.Read> seen = new HashSet<>();
        Deque<Term.Read> waiting = new ArrayDeque<>();
        Consumer<Term> follow = formula -> architecture.atSources(formula).visit(term -> {
            effort.spend(1);
            if (term instanceof Term.Read read && seen.add(read)) {
                waiting.add(read);
            }
        });
        Instance.of(goal, 0, goal.duration()).map(Instance::promise).forEach(follow);
        goal.triggersFrom(0).forEach(follow);
        Set<Instance> found = new HashSet<>();
        while (!waiting.isEmpty()) {
            for (Instance instance : promising(waiting.remove())) {
                if (found.add(instance)) {
                    follow.accept(instance.promise());
                    instance.contract().triggersFrom(instance.start()).forEach(follow);
                }
            }
            if (found.size() > MOST_INSTANCES) {
                throw new GivingUp("more than the limit of " + Limits.spelt(MOST_INSTANCES)
                        + " starts of contracts bear on it; a lemma would cut that down");
            }
            GivingUp.check(effort);
        }
        return found.stream().sorted(Instance.IN_TIME).toList();
    }

    /** Every instance of a component's contract up to a time, in the order of time; empty if there are too many. */
    Optional<List<Instance>> everything(int end, int most) {
        List<Instance> all = ofComponents.stream()
                .flatMap(contract -> IntStream.rangeClosed(0, end - contract.firstPromise())
                        .boxed()
                        .map(start -> new Instance(contract, start, end)))
                .limit(most + 1L)
                .flatMap(started -> Instance.of(started.contract(), started.start(), end))
                .limit(most + 1L)
                .sorted(Instance.IN_TIME)
                .toList();
        return all.size() > most ? Optional.empty() : Optional.of(all);
    }
}
