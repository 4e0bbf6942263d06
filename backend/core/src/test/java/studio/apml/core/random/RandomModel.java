package studio.apml.core.random;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import studio.apml.core.random.Unrolled.Truth;

/** A random architecture with goals, most of them true, and the truth about each from the unrolled contracts. */
public final class RandomModel {
    private static final int GOALS_TRIED = 25;

    private final Design design;
    private final Dice dice;

    RandomModel(Design design, Dice dice) {
        this.design = design;
        this.dice = dice;
    }

    public static RandomModel of(long seed) {
        return of(Dice.seeded(seed), Signature.PLAIN);
    }

    /** In plain or mixed spelling, with real numbers, ranges, records, constants and definitions. */
    public static RandomModel everyday(long seed) {
        var dice = Dice.everyday(seed);
        return seed % 5 == 4 ? withAxioms(dice) : of(dice, dice.signature());
    }

    /** The text of a model that is two or three layers deep, without proofs. */
    public static String layered(long seed) {
        return LayerDice.roll(Dice.everyday(seed)).apml(Map.of());
    }

    /** Its axioms are consistent. With them, neither the search nor the unrolling always has an answer. */
    static RandomModel withAxioms(long seed) {
        return withAxioms(Dice.seeded(seed));
    }

    private static RandomModel withAxioms(Dice dice) {
        var absurd = new Statement("g", Map.of(), List.of(), Formula.of("false"), null, 1);
        try (var unrolled = new Unrolled()) {
            while (true) {
                var signature = dice.axioms();
                var alone = new Design(signature, Map.of(), Map.of(), List.of(), List.of());
                if (unrolled.decide(alone, absurd, 1) == Truth.FALSE) {
                    return of(dice, signature);
                }
            }
        }
    }

    private static RandomModel of(Dice dice, Signature signature) {
        var design = dice.architecture(signature);
        var bare = new Design(signature.withLaws(List.of()), design.ports(), design.feeds(), List.of(), List.of());
        try (var unrolled = new Unrolled()) {
            for (int tried = 0; tried < GOALS_TRIED && design.goals().size() < 2; tried++) {
                String name = "g" + design.goals().size();
                var goal = signature.everyday() != null && tried < 3
                        ? Composition.about(
                                        dice.pick(design.portsFrom(
                                                "C" + (design.parts().size() - 1) + ".o")),
                                        name,
                                        design,
                                        dice)
                                .orElseGet(() -> dice.goal(design, name))
                        : dice.goal(design, name);
                if (unrolled.holds(design, goal) && (dice.oneIn(10) || !unrolled.holds(bare, goal))) {
                    design.goals().add(goal);
                }
            }
        }
        if (!design.goals().isEmpty() && dice.oneIn(3)) {
            design.goals().add(later(design.goals().get(0), "g" + design.goals().size()));
        }
        design.goals().add(dice.goal(design, "g" + design.goals().size()));
        return new RandomModel(design, dice);
    }

    /** The same goal one time point later, so that its proof can use the first as a lemma. */
    private static Statement later(Statement goal, String name) {
        var triggers = new ArrayList<>(
                List.of(new Statement.Trigger(Formula.of("=", Formula.of("k"), Formula.of("k")), 0, 0)));
        goal.triggers()
                .forEach(trigger ->
                        triggers.add(new Statement.Trigger(trigger.formula(), trigger.from() + 1, trigger.to() + 1)));
        return new Statement(name, goal.variables(), triggers, goal.guarantee(), goal.meanwhile(), goal.duration() + 1);
    }

    /** Without proofs. */
    public String text() {
        return text(Map.of());
    }

    /** {@code proofs} maps the names of goals to texts that begin with {@code proof}. */
    String text(Map<String, String> proofs) {
        return design.apml(proofs);
    }

    Design design() {
        return design;
    }

    Dice dice() {
        return dice;
    }

    /** With {@code endless} false, only runs up to the goal's duration count. */
    Truth decide(String name, boolean endless) {
        var goal = design.goal(name);
        try (var unrolled = new Unrolled()) {
            return endless ? design.decide(name, unrolled) : unrolled.decide(design, goal, goal.duration());
        }
    }

