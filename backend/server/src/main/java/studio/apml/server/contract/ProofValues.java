package studio.apml.server.contract;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import studio.apml.core.syntax.printing.Construct;
import studio.apml.core.syntax.printing.ProofHint;
import studio.apml.core.syntax.printing.ProofPart;
import studio.apml.core.syntax.printing.StructurePart;
import studio.apml.core.syntax.printing.Times;
import studio.apml.core.syntax.printing.Typed;
import studio.apml.core.syntax.printing.Unwritable;
import studio.apml.core.syntax.printing.Word;

/** Reads a {@link ProofDocument} into the printer's values. The proof may be wrong. */
public final class ProofValues {
    private final Typed typed;
    private final boolean exact;

    /** If {@code exact}, a member for which the text has no room is refused; otherwise it is ignored. */
    public ProofValues(Typed typed, boolean exact) {
        this.typed = typed;
        this.exact = exact;
    }

    public ProofPart.Proof proof(ProofDocument proof) {
        List<Construct> items = new ArrayList<>();
        proof.steps().forEach(step -> items.add(step(step)));
        Stream.ofNullable(proof.split()).map(this::split).forEach(items::add);
        return new ProofPart.Proof(items);
    }

    private Construct step(ProofDocument.Step step) {
        Word label = Typed.name(step.label());
        Times times = step.timing().times(typed, "the step " + label);
        if (step.rationale().equals(ProofDocument.Step.LET) && !step.state().contains("[")) {
            refuseIf(
                    !step.references().isEmpty()
                            || !step.map().isEmpty()
                            || !step.hints().isEmpty(),
                    label + " only gives a value a name, so it has no references, map or hints");
            return typed.naming(label, times, step.state());
        }
        // The grammar has room for a hint after the state, after each reference and at the end.
        Deque<ProofHint> hints =
                new ArrayDeque<>(step.hints().stream().map(Typed::hint).toList());
        refuseIf(hints.size() > step.references().size() + 2, label + " has more hints than places for them");
        List<ProofPart.Mapping> map = step.map().entrySet().stream()
                .map(one -> new ProofPart.Mapping(
                        Typed.name(one.getKey()), typed.formula(one.getValue(), "a value in the map of " + label)))
                .toList();
        return new ProofPart.Step(
                label,
                times,
                typed.formula(step.state(), "the state of " + label),
                hints.poll(),
                references(step.references(), hints),
                new ProofPart.Using(typed.use(step.rationale(), "the rationale of " + label), map),
                hints.poll());
    }

    private List<ProofPart.Reference> references(List<ProofDocument.Reference> references, Deque<ProofHint> hints) {
        List<ProofPart.Reference> cited = new ArrayList<>();
        for (ProofDocument.Reference reference : references) {
            Word label = Typed.name(reference.label());
            List<StructurePart.Link> links = reference.connections().stream()
                    .map(link -> typed.link(link, "a connection that is cited with " + label))
                    .toList();
            cited.add(new ProofPart.Reference(label, links, hints.poll()));
        }
        return cited;
    }

    private ProofPart.Split split(ProofDocument.Split split) {
        String either = split.either();
        Timing time = split.timing();
        List<ProofPart.Case> cases =
                split.cases().stream().map(one -> oneCase(one, either == null)).toList();
        if (either != null) {
            refuseIf(
                    time != null
                            || split.timeName() != null
                            || !split.references().isEmpty(),
                    "A split on alternatives has no time and no references");
            return new ProofPart.EitherSplit(typed.use(either, "the name of the alternatives"), cases);
        }
        if (time == null) {
            throw new Unwritable("A split names its alternatives, or else the time of its conditions");
        }
        return new ProofPart.ConditionSplit(
                time.times(typed, "the cases").from(), references(split.references(), new ArrayDeque<>()), cases);
    }

    private ProofPart.Case oneCase(ProofDocument.Case one, boolean onCondition) {
        Word label = Typed.name(one.label());
        String condition = one.condition();
        if (!onCondition && condition != null) {
            throw new Unwritable(label + " is the case of an alternative, so it has no condition");
        }
        return new ProofPart.Case(
                label,
                onCondition ? typed.formula(Objects.toString(condition, ""), "the condition of " + label) : null,
                proof(one.proof()));
    }

    private void refuseIf(boolean surplus, String sentence) {
        if (exact && surplus) {
            throw new Unwritable(sentence);
        }
    }
}
