package studio.apml.core.syntax.guessing;

import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Token;
import studio.apml.core.syntax.Tokens;

/** Names a notation that engineers know from elsewhere and that the language lacks, and says what to write instead. */
final class MissingForms {
    private static final String LATER = "say when with a contract: a trigger, a guarantee and a duration";
    private static final Set<String> TEMPORAL = Set.of("G", "F", "X", "always", "eventually", "next", "never", "once");
    private static final Set<String> BETWEEN = Set.of("U", "W", "until", "unless", "since");
    private static final Set<String> UNITS = Set.of(
            "km", "kph", "kmh", "mph", "m", "cm", "mm", "ms", "us", "s", "sec", "min", "h", "Hz", "kg", "g", "N", "kN",
            "V", "mV", "A", "mA", "W", "kW", "bar", "Pa", "kPa", "psi", "rpm", "deg", "rad", "K", "C", "ft", "kt", "l");

    private final Tokens tokens;
    private final int token;

    private MissingForms(Tokens tokens, int token) {
        this.tokens = tokens;
        this.token = token;
    }

    /** {@code token} is the one at which the grammar is stuck. */
    static Optional<Diagnostic> at(Tokens tokens, int token) {
        return token < 2 || token >= tokens.count()
                ? Optional.empty()
                : Optional.ofNullable(new MissingForms(tokens, token).find());
    }

    private @Nullable Diagnostic find() {
        boolean afterNumber = kind(-1) == Token.NUMBER || kind(-1) == Token.DECIMAL;
        Diagnostic found = afterNumber && !isArray() ? afterNumber() : null;
        return found != null ? found : kind(0) == Token.NAME ? word() : sign();
    }

    private @Nullable Diagnostic afterNumber() {
        Span both = tokens.span(token - 1).to(tokens.span(token));
        boolean time = Set.of("duration", "at", "during").contains(text(-2)) || text(-4).equals("during");
        if (text(0).equals("%") && (touches() || !beginsOperand(1))) {
            return refusal(
                    both,
                    "There are no percentages",
                    "write a fraction such as 0.8, or count in a sort such as Percent = 0..100");
        }
        if ((UNITS.contains(text(0)) && kind(1) != Token.COLON) || text(0).equals("°")) {
            Span unit = kind(1) == Token.SLASH && kind(2) == Token.NAME ? both.to(tokens.span(token + 2)) : both;
            return refusal(
                    unit,
                    "Numbers have no units",
                    time
                            ? "a time counts time points: choose how long one is, and say so in a comment"
                            : "choose one unit for this quantity, write the bare number, and name the unit in a constant such as top_kmh");
        }
        if (time) {
            return kind(0) == Token.RANGE && text(-2).equals("duration")
                    ? refusal(
                            both,
                            "A duration is one exact time, and there are no windows",
                            "use Either with a contract for each time, or 'meanwhile' for a state that lasts")
                    : null;
        }
        if (kind(0) == Token.DOT) {
            return refusal(both, "A decimal has digits on both sides of its point", "write " + text(-1) + ".0");
        }
        if (kind(0) == Token.COMMA && kind(1) == Token.NUMBER && touches()) {
            return refusal(
                    both.to(tokens.span(token + 1)),
                    "A number has no comma in it",
                    "write a decimal with a point, and a large number with no separators");
        }
        if (kind(0) == Token.NAME
                && touches()
                && text(0).matches("[eE]\\d*|[xX][0-9a-fA-F]+|_[\\d_]+")
                && !(text(0).equalsIgnoreCase("e") && kind(1) != Token.MINUS && kind(1) != Token.PLUS)) {
            return refusal(both, "A number is written with plain decimal digits", "write it out, as in 1000 or 0.001");
        }
        boolean factor = (kind(0) == Token.NAME
                        && touches()
                        && !Set.of("duration", "at", "during", "from", "using", "meanwhile")
                                .contains(text(0)))
                || kind(0) == Token.OPEN_PAREN;
        return factor && isInFormula(-2)
                ? refusal(both, "A product needs its sign", "write " + text(-1) + " * " + text(0))
                        .withFix("add the *", TextEdit.insert(tokens.start(token), touches() ? " * " : "* "))
                : null;
    }

    private boolean isInFormula(int ahead) {
        return kind(ahead).isSymbol()
                ? kind(ahead) != Token.OPEN_BRACE
                : Set.of("guarantee", "meanwhile", "have", "and", "or", "then", "else")
                        .contains(text(ahead));
    }