    /** The same with one small change, which an old proof may or may not survive. */
    RandomModel mutated() {
        if (dice.oneIn(design.signature().laws().isEmpty() ? 12 : 3)) {
            return new RandomModel(design.with(dice.pick(design.signature().neighbours())), dice);
        }
        var changed = new Design(
                design.signature(),
                design.ports(),
                new LinkedHashMap<>(design.feeds()),
                new ArrayList<>(),
                new ArrayList<>(design.goals()));
        design.parts()
                .forEach(part -> changed.parts()
                        .add(new Design.Part(
                                part.name(), new ArrayList<>(part.contracts()), new ArrayList<>(part.alternatives()))));
        var part = dice.pick(changed.parts());
        var statements = dice.pick(Stream.of(changed.goals(), part.contracts(), part.alternatives())
                .filter(some -> !some.isEmpty())
                .toList());
        if (dice.oneIn(10) && !changed.feeds().isEmpty()) {
            changed.feeds().remove(dice.pick(List.copyOf(changed.feeds().keySet())));
        } else if (dice.oneIn(part.alternatives().isEmpty() ? 12 : 3)) {
            addAlternative(part);
        } else {
            var old = dice.pick(statements);
            statements.set(statements.indexOf(old), mutated(old));
        }
        return new RandomModel(changed, dice);
    }

    /** Where there were none, a contract becomes the other one. */
    private static void addAlternative(Design.Part part) {
        if (part.alternatives().isEmpty()) {
            part.alternatives().add(part.contracts().remove(0));
        }
        var like = part.alternatives().get(0);
        part.alternatives()
                .add(new Statement(
                        "late", like.variables(), like.triggers(), like.guarantee(), null, like.duration() + 2));
    }

    Statement mutated(Statement old) {
        var triggers = new ArrayList<>(old.triggers());
        var variables = new LinkedHashMap<>(old.variables());
        var guarantee = old.guarantee();
        var meanwhile = old.meanwhile();
        int duration = old.duration();
        switch (dice.pick(triggers.isEmpty() ? List.of(0, 1, 2) : List.of(0, 1, 2, 3, 4, 5))) {
            case 0 -> duration += duration > old.last() + 1 && dice.oneIn(2) ? -1 : 1;
            case 1 -> guarantee = guarantee.nearMiss();
            case 2 -> meanwhile = meanwhile == null ? guarantee : dice.oneIn(2) ? null : meanwhile.nearMiss();
            case 3 -> variables.replaceAll((name, sort) -> Signature.lookAlike(sort));
            default -> {
                var trigger = dice.pick(triggers);
                int to = trigger.to() > trigger.from() ? trigger.to() - 1 : Math.min(duration - 1, trigger.to() + 1);
                triggers.set(
                        triggers.indexOf(trigger),
                        dice.oneIn(2)
                                ? new Statement.Trigger(trigger.formula(), trigger.from(), to)
                                : new Statement.Trigger(trigger.formula().nearMiss(), trigger.from(), trigger.to()));
            }
        }
        return new Statement(old.name(), variables, triggers, guarantee, meanwhile, duration);
    }

    /** A proof with one number, name or phrase changed. */
    String mutated(String proof) {
        var places = Pattern.compile(
                        "(?<=at |during |\\.\\.)\\d+|\\b[st]\\d+\\b(?!:)|\\b[abc]\\d?\\b| with \\[\\w+]|[<>!]?=| /\\\\ ")
                .matcher(proof)
                .results()
                .toList();
        if (places.isEmpty()) {
            return proof;
        }
        var place = dice.pick(places);
        String old = place.group();
        String replacement = old.matches("\\d+")
                ? String.valueOf(Math.abs(Integer.parseInt(old) + (dice.oneIn(2) ? 1 : -1)))
                : old.matches("[st]\\d+")
                        ? dice.pick(List.of("s1", "s2", "s3", "t0", "t1"))
                        : old.matches("[abc]\\d?")
                                ? dice.pick(List.of("a", "b", "c0", "c1"))
                                : old.endsWith("=")
                                        ? dice.pick(List.of("=", "!=", "<", ">"))
                                        : old.startsWith(" with") ? "" : " \\/ ";
        return proof.substring(0, place.start()) + replacement + proof.substring(place.end());
    }
}
