package studio.apml.core.random;

import java.util.List;
import java.util.stream.Collectors;

/** A term or formula of a random model. It has nothing in common with the product's own terms. */
record Formula(String head, List<Formula> parts) {
    static Formula of(String head, Formula... parts) {
        return new Formula(head, List.of(parts));
    }

    boolean isPort() {
        return head.startsWith("C");
    }

    String apml() {
        var shown = parts.stream().map(Formula::apml).toList();
        return switch (head) {
            case "and" -> "(" + String.join(" /\\ ", shown) + ")";
            case "or" -> "(" + String.join(" \\/ ", shown) + ")";
            case "=>" -> "(" + String.join(" ==> ", shown) + ")";
            case "not" -> "~" + shown.get(0);
            case "+", "-", "*" -> "(" + String.join(" " + head + " ", shown) + ")";
            case "=", "<", "<=", ">", ">=" -> "[" + String.join(" " + head + " ", shown) + "]";
            case "distinct" -> "[" + String.join(" != ", shown) + "]";
            case "f", "p", "q", "k" -> "D." + head + "[" + String.join(", ", shown) + "]";
            default -> head;
        };
    }

    String smt(int time) {
        if (parts.isEmpty()) {
            return isPort() ? head + "@" + time : head;
        }
        return parts.stream().map(part -> part.smt(time)).collect(Collectors.joining(" ", "(" + head + " ", ")"));
    }
}
