package studio.apml.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.logic.Answer;
import studio.apml.core.logic.Minimal;
import studio.apml.core.logic.Query;
import studio.apml.core.logic.Reasoner;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.proof.Instantiation;
import studio.apml.core.syntax.Operator;

/** A goal and some instances of contracts as one question to the solver: is there a run that breaks the goal? */
final class Unrolling {
    private static final int LARGEST_CORE_TO_SHRINK = 100;

    private final Problem problem;
    private final Contract goal;
    private final List<Instance> instances;

    Unrolling(Problem problem, Contract goal, List<Instance> instances) {
        this.problem = problem;
        this.goal = goal;
        this.instances = instances;
    }

    /** Its examples are exactly the runs that keep the instances and break the goal. */
    Query query() {
        List<Term> facts = setting(problem.wired(Term.all(goal.triggersFrom(0))), List.of());
        List<Axiom> laws = new ArrayList<>();
        for (Instance instance : instances) {
            Contract contract = instance.contract();
            Map<Term.Variable, Term> values = new Instantiation(contract, instance.start()).forced(Map.of());
            List<Term.Variable> bound = new ArrayList<>();
            for (Term.Variable variable : contract.variables()) {
                if (!values.containsKey(variable)) {
                    bound.add(new Term.Variable("?" + variable.name(), variable.sort()));
                    values.put(variable, bound.get(bound.size() - 1));
                }
            }
            Term kept = kept(new ValuedInstance(instance, new Derivation.Apply(contract, instance.start(), values)));
            if (bound.isEmpty()) {
                facts.add(kept);
            } else {
                laws.add(new Axiom(contract.id(), bound, kept, contract.span()));
            }
        }
        laws.addAll(problem.architecture().axioms());
        return new Query(facts, laws);
    }

    /** Few instances that give the goal, together with what is known. Empty if no such are found. */
    Optional<List<ValuedInstance>> core(List<Term> known, List<Contract> alternatives) {
        GivingUp.check(problem.effort());
        Reasoner reasoner = problem.reasoner();
        Term setting = Term.all(setting(Term.all(known), alternatives));
        List<Term> context = new ArrayList<>(List.of(setting));
        context.addAll(goal.variables());
        Set<String> decided = alternatives.stream().map(Contract::either).collect(Collectors.toSet());
        List<ValuedInstance> grounds = instances.stream()
                .filter(instance ->
                        !decided.contains(instance.contract().either()) || alternatives.contains(instance.contract()))
                .flatMap(instance -> ValuedInstance.of(instance, () -> context).stream())
                .toList();
        Function<List<ValuedInstance>, List<Term>> facts = some ->
                Stream.concat(some.stream().map(this::kept), Stream.of(setting)).toList();
        Predicate<List<ValuedInstance>> enough = some -> reasoner.decide(facts.apply(some)) == Answer.IMPOSSIBLE;
        if (!enough.test(grounds)) {
            return Optional.empty();
        }
        List<ValuedInstance> core = grounds;
        if (grounds.size() > LARGEST_CORE_TO_SHRINK) {
            List<Term> all = facts.apply(grounds);
            core = reasoner.solver().core(new Query(all, reasoner.axiomsAbout(all))).stream()
                    .filter(i -> i < grounds.size())
                    .mapToObj(grounds::get)
                    .toList();
        }
        return Optional.of(core.size() > LARGEST_CORE_TO_SHRINK ? core : Minimal.subset(core, enough));
    }

    private List<Term> setting(Term known, List<Contract> alternatives) {
        List<Term> facts = new ArrayList<>(List.of(known));
        Term promises = Term.all(
                Instance.of(goal, 0, goal.duration()).map(Instance::promise).toList());
        facts.add(Term.of(Operator.NOT, problem.wired(promises)));
        instances.stream()
                .map(Instance::contract)
                .filter(contract -> contract.either() != null)
                .distinct()
                .flatMap(contract -> problem.architecture().eitherOf(contract).stream())
                .distinct()
                .forEach(either -> facts.add(Term.any(
                        either.alternatives().stream().map(Unrolling::isKept).toList())));
        alternatives.forEach(alternative -> facts.add(isKept(alternative)));
        return facts;
    }

    private Term kept(ValuedInstance ground) {
        Contract contract = ground.instance().contract();
        Term triggered =
                contract.either() == null ? ground.needs() : Term.of(Operator.AND, isKept(contract), ground.needs());
        return problem.wired(Term.of(Operator.IMPLIES, triggered, ground.gives()));
    }

    /** Whether the run keeps this alternative. */
    static Term isKept(Contract alternative) {
        return new Term.Variable("keeps " + alternative.id(), Sort.BOOL);
    }
}
