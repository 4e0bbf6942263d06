package studio.apml.core.chart;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Proof;

/** Keeps arrows short: the components of each chain of steps stand side by side, in the order of cause and effect. */
final class LifelineOrder {
    private record Visit(DrawnStep step, Iterator<Proof.Reference> references) {}

    private LifelineOrder() {}

    /** @param steps in the order of the text, by what they claim */
    static List<String> of(Contract goal, Map<Claim, DrawnStep> steps, List<String> alsoShown) {
        Set<String> active = inOrderOfCause(steps);
        Set<String> order = new LinkedHashSet<>(List.of(Sequence.ENVIRONMENT));
        goal.triggers().stream()
                .flatMap(trigger -> Formulas.components(trigger.state()).stream())
                .takeWhile(component -> !active.contains(component))
                .forEach(order::add);
        order.addAll(active);
        goal.triggers().forEach(trigger -> order.addAll(Formulas.components(trigger.state())));
        order.addAll(alsoShown);
        goal.states().forEach(state -> order.addAll(Formulas.components(state)));
        return List.copyOf(order);
    }

    /** Depth first from the steps that nothing cites, with a stack of its own since a chain can be long. */
    private static Set<String> inOrderOfCause(Map<Claim, DrawnStep> steps) {
        Set<Claim> cited = new HashSet<>();
        steps.values().forEach(drawn -> drawn.step().references().forEach(reference -> cited.add(reference.claim())));
        Set<String> order = new LinkedHashSet<>();
        Set<Claim> seen = new HashSet<>();
        Deque<Visit> path = new ArrayDeque<>();
        for (DrawnStep last : steps.values()) {
            if (!cited.contains(last.step().claim())) {
                path.push(new Visit(last, last.step().references().iterator()));
            }
            while (!path.isEmpty()) {
                Visit visit = path.element();
                if (visit.references.hasNext()) {
                    Claim claim = visit.references.next().claim();
                    DrawnStep earlier = steps.get(claim);
                    if (earlier != null && seen.add(claim)) {
                        path.push(new Visit(earlier, earlier.step().references().iterator()));
                    }
                } else {
                    List<Sequence.Bar> bars = path.pop().step.bars();
                    bars.stream().skip(1).forEach(bar -> order.add(bar.lifeline));
                    order.add(bars.get(0).lifeline);
                }
            }
        }
        return order;
    }
}
