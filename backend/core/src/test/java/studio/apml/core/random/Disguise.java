package studio.apml.core.random;

import java.util.List;
import studio.apml.core.model.DataType;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/** Wraps a number in terms that the resolver would refuse. They keep its value, and seem to have a narrower sort. */
final class Disguise {
    private final Dice dice;
    private final DataType data;

    Disguise(Dice dice, DataType data) {
        this.dice = dice;
        this.data = data;
    }

    /** If the sort is a record, the number is its level. */
    Term as(Sort sort, Term number, int depth) {
        if (sort.kind() != Sort.Kind.RECORD) {
            return depth == 0 ? number : wrapped(as(sort, number, depth - 1));
        }
        Term made = new Term.Make(
                sort,
                sort.fields().stream()
                        .map(field -> field.sort().constants().stream()
                                .findFirst()
                                .orElseGet(() -> as(field.sort(), number, depth)))
                        .toList());
        return dice.oneIn(4) ? Term.of(Operator.IF, Term.TRUE, made, made) : made;
    }

    private Term wrapped(Term number) {
        Term level = new Term.Defined(named("same", data.definitions()), List.of(number));
        return switch (dice.below(7)) {
            case 0 -> new Term.Field(as(named("Reading", data.sorts()), number, 0), 1);
            case 1 -> new Term.Field(new Term.Field(as(named("Frame", data.sorts()), number, 0), 0), 1);
            case 2 -> Term.of(Operator.IF, Term.FALSE, Term.numeral(0), level);
            case 3 -> Term.of(dice.pick(List.of(Operator.MIN, Operator.MAX)), level, number);
            case 4 -> Term.of(dice.pick(List.of(Operator.TIMES, Operator.DIV)), level, Term.numeral(1));
            default -> level;
        };
    }

    private static <T> T named(String name, List<T> declarations) {
        return declarations.stream()
                .filter(one -> one.toString().equals("D." + name))
                .findFirst()
                .orElseThrow();
    }
}
