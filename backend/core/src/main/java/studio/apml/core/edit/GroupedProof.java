package studio.apml.core.edit;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Either;
import studio.apml.core.model.Port;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Rationale;
import studio.apml.core.model.Term;
import studio.apml.core.model.Transcriber;
import studio.apml.core.proof.CheckedStep;
import studio.apml.core.proof.Outcome;
import studio.apml.core.syntax.Expr;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.AsWritten;
import studio.apml.core.syntax.printing.Construct;
import studio.apml.core.syntax.printing.DottedName;
import studio.apml.core.syntax.printing.Listing;
import studio.apml.core.syntax.printing.ProofPart;
import studio.apml.core.syntax.printing.Unwritable;
import studio.apml.core.syntax.printing.Word;

/** Rewrites one goal for a layer in which some components have become a subsystem. */
final class GroupedProof {
    private final Draft draft;
    private final GroupBorder border;
    private final GroupContracts contracts;
    private final Outcome outcome;
    private final Transcriber writing;
    private final AsWritten original;

    /** Splits on a member's alternatives, which only the subsystem can make, with the splits around them that can go along. */
    private final Set<Proof.Split> movedSplits = Collections.newSetFromMap(new IdentityHashMap<>());

    private final Map<Claim, CheckedStep> checked = new HashMap<>();
    private final Set<Claim> inner = new HashSet<>();
    private final Set<String> labels = new HashSet<>();

    GroupedProof(Draft draft, GroupBorder border, GroupContracts contracts, Outcome outcome) {
        this.draft = draft;
        this.border = border;
        this.contracts = contracts;
        this.outcome = outcome;
        writing = Transcriber.of(outcome.layer());
        original = draft.asWritten();
        outcome.steps().forEach(step -> checked.put(step.step().claim(), step));
        Stream.concat(outcome.contract().triggers().stream(), checked.keySet().stream())
                .forEach(claim -> labels.add(claim.label()));
    }

    /** With {@code stepwise} each step stays, and uses a copy of its member's contract; otherwise what stays among the members goes inside. */
    void write(boolean stepwise) {
        statement();
        Proof proof = outcome.goal().proof();
        if (proof == null) {
            return;
        }
        proof.conditions().forEach(condition -> labels.add(condition.label()));
        List<Proof> staying = new ArrayList<>();
        sort(proof, staying);
        if (!stepwise) {
            outcome.steps().stream()
                    .filter(this::isAmongMembers)
                    .forEach(step -> inner.add(step.step().claim()));
        }
        Set<Claim> hidden = hidden(proof, staying);
        for (Proof block : staying) {
            Map<Span, List<Construct>> changed = new HashMap<>();
            for (Proof.Step step : block.steps()) {
                if (hidden.contains(step.claim())) {
                    changed.put(step.syntax().span(), List.of());
                } else if (step.references().stream().anyMatch(one -> inner.contains(one.claim()))
                        && inner.contains(step.claim())) {
                    draft.rewrite(step.syntax().span(), collapsed(step));
                } else {
                    keep(step);
                }
            }
            Proof.Split split = block.split();
            if (split != null && movedSplits.contains(split)) {
                changed.put(split.syntax().span(), collapsed(split));
            } else if (split != null) {
                keep(split);
            }
            Listing.of(draft.splice(), block.syntax()).replace(changed, List.of());
        }
    }

    private void statement() {
        Contract contract = outcome.contract();
        Tree.Contract syntax = contract.syntax();
        for (int i = 0; i < contract.triggers().size(); i++) {
            restate(
                    syntax.triggers().get(i).formula(),
                    contract.triggers().get(i).state());
        }
        restate(syntax.guarantee().formula(), contract.guarantee());
        if (syntax.meanwhile() != null) {
            restate(syntax.meanwhile().formula(), Objects.requireNonNull(contract.meanwhile()));
        }
    }

    private void restate(Expr written, Term state) {
        if (namesMember(state)) {
            draft.rewrite(written.span(), writing.formula(border.outside(state)));
        }
    }

    private boolean namesMember(Term term) {
        return GroupBorder.portsOf(term).anyMatch(border::has);
    }

