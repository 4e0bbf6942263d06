package studio.apml.core.search;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Symbol;
import studio.apml.core.model.Term;
import studio.apml.core.model.Typesetting;
import studio.apml.core.syntax.Spelling;

/** Explains the notation that one counterexample uses, and no more. */
final class Legend {
    private static final Map<String, String> BUILT_IN = Map.of(
            "real", "real", "int", "int", "integer", "int", "nat", "nat", "natural", "nat", "bool", "bool", "boolean",
            "bool");

    private final Map<Sort, Set<String>> unnamed = new LinkedHashMap<>();
    private final Set<Symbol> symbols = new LinkedHashSet<>();
    private final Set<Symbol> describing = new LinkedHashSet<>();

    /** A value that is shown as it is. */
    void value(Term value) {
        if (value instanceof Term.Literal literal && literal.sort().kind() == Sort.Kind.UNINTERPRETED) {
            unnamed.computeIfAbsent(literal.sort(), sort -> new LinkedHashSet<>())
                    .add(literal.name());
        }
    }

    void formula(Term shown) {
        shown.find(Term.Call.class).forEach(call -> symbols.add(call.symbol()));
    }

    /** A predicate that stands in a cell, for or beside a value. */
    void describing(Term.Call predicate) {
        describing.add(predicate.symbol());
        formula(predicate);
    }

    List<String> sentences() {
        List<String> sentences = new ArrayList<>();
        unnamed.forEach((sort, names) -> sentences.add(unnamedValues(sort, names)));
        describing.stream()
                .findFirst()
                .map(Typesetting::name)
                .ifPresent(name -> sentences.add("“" + name + "” at a port says that this predicate holds of the port's"
                        + " value, and “not " + name + "” that it does not."));
        List<String> misleading = symbols.stream()
                .filter(Typesetting::isNamedLikeATruthValue)
                .map(Typesetting::name)
                .toList();
        if (!misleading.isEmpty()) {
            sentences.add(Spelling.listed(misleading)
                    + (misleading.size() == 1
                            ? " is a name that the model declares, not the truth value."
                            : " are names that the model declares, not the truth values.")
                    + " Only an axiom can tie such a name to another; the sort bool needs none.");
        }
        List<String> operations = symbols.stream()
                .filter(symbol -> !symbol.result().equals(Sort.BOOL)
                        && symbol.form() != Symbol.Form.BARE
                        && !Typesetting.isNamedLikeATruthValue(symbol))
                .map(Symbol::name)
                .distinct()
                .toList();
        if (!operations.isEmpty()) {
            sentences.add(Spelling.listed(operations)
                    + " may give any result that the axioms allow: the name of an operation says nothing.");
        }
        return sentences;
    }

    private static String unnamedValues(Sort sort, Set<String> names) {
        String builtIn = BUILT_IN.get(sort.name().toLowerCase(Locale.ROOT));
        return Spelling.listed(names.stream().sorted().toList())
                + (names.size() == 1 ? " stands for some value" : " stand for different values")
                + " of the sort " + sort.name()
                + ", whose values have no names. The number after # only tells values apart."
                + (builtIn == null
                        ? ""
                        : " " + sort.name() + " is the model's own sort, not the built-in " + builtIn + ".");
    }
}
