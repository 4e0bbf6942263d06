package studio.apml.core.random;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

/** A term or formula of a random model. It has nothing in common with the product's own terms. */
record Formula(String head, List<Formula> parts) {
    private static final Map<String, String> NEAR_MISSES = Map.of(
            "<", "<=", "<=", "<", ">", ">=", ">=", ">", "p", "q", "q", "p", "or", "=>", "Red", "Green", "true", "false",
            "1", "2");

    static Formula of(String head, Formula... parts) {
        return new Formula(head, List.of(parts));
    }

    boolean isPort() {
        return head.startsWith("C");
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
        return parts.stream().map(part -> part.smt(time)).collect(Collectors.joining(" ", "(" + head + " ", ")"));
    }
}
