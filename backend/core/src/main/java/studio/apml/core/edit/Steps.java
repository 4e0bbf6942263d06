package studio.apml.core.edit;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Goal;
import studio.apml.core.model.Proof;
import studio.apml.core.syntax.QualifiedName;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;

/** Adds a step, or changes the parts of it that differ. */
final class Steps {
    private static final String LET = "let";
    private static final Pattern NAMING = Pattern.compile("\\s*\\[?([^=\\[\\]]+)=([^=\\[\\]]+)]?\\s*");

    private final Draft draft;
    private final Typed typed;
    private final Edit.PutStep edit;
    private final Proof.@Nullable Step old;

    private Steps(Draft draft, Edit.PutStep edit, String label) {
        this.draft = draft;
        this.typed = new Typed(draft);
        this.edit = edit;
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
        String label = Typed.name(edit.label());
        Steps steps = new Steps(draft, edit, label);
        String text = label + ": " + Typed.times(edit.from(), edit.to())
                + (steps.isNaming() ? steps.naming() : steps.claim());
        if (steps.old == null) {
            Proofs.append(draft, edit.contract(), edit.scope(), text);
        } else {
            draft.rewrite(steps.old.syntax().span(), text);
        }
    }

    /** A contract may be called {@code let} too. */
    private boolean isNaming() {
        return edit.rationale().strip().equals(LET)
                && (draft.architecture().goal(LET).isEmpty()
                        || (old != null && old.syntax().introduces() != null));
    }

    private String naming() {
        Matcher sides = NAMING.matcher(edit.state());
        if (!sides.matches()) {
            throw new Refusal("'let' gives a name to the value of a port, as in x = A.i");
        }
        if (!edit.references().isEmpty()) {
            throw new Refusal("'let' only gives a value a name, so it cites nothing");
        }
        boolean portFirst = sides.group(1).contains(".")
                || (edit.state().contains("[") && !sides.group(2).contains("."));
        return " let " + Typed.name(sides.group(portFirst ? 2 : 1)) + " = "
                + typed.use(sides.group(portFirst ? 1 : 2), "the port");
    }

    private String claim() {
        String state = typed.formula(edit.state(), "the state");
        String from =
                Citations.from(edit.references().stream().map(this::reference).toList());
        String rationale = typed.use(edit.rationale(), "the rationale");
        QualifiedName written = old == null ? null : old.syntax().rationale();
        if (old == null || written == null) {
            return " have " + state + from + " using " + rationale;
        }
        Tree.Step step = old.syntax();
        boolean same = rationale.equals(written.toString())
                || rationale.equals(old.rationale().text());
        Span beforeHint = step.mappings().isEmpty()
                ? written.span()
                : step.mappings().get(step.mappings().size() - 1).span();
        return " have " + state + hintAfter(step, step.state().span()) + from + " using "
                + (same ? draft.written(written.span().to(beforeHint)) : rationale) + hintAfter(step, beforeHint);
    }

    private String hintAfter(Tree.Step step, Span span) {
        int next = draft.tokens().start(draft.tokens().indexFrom(span.end()));
        return step.hints().stream()
                .filter(hint -> hint.span().start() == next)
                .map(hint -> " " + draft.written(hint.span()))
                .collect(Collectors.joining());
    }

    private String reference(Edit.Reference reference) {
        String label = Typed.name(reference.label());
        List<Proof.Reference> before = Stream.ofNullable(old)
                .flatMap(step -> step.references().stream())
                .filter(one -> one.claim().label().equals(label))
                .toList();
        List<String> links = reference.connections().stream()
                .distinct()
                .map(input -> link(Connections.into(draft, input), before))
                .toList();
        return Citations.reference(label, links)
                + (old == null || before.isEmpty()
                        ? ""
                        : hintAfter(old.syntax(), before.get(0).syntax().span()));
    }

    /** A connection that is cited already keeps its spelling. */
    private String link(Connection connection, List<Proof.Reference> before) {
        for (Proof.Reference reference : before) {
            List<Tree.Link> links = reference.syntax().links();
            int index = reference.connections().indexOf(connection);
            if (index >= 0 && links.size() == reference.connections().size()) {
                return draft.written(links.get(index).span());
            }
        }
        return connection.toString();
    }
}
