package studio.apml.core.search;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Port;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Symbol;
import studio.apml.core.model.Term;
import studio.apml.core.model.Typesetting;
import studio.apml.core.search.Counterexample.Role;
import studio.apml.core.syntax.Operator;

/** Cuts a run down to what matters: from the broken promise back through the contracts that could have kept it. */
final class Explanation {
    private static final int MOST_CELLS = 120;

    private final Problem problem;
    private final EvaluatedRun run;
    private final Contract goal;
    private final Map<Term, String> names = new HashMap<>();
    private final Map<Term.Read, Role> cells = new LinkedHashMap<>();
    private final Map<Term, Set<Term.Call>> predicates = new HashMap<>();
    private final Map<Instance, Counterexample.Firing> firings = new HashMap<>();
    private final Deque<Term.Read> waiting = new ArrayDeque<>();
    private final Set<Term> constants = new LinkedHashSet<>();
    private final Legend legend = new Legend();
    private final Instance target;
    private final Term broken;

    Explanation(Problem problem, EvaluatedRun run) {
        this.problem = problem;
        this.run = run;
        this.goal = problem.contract();
        this.target = problem.targets().stream()
                .filter(one -> !run.holds(one.promise()))
                .findFirst()
                .orElseThrow();
        this.broken = firstFalse(target.promise());
        Stream.concat(goal.variables().stream(), Term.all(goal.states()).find(Term.Call.class).stream())
                .filter(term -> term.sort().kind() == Sort.Kind.UNINTERPRETED && !term.readsPorts())
                .forEach(term -> names.putIfAbsent(run.value(term), Typesetting.PROSE.term(term)));
        legend.formula(broken);
        show(broken, Role.VIOLATION);
        goal.triggersFrom(0).stream().limit(MOST_CELLS / 3).forEach(trigger -> show(trigger, Role.TRIGGER));
        broken.reads().forEach(waiting::add);
        while (!waiting.isEmpty() && cells.size() < MOST_CELLS) {
            follow(waiting.remove());
        }
    }

    private Term firstFalse(Term formula) {
        return formula.conjuncts().stream()
                .filter(part -> !run.holds(part))
                .findFirst()
                .orElse(formula);
    }

    /** The values that it shows, the nearest to the broken promise first. */
    Set<Term.Read> shown() {
        return cells.keySet();
    }

    private void show(Term formula, Role role) {
        formula.reads().forEach(read -> cells.putIfAbsent(read, role));
        formula.unfolded().find(Term.Call.class).stream()
                .filter(call -> call.symbol().form() == Symbol.Form.BARE)
                .forEach(constants::add);
        for (Term.Call call : formula.find(Term.Call.class)) {
            if (call.sort().equals(Sort.BOOL) && call.reads().size() == 1) {
                predicates
                        .computeIfAbsent(problem.wired(call.reads().iterator().next()), key -> new LinkedHashSet<>())
                        .add((Term.Call) problem.wired(call));
            }
        }
    }

    private void follow(Term.Read read) {
        Term.Read source = (Term.Read) problem.wired(read);
        cells.putIfAbsent(source, Role.OTHER);
        for (Instance instance : problem.rationales().promising(source)) {
            Contract contract = instance.contract();
            String component = contract.component();
            if (component == null
                    || !run.isBound(contract)
                    || firings.containsKey(instance)
                    || firings.size() >= MOST_CELLS) {
                continue;
            }
            Optional<ValuedInstance> fired = run.grounds(instance)
                    .filter(ground -> run.holds(ground.needs()))
                    .findFirst();
            ValuedInstance ground =
                    fired.orElseGet(() -> run.grounds(instance).findFirst().orElseThrow());
            Term reason = fired.isPresent() ? ground.needs() : firstFalse(ground.needs());
            Term said = fired.isPresent() ? ground.gives() : reason;
            int time = fired.isPresent() ? instance.time() : Forward.timeOf(reason, ground);
            String text = words(said, time) + (fired.isPresent() ? "" : " does not hold at time " + time);
            firings.put(
                    instance,
                    new Counterexample.Firing(
                            component, contract.id(), instance.start(), instance.time(), fired.isPresent(), text));
            show(Term.of(Operator.AND, reason, said), Role.OTHER);
            waiting.addAll(reason.reads());
        }
    }

