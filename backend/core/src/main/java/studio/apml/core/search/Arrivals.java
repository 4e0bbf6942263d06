package studio.apml.core.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeSet;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Port;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Limits;

/**
 * When a goal's triggers can have an effect on each port, going by the contracts' delays alone. It ignores what the
 * contracts say, so it may name times at which nothing is known.
 */
final class Arrivals {
    private static final int MOST_MOVES = 500_000;

    /** A component that an effect passes through, and how long that takes. */
    record Leg(String component, int delay) {}

    /** @param start the time of the trigger that it begins at */
    record Way(int start, List<Leg> legs) {}

    private record Listener(Contract contract, Claim trigger) {}

    private record Start(Contract contract, int time) {}

    private final Problem problem;
    private final Set<Contract> upstream = new LinkedHashSet<>();
    private final Map<Port, List<Listener>> listeners = new HashMap<>();
    private final Map<Port, NavigableSet<Integer>> times = new HashMap<>();
    private final Map<Term.Read, Term.Read> causes = new HashMap<>();
    private final Set<Port> steady = new HashSet<>();
    private final Set<Start> started = new HashSet<>();
    private final Queue<Term.Read> waiting = new PriorityQueue<>(Comparator.comparingInt(Term.Read::time));
    private int movesLeft = MOST_MOVES;

    Arrivals(Problem problem) {
        this.problem = problem;
        Contract goal = problem.contract();
        findUpstream(goal);
        problem.wired(Term.all(goal.triggersFrom(0))).reads().forEach(read -> reach(read, read));
        for (Contract contract : upstream) {
            if (!Term.all(contract.triggersFrom(0)).readsPorts()) {
                markSteady(contract);
                promised(contract).forEach(port -> {
                    Term.Read first = new Term.Read(port, contract.firstPromise());
                    reach(first, first);
                });
            }
        }
        // No way without a loop is longer than this.
        long horizon = goal.duration()
                + upstream.stream().mapToLong(Contract::duration).sum();
        while (!waiting.isEmpty() && waiting.element().time() <= Math.min(horizon, Limits.TIME) && isComplete()) {
            passOn(waiting.remove());
        }
    }

    private void findUpstream(Contract goal) {
        Map<Port, List<Contract>> promising = new HashMap<>();
        problem.rationales().all().stream()
                .filter(contract -> contract.component() != null)
                .forEach(contract -> promised(contract)
                        .forEach(port -> promising
                                .computeIfAbsent(port, key -> new ArrayList<>())
                                .add(contract)));
        Deque<Port> wanted = new ArrayDeque<>(promised(goal));
        while (!wanted.isEmpty()) {
            for (Contract contract : promising.getOrDefault(wanted.remove(), List.of())) {
                if (upstream.add(contract)) {
                    contract.triggers()
                            .forEach(trigger -> sources(trigger.state()).forEach(port -> {
                                listeners
                                        .computeIfAbsent(port, key -> new ArrayList<>())
                                        .add(new Listener(contract, trigger));
                                wanted.add(port);
                            }));
                }
            }
        }
    }

    private void markSteady(Contract always) {
        Deque<Port> ports = new ArrayDeque<>(promised(always));
        while (!ports.isEmpty()) {
            Port port = ports.remove();
            if (steady.add(port)) {
                listeners.getOrDefault(port, List.of()).stream()
                        .filter(listener -> listener.contract.triggers().stream()
                                .allMatch(trigger -> steady.containsAll(sources(trigger.state()))))
                        .forEach(listener -> ports.addAll(promised(listener.contract)));
            }
        }
    }

    private void passOn(Term.Read read) {
        for (Listener listener : listeners.getOrDefault(read.port(), List.of())) {
            Contract contract = listener.contract;
            int earliest = Math.max(0, read.time() - listener.trigger.to());
            for (int start = read.time() - listener.trigger.from(); start >= earliest && movesLeft-- > 0; start--) {
                if (started.add(new Start(contract, start))) {
                    Instance.of(contract, start, Limits.TIME)
                            .flatMap(instance -> instance.promise().reads().stream())
                            .forEach(effect -> reach(effect, read));
                }
            }
        }
    }

    private void reach(Term.Read effect, Term.Read cause) {
        movesLeft--;
        if (times.computeIfAbsent(effect.port(), port -> new TreeSet<>()).add(effect.time())) {
            causes.put(effect, cause);
            waiting.add(effect);
        }
    }

    /** The ports that a contract promises something of. */
    List<Port> promised(Contract contract) {
        return sources(contract.promises());
    }

    private List<Port> sources(Term state) {
        return problem.wired(state).reads().stream().map(Term.Read::port).toList();
    }

    /** False if there were too many times to follow them all. */
    boolean isComplete() {
        return movesLeft > 0;
    }

    /** The components' contracts that lie on a way to what the goal promises, the nearest to it first. */
    Set<Contract> upstream() {
        return upstream;
    }

    /** The times for any of the ports that a state reads. */
    NavigableSet<Integer> at(Term state) {
        NavigableSet<Integer> all = new TreeSet<>();
        sources(state).forEach(port -> all.addAll(times.getOrDefault(port, new TreeSet<>())));
        return all;
    }

    /** Whether contracts that need no trigger speak of it. Then only its first time is listed. */
    boolean isSteady(Term.Read read) {
        return steady.containsAll(sources(read));
    }

    /** One way by which the effect on a state at a time comes about. */
    Way wayTo(Term state, int time) {
        Term.Read effect = problem.wired(state.at(time)).reads().stream()
                .filter(causes::containsKey)
                .findFirst()
                .orElseThrow();
        Deque<Leg> legs = new ArrayDeque<>();
        for (Term.Read cause = causes.getOrDefault(effect, effect);
                !cause.equals(effect);
                cause = causes.getOrDefault(effect, effect)) {
            legs.push(new Leg(effect.port().component(), effect.time() - cause.time()));
            effect = cause;
        }
        return new Way(effect.time(), List.copyOf(legs));
    }
}
