package studio.apml.core.isar;

import static studio.apml.core.isar.Identifiers.plain;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Goal;
import studio.apml.core.model.Sort;

/** Writes a model as a theory: its sorts as types, all else as one locale, and in that a theorem for each proof. */
final class TheoryWriter {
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
        new LocaleWriter(script, vocabulary, architecture).write();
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

    private List<Theory.Theorem> theorems() {
        List<Theory.Theorem> theorems = new ArrayList<>();
        for (Goal goal : architecture.goals()) {
            script.line("");
            Derivation derivation = proved.get(goal.contract());
            if (derivation == null) {
                script.comment("Left out, because it is not proved: " + vocabulary.of(goal.contract()));
            } else {
                new TheoremWriter(script, vocabulary, solver, goal).write(derivation);
                theorems.add(new Theory.Theorem(goal.name(), LocaleWriter.NAME + "." + vocabulary.of(goal.contract())));
            }
        }
        return theorems;
    }
}
