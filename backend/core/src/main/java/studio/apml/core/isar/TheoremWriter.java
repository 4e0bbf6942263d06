package studio.apml.core.isar;

import static studio.apml.core.isar.Identifiers.outside;
import static studio.apml.core.isar.Identifiers.plain;
import static studio.apml.core.isar.Vocabulary.OFFSET;
import static studio.apml.core.isar.Vocabulary.START;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import studio.apml.core.isar.Justification.Known;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.kernel.Derivation.Apply;
import studio.apml.core.kernel.Derivation.Fact;
import studio.apml.core.kernel.Derivation.Inference;
import studio.apml.core.kernel.Derivation.Premise;
import studio.apml.core.kernel.Derivation.Target;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Goal;
import studio.apml.core.model.Hint;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;

/**
 * Writes one theorem, with an Isar proof that follows the kernel's derivation rule by rule. Every time is written as
 * {@code n + k}, so that no method ever has to reason about time.
 */
final class TheoremWriter {
    private final Script script;
    private final Vocabulary vocabulary;
    private final Formulas formulas;
    private final Implications implications;
    private final Goal goal;
    private final Contract contract;
    private final Map<Claim, Proof.Step> steps = new HashMap<>();
    private final Map<Fact, String> names = new HashMap<>();
    private Identifiers labels;

    TheoremWriter(Script script, Vocabulary vocabulary, Solver solver, Goal goal) {
        this.script = script;
        this.vocabulary = vocabulary;
        this.formulas = new Formulas(vocabulary);
        this.implications = new Implications(script, vocabulary, formulas, solver);
        this.goal = goal;
        this.contract = goal.contract();
        this.labels = vocabulary.localFacts();
        Proof proof = goal.proof();
        if (proof != null) {
            proof.blocks().flatMap(block -> block.steps().stream()).forEach(step -> steps.put(step.claim(), step));
        }
    }

    void write(Derivation derivation) {
        script.writeFor(goal.name(), null);
        script.line((goal.isLemma() ? "lemma " : "theorem ") + vocabulary.outside(contract) + ":"
                + contract.description().map(text -> " " + Script.remark(text)).orElse(""));
        script.indented(this::state);
        script.line("proof -");
        script.indented(() -> {
            fixUnstated();
            prove(derivation);
        });
        script.line("qed");
        script.writeFor(null, null);
    }

    /** Its assumptions are those of {@link Formulas#premisesOf}, so it can be used like a component's contract. */
    private void state() {
        script.line("fixes " + START + " :: nat");
        Formulas.variablesOf(contract).forEach(variable -> script.line("  and " + formulas.declaration(variable)));
        List<String> assumptions = new ArrayList<>();
        for (Claim trigger : contract.triggers()) {
            for (int time = trigger.from(); time <= trigger.to(); time++) {
                Fact fact = new Fact(trigger, time);
                assumptions.add(name(fact) + ": " + formulas.quoted(formula(fact)));
            }
        }
        Formulas.guards(Formulas.variablesOf(contract)).forEach(guard -> assumptions.add(formulas.quoted(guard)));
        for (int i = 0; i < assumptions.size(); i++) {
            script.line((i == 0 ? "assumes " : "  and ") + assumptions.get(i));
        }
        script.line("shows \"" + formulas.promise(contract) + "\"");
    }

    /** A variable that only the proof speaks of may have any value. */
    private void fixUnstated() {
        List<Term.Variable> stated = Formulas.variablesOf(contract);
        for (Term.Variable variable : contract.variables()) {
            if (stated.contains(variable)) {
                continue;
            }
            List<Term> bounds = Formulas.boundsOn(variable);
            if (bounds.isEmpty()) {
                script.line("fix " + formulas.declaration(variable));
                continue;
            }
            String by = variable.sort().equals(Sort.NAT)
                    ? script.by("blast")
                    : script.by("(rule that [of " + formulas.quoted(Values.some(variable.sort())) + "])", "simp_all");
            script.line("obtain " + formulas.declaration(variable) + " where "
                    + bounds.stream().map(formulas::quoted).collect(Collectors.joining(" ")) + " " + by);
        }
    }

    private static Term formula(Fact fact) {
        return Typing.typed(fact.formula());
    }

