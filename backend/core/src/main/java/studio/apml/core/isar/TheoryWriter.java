package studio.apml.core.isar;

import static studio.apml.core.isar.Identifiers.plain;
import static studio.apml.core.isar.Vocabulary.START;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Component;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;
import studio.apml.core.model.DataType;
import studio.apml.core.model.Either;
import studio.apml.core.model.Goal;
import studio.apml.core.model.Port;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Symbol;

/** Writes a model as a theory: its sorts as types, all else as one locale, and in that a theorem for each proof. */
final class TheoryWriter {
    private static final String LOCALE = "architecture";
    private static final int MAX_NAME_LENGTH = 60;

    private static final String TIME_RULES = """
            lemmas time =
              add.assoc [where 'a = nat] numeral_plus_numeral [where 'a = nat] one_add_one [where 'a = nat]
              numeral_plus_one [where 'a = nat] one_plus_numeral [where 'a = nat] add_num_simps""";

    private static final String MEANWHILE_RULES = """
            lemma meanwhile_at: "G ∧ (∀s ∈ {a..b}. P s) ⟹ t ∈ {a..b} ⟹ P t" for t :: nat
              by blast
            lemma interval_start: "P a ⟹ ∀t ∈ {a..a}. P t" for a :: nat
              by simp
            lemma interval_extend: "∀t ∈ {a..b}. P t ⟹ c = b + 1 ⟹ P c ⟹ ∀t ∈ {a..c}. P t" for a :: nat
              by (auto simp add: le_Suc_eq)""";

    private final Architecture architecture;
    private final Map<Contract, Derivation> proved;
    private final Solver solver;
    private final Vocabulary vocabulary;
    private final Script script = new Script();
    /** What starts the next element of the locale: its keyword the first time, "and" from then on. */
    private String lead = "";

    TheoryWriter(Architecture architecture, Map<Contract, Derivation> proved, Solver solver) {
        this.architecture = architecture;
        this.proved = proved;
        this.solver = solver;
        this.vocabulary = new Vocabulary(architecture);
    }

    Theory write() {
        // The prefix keeps it apart from the theories of Main.
        String name = "APML_"
                + plain(architecture.name().isEmpty() ? "Model" : architecture.name())
                        .replace("'", "");
        name = name.substring(0, Math.min(name.length(), MAX_NAME_LENGTH)).replaceFirst("_+$", "");
        script.comment("Written by APML Studio. A port is a function from time to values; contracts, connections and\n"
                + "axioms are the assumptions of a locale; each proved contract is a theorem in it.");
        script.line("");
        script.line("theory " + name);
        script.line("  imports Main");
        script.line("begin");
        rules();
        types();
        script.line("");
        locale();
        List<Theory.Theorem> theorems = theorems();
        script.line("");
        script.line("end");
        script.line("");
        script.line("end");
        return new Theory(name, script.text(), theorems, script.origins());
    }

    private void rules() {
        script.line("");
        script.comment("These add up the numerals in a time, and leave all data alone.");
        TIME_RULES.lines().forEach(script::line);
        boolean meanwhile = proved.keySet().stream().anyMatch(Formulas::hasMeanwhile)
                || architecture.components().stream()
                        .flatMap(component -> component.contracts().stream())
                        .anyMatch(Formulas::hasMeanwhile);
        if (meanwhile) {
            script.line("");
            script.comment("These use and show an in-between condition, one time after the other.");
            MEANWHILE_RULES.lines().forEach(script::line);
        }
    }

    private void types() {
        List<Sort> sorts = architecture.dataTypes().stream()
                .flatMap(type -> type.sorts().stream())
                .toList();
        if (!sorts.isEmpty()) {
            script.line("");
        }
        for (Sort sort : sorts) {
            String values = sort.constants().stream().map(vocabulary::outside).collect(Collectors.joining(" | "));
            // The plugins prepare for code generation and testing, which takes most of a datatype's time.
            script.line(
                    values.isEmpty()
                            ? "typedecl " + vocabulary.outside(sort)
                            : "datatype (plugins only:) " + vocabulary.outside(sort) + " = " + values);
        }
    }

