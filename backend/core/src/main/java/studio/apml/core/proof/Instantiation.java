package studio.apml.core.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.logic.Equations;
import studio.apml.core.logic.Linear;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Operator;

/** Finds values for the variables of a contract that is started at a time. The kernel checks whatever it proposes. */
public final class Instantiation {
    public static final int MOST_TRIED = 400;

    private final Contract contract;
    private final int start;
    private final List<Term> equations = new ArrayList<>();

    public Instantiation(Contract contract, int start) {
        this.contract = contract;
        this.start = start;
        if (!contract.variables().isEmpty()) {
            for (Claim trigger : contract.triggers()) {
                trigger.state().at(start + trigger.from()).conjuncts().forEach(this::addEquations);
            }
        }
    }

    /** Also those that are hidden in a definition or behind a constant's name, or in a record that is made of variables. */
    private void addEquations(Term conjunct) {
        Term equation = Equations.asEquation(conjunct);
        if (equation.is(Operator.EQUAL)) {
            equations.add(equation);
            for (int side = 0; side < 2; side++) {
                Term record = equation.operands().get(side);
                for (int i = 0;
                        record instanceof Term.Make && i < record.operands().size();
                        i++) {
                    addEquations(Term.of(
                            Operator.EQUAL,
                            new Term.Field(equation.operands().get(1 - side), i),
                            record.operands().get(i)));
                }
            }
        }
        if (conjunct.has(term -> term instanceof Term.Defined)) {
            conjunct.unfolded().conjuncts().forEach(this::addEquations);
        }
    }

    /** Adds the values that the triggers leave no choice about: {@code [i = x]} makes {@code x} that of {@code i}. */
    public Map<Term.Variable, Term> forced(Map<Term.Variable, Term> given) {
        Map<Term.Variable, Term> values = new LinkedHashMap<>(given);
        for (boolean learnt = true;
                learnt && values.size() < contract.variables().size(); ) {
            learnt = learn(values, Linear::solve) || learn(values, Linear::quotient);
        }
        return values;
    }

    private boolean learn(Map<Term.Variable, Term> values, BiFunction<Term, Term, Optional<Term>> solver) {
        int known = values.size();
        for (Term equation : equations) {
            Set<Term.Variable> unknowns = equation.find(Term.Variable.class);
            unknowns.removeAll(values.keySet());
            if (unknowns.size() == 1) {
                Term.Variable unknown = unknowns.iterator().next();
                solver.apply(equation, unknown)
                        .map(value -> value.substitute(values))
                        .filter(value -> value.size() <= 1000)
                        .ifPresent(value -> values.put(unknown, value));
            }
        }
        return known < values.size();
    }

    /**
     * Complete sets of values, the likeliest first: one if all are forced, and at most one more than {@link #MOST_TRIED}.
     *
     * @param context what is known and what is wanted, from which the values are drawn
     */
    public List<Map<Term.Variable, Term>> candidates(Map<Term.Variable, Term> given, List<Term> context) {
        List<Map<Term.Variable, Term>> found = new ArrayList<>();
        extend(forced(given), context, found, 0);
        return found;
    }

    private void extend(
            Map<Term.Variable, Term> values, List<Term> context, List<Map<Term.Variable, Term>> found, int depth) {
        Term.Variable open = contract.variables().stream()
                .filter(variable -> !values.containsKey(variable))
                .findFirst()
                .orElse(null);
        if (open == null || depth == Limits.NESTING) {
            contract.variables()
                    .forEach(variable -> values.putIfAbsent(variable, Derivation.Apply.any(variable.sort())));
            found.add(Collections.unmodifiableMap(values));
            return;
        }
        for (Term value : valuesFor(open, values, context)) {
            if (found.size() <= MOST_TRIED) {
                Map<Term.Variable, Term> more = new LinkedHashMap<>(values);
                more.put(open, value);
                extend(forced(more), context, found, depth + 1);
            }
        }
    }