    /** Finds the splits that move, and lists the blocks that do not. */
    private void sort(Proof block, List<Proof> staying) {
        staying.add(block);
        Proof.Split split = block.split();
        if (split == null) {
            return;
        }
        List<Proof> below =
                split.cases().stream().flatMap(one -> one.proof().blocks()).toList();
        List<Proof.Split> splits = Stream.concat(
                        Stream.of(split), below.stream().flatMap(one -> Stream.ofNullable(one.split())))
                .toList();
        List<Proof.Step> steps =
                below.stream().flatMap(one -> one.steps().stream()).toList();
        if (splits.stream().anyMatch(this::isOnMember)
                && border.sees(outcome.contract().promises())
                && splits.stream().allMatch(this::canMove)
                && steps.stream().allMatch(this::canMove)) {
            movedSplits.add(split);
            steps.forEach(step -> inner.add(step.claim()));
        } else if (isOnMember(split)) {
            Either either = Objects.requireNonNull(split.either());
            throw new Unwritable("The proof of " + outcome.name() + " has cases for the alternatives of " + either.id()
                    + ", and a subsystem shows no alternatives. Such cases can only move inside whole, with valid steps"
                    + " about its components alone. Select the other components that they use too, or leave "
                    + Declarations.owner(either.id()) + " out");
        } else {
            split.cases().forEach(one -> sort(one.proof(), staying));
        }
    }

    private boolean isOnMember(Proof.Split split) {
        Either either = split.either();
        return either != null && border.has(Declarations.owner(either.id()));
    }

    private boolean canMove(Proof.Split split) {
        return split.either() != null
                ? isOnMember(split)
                : split.cases().stream()
                        .flatMap(one -> Stream.ofNullable(one.condition()))
                        .allMatch(condition -> border.sees(condition.state()));
    }

    private boolean canMove(Proof.Step step) {
        return Objects.requireNonNull(checked.get(step.claim())).status() == CheckedStep.Status.VALID
                && border.sees(step.claim().state())
                && step.mappings().values().stream().allMatch(border::sees)
                && (!(step.rationale() instanceof Rationale.Cited cited)
                        || border.has(cited.contract().component()));
    }

    /** The steps come in the order of the text, so it is known already of those that this one cites. */
    private boolean isAmongMembers(CheckedStep one) {
        Proof.Step step = one.step();
        return canMove(step)
                && GroupBorder.portsOf(step.claim().state()).allMatch(border::has)
                && (step.rationale() instanceof Rationale.Cited
                        || (!step.references().isEmpty()
                                && step.references().stream().allMatch(cited -> inner.contains(cited.claim()))));
    }

    /** The steps that only serve others that go inside. */
    private Set<Claim> hidden(Proof proof, List<Proof> staying) {
        Set<Claim> hidden = proof.references()
                .map(Proof.Reference::claim)
                .filter(inner::contains)
                .filter(claim -> !mayConclude(claim))
                .collect(Collectors.toCollection(HashSet::new));
        for (Proof block : staying) {
            Stream.concat(
                            block.steps().stream()
                                    .filter(step -> !inner.contains(step.claim()))
                                    .flatMap(step -> step.references().stream()),
                            Stream.ofNullable(block.split())
                                    .filter(split -> !movedSplits.contains(split))
                                    .flatMap(split -> split.references().stream()))
                    .forEach(reference -> hidden.remove(reference.claim()));
        }
        return hidden;
    }

    private boolean mayConclude(Claim claim) {
        Set<Port> ports = GroupBorder.portsOf(claim.state()).collect(Collectors.toSet());
        return GroupContracts.Promise.allOf(outcome.contract()).stream()
                .anyMatch(promise -> claim.from() <= promise.to()
                        && promise.from() <= claim.to()
                        && GroupBorder.portsOf(promise.state()).anyMatch(ports::contains));
    }

    private GroupExcerpt excerpt(@Nullable Claim result, Proof.@Nullable Split split) {
        List<CheckedStep> steps = outcome.steps().stream()
                .filter(step -> inner.contains(step.step().claim()))
                .toList();
        return new GroupExcerpt(border, contracts, outcome, steps, result, split);
    }

    private ProofPart.Using export(GroupExcerpt excerpt, String suffix) {
        String goal = outcome.contract().name();
        return excerpt.using(contracts.add(outcome.name(), goal, goal + "_" + suffix, excerpt::contract));
    }

