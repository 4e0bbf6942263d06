package studio.apml.core.edit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Transcriber;
import studio.apml.core.proof.CheckedStep;
import studio.apml.core.proof.Outcome;
import studio.apml.core.proof.Verdict;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.AsWritten;
import studio.apml.core.syntax.printing.DottedName;
import studio.apml.core.syntax.printing.ProofPart;
import studio.apml.core.syntax.printing.StructurePart;
import studio.apml.core.syntax.printing.Typed;
import studio.apml.core.syntax.printing.Unwritable;
import studio.apml.core.syntax.printing.Word;

/** Moves steps into a lemma. The result is checked like any model, and is refused unless the proof is as good as before. */
final class Extraction {
    private final Draft draft;
    private final Outcome before;
    private final Selection selection;
    private final String name;

    private Extraction(Draft draft, Outcome before, Selection selection, String name) {
        this.draft = draft;
        this.before = before;
        this.selection = selection;
        this.name = name;
    }

    static void extract(Draft draft, Edit.ExtractLemma edit) {
        draft.find().goal(edit.contract());
        edit.steps().forEach(id -> draft.find().step(edit.contract(), id));
        String name = Typed.name(edit.name()).text();
        Outcome outcome = draft.original.outcome(edit.contract()).orElseThrow();
        if (outcome.contract().faulty()) {
            throw new Unwritable("The statement of " + outcome.name() + " has an error; mend that first");
        }
        Selection selection = Selection.of(outcome, edit.steps());
        Extraction extraction = new Extraction(draft, outcome, selection, name);
        Optional<String> fault = extraction.attempt(new Excerpt(outcome, selection, false));
        if (fault.isPresent() && selection.last().from() < selection.last().to()) {
            fault = extraction.attempt(new Excerpt(outcome, selection, true));
        }
        if (fault.isPresent()) {
            throw new Unwritable("These steps cannot stand as a lemma. " + fault.get());
        }
    }

    /** Empty if it worked. */
    private Optional<String> attempt(Excerpt excerpt) {
        draft.restart();
        Contracts.insertAbove(draft, before.contract().syntax(), excerpt.lemma(new Word(name)));
        NameGuard.keep(draft, Set.of(name));
        redirectReferences();

        for (CheckedStep checked : selection.steps()) {
            Span span = draft.find().step(before.name(), checked.step().id()).span();
            if (checked.step().claim().equals(selection.place())) {
                draft.rewrite(span, step(excerpt, List.of()));
            } else {
                draft.erasure().eraseItem(span);
            }
        }
        KeptConnections.keep(draft);
        Optional<String> fault = fault();
        if (fault.isEmpty() || excerpt.variables().isEmpty()) {
            return fault;
        }
        Transcriber writing = Transcriber.of(before.layer());
        List<ProofPart.Mapping> map = excerpt.variables().stream()
                .map(variable -> new ProofPart.Mapping(new Word(variable.name()), writing.term(variable)))
                .toList();
        draft.rewrite(draft.find().step(before.name(), id()).span(), step(excerpt, map));
        return fault();
    }

    /** The one that uses the lemma. */
    private ProofPart.Step step(Excerpt excerpt, List<ProofPart.Mapping> map) {
        Claim last = selection.last();
        return new ProofPart.Step(
                new Word(last.label()),
                excerpt.times(last),
                excerpt.guarantee(),
                excerpt.referencesToTriggers(),
                new ProofPart.Using(DottedName.of(name), map));
    }

    private String id() {
        String scope = selection.block().scope();
        return (scope.isEmpty() ? "" : scope + "/") + selection.last().label();
    }

    /** Whoever cited any of the results now cites the one step, with all the connections. */
    private void redirectReferences() {
        Set<String> labels = selection.results().stream().map(Claim::label).collect(Collectors.toSet());
        Tree.Proof block =
                draft.find().block(before.name(), selection.block().scope()).orElseThrow();
        Citations.in(block.blocks(), draft.tokens()).forEach(citations -> {
            List<Tree.Reference> cited = citations.references().stream()
                    .filter(reference -> labels.contains(reference.label().text()))
                    .toList();
            if (!cited.isEmpty()) {
                List<StructurePart.Link> links = cited.stream()
                        .flatMap(reference -> reference.links().stream())
                        .map(AsWritten::link)
                        .distinct()
                        .toList();
                draft.rewrite(
                        cited.get(0).span(),
                        new ProofPart.Reference(new Word(selection.last().label()), links));
                cited.stream()
                        .skip(1)
                        .forEach(other -> draft.erasure().eraseItem(Citations.withHint(draft.tokens(), other)));
            }
        });
        draft.commit();
    }

    private Optional<String> fault() {
        draft.commit();
        Analysis analysis = Analysis.of(draft.text());
        Outcome after = analysis.outcome(before.name()).orElseThrow();
        Set<String> valid = before.steps().stream()
                .filter(checked -> checked.status() == CheckedStep.Status.VALID)
                .map(checked -> checked.step().id())
                .collect(Collectors.toSet());
        String lemma = before.layer().isRoot() ? name : before.layer().id() + "." + name;
        if (analysis.outcome(lemma).orElseThrow().verdict() != Verdict.PROVED) {
            return Optional.of(reason(analysis, lemma, null, "The lemma would not be proved"));
        }
        for (CheckedStep checked : after.steps()) {
            if (checked.status() != CheckedStep.Status.VALID
                    && valid.contains(checked.step().id())) {
                String label = checked.step().label();
                return Optional.of(reason(analysis, before.name(), label, label + " would no longer be valid"));
            }
        }
        boolean worse = after.gaps().size() > before.gaps().size()
                || (before.verdict() == Verdict.PROVED && after.verdict() != Verdict.PROVED);
        return worse
                ? Optional.of(
                        "The proof of " + before.name() + " also needs what the earlier ones say; leave those out")
                : Optional.empty();
    }

    static String reason(Analysis analysis, String contract, @Nullable String step, String consequence) {
        return analysis.diagnostics().stream()
                .filter(error -> error.isError() && contract.equals(error.contract()))
                .filter(error -> step == null || step.equals(error.step()))
                .findFirst()
                .map(error -> consequence + ": " + error.message())
                .orElse(consequence);
    }
}