    private void locale() {
        List<Symbol> symbols = architecture.dataTypes().stream()
                .flatMap(type -> type.symbols().stream())
                .toList();
        List<Port> ports = architecture.components().stream()
                .flatMap(component -> component.ports().stream())
                .toList();
        boolean empty = symbols.isEmpty()
                && architecture.axioms().isEmpty()
                && ports.stream().allMatch(port -> port.sort().isBroken())
                && architecture.components().stream()
                        .allMatch(component -> assumptions(component).isEmpty());
        script.line("locale " + LOCALE + (empty ? "" : " ="));
        script.indented(() -> {
            lead = "fixes";
            symbols.forEach(this::fix);
            ports.forEach(this::fix);
            lead = "assumes";
            naturals(symbols, ports);
            for (DataType type : architecture.dataTypes()) {
                type.axioms()
                        .forEach(axiom -> element(
                                vocabulary.outside(axiom) + ": \"" + new Formulas(vocabulary).rule(axiom) + "\""));
            }
            architecture.components().forEach(this::assume);
            architecture.connections().forEach(this::assume);
        });
        script.line("begin");
    }

    private void element(String text) {
        script.line(lead + " " + text);
        lead = "  and";
    }

    private void fix(Symbol symbol) {
        String arguments = symbol.arguments().stream()
                .map(sort -> vocabulary.type(sort) + " ⇒ ")
                .collect(Collectors.joining());
        element(vocabulary.outside(symbol) + " :: \"" + arguments + vocabulary.type(symbol.result()) + "\"");
    }

    private void fix(Port port) {
        if (port.sort().isBroken()) {
            script.comment("Left out, because it has an error: the port " + vocabulary.of(port));
        } else {
            element(vocabulary.outside(port) + " :: \"nat ⇒ " + vocabulary.type(port.sort()) + "\"");
        }
    }

    private void naturals(List<Symbol> symbols, List<Port> ports) {
        List<String> rules = new ArrayList<>();
        for (Symbol symbol : symbols) {
            if (symbol.result().equals(Sort.NAT)) {
                Identifiers scope = vocabulary.localTerms();
                String arguments = IntStream.range(0, symbol.arguments().size())
                        .mapToObj(i -> " " + scope.fresh("x"))
                        .collect(Collectors.joining());
                rules.add((arguments.isEmpty() ? "" : "⋀" + arguments.strip() + ". ") + "0 ≤ " + vocabulary.of(symbol)
                        + arguments);
            }
        }
        ports.stream()
                .filter(port -> port.sort().equals(Sort.NAT))
                .forEach(port -> rules.add("⋀" + START + ". 0 ≤ " + vocabulary.of(port) + " " + START));
        if (!rules.isEmpty()) {
            script.comment("A nat of the model is an integer that is not negative.");
            element("natural:\n" + rules.stream().map(rule -> '"' + rule + '"').collect(Collectors.joining("\n")));
        }
    }

    private void assume(Component component) {
        assumptions(component).forEach(this::element);
        for (Contract contract : component.contracts()) {
            if (contract.faulty()) {
                script.comment("Left out, because it has an error: the contract " + vocabulary.of(contract));
            }
        }
        for (Either either : component.eithers()) {
            if (either.faulty()) {
                script.comment(
                        "Left out, because one of them has an error: the alternatives " + vocabulary.of(either.id()));
            }
        }
    }

    private List<String> assumptions(Component component) {
        List<String> assumptions = new ArrayList<>();
        for (Contract contract : component.contracts()) {
            if (!contract.faulty() && contract.either() == null) {
                assumptions.add(
                        vocabulary.outside(contract) + ":\n\"" + new Formulas(vocabulary).rule(contract) + "\"");
            }
        }
        for (Either either : component.eithers()) {
            if (!either.faulty()) {
                String alternatives = either.alternatives().stream()
                        .map(alternative -> new Formulas(vocabulary).closed(alternative))
                        .collect(Collectors.joining(" ∨\n "));
                assumptions.add(vocabulary.outside(either.id()) + ":\n\"" + alternatives + "\"");
            }
        }
        return assumptions;
    }

    private void assume(Connection connection) {
        element(vocabulary.outside(connection) + ": \"⋀" + START + ". "
                + new Formulas(vocabulary).term(connection.at(0)) + "\"");
    }

    private List<Theory.Theorem> theorems() {
        List<Theory.Theorem> theorems = new ArrayList<>();
        for (Goal goal : architecture.goals()) {
            script.line("");
            Derivation derivation = proved.get(goal.contract());
            if (derivation == null) {
                script.comment("Left out, because it is not proved: " + vocabulary.of(goal.contract()));
            } else {
                new TheoremWriter(script, vocabulary, solver, goal).write(derivation);
                theorems.add(new Theory.Theorem(goal.name(), LOCALE + "." + vocabulary.of(goal.contract())));
            }
        }
        return theorems;
    }
}