    /** Values of other times stand as values. */
    private String words(Term formula, int time) {
        Term computed = formula.replace(term ->
                (term.sort().isNumeric() || (!term.operands().isEmpty() && !term.has(this::isUnnamed)))
                                && term.readsPorts()
                                && term.reads().stream().allMatch(read -> read.time() != time)
                        ? run.value(term)
                        : null);
        legend.formula(computed);
        return Typesetting.with(read -> read.time() == time ? read.port().name() : name(read))
                .formula(computed);
    }

    private boolean isUnnamed(Term term) {
        return term instanceof Term.Call
                || term.sort().parts().anyMatch(sort -> sort.kind() == Sort.Kind.UNINTERPRETED);
    }

    private String name(Term term) {
        Term value = run.value(term);
        String given = names.get(value);
        if (given != null) {
            return given;
        }
        value.visit(legend::value);
        return Typesetting.PROSE.term(value);
    }

    private String text(Term.Read read) {
        Term source = problem.wired(read);
        Typesetting bare = Typesetting.with(port -> "·");
        predicates.getOrDefault(source, Set.of()).forEach(legend::describing);
        List<String> facts = predicates.getOrDefault(source, Set.of()).stream()
                .map(call -> (run.holds(call) ? "" : "not ")
                        + bare.term(call).replace("[·]", "").replace("(·)", ""))
                .toList();
        boolean anonymous = read.sort().kind() == Sort.Kind.UNINTERPRETED && !names.containsKey(run.value(read));
        if (facts.isEmpty()) {
            return name(read);
        }
        return anonymous && goal.variables().isEmpty()
                ? String.join(", ", facts)
                : name(read) + ": " + String.join(", ", facts);
    }

    Counterexample counterexample(List<Counterexample.Cause> causes, List<String> notes) {
        Map<Port, List<Counterexample.Cell>> rows = new LinkedHashMap<>();
        cells.keySet().stream()
                .sorted(Comparator.comparingInt(Term.Read::time)
                        .thenComparing(read -> read.port().isTarget())
                        .thenComparingInt(read -> read.port().span().start()))
                .forEach(read -> rows.computeIfAbsent(read.port(), port -> new ArrayList<>())
                        .add(new Counterexample.Cell(read.time(), text(read), cells.getOrDefault(read, Role.OTHER))));
        List<String> allNotes = new ArrayList<>(notes);
        if (!waiting.isEmpty()) {
            allNotes.add("Only the " + cells.size() + " values nearest to the broken promise are shown.");
        }
        firings.keySet().stream()
                .map(Instance::contract)
                .filter(contract -> contract.either() != null)
                .distinct()
                .sorted(Comparator.comparing(Contract::id))
                .forEach(contract -> allNotes.add("In this run, of the alternatives " + contract.either() + ", "
                        + contract.name() + " is kept."));
        List<Counterexample.Binding> bindings = Stream.concat(
                        goal.variables().stream()
                                .filter(variable -> Term.all(goal.states()).has(variable::equals)),
                        constants.stream())
                .map(unknown -> new Counterexample.Binding(Typesetting.PROSE.term(unknown), name(unknown)))
                .filter(binding -> !binding.name().equals(binding.value()))
                .toList();
        return new Counterexample(
                goal.id(),
                goal.duration(),
                (goal.triggers().isEmpty() ? "Each" : "The triggers hold and each")
                        + " component keeps its contracts, but " + Typesetting.PROSE.formula(broken)
                        + " does not hold at time "
                        + target.time() + ".",
                bindings,
                cells.keySet().stream().map(Term.Read::time).distinct().sorted().toList(),
                rows.entrySet().stream()
                        .map(row -> row(row.getKey(), row.getValue()))
                        .toList(),
                firings.keySet().stream()
                        .sorted(Instance.IN_TIME)
                        .map(firings::get)
                        .toList(),
                causes,
                allNotes,
                legend.sentences());
    }

    private Counterexample.Row row(Port port, List<Counterexample.Cell> values) {
        String source = problem.architecture()
                .feeding(port)
                .map(connection -> connection.output().toString())
                .orElse(null);
        return new Counterexample.Row(port.component(), port.name(), port.input(), source, List.copyOf(values));
    }
}
