package studio.apml.core.random;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;

/**
 * Writes formulas with the fewest parentheses that the language's table of precedence allows: in words, in signs, or in
 * a mixture of every spelling. It knows the table from the manual, and not from the parser.
 */
final class Printer {
    private static final int IFF = 1;
    private static final int IMPLIES = 2;
    private static final int OR = 3;
    private static final int AND = 4;
    private static final int NOT = 5;
    private static final int COMPARISON = 6;
    private static final int SUM = 7;
    private static final int PRODUCT = 8;
    private static final int FACTOR = 9;
    private static final int PRIMARY = 10;

    /** In words, in signs, then any others. */
    private static final Map<String, List<String>> SPELLINGS = Map.of(
            "iff", List.of("iff", "<=>"),
            "=>", List.of("implies", "=>", "==>"),
            "or", List.of("or", "||", "\\/"),
            "and", List.of("and", "&&", "/\\"),
            "not", List.of("not ", "!", "~"),
            "=", List.of("=", "=="),
            "distinct", List.of("<>", "!=", "/="));

    private final Random random;
    private final boolean plain;
    private final int habit;
    private final String self;

    /** {@code self} is the type or pattern that the text stands in. A signature with no everyday forms gets brackets. */
    Printer(Signature signature, String self) {
        this.plain = signature.everyday() != null;
        this.random = new Random(plain ? signature.everyday().spelling() : 0);
        this.habit = random.nextInt(5) / 2 == 0 ? random.nextInt(2) : -1;
        this.self = self;
    }

    private boolean sometimes() {
        return habit < 0 && random.nextInt(4) == 0;
    }

    String formula(Formula formula) {
        return plain ? print(formula, 0, true) : formula.apml();
    }

    String times(int from, int to) {
        return plain && from == to ? "at " + time(from) : "during " + time(from) + ".." + time(to);
    }

    String time(int time) {
        return plain && (time == 1 || time == 2) && random.nextInt(3) == 0
                ? (sometimes() ? "D." : "") + (time == 1 ? "one" : "two")
                : String.valueOf(time);
    }

    String port(String port) {
        return port.startsWith(Formula.OWN + ".")
                ? (sometimes() ? self + "." : "") + port.substring(Formula.OWN.length() + 1)
                : port;
    }

    private static int level(Formula formula) {
        return switch (formula.head()) {
            case "iff" -> IFF;
            case "=>" -> IMPLIES;
            case "or" -> OR;
            case "and" -> AND;
            case "not" -> NOT;
            case "=", "distinct", "<", "<=", ">", ">=" -> COMPARISON;
            case "+" -> SUM;
            case "-" -> formula.parts().size() == 1 ? FACTOR : SUM;
            case "*", "/", "div", "mod" -> PRODUCT;
            default -> formula.isChain() ? COMPARISON : PRIMARY;
        };
    }

    /** {@code last} says that nothing follows which an {@code else} could reach over. */
    private String print(Formula formula, int least, boolean last) {
        int level = level(formula);
        if (level == COMPARISON && sometimes()) {
            return "[" + bare(formula, true) + "]";
        }
        boolean enclosed = formula.head().equals("ite") ? !last : level < least;
        return enclosed ? "(" + bare(formula, true) + ")" : bare(formula, last);
    }

    private String bare(Formula formula, boolean last) {
        var parts = formula.parts();
        int level = level(formula);
        if (formula.head().equals("ite")) {
            return "if " + formula(parts.get(0)) + " then " + formula(parts.get(1)) + " else " + formula(parts.get(2));
        }
        if (level == PRIMARY) {
            return primary(formula);
        }
        if (parts.size() == 1) {
            return spelt(formula.head()) + print(parts.get(0), level, last);
        }
        String[] signs = formula.head().split(",", -1);
        var text = new StringBuilder(print(
                parts.get(0), level == IFF || level == IMPLIES || level == COMPARISON ? level + 1 : level, false));
        for (int i = 1; i < parts.size(); i++) {
            Formula part = parts.get(i);
            boolean end = last && i == parts.size() - 1;
            text.append(" " + spelt(signs[Math.min(i, signs.length) - 1]) + " ");
            text.append(
                    level == COMPARISON && part.head().equals("not")
                            ? spelt("not") + print(part.parts().get(0), FACTOR, end)
                            : print(part, level == IMPLIES || level == OR || level == AND ? level : level + 1, end));
        }
        return text.toString();
    }

    private String primary(Formula formula) {
        String head = formula.head();
        if (head.startsWith(".")) {
            return print(formula.parts().get(0), PRIMARY, false) + head;
        }
        String name = Signature.declares(head) && sometimes() ? "D." + head : port(head);
        if (formula.parts().isEmpty() && !(Signature.declares(head) && sometimes())) {
            return name;
        }
        String arguments = formula.parts().stream().map(this::formula).collect(Collectors.joining(", "));
        return !head.isEmpty() && sometimes() ? name + "[" + arguments + "]" : name + "(" + arguments + ")";
    }

    private String spelt(String head) {
        List<String> spellings = SPELLINGS.getOrDefault(head, List.of(head, head));
        return spellings.get(habit < 0 ? random.nextInt(spellings.size()) : habit);
    }
}
