package studio.apml.core.kernel;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import studio.apml.core.kernel.Derivation.Apply;
import studio.apml.core.kernel.Derivation.Conclude;
import studio.apml.core.kernel.Derivation.Define;
import studio.apml.core.kernel.Derivation.Fact;
import studio.apml.core.kernel.Derivation.Inference;
import studio.apml.core.kernel.Derivation.OnAlternatives;
import studio.apml.core.kernel.Derivation.OnConditions;
import studio.apml.core.kernel.Derivation.Premise;
import studio.apml.core.kernel.Derivation.Target;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Component;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Either;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.Span;

/**
 * The six proof rules, which docs/proof-rules.md states and argues. It trusts the architecture and the solver's
 * "impossible", and nothing in a derivation.
 *
 * <p>The invariant: take any run that keeps the component contracts, connections and axioms, any start time, and any
 * values of the goal's variables that make its triggers true. Then, in the cases entered so far, every known fact is true.
 */
public final class Kernel {
    private final Architecture architecture;
    private final Solver solver;
    private final Set<Contract> kept = new HashSet<>();
    private final Set<Contract> goals = new HashSet<>();
    private final Set<Axiom> axioms;
    private final Map<Contract, Theorem> theorems = new HashMap<>();

    public Kernel(Architecture architecture, Solver solver) {
        this.architecture = architecture;
        this.solver = solver;
        this.axioms = Set.copyOf(architecture.axioms());
        architecture.goals().forEach(goal -> goals.add(goal.contract()));
        for (Component component : architecture.components()) {
            component.contracts().stream()
                    .filter(contract -> !contract.faulty() && contract.either() == null)
                    .forEach(kept::add);
        }
    }

    /** Empty unless every rule applies. Later derivations may use the theorem, so no proof can go round in a circle. */
    public Optional<Theorem> certify(Contract goal, Derivation derivation) {
        if (goal.faulty() || goal.syntax().broken() || !goals.contains(goal)) {
            return Optional.empty();
        }
        Attempt attempt = new Attempt(goal);
        if (!attempt.proves(derivation)) {
            return Optional.empty();
        }
        Theorem theorem = new Theorem(goal, derivation, attempt.basis());
        theorems.put(goal, theorem);
        return Optional.of(theorem);
    }

    private final class Attempt {
        private final Contract goal;
        private final Set<Fact> known = new HashSet<>();
        private final Set<Term.Variable> variables;
        private final List<Contract> alternatives = new ArrayList<>();
        private final Set<Contract> usedContracts = new HashSet<>();
        private final Set<Connection> usedConnections = new HashSet<>();
        private final Set<Axiom> usedAxioms = new HashSet<>();

        Attempt(Contract goal) {
            this.goal = goal;
            this.variables = new HashSet<>(goal.variables());
            for (Claim trigger : goal.triggers()) {
                IntStream.rangeClosed(trigger.from(), trigger.to()).forEach(time -> known.add(new Fact(trigger, time)));
            }
        }

        /** What a derivation adds is forgotten after it, so that one case cannot use another. */
        boolean proves(Derivation derivation) {
            for (Inference inference : derivation.inferences()) {
                if (!follows(inference) || !known.add(inference.fact())) {
                    return false;
                }
            }
            boolean proved = ends(derivation.ending());
            for (Inference inference : derivation.inferences()) {
                known.remove(inference.fact());
                if (inference.rule() instanceof Define define) {
                    variables.remove(define.variable());
                }
            }
            return proved;
        }

        private boolean follows(Inference inference) {
            Fact fact = inference.fact();
            if (inference.rule() instanceof Define define) {
                return defines(define, fact);
            }
            if (!isMeaningful(fact.formula()) || !areKnown(inference.premises())) {
                return false;
            }
            List<Term> premises = Premise.formulas(inference.premises());
            if (inference.rule() instanceof Apply apply) {
                if (!isUsable(apply) || !implies(premises, Term.all(apply.needs()), inference.axioms())) {
                    return false;
                }
                premises.add(apply.gives(fact.time()));
            }
            return implies(premises, fact.formula(), inference.axioms());
        }

        private boolean defines(Define define, Fact fact) {
            Term equation = Term.of(Operator.EQUAL, new Term.Read(define.port(), fact.time()), define.variable());
            return fact.formula().equals(equation)
                    && define.port().sort().equals(define.variable().sort())
                    && variables.add(define.variable())
                    && isMeaningful(equation);
        }

