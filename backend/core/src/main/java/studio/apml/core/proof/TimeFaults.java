package studio.apml.core.proof;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Notation;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Fix;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.Tree;
import studio.apml.core.syntax.printing.Printer;
import studio.apml.core.syntax.printing.Splice;
import studio.apml.core.syntax.printing.Times;

/** Explains a step whose time and references do not agree with its rationale (condition 2). */
final class TimeFaults {
    private final Checker checker;
    private final Proof.Step step;
    private final Contract rationale;
    private final Scope scope;
    private final Timing timing;
    private final List<Proof.Reference> references;
    private final Claim claim;

    TimeFaults(Checker checker, Proof.Step step, Contract rationale, Scope scope) {
        this.checker = checker;
        this.step = step;
        this.rationale = rationale;
        this.scope = scope;
        this.timing = new Timing(rationale);
        this.references = step.references();
        this.claim = step.claim();
    }

    Diagnostic explain(int time) {
        int start = time - rationale.duration();
        Optional<Diagnostic> early = start < 0 && references.isEmpty() ? Optional.of(tooEarly(time)) : wrongTime(time);
        if (early.isPresent() || start < 0) {
            return early.orElseGet(() -> tooEarly(time));
        }
        OptionalInt uncovered = timing.uncovered(start, references).findFirst();
        if (uncovered.isEmpty()) {
            Proof.Reference stray = references.stream()
                    .filter(one -> !timing.meets(start, one.claim()))
                    .findFirst()
                    .orElseThrow();
            return stray(stray, start);
        }
        int missing = uncovered.getAsInt();
        Term needed = Term.all(rationale.triggers().stream()
                .filter(trigger -> trigger.covers(missing - start))
                .map(Claim::state)
                .toList());
        Span span = references.isEmpty()
                ? step.syntax().label().span()
                : step.syntax().from();
        Diagnostic diagnostic = Diagnostic.of(
                Code.MISSING_REFERENCE,
                span,
                "To give its result at time " + time + ", " + rationale + " needs " + Notation.PROSE.formula(needed)
                        + " at time " + missing + ", but " + step.label() + " cites nothing at that time");
        if (!references.isEmpty()) {
            diagnostic = diagnostic.withNote(Spelling.listed(references.stream()
                    .map(one -> one.claim() + " holds " + one.claim().when())
                    .toList()));
        }
        return Mending.find(checker, step, scope, time, timing.triggerTimes(start))
                .map(Mending::fix)
                .map(diagnostic::withFix)
                .orElse(diagnostic);
    }

    private Diagnostic tooEarly(int time) {
        int first = rationale.duration();
        Diagnostic diagnostic = Diagnostic.of(
                Code.WRONG_TIME,
                step.syntax().times().span(),
                rationale + " has the duration " + first + ", so it gives its result at time " + first
                        + " at the earliest, not at time " + time);
        return rationale.triggers().isEmpty() && references.isEmpty()
                ? diagnostic.withFix(moving(first, Math.max(first, claim.to())))
                : diagnostic;
    }

    /** The references fit the triggers, only not for this time. */
    private Optional<Diagnostic> wrongTime(int time) {
        if (references.isEmpty()) {
            return Optional.empty();
        }
        Claim earliest = references.stream()
                .map(Proof.Reference::claim)
                .min(Comparator.comparingInt(Claim::from))
                .orElseThrow();
        boolean exactly = claim.from() == claim.to();
        int[] starts = IntStream.rangeClosed(earliest.from(), earliest.to())
                .filter(start -> timing.fits(start, references, exactly))
                .toArray();
        if (starts.length == 0) {
            return Optional.empty();
        }
        int start = Arrays.stream(starts)
                .boxed()
                .min(Comparator.comparingInt(one -> Math.abs(one + rationale.duration() - time)))
                .orElseThrow();
        int due = start + rationale.duration();
        Diagnostic diagnostic = Diagnostic.of(
                Code.WRONG_TIME,
                step.syntax().times().span(),
                rationale + " starts at time " + start + " with " + earliest + " and has the duration "
                        + rationale.duration() + ", so it gives its result at time " + due + ", not at time " + time);
        if (exactly) {
            return Optional.of(diagnostic.withFix(moving(due, due)));
        }
        int first = starts[0] + rationale.firstPromise();
        int last = starts[starts.length - 1] + rationale.duration();
        boolean overlaps = first <= claim.to() && claim.from() <= last;
        return Optional.of(diagnostic.withFix(
                overlaps ? moving(Math.max(first, claim.from()), Math.min(last, claim.to())) : moving(first, last)));
    }

    private Fix moving(int from, int to) {
        Times times = Times.of(from, to);
        return new Fix(
                "put " + step.label() + " " + Printer.line(times),
                Splice.instead(step.syntax().times().span(), times));
    }

    /** For an interval step: a reference that is of use at none of its times. */
    Optional<Diagnostic> neverUsed() {
        int first = Math.max(0, claim.from() - rationale.duration());
        return references.stream()
                .filter(one -> IntStream.rangeClosed(first, claim.to() - rationale.firstPromise())
                        .noneMatch(start -> timing.meets(start, one.claim())))
                .findFirst()
                .map(one -> stray(one, first));
    }

    private Diagnostic stray(Proof.Reference reference, int start) {
        List<Integer> times = Arrays.stream(timing.triggerTimes(start)).boxed().toList();
        String looks = times.isEmpty()
                ? " has no triggers"
                : " only looks at time" + (times.size() == 1 ? " " : "s ") + Spelling.listed(times);
        List<Tree.Reference> written = step.syntax().references();
        int index = written.indexOf(reference.syntax());
        Span span = reference.syntax().span();
        Span removed = written.size() == 1
                ? step.syntax().from()
                : index + 1 < written.size()
                        ? new Span(span.start(), written.get(index + 1).span().start())
                        : new Span(
                                written.get(index - 1).span().end(),
                                step.syntax().from().end() - 1);
        Diagnostic stray = Diagnostic.of(
                Code.STRAY_REFERENCE,
                span,
                reference.claim() + " holds " + reference.claim().when() + ", but here " + rationale + looks);
        // Where only this citation makes a connection, taking it out would change the architecture.
        return reference.connections().stream().anyMatch(connection -> span.encloses(connection.span()))
                ? stray
                : stray.withFix("remove the reference to " + reference.claim(), TextEdit.delete(removed));
    }
}
