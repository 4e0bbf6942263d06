package studio.apml.core.edit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Either;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Rationale;
import studio.apml.core.model.Term;
import studio.apml.core.model.Transcriber;
import studio.apml.core.proof.CheckedStep;
import studio.apml.core.proof.Outcome;
import studio.apml.core.syntax.printing.Construct;
import studio.apml.core.syntax.printing.ContractPart;
import studio.apml.core.syntax.printing.DottedName;
import studio.apml.core.syntax.printing.ProofPart;
import studio.apml.core.syntax.printing.Time;
import studio.apml.core.syntax.printing.Word;

/**
 * A part of a proof as a contract of a new subsystem: some steps that lead to one result, or a whole split. What it cites
 * outside becomes the triggers, as far as the subsystem can see it, and time starts again at the first of them.
 */
final class GroupExcerpt {
    private final GroupBorder border;
    private final GroupContracts contracts;
    private final Transcriber writing;
    private final List<Proof.Step> lead;
    private final Set<Term.Variable> variables = new LinkedHashSet<>();
    private final Set<String> labels = new HashSet<>();
    private final Proof.@Nullable Split split;
    private final List<Claim> triggers;
    private final List<GroupContracts.Promise> promises;
    private final Needs needs;

    /**
     * @param inner the steps that can go inside, in the order of the text
     * @param result the one that says the promise, if there is no split
     */
    GroupExcerpt(
            GroupBorder border,
            GroupContracts contracts,
            Outcome outcome,
            List<CheckedStep> inner,
            @Nullable Claim result,
            Proof.@Nullable Split split) {
        this.border = border;
        this.contracts = contracts;
        this.split = split;
        writing = Transcriber.of(outcome.layer());
        needs = new Needs(result == null ? outcome.contract().duration() : result.to());
        Set<Claim> local = new HashSet<>();
        if (result != null) {
            needs.add(result, result.to(), result.to());
        }
        if (split != null) {
            needAllOf(split, local);
        }
        for (int i = inner.size() - 1; i >= 0; i--) {
            needs.trace(inner.get(i));
        }
        List<Proof.Step> steps =
                inner.stream().map(CheckedStep::step).filter(needs::isTraced).toList();
        lead = steps.stream().filter(step -> !local.contains(step.claim())).toList();
        triggers = needs.fromOutside().filter(claim -> !local.contains(claim)).toList();
        Stream.concat(needs.claims().stream(), local.stream()).forEach(claim -> labels.add(claim.label()));
        int afterTriggers = triggers.stream()
                        .mapToInt(claim -> needs.timesOf(claim).to())
                        .max()
                        .orElse(needs.start())
                + 1;
        promises = result != null
                ? List.of(new GroupContracts.Promise(result.to(), result.to(), result.state()))
                : GroupContracts.Promise.allOf(outcome.contract()).stream()
                        .filter(one -> one.to() >= afterTriggers
                                || one.to() == outcome.contract().duration())
                        .map(one -> new GroupContracts.Promise(
                                Math.min(one.to(), Math.max(one.from(), afterTriggers)), one.to(), one.state()))
                        .toList();
        collectVariables(steps, local);
    }

    private void needAllOf(Proof.Split whole, Set<Claim> local) {
        whole.references().forEach(reference -> needs.add(reference.claim(), whole.time(), whole.time()));
        for (Proof.Case one : whole.cases()) {
            Claim condition = one.condition();
            Stream.concat(
                            Stream.ofNullable(condition),
                            one.proof().steps().stream().map(Proof.Step::claim))
                    .forEach(claim -> {
                        local.add(claim);
                        needs.add(claim, claim.from(), claim.to());
                    });
            Stream.ofNullable(one.proof().split()).forEach(deeper -> needAllOf(deeper, local));
        }
    }

    private void collectVariables(List<Proof.Step> steps, Set<Claim> local) {
        Stream.of(
                        triggers.stream().map(this::visiblePart),
                        steps.stream().map(step -> step.claim().state()),
                        steps.stream().flatMap(step -> step.mappings().values().stream()),
                        needs.claims().stream().filter(local::contains).map(Claim::state),
                        promises.stream().map(GroupContracts.Promise::state))
                .flatMap(terms -> terms)
                .forEach(term -> variables.addAll(term.find(Term.Variable.class)));
        for (Proof.Step step : steps) {
            if (step.rationale() instanceof Rationale.Naming naming) {
                variables.remove(naming.variable());
            }
        }
    }