        private boolean isUsable(Apply apply) {
            Contract contract = apply.contract();
            Theorem lemma = theorems.get(contract);
            if (lemma != null) {
                usedContracts.addAll(lemma.basis().contracts());
                usedContracts.addAll(lemma.basis().lemmas());
                usedConnections.addAll(lemma.basis().connections());
                usedAxioms.addAll(lemma.basis().axioms());
            }
            usedContracts.add(contract);
            return (lemma != null || kept.contains(contract) || alternatives.contains(contract))
                    && apply.start() >= 0
                    && apply.values().keySet().equals(Set.copyOf(contract.variables()))
                    && apply.values().entrySet().stream()
                            .allMatch(entry ->
                                    isValue(entry.getValue(), entry.getKey().sort()));
        }

        private boolean isValue(Term value, Sort sort) {
            return sort.takes(value.unfolded().sort()) && (isMeaningful(value) || value.equals(Apply.any(sort)));
        }

        private boolean ends(Derivation.Ending ending) {
            if (ending instanceof OnConditions split) {
                return splits(split);
            }
            return ending instanceof OnAlternatives split ? splits(split) : concludes((Conclude) ending);
        }

        private boolean concludes(Conclude conclude) {
            int time = goal.firstPromise();
            for (Target target : conclude.targets()) {
                List<Term> facts = target.facts().stream().map(Fact::formula).toList();
                if (target.time() != time
                        || !known.containsAll(target.facts())
                        || !implies(facts, goal.promiseAfter(time).at(time), target.axioms())) {
                    return false;
                }
                time++;
            }
            return time > goal.duration();
        }

        private boolean splits(OnConditions split) {
            Term some = Term.any(
                    split.cases().stream().map(one -> one.condition().formula()).toList());
            return isMeaningful(some)
                    && areKnown(split.premises())
                    && implies(Premise.formulas(split.premises()), some, split.axioms())
                    && split.cases().stream()
                            .allMatch(one -> known.add(one.condition())
                                    && proves(one.derivation())
                                    && known.remove(one.condition()));
        }

        private boolean splits(OnAlternatives split) {
            Either either = split.either();
            List<Contract> covered =
                    split.cases().stream().map(Derivation.Keeping::alternative).toList();
            usedContracts.addAll(covered);
            return !either.faulty()
                    && architecture
                            .component(either.component())
                            .filter(owner -> owner.eithers().contains(either))
                            .isPresent()
                    && Set.copyOf(covered).equals(Set.copyOf(either.alternatives()))
                    && split.cases().stream()
                            .allMatch(one -> alternatives.add(one.alternative())
                                    && proves(one.derivation())
                                    && alternatives.remove(one.alternative()));
        }

        private boolean areKnown(List<Premise> premises) {
            for (Premise premise : premises) {
                usedConnections.addAll(premise.connections());
                if (!known.contains(premise.fact())
                        || !premise.connections().stream()
                                .allMatch(connection -> architecture
                                        .connectionsAt(connection.input())
                                        .contains(connection))) {
                    return false;
                }
            }
            return true;
        }

        /** It speaks of no time before the start, and of no variable that is not yet there. */
        private boolean isMeaningful(Term term) {
            return !term.has(part -> part instanceof Term.Broken
                    || (part instanceof Term.Read read
                            && (read.time() < 0 || read.sort().isBroken()))
                    || (part instanceof Term.Variable variable && !variables.contains(variable)));
        }

        private boolean implies(List<Term> premises, Term conclusion, List<Axiom> laws) {
            usedAxioms.addAll(laws);
            return axioms.containsAll(laws) && solver.implies(premises, conclusion, laws);
        }

        Basis basis() {
            List<Contract> contracts =
                    usedContracts.stream().sorted(Contract.IN_TEXT).toList();
            return new Basis(
                    contracts.stream()
                            .filter(contract -> contract.component() != null)
                            .toList(),
                    inOrder(usedConnections, Connection::span),
                    inOrder(usedAxioms, Axiom::span),
                    contracts.stream()
                            .filter(contract -> contract.component() == null)
                            .toList());
        }
    }

    private static <T> List<T> inOrder(Set<T> declarations, Function<T, Span> span) {
        return declarations.stream()
                .sorted(Comparator.comparingInt(one -> span.apply(one).start()))
                .toList();
    }
}
