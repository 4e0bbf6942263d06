package studio.apml.core.isar;

import static studio.apml.core.isar.Refuter.join;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import studio.apml.core.isar.Justification.Known;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Hint;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/** Writes the Isar that shows a formula from facts at hand, for one implication that the kernel has decided. */
final class Implications {
    private final Script script;
    private final Vocabulary vocabulary;
    private final Formulas formulas;
    private final Solver solver;

    Implications(Script script, Vocabulary vocabulary, Formulas formulas, Solver solver) {
        this.script = script;
        this.vocabulary = vocabulary;
        this.formulas = formulas;
        this.solver = solver;
    }

    /**
     * The formula and the facts are typed.
     *
     * @param command what stands before the formula, such as {@code have s1:}
     */
    void show(String command, Term formula, List<Known> atHand, List<Axiom> axioms, List<Hint> hints) {
        script.line(command + " " + formulas.quoted(formula));
        Term goal = Typing.unfolded(formula);
        List<Known> facts = atHand.stream()
                .map(fact -> new Known(fact.citation(), Typing.unfolded(fact.formula())))
                .toList();
        Optional<Known> same =
                facts.stream().filter(fact -> fact.formula().equals(goal)).findFirst();
        if (same.isPresent()) {
            script.line("  " + script.by("(fact " + same.get().citation() + ")"));
            return;
        }
        Optional<Justification> found = justify(goal, facts, axioms);
        if (found.isEmpty()) {
            List<String> all = join(
                    citations(facts), axioms.stream().map(vocabulary::outside).toList());
            script.line("  " + finish(all, "force | metis", hints));
            return;
        }
        // Isabelle looks up a hint's facts even if it never tries it, so a misspelt one would spoil a good proof.
        write(
                goal,
                found.get(),
                hints.stream().filter(hint -> hint.arguments().isEmpty()).toList());
    }

    private void write(Term goal, Justification justification, List<Hint> hints) {
        List<String> cited = citations(justification.facts());
        if (justification.supports().isEmpty()) {
            script.line("  " + finish(cited, justification.method(), hints));
            return;
        }
        script.line("proof -");
        script.indented(() -> {
            String opening = "have";
            for (Support support : justification.supports()) {
                write(opening, support, hints);
                opening = "moreover have";
            }
            script.line(justification.supports().size() == 1 ? "then show ?thesis" : "ultimately show ?thesis");
            script.line("  " + finish(cited, justification.method(), hints));
        });
        script.line("qed");
    }

    /** A trigger that is held for long has hundreds of facts, of which those at the goal's own time nearly always do. */
    private Optional<Justification> justify(Term goal, List<Known> facts, List<Axiom> axioms) {
        if (facts.size() > 8) {
            List<Integer> times = goal.reads().stream().map(Term.Read::time).toList();
            List<Known> near = facts.stream()
                    .filter(fact ->
                            fact.formula().has(part -> part instanceof Term.Read read && times.contains(read.time())))
                    .toList();
            if (solver.implies(
                    near.stream().map(Known::formula).map(Typing::meaning).toList(), Typing.meaning(goal), axioms)) {
                return Justification.find(solver, near, goal, axioms);
            }
        }
        return Justification.find(solver, facts, goal, axioms);
    }

    private static List<String> citations(List<Known> facts) {
        return facts.stream().map(Known::citation).toList();
    }

    private String finish(List<String> cited, String method, List<Hint> hints) {
        return (cited.isEmpty() ? "" : "using " + String.join(" ", cited) + " ") + by(method, hints);
    }

    private String by(String method, List<Hint> hints) {
        String all = method
                + hints.stream().distinct().map(hint -> " | " + written(hint)).collect(Collectors.joining());
        return script.by(all.contains(" ") ? "(" + all + ")" : all);
    }

    private static String written(Hint hint) {
        StringBuilder text = new StringBuilder(hint.method());
        for (String word : hint.arguments()) {
            // Unquoted, a fact called sorry would be a command.
            text.append(' ').append(word.endsWith(":") ? word : word.replaceFirst("[^(]+", "\"$0\""));
        }
        return text.toString();
    }

