package studio.apml.core.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** A term or formula of a random model. It has nothing in common with the product's own terms. */
record Formula(String head, List<Formula> parts) {
    /** Stands for the type or pattern in the name of one of its own ports. */
    static final String OWN = "Own";

    private static final Map<String, String> NEAR_MISSES = Stream.of(
                    "< <=",
                    "<= <",
                    "> >=",
                    ">= >",
                    "p q",
                    "q p",
                    "or =>",
                    "Red Green",
                    "true false",
                    "1 2",
                    "iff =>",
                    "min max",
                    "max min",
                    "div mod",
                    "0.5 0.1",
                    "half 1",
                    "gain half",
                    "limit top",
                    "<=,< <=,<=",
                    "<,<= <,<",
                    "<=,<= <,<=",
                    ">=,> >,>",
                    ">,>= >=,>=",
                    "same same")
            .map(pair -> pair.split(" ", -1))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1]));

    static Formula of(String head, Formula... parts) {
        return new Formula(head, List.of(parts));
    }

    boolean isPort() {
        return head.startsWith("C") || head.startsWith(OWN);
    }

    /** Its head is then two comparisons with a comma between them. */
    boolean isChain() {
        return head.contains(",");
    }

    boolean isEquationForPort() {
        return head.equals("=") && parts.get(0).isPort() && parts.get(1).ports().isEmpty();
    }

    /** Itself, and its parts at any depth. */
    Stream<Formula> all() {
        return Stream.concat(Stream.of(this), parts.stream().flatMap(Formula::all));
    }

    Set<String> ports() {
        return all().filter(Formula::isPort).map(Formula::head).collect(Collectors.toCollection(TreeSet::new));
    }

    Formula with(Map<String, Formula> values) {
        return parts.isEmpty()
                ? values.getOrDefault(head, this)
                : new Formula(
                        head, parts.stream().map(part -> part.with(values)).toList());
    }

    /** The same, with parentheses around each part. */
    Formula enclosed() {
        return parts.isEmpty()
                ? this
                : of("", new Formula(head, parts.stream().map(Formula::enclosed).toList()));
    }

    Formula renamed(UnaryOperator<String> port) {
        return with(ports().stream().collect(Collectors.toMap(old -> old, old -> of(port.apply(old)))));
    }

    /** Equations that fix a variable stay, so that a model stays within what the unrolling decides. */
    Formula nearMiss() {
        if (NEAR_MISSES.containsKey(head)) {
            return new Formula(NEAR_MISSES.get(head), parts);
        }
        var changed = new ArrayList<>(parts);
        if (!parts.isEmpty()) {
            changed.set(parts.size() - 1, parts.get(parts.size() - 1).nearMiss());
        }
        return new Formula(head, changed);
    }

    /** In brackets throughout, for a model with no {@link Everyday} forms. */
    String apml() {
        var shown = parts.stream().map(Formula::apml).toList();
        return switch (head) {
            case "and" -> "(" + String.join(" /\\ ", shown) + ")";
            case "or" -> "(" + String.join(" \\/ ", shown) + ")";
            case "=>" -> "(" + String.join(" ==> ", shown) + ")";
            case "not" -> "~" + shown.get(0);
            case "+", "-", "*" -> "(" + (shown.size() == 1 ? head : "") + String.join(" " + head + " ", shown) + ")";
            case "=", "<", "<=", ">", ">=" -> "[" + String.join(" " + head + " ", shown) + "]";
            case "distinct" -> "[" + String.join(" != ", shown) + "]";
            default -> Signature.declares(head) ? "D." + head + "[" + String.join(", ", shown) + "]" : head;
        };
    }

    String smt(int time) {
        if (parts.isEmpty()) {
            return isPort() ? head + "@" + time : head;
        }
        Object[] shown = parts.stream().map(part -> part.smt(time)).toArray();
        String[] chain = head.split(",", -1);
        String form =
                switch (head) {
                    case "" -> "%s";
                    case "iff" -> "(not (xor %s %s))";
                    case "abs" -> "(let ((n %s)) (ite (< n 0) (- n) n))";
                    case "min" -> "(let ((m %s) (n %s)) (ite (< n m) n m))";
                    case "max" -> "(let ((m %s) (n %s)) (ite (> n m) n m))";
                    case "over" -> "(over (* 1.0 %s))";
                    case "/", "less" -> "(" + head + " (* 1.0 %s) (* 1.0 %s))";
                    case "Reading" -> "(Reading (* 1.0 %s) %s %s)";
                    default ->
                        isChain()
                                ? "(and (" + chain[0] + " %1$s %2$s) (" + chain[1] + " %2$s %3$s))"
                                : "(" + head.replace(".", "of-") + " %s".repeat(shown.length) + ")";
                };
        return form.formatted(shown);
    }
}
