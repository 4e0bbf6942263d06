package studio.apml.core.isar;

import static studio.apml.core.isar.Refuter.join;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import studio.apml.core.isar.Support.Instance;
import studio.apml.core.logic.Linear;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Symbol;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/**
 * Finds the instances of axioms that an argument needs, so that Isabelle has nothing to search for. Each round takes an
 * example of what is known so far, and adds instances whose calls match calls at hand, given the example's equalities.
 * Where matching offers little, it tries all terms at hand and keeps the instances that the example breaks.
 */
final class AxiomInstances {
    private static final int ROUNDS = 120;
    private static final int MAX_INSTANCES = 6_000;
    private static final int MATCHED_PER_ROUND = 200;
    private static final int GUESSED_PER_ROUND = 10;
    private static final int TRIES_PER_AXIOM = 5_000;

    /** An axiom, and its formula as Isabelle has it. */
    private record Law(Axiom axiom, Term formula) {}

    private final List<Law> axioms;
    private final Set<Instance> instances;
    private final UnaryOperator<Term> world;
    private final Map<Term, Term> values = new HashMap<>();
    /** For each value in the example, the smallest term at hand that has it. */
    private final Map<List<Object>, Term> representatives = new LinkedHashMap<>();

    private final Map<Symbol, List<Term>> calls = new HashMap<>();
    private int tries;

    /** Empty if none are found that make the formulas contradictory. */
    static Optional<List<Instance>> find(Refuter refuter, List<Term> formulas, List<Axiom> axioms) {
        List<Law> laws = axioms.stream()
                .map(axiom -> new Law(axiom, Formulas.statement(axiom)))
                .toList();
        Set<Instance> instances = new LinkedHashSet<>();
        for (int round = 0; round < ROUNDS && instances.size() < MAX_INSTANCES; round++) {
            List<Term> known =
                    join(formulas, instances.stream().map(Support::formula).toList());
            if (refuter.refutes(known)) {
                return Optional.of(refuter.needed(formulas, List.copyOf(instances), Support::formula));
            }
            Optional<UnaryOperator<Term>> world = refuter.example(known);
            if (world.isEmpty() || !new AxiomInstances(laws, instances, known, world.get()).extend(round)) {
                break;
            }
        }
        return Optional.empty();
    }

    private AxiomInstances(List<Law> axioms, Set<Instance> instances, List<Term> known, UnaryOperator<Term> world) {
        this.axioms = axioms;
        this.instances = instances;
        this.world = world;
        Set<Term> atHand = new LinkedHashSet<>();
        known.forEach(formula -> formula.visit(atHand::add));
        for (Law axiom : axioms) {
            axiom.formula().visit(term -> {
                if (isGround(term)) {
                    atHand.add(term);
                }
            });
        }
        Set<List<Object>> seen = new LinkedHashSet<>();
        for (Term term :
                atHand.stream().sorted(Comparator.comparingInt(Term::size)).toList()) {
            if (!term.sort().equals(Sort.BOOL)) {
                representatives.putIfAbsent(List.of(value(term), Typing.isReal(term)), term);
            }
            // Calls with equal arguments would give instances that say the same in this example.
            if (term instanceof Term.Call call
                    && seen.add(List.of(
                            call.symbol(),
                            call.operands().stream().map(this::value).toList()))) {
                calls.computeIfAbsent(call.symbol(), symbol -> new ArrayList<>())
                        .add(call);
            }
        }
    }

    private static boolean isGround(Term partOfAxiom) {
        return !partOfAxiom.has(part -> part instanceof Term.Variable);
    }

    private Term value(Term term) {
        return values.computeIfAbsent(term, world);
    }

    private boolean extend(int round) {
        Set<Instance> matched = new LinkedHashSet<>();
        for (Law axiom : axioms) {
            List<Term> patterns = axiom.formula().find(Term.Call.class).stream()
                    .filter(call -> !isGround(call) && !Typing.isCast(call))
                    .map(Term.class::cast)
                    .toList();
            Consumer<Map<Term, Term>> found = binding -> matched.add(instance(axiom, binding));
            for (Term first : patterns) {
                tries = 0;
                matchCalls(first, Map.of(), binding -> complete(axiom, patterns, binding, found));
            }
            if (patterns.isEmpty()) {
                tries = 0;
                complete(axiom, patterns, Map.of(), found);
            }
        }
        List<Instance> fresh = new ArrayList<>(
                smallest(matched).stream().limit(MATCHED_PER_ROUND).toList());
        if (round >= 2 || fresh.isEmpty()) {
            axioms.forEach(axiom -> fresh.addAll(guesses(axiom)));
        }
        return instances.addAll(fresh);
    }

    private List<Instance> guesses(Law axiom) {
        Set<Instance> all = new LinkedHashSet<>();
        tries = 0;
        complete(axiom, List.of(), Map.of(), binding -> all.add(instance(axiom, binding)));
        return smallest(all).stream()
                .filter(instance -> world.apply(instance.formula()).equals(Term.FALSE))
                .limit(GUESSED_PER_ROUND)
                .toList();
    }

    private List<Instance> smallest(Set<Instance> candidates) {
        return candidates.stream()
                .filter(instance -> !instances.contains(instance))
                .sorted(Comparator.comparingInt(
                        instance -> instance.conclusion().size()))
                .toList();
    }

