package studio.apml.core.sanity;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.logic.Answer;
import studio.apml.core.logic.Example;
import studio.apml.core.logic.Minimal;
import studio.apml.core.logic.Query;
import studio.apml.core.logic.Reasoner;
import studio.apml.core.logic.Witness;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Component;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Either;
import studio.apml.core.model.Notation;
import studio.apml.core.model.Symbol;
import studio.apml.core.model.Term;
import studio.apml.core.proof.Instantiation;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Operator;
import studio.apml.core.syntax.Spelling;

/** Finds inputs after which no output keeps all of a component's contracts. Outputs at one time are enough to look at. */
final class Conflicts {
    private static final int MOST_STARTS = 8;
    private static final int MOST_CHOICES = 64;

    /** One start of a contract that promises something at the time in question. */
    record Demand(Contract contract, int start, Term triggers, Term promise) {}

    private final Architecture architecture;
    private final Component component;
    private final Reasoner reasoner;
    private final Diagnostics diagnostics;
    private final int time;

    Conflicts(Architecture architecture, Component component, Reasoner reasoner, Diagnostics diagnostics) {
        this.architecture = architecture;
        this.component = component;
        this.reasoner = reasoner;
        this.diagnostics = diagnostics;
        this.time = component.contracts().stream()
                .filter(contract -> !contract.faulty())
                .mapToInt(Contract::duration)
                .max()
                .orElse(0);
    }

    List<Doubt> find() {
        List<Contract> always = component.contracts().stream()
                .filter(contract -> !contract.faulty() && contract.either() == null && isReactive(contract))
                .toList();
        List<List<Demand>> conflicts = among(always);
        if (!conflicts.isEmpty()) {
            return conflicts.stream().map(conflict -> report(conflict, "")).toList();
        }
        List<List<Contract>> choices = List.of(always);
        for (Either either : component.eithers()) {
            if (!either.faulty() && choices.size() * either.alternatives().size() <= MOST_CHOICES) {
                choices = choices.stream()
                        .flatMap(chosen -> either.alternatives().stream()
                                .map(one -> Stream.concat(chosen.stream(), Stream.of(one))
                                        .toList()))
                        .toList();
            }
        }
        boolean inEveryChoice = choices.get(0).size() > always.size()
                && choices.stream().noneMatch(choice -> among(choice).isEmpty());
        return inEveryChoice
                ? List.of(report(
                        among(choices.get(0)).get(0), ", and no other choice of alternatives is free of conflict"))
                : List.of();
    }

    /** Only a type with parts can have any other: one that looks at its outputs, or promises something of its inputs. */
    private static boolean isReactive(Contract contract) {
        return contract.origin() == null
                || (contract.promises().reads().stream()
                                .noneMatch(read -> read.port().input())
                        && contract.triggers().stream()
                                .flatMap(trigger -> trigger.state().reads().stream())
                                .allMatch(read -> read.port().input()));
    }

    private List<List<Demand>> among(List<Contract> contracts) {
        List<Demand> demands = new ArrayList<>();
        contracts.forEach(contract -> addDemands(contract, demands));
        Predicate<List<Demand>> clash = some -> !some.isEmpty() && clashes(Clash.of(some, time, reasoner));
        return byOutputs(demands).stream()
                .filter(group -> !isPlainlyMet(group))
                .filter(clash)
                .map(group -> Minimal.subset(group, clash))
                .toList();
    }

    /** Axioms can keep the solver busy up to its limit, and a warning is not worth that wait. */
    private boolean clashes(Query query) {
        return (query.laws().size() > 1
                        ? reasoner.solver().glance(query)
                        : reasoner.solver().decide(query))
                == Answer.POSSIBLE;
    }

    /** A variable that the triggers do not fix stands for all values, and two of them show what it asks for. */
    private void addDemands(Contract contract, List<Demand> demands) {
        int first = contract.firstPromise();
        for (int after = contract.duration(); after >= first; after--) {
            if (after > first + MOST_STARTS / 2 && after < contract.duration() - MOST_STARTS / 2) {
                continue;
            }
            int start = time - after;
            Map<Term.Variable, Term> forced = new Instantiation(contract, start).forced(Map.of());
            for (int copy = 0; copy < (forced.size() < contract.variables().size() ? 2 : 1); copy++) {
                Map<Term.Variable, Term> values = new LinkedHashMap<>(forced);
                for (Term.Variable variable : contract.variables()) {
                    values.putIfAbsent(
                            variable,
                            new Term.Variable(
                                    contract.name() + "." + variable.name()
                                            + "'".repeat(copy + 2 * (start - time + contract.duration())),
                                    variable.sort()));
                }
                Derivation.Apply apply = new Derivation.Apply(contract, start, values);
                demands.add(new Demand(
                        contract,
                        start,
                        Term.all(apply.needs()).unfolded(),
                        apply.gives(time).unfolded()));
            }
        }
    }