    private Term visiblePart(Claim trigger) {
        return Term.all(
                trigger.state().conjuncts().stream().filter(border::sees).toList());
    }

    List<GroupContracts.Promise> promises() {
        return promises;
    }

    /** What a step outside cites when it uses the contract. */
    List<ProofPart.Reference> referencesToTriggers() {
        return triggers.stream()
                .map(claim -> Transcriber.reference(claim.label(), border.joiningOutside(visiblePart(claim))))
                .toList();
    }

    ProofPart.Using using(Word contract) {
        return new ProofPart.Using(contracts.cited(contract), contracts.identity(variables));
    }

    ContractPart.Contract contract(Word name) {
        GroupContracts.Promise last = promises.get(promises.size() - 1);
        return new ContractPart.Contract(
                name,
                false,
                variables.stream().map(Transcriber::variable).toList(),
                triggers.stream()
                        .map(claim -> new ContractPart.Trigger(
                                new Word(claim.label()),
                                writing.formula(border.overOwnPorts(visiblePart(claim))),
                                needs.sinceStart(claim)))
                        .toList(),
                writing.formula(border.overOwnPorts(last.state())),
                promises.size() == 1
                        ? null
                        : writing.formula(border.overOwnPorts(promises.get(0).state())),
                new Time(last.to() - needs.start()),
                block(lead, split, List.of()));
    }

    /** {@code earlier} are the steps of the blocks around it. */
    private ProofPart.Proof block(List<Proof.Step> steps, Proof.@Nullable Split ending, List<Claim> earlier) {
        List<Construct> items = new ArrayList<>(steps.stream().map(this::step).toList());
        List<Claim> known = Stream.concat(earlier.stream(), steps.stream().map(Proof.Step::claim))
                .toList();
        if (ending != null) {
            items.add(split(ending, known));
            return new ProofPart.Proof(items);
        }
        Set<String> taken = new HashSet<>(labels);
        for (GroupContracts.Promise promise : promises) {
            if (GroupBorder.portsOf(promise.state()).anyMatch(border::has)) {
                List<String> cited = known.stream()
                        .filter(claim -> needs.timesOf(claim).from() <= promise.to()
                                && promise.from() <= needs.timesOf(claim).to())
                        .map(Claim::label)
                        .toList();
                items.add(contracts.toOwnPorts(
                        GroupContracts.freshLabel(taken), promise.times(needs.start()), promise.state(), cited));
            }
        }
        return new ProofPart.Proof(items);
    }

    private ProofPart.Split split(Proof.Split old, List<Claim> known) {
        List<ProofPart.Case> cases = new ArrayList<>();
        for (Proof.Case one : old.cases()) {
            Claim condition = one.condition();
            cases.add(new ProofPart.Case(
                    new Word(one.label()),
                    condition == null ? null : writing.formula(border.inside(condition.state())),
                    block(one.proof().steps(), one.proof().split(), known)));
        }
        Either either = old.either();
        return either != null
                ? new ProofPart.EitherSplit(DottedName.of(either.id()), cases)
                : new ProofPart.ConditionSplit(
                        new Time(old.time() - needs.start()),
                        old.references().stream().map(this::reference).toList(),
                        cases);
    }

    private Construct step(Proof.Step step) {
        Claim claim = step.claim();
        Term state = border.inside(claim.state());
        if (step.rationale() instanceof Rationale.Naming naming) {
            return new ProofPart.Naming(
                    new Word(step.label()),
                    needs.sinceStart(claim),
                    new Word(naming.variable().name()),
                    Transcriber.port(GroupBorder.portsOf(state).findFirst().orElseThrow()));
        }
        return new ProofPart.Step(
                new Word(step.label()),
                needs.sinceStart(claim),
                writing.formula(state),
                needs.usedReferences(step).map(this::reference).toList(),
                new ProofPart.Using(
                        DottedName.of(step.rationale().text()), GroupedProof.mappings(step, writing, border::inside)));
    }

    private ProofPart.Reference reference(Proof.Reference reference) {
        Claim claim = reference.claim();
        List<Connection> joining = triggers.contains(claim) ? border.joiningInside(visiblePart(claim)) : List.of();
        return Transcriber.reference(
                claim.label(),
                Stream.concat(
                                joining.stream(),
                                reference.connections().stream().flatMap(old -> border.inside(old).stream()))
                        .distinct()
                        .toList());
    }
}