    /** What {@link Apply#gives} gives, for values that are typed. */
    private static Term gives(Apply apply, int time) {
        return Typing.typed(apply.contract().promiseAfter(time - apply.start()).at(time))
                .substitute(apply.values());
    }

    private String name(Fact fact) {
        Claim claim = fact.claim();
        return names.computeIfAbsent(
                fact,
                unnamed -> outside(labels.fresh(
                        claim.from() == claim.to() ? claim.label() : claim.label() + "_at" + fact.time())));
    }

    private void prove(Derivation derivation) {
        derivation.inferences().forEach(this::infer);
        script.writeFor(goal.name(), null);
        if (derivation.ending() instanceof Derivation.OnConditions split) {
            split(split);
        } else if (derivation.ending() instanceof Derivation.OnAlternatives split) {
            split(split);
        } else {
            conclude(((Derivation.Conclude) derivation.ending()).targets());
        }
    }

    private void infer(Inference inference) {
        Fact fact = inference.fact();
        Proof.Step step = steps.get(fact.claim());
        List<Hint> hints = step == null ? List.of() : step.hints();
        script.writeFor(goal.name(), step == null ? fact.claim().label() : step.id());
        String heading = plain(fact.claim().label()) + " at time " + fact.time();
        List<Known> facts = known(inference.premises());
        if (inference.rule() instanceof Derivation.Define define) {
            script.comment(heading + " names a value");
            define(fact, define.variable());
            return;
        }
        if (inference.rule() instanceof Apply inferred) {
            Apply apply = Values.readable(inferred, Premise.formulas(inference.premises()));
            script.comment(heading + ", using " + vocabulary.of(apply.contract()) + " from time " + apply.start());
            Term promised = gives(apply, fact.time());
            boolean isState = promised.equals(formula(fact));
            // A contract that promises nothing at this time has no part in the step.
            int offset = fact.time() - apply.start();
            if (apply.contract().firstPromise() <= offset
                    && offset <= apply.contract().duration()) {
                apply(inference, apply, isState ? name(fact) : "promised", facts, hints);
                if (isState) {
                    return;
                }
                facts.add(0, new Known("promised", promised));
            }
        } else {
            script.comment(heading + ", by logic");
        }
        implications.show("have " + name(fact) + ":", formula(fact), facts, inference.axioms(), hints);
    }

    private void define(Fact fact, Term.Variable variable) {
        script.line("obtain " + formulas.declaration(variable) + " where " + name(fact) + ": "
                + formulas.quoted(formula(fact)));
        script.line("  " + script.by("(rule that)", "(rule refl)"));
        for (Term bound : Formulas.boundsOn(variable)) {
            script.line("have " + formulas.quoted(bound));
            script.line("  unfolding " + name(fact) + " [symmetric] "
                    + script.by("(rule " + vocabulary.boundsOfPorts() + ")"));
        }
    }

    private void apply(Inference inference, Apply apply, String name, List<Known> facts, List<Hint> hints) {
        List<Term> needs = Formulas.premisesOf(apply.contract(), apply.start()).stream()
                .map(need -> need.substitute(apply.values()))
                .toList();
        Map<Term, String> atHand = new HashMap<>();
        facts.forEach(fact -> atHand.putIfAbsent(fact.formula(), fact.citation()));
        String chain;
        if (atHand.keySet().containsAll(needs)) {
            chain = needs.isEmpty()
                    ? ""
                    : "from " + needs.stream().map(atHand::get).collect(Collectors.joining(" ")) + " ";
        } else {
            for (int i = 0; i < needs.size(); i++) {
                implications.show(i == 0 ? "have" : "moreover have", needs.get(i), facts, inference.axioms(), hints);
            }
            chain = needs.size() == 1 ? "then " : "ultimately ";
        }
        int time = inference.fact().time();
        script.line(chain + "have " + name + ": " + formulas.quoted(gives(apply, time)));
        script.line("  " + byRule(apply.contract(), apply.start(), time - apply.start()));
    }