    private void write(String opening, Support support, List<Hint> hints) {
        if (support instanceof Support.Congruence congruence) {
            writeCongruence(opening, congruence);
            return;
        }
        if (support instanceof Support.Arithmetic && Literals.isReal(support.conclusion())) {
            writeGenerally(
                    opening,
                    support,
                    Justification::isOpaque,
                    (conditions, conclusion) -> script.by(
                            WeightedSum.method(solver, conditions, conclusion).orElse("arith")));
            return;
        }
        if (support instanceof Support.Arithmetic || support instanceof Support.Equality) {
            writeGenerally(
                    opening,
                    support,
                    Justification::isOpaque,
                    by(support instanceof Support.Arithmetic ? "arith" : "metis", hints));
            return;
        }
        if (support instanceof Support.Expansion expansion) {
            writeGenerally(
                    opening,
                    support,
                    term -> Justification.isOpaque(term) && !Abstraction.isProduct(term),
                    by(Typing.isReal(expansion.product()) ? WeightedSum.RING : "algebra", hints));
            return;
        }
        if (support instanceof Support.Distribution) {
            writeGenerally(
                    opening,
                    support,
                    term -> Justification.isOpaque(term) && !Typing.isCast(term),
                    script.by("(simp only: distribute)"));
            return;
        }
        script.line(opening + " " + formulas.quotedRule(support.conditions(), support.conclusion()));
        script.line("  " + script.by(method(support)));
    }

    private String method(Support support) {
        if (support instanceof Support.Instance instance) {
            return "(rule " + vocabulary.outside(instance.axiom()) + ")";
        }
        if (support instanceof Support.Bound bound) {
            String bounds =
                    bound.term() instanceof Term.Read ? vocabulary.boundsOfPorts() : vocabulary.boundsOfOperations();
            return bound.term() instanceof Term.Variable ? "fact" : "(rule " + bounds + ")";
        }
        if (support instanceof Support.ByRule rule) {
            return rule.method();
        }
        if (support instanceof Support.OfRecord record) {
            return "(rule " + vocabulary.of(record.sort()) + "." + record.rule() + ")";
        }
        if (support instanceof Support.OneOf oneOf) {
            return "(rule " + vocabulary.of(oneOf.term().sort()) + ".nchotomy [THEN spec])";
        }
        if (support instanceof Support.Sign sign) {
            return sign.atLeastZero() ? "(rule zero_le_mult_iff)" : "(rule mult_le_0_iff)";
        }
        return "simp";
    }

    private void writeGenerally(String opening, Support lemma, Predicate<Term> hidden, String by) {
        writeGenerally(opening, lemma, hidden, (conditions, conclusion) -> by);
    }

    /** States the lemma with variables where the method would look into a term, then puts the terms back. */
    private void writeGenerally(
            String opening, Support lemma, Predicate<Term> hidden, BiFunction<List<Term>, Term, String> by) {
        Map<Term, Term> general = new LinkedHashMap<>();
        UnaryOperator<Term> hide = part -> part.replace(term ->
                hidden.test(term) ? general.computeIfAbsent(term, key -> standIn(key, general.size())) : null);
        List<Term> conditions = lemma.conditions().stream().map(hide).toList();
        Term conclusion = hide.apply(lemma.conclusion());
        state(
                opening,
                formulas.quotedRule(conditions, conclusion),
                List.copyOf(general.values()),
                by.apply(conditions, conclusion),
                List.copyOf(general.keySet()));
    }

    /** Each argument gets a variable of its own, since the simplifier could go round in circles on the terms. */
    private void writeCongruence(String opening, Support.Congruence lemma) {
        List<Term> variables = new ArrayList<>();
        List<Term> values = new ArrayList<>();
        List<Term> left = new ArrayList<>(lemma.one().operands());
        List<Term> right = new ArrayList<>(lemma.other().operands());
        for (int i = 0; i < left.size(); i++) {
            if (!left.get(i).equals(right.get(i))) {
                for (List<Term> side : List.of(left, right)) {
                    values.add(side.get(i));
                    variables.add(standIn(side.get(i), variables.size()));
                    side.set(i, variables.get(variables.size() - 1));
                }
            }
        }
        Support general =
                new Support.Congruence(lemma.one().with(left), lemma.other().with(right));
        state(
                opening,
                formulas.quotedRule(general.conditions(), general.conclusion()),
                variables,
                script.by(lemma.one().is(Operator.IF) ? "(simp only: cong: if_cong)" : "(simp only:)"),
                values);
    }

    /** No model can have a variable of this name. */
    private static Term standIn(Term term, int index) {
        return new Term.Variable("z." + (index + 1), Abstraction.unbounded(term.sort()));
    }

    private void state(String opening, String statement, List<Term> variables, String by, List<Term> values) {
        String declarations = variables.stream()
                .map(variable -> formulas.declaration((Term.Variable) variable))
                .collect(Collectors.joining(" and "));
        script.line(opening + " " + statement + (variables.isEmpty() ? "" : "\nfor " + declarations));
        script.line("  " + by);
        if (!values.isEmpty()) {
            script.line(
                    "note this [of " + values.stream().map(formulas::quoted).collect(Collectors.joining(" ")) + "]");
        }
    }
}
