package studio.apml.core.edit;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Goal;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Transcriber;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.AsWritten;
import studio.apml.core.syntax.printing.Construct;
import studio.apml.core.syntax.printing.Formula;
import studio.apml.core.syntax.printing.ProofPart;
import studio.apml.core.syntax.printing.StructurePart;
import studio.apml.core.syntax.printing.Times;
import studio.apml.core.syntax.printing.Typed;
import studio.apml.core.syntax.printing.Unwritable;
import studio.apml.core.syntax.printing.Word;

/** Adds a step, or changes the parts of it that differ. */
final class Steps {
    private static final String LET = "let";
    private static final Pattern NAMING = Pattern.compile("\\s*\\[?([^=\\[\\]]+)=([^=\\[\\]]+)]?\\s*");

    private final Draft draft;
    private final Typed typed;
    private final Edit.PutStep edit;
    private final Architecture layer;
    private final Proof.@Nullable Step old;

    private Steps(Draft draft, Edit.PutStep edit, String label) {
        this.draft = draft;
        this.typed = draft.typed();
        this.edit = edit;
        draft.find().goal(edit.contract());
        this.layer = draft.layer(Declarations.layerOf(edit.contract()));
        this.old = draft.architecture().goal(edit.contract()).map(Goal::proof).stream()
                .flatMap(Proof::blocks)
                .filter(block -> block.scope().equals(edit.scope()))
                .limit(1)
                .flatMap(block -> block.steps().stream())
                .filter(step -> step.label().equals(label))
                .findFirst()
                .orElse(null);
    }

    static void put(Draft draft, Edit.PutStep edit) {
        Word label = Typed.name(edit.label());
        Steps steps = new Steps(draft, edit, label.text());
        Times times = steps.times();
        Construct step = steps.isNaming() ? steps.naming(label, times) : steps.claim(label, times);
        if (steps.old == null) {
            Proofs.append(draft, edit.contract(), edit.scope(), List.of(step));
        } else {
            draft.rewrite(steps.old.syntax().span(), step);
        }
    }

    private Times times() {
        return NamedTimes.of(
                typed,
                new NamedTimes.Wanted(edit.from(), edit.fromName()),
                new NamedTimes.Wanted(edit.to(), edit.toName()),
                old == null ? null : old.syntax().times(),
                old == null ? null : old.claim());
    }

    /** A contract may be called {@code let} too. */
    private boolean isNaming() {
        return edit.rationale().strip().equals(LET)
                && (Declarations.named(layer.syntax().contracts(), Tree.Contract::name, LET)
                                .isEmpty()
                        || (old != null && old.syntax().introduces() != null));
    }

    private ProofPart.Naming naming(Word label, Times times) {
        Matcher sides = NAMING.matcher(edit.state());
        if (!sides.matches()) {
            throw new Unwritable("'let' gives a name to the value of a port, as in x = A.i");
        }
        if (!edit.references().isEmpty()) {
            throw new Unwritable("'let' only gives a value a name, so it cites nothing");
        }
        boolean portFirst = sides.group(1).contains(".")
                || ((edit.state().contains("[") || (isOwnPort(sides.group(1)) && !isOwnPort(sides.group(2))))
                        && !sides.group(2).contains("."));
        return new ProofPart.Naming(
                label,
                times,
                Typed.name(sides.group(portFirst ? 2 : 1)),
                typed.use(sides.group(portFirst ? 1 : 2), "the port"));
    }

    private boolean isOwnPort(String name) {
        return layer.ports().stream().anyMatch(port -> port.name().equals(name.strip()));
    }

    private ProofPart.Step claim(Word label, Times times) {
        Formula state = typed.formula(edit.state(), "the state");
        List<ProofPart.Reference> references =
                edit.references().stream().map(this::reference).toList();
        ProofPart.Using using = new ProofPart.Using(typed.use(edit.rationale(), "the rationale"), List.of());
        if (old == null || old.syntax().rationale() == null) {
            return new ProofPart.Step(label, times, state, references, using);
        }
        ProofPart.Step written = draft.asWritten().step(old.syntax());
        boolean same = using.rationale().equals(written.using().rationale())
                || using.rationale().toString().equals(old.rationale().text());
        return new ProofPart.Step(
                label, times, state, written.stateHint(), references, same ? written.using() : using, written.hint());
    }

    private ProofPart.Reference reference(Edit.Reference reference) {
        Word label = Typed.name(reference.label());
        List<Proof.Reference> before = Stream.ofNullable(old)
                .flatMap(step -> step.references().stream())
                .filter(one -> one.claim().label().equals(label.text()))
                .toList();
        List<StructurePart.Link> links = reference.connections().stream()
                .distinct()
                .map(input -> link(Connections.into(draft, layer, input), before))
                .toList();
        return new ProofPart.Reference(
                label,
                links,
                before.isEmpty()
                        ? null
                        : draft.asWritten().reference(before.get(0).syntax()).hint());
    }

    /** A connection that is cited already keeps its spelling. */
    private static StructurePart.Link link(Connection connection, List<Proof.Reference> before) {
        for (Proof.Reference reference : before) {
            List<Tree.Link> links = reference.syntax().links();
            int index = reference.connections().indexOf(connection);
            if (index >= 0 && links.size() == reference.connections().size()) {
                return AsWritten.link(links.get(index));
            }
        }
        return Transcriber.link(connection);
    }
}
