package studio.apml.core.random;

import static studio.apml.core.random.Formula.of;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import studio.apml.core.random.Signature.Law;

/**
 * Rolls well-sorted terms over the {@link Everyday} forms. What goes into a field or a parameter with bounds fits
 * whatever the bounds of the variables in it are, so that their sorts can be changed afterwards.
 */
final class EverydayDice {
    private static final List<String> COMPARISONS = List.of("=", "distinct", "<", "<=", ">", ">=");

    private final Dice dice;
    private final Map<Formula, String> atoms = new LinkedHashMap<>();

    /** {@code names} maps the variables and ports that a term may name to their sorts. */
    EverydayDice(Dice dice, Map<String, String> names) {
        this.dice = dice;
        new TreeMap<>(names).forEach((name, sort) -> add(of(name), sort));
    }

    private void add(Formula atom, String sort) {
        atoms.put(atom, sort);
        Everyday.FIELDS
                .getOrDefault(sort, List.of())
                .forEach(field -> add(of("." + field.getKey(), atom), field.getValue()));
    }

    static Law law(Dice dice, String name) {
        var x = of(new Law(name, null, null).variable());
        return dice.pick(List.of(
                new Law(name, "Level", of("safe", x)),
                new Law(name, "Wide", of("iff", of("safe", x), of("<=,<", of("0"), x, of("top")))),
                new Law(name, "Level", of("=", of("scale", x), of("clamp", of("+", x, of("1"))))),
                new Law(name, "Level", of("<", x, of("gain"))),
                new Law(name, "Reading", of("safe", of(".level", x))),
                new Law(name, "real", of("<,<", of("0"), of("gain"), of("limit")))));
    }

    /** A condition that names the subject. */
    Formula about(Formula subject, String sort, int depth) {
        if (Everyday.FIELDS.containsKey(sort) && !dice.oneIn(4)) {
            var field = dice.pick(Everyday.FIELDS.get(sort));
            return sort.equals("Reading") && dice.oneIn(4)
                    ? of("good", subject)
                    : about(of("." + field.getKey(), subject), field.getValue(), depth);
        }
        if (!Signature.fits(sort, "real")) {
            return sort.equals("bool") && !dice.oneIn(3)
                    ? dice.pick(List.of(subject, of("not", subject), of("iff", subject, term("bool", depth))))
                    : of(dice.pick(List.of("=", "=", "distinct")), subject, term(sort, depth));
        }
        return switch (dice.below(10)) {
            case 0 -> of(dice.pick(List.of("<=,<", "<,<=", "<=,<=")), of("0"), subject, term(sort, depth));
            case 1 -> of(dice.pick(List.of(">=,>", ">,>=")), of("top"), subject, term("real", depth));
            case 2 -> sort.equals("real") || dice.oneIn(2) ? of("over", subject) : of("safe", subject);
            case 3 -> of(dice.pick(COMPARISONS), around(subject, sort, 0), term(sort, depth));
            default -> of(dice.pick(COMPARISONS), subject, term(dice.oneIn(5) ? "real" : sort, depth));
        };
    }

    /** Its value lies in the sort. */
    Formula term(String sort, int depth) {
        var fitting = atoms.keySet().stream()
                .filter(atom -> Signature.fits(atoms.get(atom), sort))
                .toList();
        if (depth == 0) {
            return fitting.isEmpty() || dice.oneIn(4) ? constant(sort) : dice.pick(fitting);
        }
        if (dice.oneIn(6)) {
            return of("ite", term("bool", depth), term(sort, depth - 1), term(sort, depth - 1));
        }
        return switch (sort) {
            case "bool" -> condition(depth - 1);
            case "int", "real" -> around(term(sort, depth - 1), sort, depth - 1);
            case "nat", "Count" -> of("abs", term("int", depth - 1));
            case "Level" -> level(depth - 1);
            case "Wide" -> of("-", level(depth - 1), of("1"));
            case "Reading" -> reading(depth - 1);
            case "Frame" -> of("Frame", term("Reading", depth - 1), term("Mode", 0));
            default -> term(sort, 0);
        };
    }

    private Formula reading(int depth) {
        return of("Reading", term("real", depth), level(depth), term("bool", depth));
    }

    private Formula condition(int depth) {
        if (depth > 0 && !dice.oneIn(4)) {
            String connective = dice.pick(List.of("not", "and", "or", "=>", "iff", "=", "distinct"));
            var first = term("bool", depth);
            return connective.equals("not") ? of("not", first) : of(connective, first, term("bool", depth));
        }
        var subject = atoms.isEmpty() ? of("limit") : dice.pick(List.copyOf(atoms.keySet()));
        return about(subject, atoms.getOrDefault(subject, "Level"), depth);
    }

    private Formula level(int depth) {
        var whole = term("int", depth);
        return dice.pick(List.of(
                of("clamp", whole),
                of("same", of("mod", whole, of("3"))),
                of("min", of("abs", whole), of("top")),
                constant("Level")));
    }

    /** All of it is linear, so that both sides can decide it. */
    private Formula around(Formula first, String sort, int depth) {
        boolean real = sort.equals("real");
        var other = term(real ? "real" : "int", depth);
        return switch (dice.below(10)) {
            case 0 -> of(dice.pick(List.of("-", "abs")), first);
            case 1, 2 -> of(dice.pick(List.of("min", "max")), first, other);
            case 3 -> dice.oneIn(2) ? of("*", first, of("two")) : of("*", of(real ? "0.1" : "3"), first);
            case 4, 5 ->
                real
                        ? of("/", first, of(dice.oneIn(10) ? "0" : dice.pick(List.of("2", "3", "half"))))
                        : of(dice.pick(List.of("div", "mod")), first, of(dice.pick(List.of("2", "two", "top"))));
            case 6 -> real ? of("less", first, other) : of("clamp", first);
            case 7 -> dice.oneIn(3) && real ? of(".value", reading(0)) : of("-", other, first);
            default -> of(dice.pick(List.of("+", "-")), first, other);
        };
    }

    private Formula constant(String sort) {
        return switch (sort) {
            case "bool" -> of(dice.pick(List.of("true", "false")));
            case "Msg" -> of("k");
            case "Mode" -> of(dice.pick(List.of("Red", "Green")));
            case "Reading" -> of("Reading", constant("real"), constant("Level"), constant("bool"));
            case "Frame" -> of("Frame", constant("Reading"), constant("Mode"));
            case "real" -> of(dice.pick(List.of("0", "1", "0.5", "2.5", "0.1", "half", "top", "gain")));
            default -> of(dice.pick(List.of("0", "1", "2", "3", "top", "limit")));
        };
    }
}
