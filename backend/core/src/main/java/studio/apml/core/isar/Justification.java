package studio.apml.core.isar;

import static studio.apml.core.isar.Refuter.join;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;

/**
 * Why some facts imply a goal, worked out so far that Isabelle only has to decide and never to search: given the
 * supports, the goal follows by the one method named.
 * All its terms are {@linkplain Typing typed} and have no definitions in them.
 *
 * <p>Nothing here is trusted. A wrong justification is an error in Isabelle, never a wrong theorem.
 */
record Justification(List<Known> facts, List<Support> supports, String method) {
    private static final int MAX_ATOMS = 40;
    private static final int MAX_ALTERNATIVES = 3;

    /** A formula that the proof has at hand, and the words that cite it. */
    record Known(String citation, Term formula) {}

    /** Empty if the implication is beyond these means, or the solver's effort is spent. */
    static Optional<Justification> find(Solver solver, List<Known> facts, Term goal, List<Axiom> axioms) {
        List<Term> denial = List.of(Term.of(Operator.NOT, goal));
        List<Term> problem = join(formulas(facts), denial);
        Refuter combined = Refuter.at(Abstraction.Level.COMBINED, solver);
        List<Support> supports = new ArrayList<>();
        if (!combined.refutes(problem)) {
            Optional<List<Support>> found = supports(solver, combined, problem, axioms);
            if (found.isEmpty()) {
                return Optional.empty();
            }
            supports.addAll(combined.needed(problem, found.get(), Support::formula));
        }
        List<Term> given = supports.stream().map(Support::formula).toList();
        List<Known> needed = combined.needed(join(given, denial), facts, Known::formula);
        List<Term> rest = join(join(formulas(needed), given), denial);
        if (Refuter.at(Abstraction.Level.PROPOSITIONS, solver).refutes(rest)) {
            return Optional.of(new Justification(needed, supports, "satx"));
        }
        if (isSmall(rest) && Refuter.at(Abstraction.Level.EQUALITY, solver).refutes(rest)) {
            return Optional.of(new Justification(needed, supports, "metis"));
        }
        return Lemmas.find(solver, rest)
                .map(lemmas -> supports.isEmpty() && isPlainArithmetic(needed, lemmas, goal)
                        ? new Justification(needed, List.of(), "arith")
                        : new Justification(needed, join(supports, lemmas), "satx"));
    }

    /** {@code metis} is quick on a few equations, but not with many alternatives or with formulas as arguments. */
    private static boolean isSmall(List<Term> formulas) {
        List<Term> parts = new ArrayList<>();
        Term.all(formulas).visit(parts::add);
        long atoms = parts.stream()
                .filter(part -> part.sort().equals(Sort.BOOL) && !Abstraction.isConnective(part))
                .count();
        long alternatives = Term.all(formulas).conjuncts().stream()
                .map(Literals::atom)
                .filter(part -> Abstraction.isConnective(part) && !isFlat(part))
                .mapToLong(part -> part.operands().stream()
                        .mapToLong(operand -> operand.find(Term.Compound.class).stream()
                                        .filter(Abstraction::isConnective)
                                        .count()
                                + 1)
                        .sum())
                .sum();
        return atoms <= MAX_ATOMS
                && alternatives <= MAX_ALTERNATIVES
                && parts.stream()
                        .noneMatch(part -> isOpaque(part)
                                && part.operands().stream()
                                        .anyMatch(operand -> operand.sort().equals(Sort.BOOL)));
    }

    /** A negated conjunction of literals, which is one clause, or a comparison with a truth value. */
    private static boolean isFlat(Term formula) {
        if (formula.is(Operator.AND)) {
            return formula.conjuncts().stream()
                    .map(Literals::atom)
                    .allMatch(part -> !Abstraction.isConnective(part) || (!part.is(Operator.AND) && isFlat(part)));
        }
        return formula.operands().get(1) instanceof Term.Truth
                && !Abstraction.isConnective(formula.operands().get(0));
    }

    /** What the kernel's solver knew beyond linear arithmetic and equality: axioms, built-ins, sorts, and products. */
    private static Optional<List<Support>> supports(
            Solver solver, Refuter combined, List<Term> problem, List<Axiom> axioms) {
        List<Support> supports = new ArrayList<>();
        if (!axioms.isEmpty()) {
            AxiomInstances.find(new Refuter(solver, Typing::meaning), problem, axioms)
                    .ifPresent(supports::addAll);
        }
        Function<List<Support>, List<Term>> with =
                some -> join(problem, some.stream().map(Support::formula).toList());
        supports.addAll(BuiltIns.in(with.apply(supports)));
        supports.addAll(ofSorts(with.apply(supports)));
        List<Term> known = with.apply(supports);
        if (combined.refutes(known)) {
            return Optional.of(supports);
        }
        return Term.all(known).has(Abstraction::isProduct)
                ? Products.find(combined, known).map(products -> join(supports, products))
                : Optional.empty();
    }

    private static List<Support> ofSorts(List<Term> formulas) {
        Set<Term> terms = new LinkedHashSet<>();
        formulas.forEach(formula -> formula.visit(terms::add));
        List<Support> supports = new ArrayList<>();
        List<Term.Literal> values = new ArrayList<>();
        for (Term term : terms) {
            if (term instanceof Term.Literal value) {
                values.stream()
                        .filter(other -> other.sort().equals(value.sort()))
                        .forEach(other -> supports.add(new Support.Distinct(other, value)));
                values.add(value);
            } else if (term.sort().kind() == Sort.Kind.ENUMERATION) {
                supports.add(new Support.OneOf(term));
            } else if (term.isUnknown()) {
                Formulas.boundsOn(term).forEach(bound -> supports.add(new Support.Bound(term, bound)));
            }
        }
        return supports;
    }

    private static List<Term> formulas(List<Known> facts) {
        return facts.stream().map(Known::formula).toList();
    }

    /** Whether one lemma is the whole argument, so that {@code arith} can take the facts as they are. */
    private static boolean isPlainArithmetic(List<Known> facts, List<Support> lemmas, Term goal) {
        List<Term> parts = Abstraction.canonical(Term.all(formulas(facts))).conjuncts();
        return lemmas.size() == 1
                && lemmas.get(0) instanceof Support.Arithmetic lemma
                && !Literals.isReal(lemma.conclusion())
                && parts.stream().allMatch(part -> Literals.isNumeric(part) && !Literals.isDisequality(part))
                && parts.size() <= lemma.conditions().size() + 2
                && parts.containsAll(lemma.conditions())
                && lemma.conclusion().equals(Abstraction.canonical(goal))
                && !Term.all(join(parts, List.of(goal))).has(Justification::isOpaque);
    }

    /** {@code arith} takes ports and variables as unknowns, but would look into these. */
    static boolean isOpaque(Term term) {
        return Abstraction.isProduct(term)
                || Abstraction.isBuiltIn(term)
                || (term instanceof Term.Call && !term.operands().isEmpty());
    }
}
