package studio.apml.core.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.stream.Stream;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.logic.Example;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Evaluation;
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

    /** Only the values of variables, of ports, of symbols at given arguments and of divisions by 0 come from the example. */
    Term value(Term term) {
        return Objects.requireNonNull(Evaluation.valueOf(
                term, unknown -> values.computeIfAbsent(architecture.atSources(unknown), example::value)));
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

    /** The numbers cannot all be tried, so for them it is those in the run, the sort's ends, and their neighbours. */
    private List<Term> domain(Sort sort) {
        if (sort.kind() == Sort.Kind.RECORD) {
            return records(sort);
        }
        if (!sort.isNumeric()) {
            return sort.kind() == Sort.Kind.UNINTERPRETED ? example.universe(sort) : sort.constants();
        }
        Stream<Term> ends = Stream.of(
                        BigInteger.ZERO, sort.bounds().low(), sort.bounds().high())
                .filter(Objects::nonNull)
                .map(Term.Numeral::new);
        return Stream.concat(ends, seen(value -> value.sort().isNumeric()))
                .distinct()
                .limit(20)
                .flatMap(value ->
                        Stream.of(0, -1, 1).map(offset -> value(Term.of(Operator.PLUS, value, Term.numeral(offset)))))
                .filter(value -> value.fits(sort))
                .distinct()
                .toList();
    }

    private List<Term> records(Sort sort) {
        List<Term.Variable> fields = sort.fields().stream()
                .map(field -> new Term.Variable(field.name(), field.sort()))
                .toList();
        Term pattern = new Term.Make(sort, List.copyOf(fields));
        return Stream.concat(
                        seen(value -> value.sort().equals(sort)),
                        assignments(fields).stream().map(pattern::substitute))
                .distinct()
                .limit(MOST_ASSIGNMENTS)
                .toList();
    }

    private Stream<Term> seen(Predicate<Term> wanted) {
        List<Term> found = new ArrayList<>();
        values.values().forEach(value -> value.visit(found::add));
        return found.stream().filter(wanted);
    }
}
