package studio.apml.core.chart.sequence;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Proof;

/** Keeps arrows short: the components of each chain of steps stand side by side, in the order of cause and effect. */
final class LifelineOrder {
    private record Visit<T>(T effect, Iterator<T> causes) {}

    private LifelineOrder() {}

    /** @param steps in the order of the text, by what they claim */
    static List<String> of(Contract goal, Map<Claim, DrawnStep> steps, List<String> alsoShown) {
        Function<Claim, List<Claim>> cited = claim -> Stream.ofNullable(steps.get(claim))
                .flatMap(drawn -> drawn.step().references().stream())
                .map(Proof.Reference::claim)
                .toList();
        Set<String> active = new LinkedHashSet<>();
        for (Claim claim : causesFirst(steps.keySet(), cited)) {
            DrawnStep drawn = steps.get(claim);
            if (drawn != null) {
                drawn.bars().stream().skip(1).forEach(bar -> active.add(bar.lifeline));
                active.add(drawn.ownBar().lifeline);
            }
        }
        List<String> triggered = goal.triggers().stream()
                .flatMap(trigger -> FormulaLabels.lifelines(trigger.state()).stream())
                .toList();
        Set<String> order = new LinkedHashSet<>(List.of(Sequence.ENVIRONMENT));
        triggered.stream().takeWhile(component -> !active.contains(component)).forEach(order::add);
        order.addAll(active);
        order.addAll(triggered);
        order.addAll(alsoShown);
        goal.states().forEach(state -> order.addAll(FormulaLabels.lifelines(state)));
        return List.copyOf(order);
    }

    /** Parts of one type often stand in for each other from case to case. This puts them all before what they feed. */
    static List<String> feedersFirst(List<String> lifelines, Collection<DrawnStep> steps) {
        Map<String, Set<String>> feeders = new HashMap<>();
        steps.stream()
                .flatMap(drawn -> drawn.step().references().stream())
                .flatMap(reference -> reference.connections().stream())
                .forEach(wire -> feeders.computeIfAbsent(Lifeline.of(wire.input()), key -> new LinkedHashSet<>())
                        .add(Lifeline.of(wire.output())));
        Set<String> shown = Set.copyOf(lifelines);
        Set<String> order = new LinkedHashSet<>();
        for (String lifeline : lifelines) {
            order.addAll(causesFirst(
                    List.of(lifeline),
                    fed -> feeders.getOrDefault(fed, Set.of()).stream()
                            .filter(feeder -> shown.contains(feeder) && !order.contains(feeder))
                            .toList()));
        }
        return List.copyOf(order);
    }

    /** Depth first from what causes nothing else, with a stack of its own since a chain can be long. */
    static <T> List<T> causesFirst(Collection<T> all, Function<T, List<T>> causes) {
        Set<T> inner = new HashSet<>();
        all.forEach(effect -> inner.addAll(causes.apply(effect)));
        List<T> starts =
                all.stream().sorted(Comparator.comparing(inner::contains)).toList();
        List<T> order = new ArrayList<>();
        Set<T> seen = new HashSet<>();
        Deque<Visit<T>> path = new ArrayDeque<>();
        Consumer<T> enter = effect -> {
            if (seen.add(effect)) {
                path.push(new Visit<>(effect, causes.apply(effect).iterator()));
            }
        };
        for (T start : starts) {
            enter.accept(start);
            while (!path.isEmpty()) {
                if (path.element().causes.hasNext()) {
                    enter.accept(path.element().causes.next());
                } else {
                    order.add(path.pop().effect);
                }
            }
        }
        return order;
    }
}
