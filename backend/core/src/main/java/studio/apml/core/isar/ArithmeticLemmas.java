package studio.apml.core.isar;

import static studio.apml.core.isar.Refuter.join;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import studio.apml.core.isar.Abstraction.Level;
import studio.apml.core.isar.Support.Arithmetic;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/**
 * Splits an argument that mixes arithmetic and logic, for which Main has no method, into lemmas of pure arithmetic and
 * a rest of pure logic, for each of which it has a decision procedure. While logic alone still allows a world, the
 * comparisons that hold in it must contradict each other, and that contradiction is the next lemma.
 */
final class ArithmeticLemmas {
    private static final int MAX_LEMMAS = 1_000;

    private ArithmeticLemmas() {}

    /** For formulas that are contradictory at {@link Level#COMBINED}. Empty if the solver gives up. */
    static Optional<List<Arithmetic>> find(Solver solver, List<Term> contradictory) {
        List<Term> formulas = contradictory.stream().map(Abstraction::canonical).toList();
        if (formulas.stream()
                .noneMatch(formula ->
                        formula.has(Abstraction::comparesNumbers) || formula.has(ArithmeticLemmas::takesNumbers))) {
            return Optional.of(List.of());
        }
        Refuter logic = Refuter.at(Level.LOGIC, solver);
        Refuter arithmetic = Refuter.at(Level.ARITHMETIC, solver);
        List<Term> problem = join(formulas, arithmetic.needed(formulas, congruences(formulas), Function.identity()));
        List<Arithmetic> lemmas = new ArrayList<>();
        List<Term> known = new ArrayList<>(problem);
        // Most steps need one lemma, about comparisons that are stated outright; finding that takes no example.
        List<Term> literals = outright(problem);
        while (!logic.refutes(known)) {
            if (!lemmas.isEmpty() || !arithmetic.refutes(literals)) {
                Optional<UnaryOperator<Term>> world = logic.example(known);
                literals = world.map(values -> holding(problem, values)).orElse(List.of());
                if (lemmas.size() >= MAX_LEMMAS || !arithmetic.refutes(literals)) {
                    return Optional.empty();
                }
            }
            Arithmetic lemma = lemma(arithmetic.needed(List.of(), literals, Function.identity()));
            lemmas.add(lemma);
            known.add(lemma.formula());
        }
        return Optional.of(lemmas.size() <= 1 ? lemmas : logic.needed(problem, lemmas, Support::formula));
    }

    private static boolean takesNumbers(Term term) {
        return term instanceof Term.Call
                && term.operands().stream().anyMatch(operand -> operand.sort().isNumeric());
    }

    /** Equal arguments give equal results. {@code argo} knows that, but arithmetic may have to show the equalities. */
    private static List<Term> congruences(List<Term> formulas) {
        Map<Object, Set<Term>> applications = new LinkedHashMap<>();
        Term.all(formulas).visit(term -> {
            if ((term instanceof Term.Call && !term.operands().isEmpty()) || Abstraction.isProduct(term)) {
                Object function = term instanceof Term.Call call ? call.symbol() : Operator.TIMES;
                applications
                        .computeIfAbsent(function, key -> new LinkedHashSet<>())
                        .add(term);
            }
        });
        List<Term> congruences = new ArrayList<>();
        for (Set<Term> ofOneFunction : applications.values()) {
            List<Term> calls = List.copyOf(ofOneFunction);
            for (int i = 0; i < calls.size(); i++) {
                for (Term other : calls.subList(0, i)) {
                    congruences.add(congruence(other, calls.get(i)));
                }
            }
        }
        return congruences;
    }

    private static Term congruence(Term one, Term other) {
        List<Term> equalities = new ArrayList<>();
        for (int i = 0; i < one.operands().size(); i++) {
            if (!one.operands().get(i).equals(other.operands().get(i))) {
                equalities.add(Term.of(
                        Operator.EQUAL, one.operands().get(i), other.operands().get(i)));
            }
        }
        return Term.of(Operator.IMPLIES, Term.all(equalities), Term.of(Operator.EQUAL, one, other));
    }

    /** The comparisons, negated or not, that are conjuncts of the formulas. */
    static List<Term> outright(List<Term> formulas) {
        return Term.all(formulas).conjuncts().stream()
                .filter(ArithmeticLemmas::isLiteral)
                .map(ArithmeticLemmas::plain)
                .distinct()
                .toList();
    }

    static boolean isLiteral(Term formula) {
        return formula.is(Operator.NOT) ? isLiteral(formula.operands().get(0)) : Abstraction.comparesNumbers(formula);
    }

    private static Term plain(Term literal) {
        return literal.is(Operator.NOT) ? negate(plain(literal.operands().get(0))) : literal;
    }

    /** The comparisons, negated or not, that make the formulas true in a world. */
    static List<Term> holding(List<Term> formulas, UnaryOperator<Term> world) {
        Set<Term> literals = new LinkedHashSet<>();
        formulas.forEach(formula -> collect(formula, world, literals));
        return List.copyOf(literals);
    }

    private static void collect(Term formula, UnaryOperator<Term> world, Set<Term> literals) {
        boolean holds = world.apply(formula).equals(Term.TRUE);
        if (Abstraction.comparesNumbers(formula)) {
            literals.add(holds ? formula : negate(formula));
            return;
        }
        List<Term> operands = formula instanceof Term.Compound ? formula.operands() : List.of();
        // One true disjunct or one false conjunct is reason enough.
        if (holds ? formula.is(Operator.OR) || formula.is(Operator.IMPLIES) : formula.is(Operator.AND)) {
            for (int i = 0; i < operands.size(); i++) {
                boolean deciding = holds && !(formula.is(Operator.IMPLIES) && i == 0);
                if (world.apply(operands.get(i)).equals(new Term.Truth(deciding))) {
                    collect(operands.get(i), world, literals);
                    return;
                }
            }
        }
        operands.stream()
                .filter(operand -> operand.sort().equals(Term.TRUE.sort()))
                .forEach(operand -> collect(operand, world, literals));
    }

    /** The last negated literal is most often the one that was to be shown. */
    private static Arithmetic lemma(List<Term> contradictory) {
        List<Term> conditions = new ArrayList<>(contradictory);
        int last = conditions.size() - 1;
        for (int i = 0; i < conditions.size(); i++) {
            if (conditions.get(i).is(Operator.NOT)) {
                last = i;
            }
        }
        Term conclusion = negate(conditions.remove(last));
        return new Arithmetic(conditions, conclusion);
    }

    static Term negate(Term formula) {
        return formula.is(Operator.NOT) ? formula.operands().get(0) : Term.of(Operator.NOT, formula);
    }
}
