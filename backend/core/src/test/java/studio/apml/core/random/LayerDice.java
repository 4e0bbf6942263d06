package studio.apml.core.random;

import static studio.apml.core.random.Formula.OWN;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import studio.apml.core.random.Hierarchy.Type;

/** Rolls a {@link Hierarchy} two or three layers deep. Most goals are true, and a few are promises that nothing keeps. */
final class LayerDice {
    private static final int GOALS_TRIED = 6;

    private final Dice dice;
    private final Hierarchy model;

    private LayerDice(Dice dice) {
        this.dice = dice;
        this.model = new Hierarchy(dice.signature(), new ArrayList<>());
    }

    static Hierarchy roll(Dice dice) {
        var layers = new LayerDice(dice);
        for (int i = dice.below(2); i >= 0; i--) {
            layers.leaf("Leaf" + i);
        }
        for (int i = dice.below(2); i >= 0; i--) {
            layers.layer("Group" + i);
        }
        layers.layer(Hierarchy.PATTERN);
        return layers.model;
    }

    private void leaf(String name) {
        Design design = dice.blank(model.signature());
        for (String kind : List.of(".i", ".o")) {
            for (int port = dice.oneIn(4) ? 1 : 0; port >= 0; port--) {
                design.ports().put(OWN + kind + port, dice.sort());
            }
        }
        design.parts().add(dice.oneIn(3) ? dice.part(design, OWN) : dice.stage(design, OWN));
        model.types().add(new Type(name, design, Map.of()));
    }

    private void layer(String name) {
        var type = new Type(name, dice.blank(model.signature()), new LinkedHashMap<>());
        Design design = type.design();
        int count = dice.pick(List.of(1, 2, 2, 2, 3));
        int highest = dice.below(count);
        for (int i = 0; i < count; i++) {
            Type part = i == highest ? model.types().get(model.types().size() - 1) : dice.pick(model.types());
            type.parts().put("C" + i, part.name());
            for (String port : part.design().portsFrom(OWN)) {
                design.ports()
                        .put(
                                "C" + i + port.substring(OWN.length()),
                                part.design().ports().get(port));
            }
        }
        for (int i = 0; i < count; i++) {
            for (String input : design.portsFrom("C" + i + ".i")) {
                feed(design, input, dice.oneIn(12) ? dice.below(count) : i - 1);
            }
        }
        for (String output : design.portsFrom("C" + (count - 1) + ".o")) {
            design.feeds().put(own(design, ".o", design.ports().get(output)), output);
        }
        if (design.portsFrom(OWN + ".i").isEmpty() || dice.oneIn(8)) {
            String sort = dice.sort();
            design.feeds().put(own(design, ".o", sort), own(design, ".i", sort));
        }
        goals(model.layer(type));
        model.types().add(type);
    }

    /** From a part if it has an output that fits, and otherwise from outside. */
    private void feed(Design design, String input, int part) {
        String sort = design.ports().get(input);
        for (String prefix : List.of("C" + part + ".o", OWN + ".i")) {
            var sources = design.portsFrom(prefix).stream()
                    .filter(source -> Signature.fits(design.ports().get(source), sort))
                    .toList();
            if (!sources.isEmpty() && !dice.oneIn(8)) {
                design.feeds().put(input, dice.pick(sources));
                return;
            }
        }
        if (!dice.oneIn(15)) {
            design.feeds().put(input, own(design, ".i", sort));
        }
    }

    private static String own(Design design, String kind, String sort) {
        String port = OWN + kind + design.portsFrom(OWN + kind).size();
        design.ports().put(port, sort);
        return port;
    }

    private void goals(Design layer) {
        var goals = layer.goals();
        var outputs = layer.portsFrom(OWN + ".o");
        if (dice.oneIn(2)) {
            String inner = layer.feeds().get(dice.pick(outputs));
            composed(layer, inner, "l0", goal -> true).ifPresent(goals::add);
        }
        for (String output : outputs) {
            composed(layer, output, "g" + goals.size(), LayerDice::isOutside)
                    .map(goal -> dice.oneIn(6) ? new RandomModel(layer, dice).mutated(goal) : goal)
                    .ifPresent(goals::add);
        }
        if (goals.stream().allMatch(Hierarchy::isLemma) || dice.oneIn(6)) {
            goals.add(dice.stage(layer, OWN).contracts().get(0).named("g" + goals.size()));
        }
        if (dice.oneIn(3)) {
            var blind = dice.goal(layer, "");
            goals.add(blind.named((isOutside(blind) ? "g" : "l") + goals.size()));
        }
    }

    private Optional<Statement> composed(Design layer, String port, String name, Predicate<Statement> wanted) {
        return Stream.generate(() -> Composition.about(port, name, layer, dice))
                .limit(GOALS_TRIED)
                .flatMap(Optional::stream)
                .filter(wanted)
                .findFirst();
    }

    private static boolean isOutside(Statement goal) {
        return goal.formulas().flatMap(formula -> formula.ports().stream()).allMatch(port -> port.startsWith(OWN));
    }
}
