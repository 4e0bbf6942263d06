package studio.apml.core.random;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/**
 * The data type of a random model. What a sort means is said here alone, in {@link #smt(String)} and {@link #within}.
 *
 * @param modes the values of the enumeration {@code Mode}
 * @param everyday null for a model in brackets, with no more than {@link #PLAIN} has
 */
record Signature(List<String> modes, List<Symbol> symbols, List<Law> laws, Everyday everyday) {
    /** A predicate's result is {@code bool}. */
    record Symbol(String name, List<String> arguments, String result) {}

    /** An axiom over at most one variable, which is named after it. */
    record Law(String name, String sort, Formula formula) {
        String variable() {
            return "any" + name;
        }
    }

    static final Signature PLAIN = new Signature(
            List.of("Red", "Green", "Blue"),
            List.of(
                    new Symbol("f", List.of("Msg"), "Msg"),
                    new Symbol("k", List.of(), "Msg"),
                    new Symbol("size", List.of("Msg"), "nat"),
                    new Symbol("scale", List.of("int"), "int"),
                    new Symbol("p", List.of("Msg"), "bool"),
                    new Symbol("q", List.of("Msg"), "bool"),
                    new Symbol("safe", List.of("int"), "bool"),
                    new Symbol("lit", List.of("Mode"), "bool")),
            List.of(),
            null);

    static boolean declares(String symbol) {
        return PLAIN.symbols.stream().anyMatch(one -> one.name.equals(symbol));
    }

    /** The sort that is most easily mistaken for this one; itself if there is none. */
    static String lookAlike(String sort) {
        return Map.of("int", "nat", "nat", "int", "Count", "int", "Level", "Wide", "Wide", "Level", "real", "int")
                .getOrDefault(sort, sort);
    }

    /** Whether each value of the one sort is a value of the other. */
    static boolean fits(String sort, String into) {
        List<String> wider =
                switch (sort) {
                    case "Level" -> List.of("Wide", "nat", "Count", "int", "real");
                    case "nat", "Count" -> List.of("nat", "Count", "int", "real");
                    case "Wide", "int" -> List.of("int", "real");
                    default -> List.of();
                };
        return sort.equals(into) || wider.contains(into);
    }

    static String smt(String sort) {
        return fits(sort, "int")
                ? "Int"
                : Map.of("real", "Real", "bool", "Bool").getOrDefault(sort, sort);
    }

    /** That a term of the SMT sort is a value of the sort. */
    static String within(String term, String sort) {
        return switch (sort) {
            case "nat", "Count" -> "(>= " + term + " 0)";
            case "Level" -> "(<= 0 " + term + " top)";
            case "Wide" -> "(<= (- 2) " + term + " 9)";
            case "Reading" -> within("(of-level " + term + ")", "Level");
            case "Frame" -> within("(of-first " + term + ")", "Reading");
            default -> "true";
        };
    }

    /** {@code variables} maps names to sorts. */
    static String forAll(Map<String, String> variables, String body) {
        var bound = new StringBuilder();
        var guards = new StringBuilder();
        variables.forEach((name, sort) -> {
            bound.append("(" + name + " " + smt(sort) + ")");
            guards.append(" " + within(name, sort));
        });
        return variables.isEmpty() ? body : "(forall (" + bound + ") (=> (and true" + guards + ") " + body + "))";
    }

    Signature withLaws(List<Law> other) {
        return new Signature(modes, symbols, other, everyday);
    }

    Signature with(Everyday other) {
        return new Signature(modes, symbols, laws, other);
    }

    Signature keeping(Predicate<Law> wanted) {
        return withLaws(laws.stream().filter(wanted).toList());
    }

    /** Each differs in one thing, and declares all that this one does. */
    List<Signature> neighbours() {
        var more = new ArrayList<>(modes);
        more.add("Shade" + modes.size());
        var signed = symbols.stream()
                .map(one -> one.result.equals("nat") ? new Symbol(one.name, one.arguments, "int") : one)
                .toList();
        var neighbours = new ArrayList<>(
                List.of(new Signature(more, symbols, laws, everyday), new Signature(modes, signed, laws, everyday)));
        if (everyday != null) {
            neighbours.add(with(new Everyday(everyday.top() + 1, everyday.spelling())));
        }
        for (Law law : laws) {
            neighbours.add(keeping(one -> one != law));
            for (Law other : List.of(
                    new Law(law.name, lookAlike(law.sort), law.formula),
                    new Law(law.name, law.sort, law.formula.nearMiss()))) {
                if (!other.equals(law)) {
                    neighbours.add(withLaws(
                            laws.stream().map(one -> one == law ? other : one).toList()));
                }
            }
        }
        return neighbours;
    }

    String apml() {
        var operations = new ArrayList<String>();
        var predicates = new ArrayList<String>();
        for (Symbol symbol : symbols) {
            String head = symbol.name + ": " + String.join(", ", symbol.arguments);
            if (symbol.result.equals("bool")) {
                predicates.add(head);
            } else {
                operations.add(head + " => " + symbol.result);
            }
        }
        String variables = laws.stream()
                .map(law -> "var " + law.variable() + ": " + law.sort)
                .collect(Collectors.joining(", "));
        String axioms = laws.stream()
                .map(law -> law.name + ": " + new Printer(this, "D").formula(law.formula))
                .collect(Collectors.joining(", "));
        return "DT D ( Sort Msg, Mode = %s Operation %s Predicate %s %s%s)"
                .formatted(
                        String.join(" | ", modes),
                        String.join(", ", operations),
                        String.join(", ", predicates),
                        everyday == null ? "" : everyday.apml(),
                        laws.isEmpty() ? "" : "\n  DTA { " + variables + " " + axioms + " } ");
    }

    /** The script, after the declarations and axioms. A quantifier is slow, so an unused operation gets none. */
    String smtBefore(String script) {
        var rest = new StringBuilder();
        laws.forEach(law ->
                rest.append("(assert " + forAll(Map.of(law.variable(), law.sort), law.formula.smt(0)) + ")\n"));
        rest.append(script);
        var head = new StringBuilder(
                "(declare-sort Msg 0) (declare-datatypes () ((Mode " + String.join(" ", modes) + ")))\n");
        head.append(everyday == null ? "" : everyday.smt());
        for (Symbol symbol : symbols) {
            var arguments = new LinkedHashMap<String, String>();
            symbol.arguments.forEach(sort -> arguments.put("arg" + arguments.size(), sort));
            head.append("(declare-fun %s (%s) %s)\n"
                    .formatted(
                            symbol.name,
                            symbol.arguments.stream().map(Signature::smt).collect(Collectors.joining(" ")),
                            smt(symbol.result)));
            var call = new Formula(
                    symbol.name, arguments.keySet().stream().map(Formula::of).toList());
            String range = within(call.smt(0), symbol.result);
            if (!range.equals("true") && rest.indexOf(symbol.name) >= 0) {
                head.append("(assert " + forAll(arguments, range) + ")\n");
            }
        }
        return head.append(rest).toString();
    }
}