    /** Only the start time is put in by hand. Matching the triggers and the promise finds the variables. */
    private String byRule(Contract rationale, int start, int offset) {
        List<String> attributes = new ArrayList<>();
        boolean later = start > 0 && Formulas.mentionsTime(rationale);
        boolean between = offset < rationale.duration();
        if (later) {
            attributes.add("where " + START + " = \"" + Formulas.time(start) + "\"");
        }
        if (Formulas.hasMeanwhile(rationale)) {
            attributes.add(between ? "THEN meanwhile_at [where " + OFFSET + " = " + offset + "]" : "THEN conjunct1");
        }
        if (later) {
            attributes.add("unfolded time");
        }
        String instance = attributes.isEmpty() ? "" : " [" + String.join(", ", attributes) + "]";
        String rule = "(rule " + vocabulary.outside(rationale) + instance + ")";
        return between ? script.by(rule, "simp") : script.by(rule);
    }

    private List<Known> known(List<Premise> premises) {
        List<Known> known = new ArrayList<>();
        for (Premise premise : premises) {
            known.add(known(premise.fact()));
            int time = premise.fact().time();
            String at = " [of " + (time == 0 ? START : '"' + Formulas.time(time) + '"') + "]";
            premise.connections()
                    .forEach(connection -> known.add(
                            new Known(vocabulary.outside(connection) + at, Typing.typed(connection.at(time)))));
        }
        return known;
    }

    private Known known(Fact fact) {
        return new Known(Objects.requireNonNull(names.get(fact)), formula(fact));
    }

    private void conclude(List<Target> targets) {
        Target last = targets.get(targets.size() - 1);
        if (targets.size() == 1) {
            reach("show", last);
            return;
        }
        for (Target target : targets.subList(0, targets.size() - 1)) {
            reach("have", target);
            script.line("then have meanwhile: \"" + formulas.meanwhile(contract, target.time()) + "\"");
            script.line(
                    target.equals(targets.get(0))
                            ? "  " + script.by("-", "(rule interval_start)")
                            : "  " + script.by("-", "(rule interval_extend [OF meanwhile], simp)"));
        }
        reach("have", last);
        script.line("from this meanwhile show ?thesis");
        script.line("  " + script.by("(rule conjI)"));
    }

    private void reach(String command, Target target) {
        Term promise = Typing.typed(contract.promiseAfter(target.time()).at(target.time()));
        implications.show(
                command, promise, target.facts().stream().map(this::known).toList(), target.axioms(), List.of());
    }

    private void split(Derivation.OnConditions split) {
        List<Term> conditions =
                split.cases().stream().map(one -> formula(one.condition())).toList();
        script.comment("one of the cases holds");
        implications.show("have", Term.any(conditions), known(split.premises()), split.axioms(), List.of());
        script.line("then consider " + conditions.stream().map(formulas::quoted).collect(Collectors.joining("\n| ")));
        script.line("  " + script.by("satx"));
        inCases(split.cases().stream()
                .<Runnable>map(one -> () -> {
                    script.line("assume " + name(one.condition()) + ": " + formulas.quoted(formula(one.condition())));
                    prove(one.derivation());
                })
                .toList());
    }

    private void split(Derivation.OnAlternatives split) {
        List<Contract> alternatives = split.either().alternatives();
        script.comment("one of the alternatives is kept");
        script.line("consider " + alternatives.stream().map(this::quotedRule).collect(Collectors.joining("\n| ")));
        script.line("  "
                + script.by(
                        "atomize_elim",
                        "(fact " + vocabulary.outside(split.either().id()) + ")"));
        inCases(alternatives.stream()
                .map(alternative -> split.cases().stream()
                        .filter(one -> one.alternative().equals(alternative))
                        .findFirst()
                        .orElseThrow())
                .<Runnable>map(one -> () -> {
                    script.line(
                            "assume " + vocabulary.outside(one.alternative()) + ": " + quotedRule(one.alternative()));
                    prove(one.derivation());
                })
                .toList());
    }

    private String quotedRule(Contract alternative) {
        return '"' + new Formulas(vocabulary).rule(alternative) + '"';
    }

    private void inCases(List<Runnable> cases) {
        script.line("then show ?thesis");
        Identifiers outer = labels;
        for (int i = 0; i < cases.size(); i++) {
            script.line(i == 0 ? "proof cases" : "next");
            labels = outer.inner();
            script.indented(cases.get(i));
        }
        labels = outer;
        script.line("qed");
    }
}
