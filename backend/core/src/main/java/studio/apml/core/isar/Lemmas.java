package studio.apml.core.isar;

import static studio.apml.core.isar.Refuter.join;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import studio.apml.core.isar.Abstraction.Level;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Evaluation;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/**
 * Splits an argument that mixes arithmetic, equality and connectives, for which Main has no reliable method, into small
 * lemmas of one kind each and a rest that is propositional. While the connectives alone still allow a world, the
 * comparisons that hold in it must contradict each other, and that contradiction is the next lemma.
 */
final class Lemmas {
    private static final int MAX_ROUNDS = 1_000;

    /** Isabelle's procedure tries both sides of each, in all combinations. */
    private static final int MAX_DISEQUALITIES = 3;

    private final Refuter propositions;
    private final Refuter arithmetic;
    private final List<Term> formulas;
    /** The formulas and congruences, and then the lemmas that bring comparisons of their own. */
    private final List<Term> problem;

    private final List<Support> lemmas = new ArrayList<>();
    private final List<Term> splits = new ArrayList<>();

    private Lemmas(Solver solver, List<Term> contradictory) {
        propositions = Refuter.at(Level.PROPOSITIONS, solver);
        arithmetic = Refuter.at(Level.ARITHMETIC, solver);
        formulas = contradictory.stream().map(Abstraction::canonical).toList();
        problem = new ArrayList<>(formulas);
    }

    /** For formulas that are contradictory at {@link Level#COMBINED}. Empty if the solver gives up. */
    static Optional<List<Support>> find(Solver solver, List<Term> contradictory) {
        return new Lemmas(solver, contradictory).search();
    }

    private Optional<List<Support>> search() {
        arithmetic.needed(formulas, congruences(), Support::formula).forEach(this::widen);
        // Most steps need one lemma, about comparisons that are stated outright; finding that takes no example.
        List<Term> outright = Literals.outright(formulas);
        if (arithmetic.refutes(outright)) {
            learn(outright, List.of());
        }
        for (int round = 0; round < MAX_ROUNDS; round++) {
            List<Term> known =
                    join(formulas, lemmas.stream().map(Support::formula).toList());
            if (propositions.refutes(known)) {
                return Optional.of(propositions.needed(formulas, lemmas, Support::formula));
            }
            UnaryOperator<Term> world = propositions.example(known).orElse(null);
            if (world == null
                    || !learn(
                            Literals.holding(problem, world),
                            splits.stream()
                                    .map(split -> Literals.in(world, split))
                                    .toList())) {
                break;
            }
        }
        return Optional.empty();
    }

    private void widen(Support lemma) {
        lemmas.add(lemma);
        problem.add(lemma.formula());
    }

    /** Adds a lemma that the literals break, or a split that leads to one. */
    private boolean learn(List<Term> literals, List<Term> sides) {
        if (!arithmetic.refutes(literals)) {
            return false;
        }
        List<Term> numeric = literals.stream()
                .filter(Literals::isNumeric)
                .sorted(Comparator.comparing(Literals::isDisequality))
                .toList();
        if (!arithmetic.refutes(numeric)) {
            List<Term> others = literals.stream()
                    .filter(literal -> !Literals.isNumeric(literal))
                    .toList();
            return lemmas.add(lemma(arithmetic.needed(List.of(), others, Function.identity()), Support.Equality::new));
        }
        Fractions fractions = new Fractions(arithmetic, numeric.stream().anyMatch(Literals::isReal));
        List<Term> all = join(numeric, sides).stream()
                .sorted(Comparator.comparing(Literals::isDisequality))
                .toList();
        Optional<List<Term>> contradiction = fractions.contradiction(all);
        if (contradiction.isEmpty()) {
            return fractions
                    .split(all, arithmetic.needed(List.of(), numeric, Function.identity()))
                    .map(splits::add)
                    .orElse(false);
        }
        List<Term> disequalities =
                contradiction.get().stream().filter(Literals::isDisequality).toList();
        boolean mixed = Casts.areNeeded(contradiction.get());
        if (disequalities.size() <= MAX_DISEQUALITIES && !mixed) {
            return lemmas.add(lemma(contradiction.get(), Support.Arithmetic::new));
        }
        if (disequalities.size() <= MAX_DISEQUALITIES && disequalities.stream().allMatch(Literals::isReal)) {
            Casts casts = new Casts(contradiction.get());
            casts.supports().stream()
                    .filter(support -> !lemmas.contains(support))
                    .forEach(lemmas::add);
            return lemmas.add(lemma(casts.reals(), Support.Arithmetic::new));
        }
        for (Term disequality : disequalities) {
            List<Term> pair = Literals.atom(disequality).operands();
            Term below = Term.of(Operator.LESS, pair.get(0), pair.get(1));
            widen(new Support.Arithmetic(
                    List.of(disequality, Literals.negate(below)), Term.of(Operator.LESS, pair.get(1), pair.get(0))));
        }
        return true;
    }

    private List<Support> congruences() {
        Map<Object, Set<Term>> applications = new LinkedHashMap<>();
        Term.all(formulas).visit(term -> {
            if (Justification.isOpaque(term) && !Typing.isCast(term)) {
                applications
                        .computeIfAbsent(Abstraction.function(term), key -> new LinkedHashSet<>())
                        .add(term);
            }
        });
        List<Support> congruences = new ArrayList<>();
        for (Set<Term> ofOneFunction : applications.values()) {
            List<Term> calls = List.copyOf(ofOneFunction);
            for (int i = 0; i < calls.size(); i++) {
                for (Term other : calls.subList(0, i)) {
                    Support congruence = new Support.Congruence(other, calls.get(i));
                    if (!Abstraction.isBuiltIn(other)
                            || congruence.conditions().stream().noneMatch(Lemmas::isAbsurd)) {
                        congruences.add(congruence);
                    }
                }
            }
        }
        return congruences;
    }

    /** That two records differ is shown by their fields, so a congruence on records is never useless. */
    private static boolean isAbsurd(Term equation) {
        return equation.operands().stream().noneMatch(side -> side.sort().kind() == Sort.Kind.RECORD)
                && Evaluation.valueOf(equation).equals(Optional.of(Term.FALSE));
    }

    /** The last negated literal is most often the one that was to be shown. */
    private static Support lemma(List<Term> contradictory, BiFunction<List<Term>, Term, Support> kind) {
        List<Term> conditions = new ArrayList<>(contradictory);
        int last = conditions.size() - 1;
        for (int i = 0; i < conditions.size(); i++) {
            if (conditions.get(i).is(Operator.NOT)) {
                last = i;
            }
        }
        Term conclusion = Literals.negate(conditions.remove(last));
        return kind.apply(conditions, conclusion);
    }
}