    private @Nullable Diagnostic word() {
        Span here = tokens.span(token);
        boolean afterOperand = kind(-1) != Token.CLOSE_BRACE && (kind(-1).closes() || !kind(-1).isSymbol());
        if (TEMPORAL.contains(text(-1)) && isInFormula(-2) && kind(-2) != Token.DOT) {
            return temporal(token - 1);
        }
        if (afterOperand && BETWEEN.contains(text(0)) && beginsOperand(1)) {
            return refusal(
                    here,
                    "There is no temporal operator such as '" + text(0) + "'",
                    "'meanwhile' says what holds until a contract's duration");
        }
        if (Set.of("forall", "exists").contains(text(-1))) {
            return refusal(
                    tokens.span(token - 1),
                    "There are no quantifiers",
                    "a 'var' stands for all values; for some value, declare a Const with no value");
        }
        return switch (text(0)) {
            case "xor" ->
                afterOperand ? refusal(here, "There is no 'xor'", "two conditions differ if (a) != (b)") : null;
            case "in" ->
                afterOperand && kind(1) != Token.COLON
                        ? refusal(
                                here, "There is no 'in', and there are no sets", "write 0 <= x <= 9, or x = a or x = b")
                        : null;
            case "within" ->
                refusal(
                        here,
                        "A duration is one exact time, and there are no windows",
                        "write 'duration' and that time, or use Either with a contract for each time");
            case "Always", "Assume", "Assert" ->
                kind(1) == Token.NAME
                        ? refusal(
                                here,
                                "There are no invariants or assumptions such as '" + text(0) + "'",
                                "a contract with no trigger promises its guarantee at every time from its duration on")
                        : null;
            case "State" ->
                kind(1) == Token.OPEN_BRACE
                        ? refusal(
                                here,
                                "A component has no state of its own",
                                "connect one of its outputs to one of its inputs")
                        : null;
            case "initially" ->
                refusal(
                        here,
                        "A connection has no delay and no first value",
                        "put a component between the two ports that passes the value on");
            default -> null;
        };
    }

    private @Nullable Diagnostic sign() {
        Span here = tokens.span(token);
        if (kind(-1) == Token.NAME && touches() && "'’′".indexOf(text(0).charAt(0)) >= 0) {
            return refusal(
                    new Span(tokens.start(token - 1), here.start() + 1),
                    "There are no primes for the next value",
                    "a trigger such as " + text(-1)
                            + " = x catches the value of one time, and the guarantee speaks of a later one");
        }
        if (kind(-1) == Token.NAME && TEMPORAL.contains(text(-1)) && kind(0) == Token.NOT) {
            return temporal(token - 1);
        }
        if (kind(0) == Token.DOT && kind(1) == Token.NUMBER) {
            return refusal(here, "A decimal has digits on both sides of its point", "write 0." + text(1));
        }
        if ((kind(0) == Token.TIMES && kind(-1) == Token.TIMES)
                || Set.of("²", "³", "^").contains(text(0))) {
            return refusal(here, "There are no powers", "write a product, such as x * x");
        }
        if (isArray()) {
            return refusal(
                    here, "There are no arrays", "use a Record with a field for each element, or a port for each");
        }
        return switch (text(0)) {
            case "%" -> refusal(here, "There is no operator %", "the remainder is written: a mod 2");
            case "√" ->
                refusal(here, "There are no roots", "say that a variable's square is the value: r * r = x and r >= 0");
            case "∃", "∀" ->
                refusal(
                        here,
                        "There are no quantifiers in a contract",
                        "a 'var' stands for all values; for some value, declare a Const with no value");
            case "□", "◇", "◊" -> temporal(token);
            default -> null;
        };
    }

    /** As in {@code Type: int[3]} and {@code x = [1, 2]}. */
    private boolean isArray() {
        boolean sized = kind(0) == Token.OPEN_BRACKET
                && kind(-1) == Token.NAME
                && touches()
                && (kind(1) == Token.NUMBER || kind(1) == Token.CLOSE_BRACKET);
        boolean listed = (kind(0) == Token.COMMA || kind(0) == Token.CLOSE_BRACKET)
                && kind(-2) == Token.OPEN_BRACKET
                && token > 2
                && kind(-3) == Token.EQUAL;
        return sized || listed || (kind(-1) == Token.NAME && text(-1).equalsIgnoreCase("array"));
    }

    private Diagnostic temporal(int operator) {
        return refusal(
                tokens.span(operator), "There is no temporal operator such as '" + tokens.text(operator) + "'", LATER);
    }

    private static Diagnostic refusal(Span span, String message, String wayOut) {
        return Diagnostic.of(Code.SYNTAX, span, message).withNote(wayOut);
    }

    private boolean beginsOperand(int ahead) {
        return kind(ahead) == Token.NAME
                || kind(ahead) == Token.NUMBER
                || kind(ahead) == Token.NOT
                || kind(ahead).opens();
    }

    private boolean touches() {
        return tokens.end(token - 1) == tokens.start(token);
    }

    private Token kind(int ahead) {
        return tokens.kind(Math.max(0, token + ahead));
    }

    private String text(int ahead) {
        return tokens.text(Math.max(0, token + ahead));
    }
}