    private static Instance instance(Law axiom, Map<Term, Term> binding) {
        List<Term> guards = Formulas.guards(Formulas.occurring(axiom.axiom().variables(), List.of(axiom.formula())));
        Map<Term, Term> typed = new HashMap<>();
        binding.forEach((variable, value) -> typed.put(variable, Typing.typed(value, variable.sort())));
        return new Instance(
                axiom.axiom(),
                guards.stream().map(guard -> guard.substitute(typed)).toList(),
                axiom.formula().substitute(typed));
    }

    /** Binds the remaining variables by further patterns, or if none fits, in every way. */
    private void complete(Law axiom, List<Term> patterns, Map<Term, Term> binding, Consumer<Map<Term, Term>> next) {
        List<Term.Variable> open = open(axiom.formula(), binding);
        if (open.isEmpty()) {
            next.accept(binding);
            return;
        }
        List<Map<Term, Term>> extended = new ArrayList<>();
        for (Term pattern : patterns) {
            if (extended.isEmpty() && pattern.has(open.get(0)::equals)) {
                matchCalls(pattern, binding, extended::add);
            }
        }
        if (extended.isEmpty()) {
            candidates(open.get(0).sort(), open.size()).forEach(term -> extended.add(with(binding, open.get(0), term)));
        }
        for (Map<Term, Term> longer : extended) {
            if (tries++ < TRIES_PER_AXIOM) {
                complete(axiom, patterns, longer, next);
            }
        }
    }

    /** The smallest terms of a sort; the more variables are open, the fewer for each. */
    private List<Term> candidates(Sort sort, int open) {
        Set<Term> terms = new LinkedHashSet<>(sort.constants());
        representatives.values().stream()
                .filter(term -> sort.takes(term.sort()))
                .forEach(terms::add);
        if (sort.isNumeric()) {
            terms.add(Term.numeral(0));
            for (Term term : List.copyOf(terms)) {
                terms.add(Linear.simplify(Term.of(Operator.PLUS, term, Term.numeral(1))));
                terms.add(Linear.simplify(Term.of(Operator.MINUS, term, Term.numeral(1))));
            }
        }
        long share = Math.max(2, Math.round(Math.pow(TRIES_PER_AXIOM / 10.0, 1.0 / open)));
        return terms.isEmpty()
                ? List.of(Values.some(sort))
                : terms.stream().limit(Math.max(share, sort.constants().size())).toList();
    }

    private void matchCalls(Term pattern, Map<Term, Term> binding, Consumer<Map<Term, Term>> next) {
        for (Term call : calls.getOrDefault(((Term.Call) pattern).symbol(), List.of())) {
            matchOperands(pattern, call, 0, binding, next);
        }
    }

    private void matchOperands(
            Term pattern, Term term, int index, Map<Term, Term> binding, Consumer<Map<Term, Term>> next) {
        if (index == pattern.operands().size()) {
            next.accept(binding);
        } else if (tries++ < TRIES_PER_AXIOM) {
            match(
                    pattern.operands().get(index),
                    term.operands().get(index),
                    binding,
                    longer -> matchOperands(pattern, term, index + 1, longer, next));
        }
    }

    private void match(Term pattern, Term term, Map<Term, Term> binding, Consumer<Map<Term, Term>> next) {
        List<Term.Variable> open = open(pattern, binding);
        if (open.isEmpty()) {
            if (value(pattern.substitute(binding)).equals(value(term))) {
                next.accept(binding);
            }
        } else if (pattern instanceof Term.Variable) {
            next.accept(with(binding, pattern, term));
        } else if (Typing.isCast(pattern) && (Typing.isCast(term) || value(term) instanceof Term.Numeral)) {
            match(
                    pattern.operands().get(0),
                    Typing.isCast(term) ? term.operands().get(0) : value(term),
                    binding,
                    next);
        } else if (pattern instanceof Term.Make) {
            matchOperands(pattern, term instanceof Term.Make ? term : BuiltIns.rebuilt(term), 0, binding, next);
        } else if (pattern instanceof Term.Call call) {
            for (Term other : calls.getOrDefault(call.symbol(), List.of())) {
                if (value(other).equals(value(term))) {
                    matchOperands(pattern, other, 0, binding, next);
                }
            }
        } else {
            if (term.operands().size() == pattern.operands().size()
                    && Abstraction.function(term).equals(Abstraction.function(pattern))) {
                matchOperands(pattern, term, 0, binding, next);
            }
            if (open.size() == 1
                    && pattern.sort().isNumeric()
                    && open.get(0).sort().isNumeric()) {
                solve(pattern, term, open.get(0), binding)
                        .ifPresent(solution -> next.accept(with(binding, open.get(0), solution)));
            }
        }
    }

    /** Matches {@code x + 1} or {@code 2 * x}. The variable is renamed, since the term may hold one of its name. */
    private static Optional<Term> solve(Term pattern, Term term, Term.Variable variable, Map<Term, Term> binding) {
        Term unknown = new Term.Variable("?", Abstraction.unbounded(variable.sort()));
        Term equation = Term.of(Operator.EQUAL, pattern.substitute(with(binding, variable, unknown)), term);
        return Linear.solve(equation, unknown)
                .or(() -> Linear.divide(equation, unknown))
                .filter(solution -> unknown.sort().takes(solution.sort()));
    }

    private static List<Term.Variable> open(Term pattern, Map<Term, Term> binding) {
        return pattern.find(Term.Variable.class).stream()
                .filter(variable -> !binding.containsKey(variable))
                .toList();
    }

    private static Map<Term, Term> with(Map<Term, Term> binding, Term variable, Term value) {
        Map<Term, Term> longer = new HashMap<>(binding);
        longer.put(variable, value);
        return longer;
    }
}