    private Collection<Term> valuesFor(Term.Variable variable, Map<Term.Variable, Term> values, List<Term> context) {
        List<Term> patterns = new ArrayList<>(contract.triggersFrom(start));
        contract.states().stream()
                .skip(contract.triggers().size())
                .forEach(promise -> patterns.add(promise.at(start + contract.duration())));
        Set<Term> found = new LinkedHashSet<>();
        if (patterns.stream().anyMatch(pattern -> pattern.has(variable::equals))) {
            Set<Term> subterms = new LinkedHashSet<>();
            context.forEach(formula -> formula.visit(subterms::add));
            Equations known = new Equations(context);
            subterms.stream().filter(variable::equals).forEach(found::add);
            for (Term pattern : patterns) {
                pattern.visit(part -> found.addAll(opposite(variable, part, subterms)));
                pattern.visit(part -> found.addAll(boundaries(variable, part, values, known)));
            }
            new WorkedOutValues(equations, values, known).of(variable).forEach(found::add);
            contract.triggersFrom(start).forEach(trigger -> found.addAll(trigger.reads()));
            found.addAll(subterms);
            found.addAll(
                    variable.sort().isNumeric()
                            ? List.of(Term.numeral(0), Term.numeral(1))
                            : variable.sort().constants());
        }
        int[] times = contract.triggerTimes();
        found.removeIf(value -> !variable.sort().takes(value.sort())
                || (value instanceof Term.Compound && value.sort().equals(Sort.BOOL))
                || value.reads().stream().anyMatch(read -> Arrays.binarySearch(times, read.time() - start) < 0));
        return found.isEmpty() ? List.of(Derivation.Apply.any(variable.sort())) : found;
    }

    /** Each of the assignments with each of the values for one more variable, up to a number. */
    public static List<Map<Term.Variable, Term>> extended(
            List<Map<Term.Variable, Term>> assignments, Term.Variable variable, List<Term> values, int most) {
        return assignments.stream()
                .flatMap(assignment -> values.stream().map(value -> {
                    Map<Term.Variable, Term> more = new LinkedHashMap<>(assignment);
                    more.put(variable, value);
                    return more;
                }))
                .limit(most)
                .toList();
    }

    /** What stands in the variable's place in terms that look like the pattern. */
    private static List<Term> opposite(Term.Variable variable, Term pattern, Set<Term> subterms) {
        int position = pattern.operands().indexOf(variable);
        if (position < 0) {
            return List.of();
        }
        return subterms.stream()
                .filter(term -> isAlike(pattern, term))
                .sorted(Comparator.comparing(term -> Collections.disjoint(pattern.reads(), term.reads())))
                .map(term -> term.operands().get(position))
                .toList();
    }

    /** Whether both apply the same symbol or operator. */
    static boolean isAlike(Term one, Term other) {
        return !one.operands().isEmpty()
                && one.operands().size() == other.operands().size()
                && one.with(other.operands()).equals(other);
    }

    /** The values at which a comparison turns from false to true. */
    private List<Term> boundaries(
            Term.Variable variable, Term pattern, Map<Term.Variable, Term> values, Equations known) {
        if (!variable.sort().isNumeric()
                || !(pattern instanceof Term.Compound comparison)
                || !comparison.operator().isComparison()) {
            return List.of();
        }
        Term unknown = Derivation.Apply.any(variable.sort());
        Map<Term.Variable, Term> all = new HashMap<>(values);
        all.put(variable, unknown);
        if (!all.keySet().containsAll(pattern.find(Term.Variable.class))) {
            return List.of();
        }
        Term equation = known.resolve(new Term.Compound(Operator.EQUAL, pattern.operands()).substitute(all));
        return Stream.of(equation, equation.unfolded())
                .distinct()
                .flatMap(Instantiation::withEitherSign)
                .flatMap(one -> Linear.divide(one, unknown).stream())
                .flatMap(value -> pattern.is(Operator.EQUAL)
                        ? Stream.of(value)
                        : Stream.of(0, -1, 1)
                                .map(offset -> Linear.simplify(Term.of(Operator.PLUS, value, Term.numeral(offset)))))
                .toList();
    }

    /** A tolerance, as in {@code abs(i - x) <= 1}, has a boundary on each side. */
    private static Stream<Term> withEitherSign(Term equation) {
        return equation.has(term -> term.is(Operator.ABS))
                ? Stream.of(1, -1)
                        .map(sign -> equation.replace(term -> term.is(Operator.ABS)
                                ? Term.of(
                                        Operator.TIMES,
                                        Term.numeral(sign),
                                        term.operands().get(0))
                                : null))
                : Stream.of(equation);
    }
}
