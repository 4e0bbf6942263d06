package studio.apml.core.random;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import studio.apml.core.random.Statement.Trigger;

/**
 * Proposes a goal by following contracts backwards from a port, since a goal that is rolled blindly is seldom true of
 * more than one component. Only {@link Unrolled} says whether it holds.
 */
final class Composition {
    private static final int MOST_VARIABLES = 4;
    private static final int LARGEST = 60;
    private static final int LONGEST = 16;

    private final Design design;
    private final Dice dice;
    private final Map<String, String> variables = new LinkedHashMap<>();
    private final Map<String, Formula> values = new HashMap<>();
    private final List<Trigger> triggers = new ArrayList<>();
    private final Set<Formula> conditions = new LinkedHashSet<>();
    private boolean failed;

    private Composition(Design design, Dice dice) {
        this.design = design;
        this.dice = dice;
    }

    static Optional<Statement> about(String port, String name, Design design, Dice dice) {
        return new Composition(design, dice).goal(port, name);
    }

    /** Times count backwards from that of the guarantee, which is 0. */
    private Optional<Statement> goal(String port, String name) {
        Formula guarantee = promise(port, 0);
        triggers.sort(Comparator.comparingInt(Trigger::from));
        if (failed || triggers.isEmpty() || triggers.get(0).from() == 0) {
            return Optional.empty();
        }
        int last = triggers.get(triggers.size() - 1).from();
        conditions.forEach(condition -> triggers.add(new Trigger(condition, last, last)));
        int duration = -triggers.get(0).from();
        triggers.replaceAll(one -> new Trigger(one.formula(), one.from() + duration, one.to() + duration));
        return Optional.of(new Statement(name, variables, triggers, guarantee, null, duration));
    }

    private Formula promise(String port, int time) {
        String source = design.feeds().getOrDefault(port, port);
        var contracts = design.parts().stream()
                .flatMap(part -> part.contracts().stream())
                .filter(one -> one.guarantee().ports().equals(Set.of(source)))
                .toList();
        failed |= time < -LONGEST || variables.size() > MOST_VARIABLES;
        if (contracts.isEmpty() || failed) {
            var named = fresh(design.ports().get(source));
            triggers.add(new Trigger(Formula.of("=", Formula.of(source), named), time, time));
            return Formula.of("=", Formula.of(port), named);
        }
        Statement contract = dice.pick(contracts);
        Map<String, Formula> bound = new HashMap<>();
        for (Trigger trigger : contract.triggers()) {
            for (int at = trigger.from(); at <= trigger.to(); at++) {
                meet(trigger.formula(), time - contract.duration() + at, contract, bound);
            }
        }
        failed |= bound.size() < contract.variables().size();
        bound.put(source, Formula.of(port));
        return small(contract.guarantee().with(bound));
    }

    private void meet(Formula need, int time, Statement contract, Map<String, Formula> bound) {
        if (need.head().equals("and")) {
            need.parts().forEach(part -> meet(part, time, contract, bound));
            return;
        }
        String variable = need.isEquationForPort() ? need.parts().get(1).head() : "";
        String sort = contract.variables().get(variable);
        if (sort != null
                && !bound.containsKey(variable)
                && Signature.fits(design.ports().get(need.parts().get(0).head()), sort)) {
            bound.put(variable, value(need.parts().get(0).head(), time));
            return;
        }
        need.all()
                .map(Formula::head)
                .filter(contract.variables()::containsKey)
                .forEach(open -> bound.computeIfAbsent(
                        open, key -> chosen(contract.variables().get(key))));
        var known = new HashMap<>(bound);
        need.ports().forEach(port -> known.put(port, value(port, time)));
        conditions.add(small(need.with(known)));
    }

    private Formula value(String port, int time) {
        String key = design.feeds().getOrDefault(port, port) + "@" + time;
        if (!values.containsKey(key)) {
            Formula promise = promise(port, time);
            failed |= !promise.isEquationForPort();
            values.put(key, failed ? promise : promise.parts().get(1));
        }
        return values.get(key);
    }

    /** With a value in place of a variable, the search has to solve for it, and cannot just match. */
    private Formula chosen(String sort) {
        return dice.oneIn(3) ? fresh(sort) : new EverydayDice(dice, Map.of()).term(sort, 0);
    }

    private Formula fresh(String sort) {
        var variable = Formula.of("v" + variables.size());
        variables.put(variable.head(), sort);
        return variable;
    }

    private Formula small(Formula formula) {
        failed |= formula.all().count() > LARGEST;
        return failed ? Formula.of("true") : formula;
    }
}
