package studio.apml.core.random;

import static studio.apml.core.random.Formula.of;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import studio.apml.core.random.Signature.Law;

/** Rolls axioms, and formulas over every operator and symbol. A new sort needs a case in each switch. */
final class DataDice {
    private static final List<String> COMPARISONS = List.of("=", "distinct", "<", "<=", ">", ">=");

    private final Dice dice;
    private final List<String> modes;

    DataDice(Dice dice, List<String> modes) {
        this.dice = dice;
        this.modes = modes;
    }

    /** Free formulas are seldom both consistent and of use, so most axioms follow a pattern. */
    List<Law> laws(List<String> sorts) {
        return IntStream.range(0, dice.pick(List.of(1, 2, 2)))
                .mapToObj(i -> law("L" + i, dice.pick(sorts)))
                .toList();
    }

    private Law law(String name, String theme) {
        String sort = theme.equals("int") ? dice.pick(List.of("int", "nat")) : theme;
        var x = of(new Law(name, sort, null).variable());
        var patterns =
                switch (sort) {
                    case "Msg" ->
                        List.of(
                                of("=>", of("p", x), of("q", x)),
                                of("=>", of("p", x), of("q", x)),
                                of("or", of("p", x), of("q", x)),
                                of("p", of("f", x)),
                                of("=", of("f", x), x),
                                of("q", of("k")),
                                of("<=", of("size", x), number()),
                                of("<", of("size", of("k")), of("1")));
                    case "Mode" ->
                        List.of(
                                of("or", of("lit", x), of("=", x, of(dice.pick(modes)))),
                                of("=>", of("lit", x), of("=", x, of(dice.pick(modes)))),
                                of("lit", of(dice.pick(modes))));
                    case "bool" -> List.of(of("or", of("=", x, of("true")), of("p", of("k"))));
                    default ->
                        List.of(
                                of("safe", x),
                                of("safe", of("+", x, number())),
                                of("=>", of(dice.pick(COMPARISONS), x, number()), of("safe", x)),
                                of("=>", of("safe", x), of(dice.pick(COMPARISONS), x, number())),
                                of(dice.pick(List.of("=", "<=", ">")), of("scale", x), x));
                };
        return new Law(name, sort, dice.oneIn(8) ? formula(sort, Map.of(x.head(), sort), 1) : dice.pick(patterns));
    }

    /** What an axiom may have something to say about. */
    Formula property(Formula term, String sort) {
        return switch (sort) {
            case "Msg" ->
                dice.oneIn(4)
                        ? of(dice.pick(COMPARISONS), of("size", term), number())
                        : of(dice.pick(List.of("p", "q")), term);
            case "Mode" -> of("lit", term);
            case "bool" -> of("=", term, of("true"));
            default -> of("safe", term);
        };
    }

    /** {@code variables} maps names to sorts, all of which can be compared with {@code sort}. */
    Formula formula(String sort, Map<String, String> variables, int depth) {
        if (depth > 0 && dice.oneIn(2)) {
            String connective = dice.pick(List.of("not", "and", "or", "=>"));
            var first = formula(sort, variables, depth - 1);
            return connective.equals("not")
                    ? of("not", first)
                    : of(connective, first, formula(sort, variables, depth - 1));
        }
        var subject = of(dice.pick(variables.keySet().stream().sorted().toList()));
        if (sort.equals("Mode") && dice.oneIn(6)) {
            return new Formula(
                    "or", modes.stream().map(mode -> of("=", subject, of(mode))).toList());
        }
        if (dice.oneIn(sort.equals("Mode") ? 6 : 3)) {
            return property(dice.oneIn(3) ? term(sort, variables) : subject, sort);
        }
        var comparisons = Signature.smt(sort).equals("Int") ? COMPARISONS : COMPARISONS.subList(0, 2);
        var other = term(sort, variables);
        return of(dice.pick(comparisons), subject, other.equals(subject) ? term(sort, variables) : other);
    }

    private Formula term(String sort, Map<String, String> variables) {
        var x = of(dice.pick(variables.keySet().stream().sorted().toList()));
        var terms = new ArrayList<>(List.of(x));
        terms.addAll(
                switch (sort) {
                    case "Msg" -> List.of(of("k"), of("f", x));
                    case "Mode" -> modes.stream().map(Formula::of).toList();
                    case "bool" -> List.of(of("true"), of("false"));
                    default ->
                        List.of(
                                number(),
                                number(),
                                of("-", x),
                                of("scale", x),
                                of(dice.pick(List.of("+", "-", "*")), x, number()),
                                of("-", number(), x));
                });
        return dice.pick(terms);
    }

    private Formula number() {
        return of(dice.pick(List.of("0", "0", "1", "2")));
    }
}
