package studio.apml.core.search;

import java.math.BigInteger;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.logic.Example;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.proof.Instantiation;
import studio.apml.core.syntax.Operator;

/** The values of a solver's example as a run, judged by our own evaluation and not by the solver's. */
final class EvaluatedRun {
    private static final int MOST_ASSIGNMENTS = 5_000;

    private final Architecture architecture;
    private final Example example;
    private final Map<Term, Term> values = new LinkedHashMap<>();

    EvaluatedRun(Architecture architecture, Example example) {
        this.architecture = architecture;
        this.example = example;
    }

    boolean holds(Term formula) {
        return value(formula).equals(Term.TRUE);
    }

    /** Only the values of variables, of ports and of symbols at given arguments come from the example. */
    Term value(Term term) {
        List<Term> operands = term.operands().stream().map(this::value).toList();
        if (term instanceof Term.Compound compound) {
            return compute(compound.operator(), operands);
        }
        boolean looked = term instanceof Term.Read || term instanceof Term.Variable || term instanceof Term.Call;
        return looked ? values.computeIfAbsent(architecture.atSources(term.with(operands)), example::value) : term;
    }

    private static Term compute(Operator operator, List<Term> operands) {
        Term first = operands.get(0);
        Term last = operands.get(operands.size() - 1);
        return switch (operator) {
            case NOT -> new Term.Truth(first.equals(Term.FALSE));
            case AND -> new Term.Truth(!operands.contains(Term.FALSE));
            case OR -> new Term.Truth(operands.contains(Term.TRUE));
            case IMPLIES -> new Term.Truth(first.equals(Term.FALSE) || last.equals(Term.TRUE));
            case EQUAL -> new Term.Truth(first.equals(last));
            case UNEQUAL -> new Term.Truth(!first.equals(last));
            case LESS -> new Term.Truth(number(first).compareTo(number(last)) < 0);
            case AT_MOST -> new Term.Truth(number(first).compareTo(number(last)) <= 0);
            case GREATER -> new Term.Truth(number(first).compareTo(number(last)) > 0);
            case AT_LEAST -> new Term.Truth(number(first).compareTo(number(last)) >= 0);
            case PLUS -> new Term.Numeral(number(first).add(number(last)));
            case MINUS -> new Term.Numeral(number(first).subtract(number(last)));
            case TIMES -> new Term.Numeral(number(first).multiply(number(last)));
            case NEGATIVE -> new Term.Numeral(number(first).negate());
        };
    }

    private static BigInteger number(Term value) {
        return ((Term.Numeral) value).value();
    }

    /** Whether it keeps the instances and the axioms, makes the goal's triggers true, and breaks one of its promises. */
    boolean refutes(Contract goal, List<Instance> instances) {
        return goal.triggersFrom(0).stream().allMatch(this::holds)
                && !Instance.of(goal, 0, goal.duration()).map(Instance::promise).allMatch(this::holds)
                && instances.stream()
                        .allMatch(instance -> !isBound(instance.contract())
                                || grounds(instance).allMatch(this::keeps))
                && instances.stream()
                        .map(Instance::contract)
                        .distinct()
                        .flatMap(contract -> architecture.eitherOf(contract).stream())
                        .allMatch(either -> either.alternatives().stream().anyMatch(this::isBound))
                && architecture.axioms().stream()
                        .allMatch(axiom -> assignments(axiom.variables()).stream()
                                .allMatch(some -> holds(axiom.formula().substitute(some))));
    }

    /** Whether the run must keep the contract: all but the alternatives that it did not choose. */
    boolean isBound(Contract contract) {
        return contract.either() == null || holds(Unrolling.isKept(contract));
    }

    private boolean keeps(ValuedInstance ground) {
        return !holds(ground.needs()) || holds(ground.gives());
    }

    /** With each value of the variables that could make its triggers true. */
    Stream<ValuedInstance> grounds(Instance instance) {
        Instantiation instantiation = new Instantiation(instance.contract(), instance.start());
        return assignments(ValuedInstance.free(instance.contract())).stream()
                .map(chosen -> new ValuedInstance(
                        instance,
                        new Derivation.Apply(instance.contract(), instance.start(), instantiation.forced(chosen))));
    }

    private List<Map<Term.Variable, Term>> assignments(List<Term.Variable> variables) {
        List<Map<Term.Variable, Term>> all = List.of(Map.of());
        for (Term.Variable variable : variables) {
            all = Instantiation.extended(all, variable, domain(variable.sort()), MOST_ASSIGNMENTS);
        }
        return all;
    }

    /** The integers cannot all be tried, so for them it is those in the run and their neighbours. */
    private List<Term> domain(Sort sort) {
        if (!sort.isNumeric()) {
            return sort.kind() == Sort.Kind.UNINTERPRETED ? example.universe(sort) : sort.constants();
        }
        return Stream.concat(
                        Stream.of(Term.numeral(0)),
                        values.values().stream().filter(value -> value instanceof Term.Numeral))
                .distinct()
                .limit(20)
                .flatMap(value ->
                        Stream.of(0, -1, 1).map(offset -> compute(Operator.PLUS, List.of(value, Term.numeral(offset)))))
                .filter(value -> value.sort().fits(sort))
                .distinct()
                .toList();
    }
}
