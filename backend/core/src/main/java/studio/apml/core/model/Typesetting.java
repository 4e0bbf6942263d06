package studio.apml.core.model;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import studio.apml.core.syntax.Operator;

/**
 * Writes formulas for a reader who knows no precedence of connectives, and could take a predicate named {@code false}
 * for the truth value.
 */
public record Typesetting(Notation notation) {
    public static final Typesetting PROSE = new Typesetting(Notation.PROSE);

    /** @param ports how the value of a port is written */
    public static Typesetting with(Function<Term.Read, String> ports) {
        return new Typesetting(new Notation(ports, false, true));
    }

    /** Wherever two different connectives meet, parentheses say which comes first. */
    public String formula(Term formula) {
        if (formula.is(Operator.NOT) && joins(formula.operands().get(0))) {
            return "¬(" + formula(formula.operands().get(0)) + ")";
        }
        if (!joins(formula)) {
            return notation.formula(unmistakable(formula));
        }
        Operator operator = ((Term.Compound) formula).operator();
        String sign =
                switch (operator) {
                    case AND -> " ∧ ";
                    case OR -> " ∨ ";
                    case IFF -> " ⇔ ";
                    default -> " ⇒ ";
                };
        return formula.operands().stream()
                .map(operand -> operand(operand, operator))
                .collect(Collectors.joining(sign));
    }

    public String term(Term term) {
        return notation.term(unmistakable(term));
    }

    /** Each as it would stand between two {@code ∧}. */
    public List<String> conjuncts(Term formula) {
        return formula.is(Operator.AND)
                ? formula.conjuncts().stream()
                        .map(conjunct -> operand(conjunct, Operator.AND))
                        .toList()
                : List.of(formula(formula));
    }

    /** With its data type where the name alone would read as a truth value. */
    public static String name(Symbol symbol) {
        return isNamedLikeATruthValue(symbol) ? symbol.toString() : symbol.name();
    }

    public static boolean isNamedLikeATruthValue(Symbol symbol) {
        return Set.of("true", "false").contains(symbol.name().toLowerCase(Locale.ROOT));
    }

    private String operand(Term operand, Operator around) {
        return isBare(operand, around) ? formula(operand) : "(" + formula(operand) + ")";
    }

    private static boolean isBare(Term operand, Operator around) {
        return !(joins(operand) || operand.is(Operator.IF))
                || (operand.is(around) && (around == Operator.AND || around == Operator.OR));
    }

    private static boolean joins(Term formula) {
        return formula.is(Operator.AND)
                || formula.is(Operator.OR)
                || formula.is(Operator.IMPLIES)
                || formula.is(Operator.IFF);
    }

    /** Only ever written out: it makes up symbols, and holds the operands of a connective as finished text. */
    private Term unmistakable(Term term) {
        return term.replace(part -> {
            if (joins(part)) {
                Operator operator = ((Term.Compound) part).operator();
                return part.with(part.operands().stream()
                        .<Term>map(operand -> new Term.Broken(operand(operand, operator)))
                        .toList());
            }
            if (notation.qualified() || !(part instanceof Term.Call call) || !isNamedLikeATruthValue(call.symbol())) {
                return null;
            }
            Symbol symbol = call.symbol();
            return new Term.Call(
                    new Symbol(
                            symbol.dataType(),
                            name(symbol),
                            symbol.arguments(),
                            symbol.result(),
                            symbol.span(),
                            symbol.form()),
                    call.operands().stream().map(this::unmistakable).toList());
        });
    }
}
