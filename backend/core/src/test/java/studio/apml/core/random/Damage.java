package studio.apml.core.random;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.kernel.Derivation.Apply;
import studio.apml.core.kernel.Derivation.Assuming;
import studio.apml.core.kernel.Derivation.Conclude;
import studio.apml.core.kernel.Derivation.Define;
import studio.apml.core.kernel.Derivation.Fact;
import studio.apml.core.kernel.Derivation.Inference;
import studio.apml.core.kernel.Derivation.Keeping;
import studio.apml.core.kernel.Derivation.OnAlternatives;
import studio.apml.core.kernel.Derivation.OnConditions;
import studio.apml.core.kernel.Derivation.Premise;
import studio.apml.core.kernel.Derivation.Target;
import studio.apml.core.kernel.Derivation.Weaken;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Span;

/** Does to a derivation one thing that a faulty checker might: it leaves something out, or claims the goal unearned. */
final class Damage {
    private final Dice dice;
    private final Contract goal;

    Damage(Dice dice, Contract goal) {
        this.dice = dice;
        this.goal = goal;
    }

    Derivation to(Derivation honest) {
        var steps = honest.inferences();
        if (dice.oneIn(3)) {
            return new Derivation(damaged(steps), honest.ending());
        }
        if (honest.ending() instanceof Conclude conclude) {
            return dice.oneIn(4) ? new Derivation(steps, new Conclude(withoutOne(conclude.targets()))) : claimed(steps);
        }
        var bodies = new ArrayList<>(bodies(honest.ending()));
        switch (dice.pick(List.of(0, 1, 2, 3))) {
            case 0 -> {
                var body = dice.pick(bodies);
                return new Derivation(
                        Stream.concat(steps.stream(), body.inferences().stream())
                                .toList(),
                        body.ending());
            }
            case 1 -> bodies.set(bodies.indexOf(dice.pick(bodies)), null);
            case 2 -> Collections.fill(bodies, dice.pick(bodies));
            default -> bodies = new ArrayList<>(changeOne(bodies, this::to));
        }
        return new Derivation(steps, withBodies(honest.ending(), bodies));
    }

    private static List<Derivation> bodies(Derivation.Ending split) {
        return split instanceof OnConditions conditions
                ? conditions.cases().stream().map(Assuming::derivation).toList()
                : ((OnAlternatives) split)
                        .cases().stream().map(Keeping::derivation).toList();
    }

    /** A case whose body is null is left out. */
    private static Derivation.Ending withBodies(Derivation.Ending split, List<Derivation> bodies) {
        var kept = IntStream.range(0, bodies.size()).filter(i -> bodies.get(i) != null);
        if (split instanceof OnConditions old) {
            return new OnConditions(
                    old.premises(),
                    old.axioms(),
                    kept.mapToObj(i -> new Assuming(old.cases().get(i).condition(), bodies.get(i)))
                            .toList());
        }
        var old = (OnAlternatives) split;
        return new OnAlternatives(
                old.either(),
                kept.mapToObj(i -> new Keeping(old.cases().get(i).alternative(), bodies.get(i)))
                        .toList());
    }

    private List<Inference> damaged(List<Inference> steps) {
        if (dice.oneIn(4)) {
            return withoutOne(steps);
        }
        return changeOne(steps, step -> switch (dice.pick(List.of(0, 1, 2, 3))) {
            case 0 -> new Inference(step.fact(), step.rule(), withoutOne(step.premises()), withoutOne(step.axioms()));
            case 1 ->
                new Inference(
                        step.fact(),
                        step.rule(),
                        changeOne(step.premises(), premise -> new Premise(premise.fact(), List.of())),
                        step.axioms());
            case 2 -> new Inference(step.fact(), new Weaken(), List.of(new Premise(step.fact(), List.of())), List.of());
            default -> new Inference(step.fact(), moved(step.rule()), step.premises(), step.axioms());
        });
    }

    private Derivation.Rule moved(Derivation.Rule rule) {
        if (!(rule instanceof Apply apply)) {
            return rule;
        }
        Map<Term.Variable, Term> values = new HashMap<>(apply.values());
        if (!values.isEmpty() && dice.oneIn(2)) {
            values.replaceAll((variable, value) -> dice.oneIn(2) ? Apply.any(variable.sort()) : value.at(1));
            return new Apply(apply.contract(), apply.start(), values);
        }
        return new Apply(apply.contract(), apply.start() + dice.pick(List.of(-1, 1)), values);
    }

    /** Adds just the facts that the goal asks for, on some pretext, and concludes from them. */
    private Derivation claimed(List<Inference> steps) {
        var more = new ArrayList<>(steps);
        var targets = new ArrayList<Target>();
        int pretext = dice.pick(List.of(0, 1, 2, 3, 4));
        for (int time = goal.firstPromise(); time <= goal.duration(); time++) {
            var fact = new Fact(
                    new Claim(Claim.Kind.STEP, "", "wish", time, time, goal.promiseAfter(time), Span.at(0)), time);
            targets.add(new Target(time, List.of(fact), List.of()));
            switch (pretext) {
                case 0 ->
                    more.add(new Inference(
                            fact, new Weaken(), premises(steps.stream().map(Inference::fact)), List.of()));
                case 1 -> more.add(circular(fact));
                case 2 -> fact.formula().reads().stream().findFirst().ifPresent(read -> more.add(defined(fact, read)));
                case 3 -> {
                    if (!steps.isEmpty()) {
                        var last = steps.get(steps.size() - 1);
                        more.add(new Inference(
                                fact,
                                dice.oneIn(2) ? last.rule() : moved(last.rule()),
                                last.premises(),
                                last.axioms()));
                    }
                }
                default -> {}
            }
        }
        return new Derivation(more, new Conclude(targets));
    }

    private Inference circular(Fact fact) {
        Map<Term.Variable, Term> same = new HashMap<>();
        goal.variables().forEach(variable -> same.put(variable, variable));
        var triggers = goal.triggers().stream()
                .flatMap(trigger ->
                        IntStream.rangeClosed(trigger.from(), trigger.to()).mapToObj(time -> new Fact(trigger, time)));
        return new Inference(fact, new Apply(goal, 0, same), premises(triggers), List.of());
    }

    private Inference defined(Fact fact, Term.Read read) {
        var variable = fact.formula().find(Term.Variable.class).stream()
                .findFirst()
                .filter(one -> dice.oneIn(2))
                .orElse(new Term.Variable("fresh" + fact.time(), read.sort()));
        return new Inference(fact, new Define(variable, read.port()), List.of(), List.of());
    }

    private static List<Premise> premises(Stream<Fact> facts) {
        return facts.map(fact -> new Premise(fact, List.of())).toList();
    }

    private <T> List<T> withoutOne(List<T> items) {
        var rest = new ArrayList<>(items);
        if (!rest.isEmpty()) {
            rest.remove(dice.pick(items));
        }
        return rest;
    }

    private <T> List<T> changeOne(List<T> items, UnaryOperator<T> change) {
        var changed = new ArrayList<>(items);
        if (!changed.isEmpty()) {
            T one = dice.pick(items);
            changed.set(items.indexOf(one), change.apply(one));
        }
        return changed;
    }
}
