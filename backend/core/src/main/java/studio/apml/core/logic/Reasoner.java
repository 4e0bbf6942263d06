package studio.apml.core.logic;

import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;

/** Asks a solver in the light of a model's axioms, and brings in only those that can matter. */
public final class Reasoner {
    private final Solver solver;
    private final Map<Axiom, Set<Object>> vocabularies;
    private final boolean hasty;

    private Reasoner(Solver solver, Map<Axiom, Set<Object>> vocabularies, boolean hasty) {
        this.solver = solver;
        this.vocabularies = vocabularies;
        this.hasty = hasty;
    }

    public Reasoner(Solver solver, List<Axiom> axioms) {
        this(solver, new LinkedHashMap<>(), false);
        axioms.forEach(axiom -> vocabularies.put(axiom, vocabulary(List.of(axiom.formula()))));
    }

    /** One that only glances, for hints and warnings. */
    public Reasoner hasty() {
        return new Reasoner(solver, vocabularies, true);
    }

    public Solver solver() {
        return solver;
    }

    /** {@link Answer#IMPOSSIBLE} if the conclusion follows. */
    public Answer against(List<Term> premises, Term conclusion) {
        return decide(Query.against(premises, conclusion, List.of()).facts());
    }

    public boolean implies(List<Term> premises, Term conclusion) {
        return against(premises, conclusion) == Answer.IMPOSSIBLE;
    }

    /** Axioms make a question hard, so it is first asked without them. */
    public Answer decide(List<Term> facts) {
        Answer plain = ask(new Query(facts, List.of()));
        List<Axiom> axioms = plain == Answer.IMPOSSIBLE ? List.of() : axiomsAbout(facts);
        return axioms.isEmpty() ? plain : ask(new Query(facts, axioms));
    }

    private Answer ask(Query query) {
        return hasty ? solver.glance(query) : solver.decide(query);
    }

    /** Axioms that are enough for an implication, given that it holds: those that the solver used. */
    public List<Axiom> axiomsFor(List<Term> premises, Term conclusion) {
        if (vocabularies.isEmpty()) {
            return List.of();
        }
        List<Term> facts = Query.against(premises, conclusion, List.of()).facts();
        if (ask(new Query(facts, List.of())) == Answer.IMPOSSIBLE) {
            return List.of();
        }
        List<Axiom> all = axiomsAbout(facts);
        Predicate<List<Axiom>> enough = some -> solver.glance(new Query(facts, some)) == Answer.IMPOSSIBLE;
        Optional<Axiom> single =
                all.stream().filter(axiom -> enough.test(List.of(axiom))).findFirst();
        if (single.isPresent()) {
            return List.of(single.get());
        }
        List<Axiom> core = solver.core(new Query(facts, all)).stream()
                .filter(i -> i >= facts.size())
                .mapToObj(i -> all.get(i - facts.size()))
                .toList();
        return ask(new Query(facts, core)) == Answer.IMPOSSIBLE ? core : all;
    }

    public Optional<Example> example(List<Term> facts) {
        Query query = new Query(facts, axiomsAbout(facts));
        return ask(query) == Answer.POSSIBLE ? solver.example(query) : Optional.empty();
    }

    /** Those that share a symbol or an uninterpreted sort with the formulas, or with another such axiom. */
    public List<Axiom> axiomsAbout(List<Term> formulas) {
        if (vocabularies.isEmpty()) {
            return List.of();
        }
        Set<Object> words = vocabulary(formulas);
        Predicate<Set<Object>> related = vocabulary -> vocabulary.isEmpty() || !Collections.disjoint(words, vocabulary);
        for (int known = -1; known < words.size(); ) {
            known = words.size();
            vocabularies.values().stream().filter(related).forEach(words::addAll);
        }
        return vocabularies.entrySet().stream()
                .filter(entry -> related.test(entry.getValue()))
                .map(Map.Entry::getKey)
                .toList();
    }

    private static Set<Object> vocabulary(List<Term> formulas) {
        Set<Object> words = new HashSet<>();
        formulas.forEach(formula -> formula.unfolded().visit(term -> {
            if (term instanceof Term.Call call) {
                words.add(call.symbol());
            }
            if (term.isUnknown()) {
                term.sort()
                        .parts()
                        .filter(sort -> sort.kind() == Sort.Kind.UNINTERPRETED)
                        .forEach(words::add);
            }
        }));
        return words;
    }
}