    private Construct collapsed(Proof.Step step) {
        GroupExcerpt excerpt = excerpt(step.claim(), null);
        ProofPart.Using using = export(excerpt, step.label());
        return new ProofPart.Step(
                new Word(step.label()),
                AsWritten.times(step.syntax().times()),
                writing.formula(border.outside(step.claim().state())),
                excerpt.referencesToTriggers(),
                using);
    }

    private List<Construct> collapsed(Proof.Split split) {
        GroupExcerpt excerpt = excerpt(null, split);
        ProofPart.Using using = export(excerpt, "cases");
        List<Construct> steps = new ArrayList<>();
        for (GroupContracts.Promise promise : excerpt.promises()) {
            Word label = GroupContracts.freshLabel(labels);
            Term state = promise.state();
            steps.add(new ProofPart.Step(
                    label,
                    promise.times(0),
                    writing.formula(border.overOuterPorts(state)),
                    excerpt.referencesToTriggers(),
                    using));
            List<Connection> joining = border.joiningOutside(state);
            if (!joining.isEmpty()) {
                steps.add(new ProofPart.Step(
                        GroupContracts.freshLabel(labels),
                        promise.times(0),
                        writing.formula(border.outside(state)),
                        List.of(Transcriber.reference(label.text(), joining)),
                        new ProofPart.Using(DottedName.of(Rationale.Logic.NAME), List.of())));
            }
        }
        return steps;
    }

    private void keep(Proof.Step step) {
        Tree.Step syntax = step.syntax();
        if (step.rationale() instanceof Rationale.Naming naming) {
            Term read = border.outside(new Term.Read(naming.port(), 0));
            if (border.has(naming.port())) {
                draft.rewrite(
                        syntax.span(),
                        new ProofPart.Naming(
                                new Word(step.label()),
                                AsWritten.times(syntax.times()),
                                new Word(naming.variable().name()),
                                Transcriber.port(((Term.Read) read).port())));
            }
            return;
        }
        ProofPart.Step written = original.step(syntax);
        Term state = step.claim().state();
        ProofPart.Step wanted = new ProofPart.Step(
                written.label(),
                written.times(),
                namesMember(state) ? writing.formula(border.outside(state)) : written.state(),
                written.stateHint(),
                step.references().stream().map(this::reference).toList(),
                new ProofPart.Using(
                        step.rationale() instanceof Rationale.Cited cited
                                        && border.has(cited.contract().component())
                                ? contracts.passOn(outcome.name(), cited.contract())
                                : written.using().rationale(),
                        step.mappings().values().stream().anyMatch(this::namesMember)
                                ? mappings(step, writing, border::outside)
                                : written.using().mappings()),
                written.hint());
        if (!wanted.equals(written)) {
            draft.rewrite(syntax.span(), wanted);
        }
    }

    private void keep(Proof.Split split) {
        for (Proof.Reference one : split.references()) {
            draft.rewrite(
                    one.syntax().span(),
                    new ProofPart.Reference(
                            new Word(one.claim().label()), reference(one).links()));
        }
        for (int i = 0; i < split.cases().size(); i++) {
            Claim condition = split.cases().get(i).condition();
            if (condition != null) {
                restate(Objects.requireNonNull(split.syntax().cases().get(i).condition()), condition.state());
            }
        }
    }

    private ProofPart.Reference reference(Proof.Reference reference) {
        ProofPart.Reference written = original.reference(reference.syntax());
        List<Connection> left = reference.connections().stream()
                .flatMap(old -> border.outside(old).stream())
                .distinct()
                .toList();
        return left.equals(reference.connections())
                ? written
                : new ProofPart.Reference(
                        written.label(), left.stream().map(Transcriber::link).toList(), written.hint());
    }

    static List<ProofPart.Mapping> mappings(Proof.Step step, Transcriber writing, UnaryOperator<Term> moved) {
        return step.mappings().entrySet().stream()
                .sorted(Comparator.comparing(entry -> entry.getKey().name()))
                .map(entry -> new ProofPart.Mapping(
                        new Word(entry.getKey().name()), writing.term(moved.apply(entry.getValue()))))
                .toList();
    }
}