    /** Demands on different outputs cannot clash. */
    private List<List<Demand>> byOutputs(List<Demand> demands) {
        List<List<Demand>> groups = new ArrayList<>();
        for (Demand demand : demands) {
            Set<Term.Read> outputs = outputs(List.of(demand));
            List<Demand> joined = new ArrayList<>();
            groups.removeIf(group -> !Collections.disjoint(outputs, outputs(group)) && joined.addAll(group));
            joined.add(demand);
            groups.add(joined);
        }
        return groups;
    }

    private Set<Term.Read> outputs(List<Demand> demands) {
        Set<Term.Read> reads =
                Term.all(demands.stream().map(Demand::promise).toList()).reads();
        reads.removeIf(read -> read.time() != time);
        return reads;
    }

    /** The commonest demand sets each output once, to a value that it can take. That needs no solver. */
    private boolean isPlainlyMet(List<Demand> group) {
        Set<Term> set = new HashSet<>();
        return group.size() == 1
                && group.get(0).promise().conjuncts().stream()
                        .allMatch(part -> part.is(Operator.EQUAL)
                                && part.operands().get(0) instanceof Term.Read output
                                && output.time() == time
                                && set.add(output)
                                && part.operands().get(1).fits(output.sort())
                                && !part.operands()
                                        .get(1)
                                        .has(term -> term instanceof Term.Read read && read.time() == time));
    }

    private Doubt report(List<Demand> conflict, String addition) {
        List<Contract> contracts = conflict.stream()
                .map(Demand::contract)
                .distinct()
                .sorted(Comparator.comparingInt(one -> one.span().start()))
                .toList();
        Contract last = contracts.get(contracts.size() - 1);
        int shift = -conflict.stream().mapToInt(Demand::start).min().orElse(0);
        List<Demand> early = conflict.stream()
                .map(demand -> new Demand(
                        demand.contract, demand.start + shift, demand.triggers.at(shift), demand.promise.at(shift)))
                .toList();
        String names = Spelling.listed(contracts.stream().map(Contract::name).toList());
        Optional<MissingAxiom> missing = MissingAxiom.of(early, time + shift, reasoner);
        String finding = missing.map(MissingAxiom::symbols)
                .map(symbols -> "Whether " + component.name() + " can be built depends on what "
                        + Spelling.listed(symbols.stream().map(Symbol::name).toList())
                        + (symbols.size() == 1 ? " means" : " mean")
                        + ": for all that the model says, there may be inputs for which")
                .orElse("Nobody can build " + component.name() + ": for some inputs,");
        Diagnostic warning = Diagnostic.of(
                Code.CONFLICT,
                last.syntax().name().span(),
                finding + " no output keeps "
                        + (contracts.size() == 2 ? "both " : contracts.size() > 2 ? "all of " : "the contract ") + names
                        + addition);
        List<Term> inputs = early.stream()
                .flatMap(demand ->
                        Stream.concat(Stream.of(demand.triggers), demand.promise.find(Term.Variable.class).stream()))
                .toList();
        Optional<Example> example = reasoner.solver().example(Clash.of(early, time + shift, reasoner));
        String values = example.map(found -> Witness.describe(found, inputs)).orElse("");
        warning = values.isEmpty() ? warning : warning.withNote("for example, when " + values);
        for (Demand demand : early.subList(0, Math.min(early.size(), 4))) {
            Term asked = example.map(found ->
                            demand.promise.replace(term -> isGiven(term, time + shift) ? found.value(term) : null))
                    .orElse(demand.promise);
            warning = warning.withNote(demand.contract.name() + ", started at time " + demand.start + ", asks for "
                    + Notation.PROSE.formula(asked) + " at time " + (time + shift));
        }
        if (missing.isPresent()) {
            warning = missing.get().offeredIn(warning, architecture);
        }
        return new Doubt(
                diagnostics.inContract(last.id()).add(warning),
                component.contracts().stream().map(Contract::declared).collect(Collectors.toSet()));
    }

    private static boolean isGiven(Term term, int time) {
        return term instanceof Term.Variable || (term instanceof Term.Read read && read.time() < time);
    }
}
