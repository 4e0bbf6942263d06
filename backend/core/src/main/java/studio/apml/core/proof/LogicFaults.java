package studio.apml.core.proof;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.logic.Equations;
import studio.apml.core.logic.Query;
import studio.apml.core.logic.Reasoner;
import studio.apml.core.logic.Witness;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Connection;
import studio.apml.core.model.Notation;
import studio.apml.core.model.Port;
import studio.apml.core.model.Proof;
import studio.apml.core.model.Sort;
import studio.apml.core.model.Term;
import studio.apml.core.model.Transcriber;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.printing.Splice;

/** Explains a step whose references do not give its rationale's triggers, or whose state does not follow. */
final class LogicFaults {
    private final Checker checker;
    private final Reasoner reasoner;
    private final Proof.Step step;
    private final Scope scope;
    private final Attempt.Fails failure;
    private final List<Term> known;
    private final Term state;

    LogicFaults(Checker checker, Proof.Step step, Scope scope, Attempt.Fails failure) {
        this.checker = checker;
        this.reasoner = checker.reasoner;
        this.step = step;
        this.scope = scope;
        this.failure = failure;
        this.known = failure.premises();
        this.state = step.claim().state().at(failure.time());
    }

    Diagnostic explain() {
        if (!(failure.rule() instanceof Derivation.Apply apply)) {
            Term missing = firstUnmet(known, state.conjuncts()).orElse(state);
            String message = Notation.PROSE.formula(missing) + " at time " + failure.time() + " does not follow from "
                    + cited("nothing");
            return mended(
                    withValues(
                            Diagnostic.of(
                                    Code.STATE_NOT_IMPLIED,
                                    step.syntax().state().span(),
                                    message),
                            known,
                            missing),
                    mending(failure.time()));
        }
        Optional<Mending> mending = mending(new Timing(apply.contract()).triggerTimes(apply.start()));
        Derivation.Apply shown =
                failure.triggered() && mending.isEmpty() && !isSilentAboutAValue(apply) ? apply : intended(apply);
        Optional<Term> unmet = firstUnmet(known, Term.all(shown.needs()).conjuncts())
                .or(() -> failure.triggered()
                        ? Optional.empty()
                        : firstUnmet(known, Term.all(apply.needs()).conjuncts()));
        return mended(
                unmet.map(need -> triggerNotMet(shown, need))
                        .orElseGet(() -> stateNotImplied(apply, mending.isEmpty())),
                mending);
    }

    private Optional<Mending> mending(int... times) {
        return Mending.find(checker, step, scope, failure.time(), times);
    }

    private static Diagnostic mended(Diagnostic diagnostic, Optional<Mending> mending) {
        return mending.map(found -> diagnostic.withFix(found.fix())).orElse(diagnostic);
    }

    private Optional<Term> firstUnmet(List<Term> premises, List<Term> wanted) {
        return wanted.stream().filter(part -> !reasoner.implies(premises, part)).findFirst();
    }

    private boolean isSilentAboutAValue(Derivation.Apply apply) {
        Set<Term.Read> mentioned = Term.all(known).reads();
        return apply.values().values().stream().anyMatch(value -> !mentioned.containsAll(value.reads()));
    }

    /**
     * {@code [i = x]} is met by any input, so an unmet trigger would show as a state that does not follow. The values
     * that the user had in mind are those that make the rationale's promise look like the step's state.
     */
    private Derivation.Apply intended(Derivation.Apply apply) {
        Map<Term.Variable, Term> values = new LinkedHashMap<>();
        Term promise =
                apply.contract().promiseAfter(failure.time() - apply.start()).at(failure.time());
        for (Term pattern : promise.conjuncts()) {
            state.conjuncts().stream()
                    .filter(part -> part.reads().equals(pattern.reads()))
                    .forEach(part -> match(pattern, part, values));
        }
        values.putAll(step.mappings());
        Equations equations = new Equations(known);
        apply.values().forEach((variable, value) -> values.putIfAbsent(variable, equations.resolve(value)));
        return new Derivation.Apply(apply.contract(), apply.start(), values);
    }

    private static void match(Term pattern, Term term, Map<Term.Variable, Term> values) {
        if (pattern instanceof Term.Variable variable
                && !term.readsPorts()
                && variable.sort().takes(term.sort())) {
            values.putIfAbsent(variable, term);
        } else if (Instantiation.isAlike(pattern, term)) {
            for (int i = 0; i < pattern.operands().size(); i++) {
                match(pattern.operands().get(i), term.operands().get(i), values);
            }
        }
    }

    private Diagnostic triggerNotMet(Derivation.Apply apply, Term need) {
        List<Integer> times =
                need.reads().stream().map(Term.Read::time).distinct().toList();
        String what = times.size() == 1
                ? Notation.PROSE.formula(need) + " at time " + times.get(0)
                : Notation.TIMED.formula(need);
        String gives = step.references().size() > 1 ? " do not give" : " does not give";
        Span span = step.references().isEmpty()
                ? step.syntax().label().span()
                : step.syntax().from();
        Diagnostic diagnostic = Diagnostic.of(
                Code.TRIGGER_NOT_MET,
                span,
                apply.contract() + " needs " + what
                        + (step.references().isEmpty()
                                ? ", but the step cites nothing"
                                : ", which " + cited("") + gives));
        for (Map.Entry<Term.Variable, Term> value : apply.values().entrySet()) {
            Sort sort = value.getKey().sort();
            if (sort.conditionsOn(value.getValue()).contains(need)) {
                diagnostic = diagnostic.withNote(
                        "its variable " + value.getKey().name()
                                + (sort.equals(Sort.NAT)
                                        ? " is a nat, so it only stands for values that are known not to be negative"
                                        : " has the sort " + sort
                                                + ", so it only stands for values that are known to be within its bounds"));
            }
        }
        return withValues(withSilences(diagnostic, need.reads()), known, need);
    }

    private Diagnostic withSilences(Diagnostic diagnostic, Set<Term.Read> reads) {
        Diagnostic result = diagnostic;
        for (Term.Read read : reads.stream().limit(3).toList()) {
            Connection feeding = checker.architecture.feeding(read.port()).orElse(null);
            List<Claim> then = step.references().stream()
                    .map(Proof.Reference::claim)
                    .filter(claim -> claim.covers(read.time()))
                    .toList();
            Predicate<Port> isMentioned =
                    port -> then.stream().anyMatch(claim -> claim.state().has(new Term.Read(port, 0)::equals));
            String silent = Spelling.listed(then) + (then.size() == 1 ? " says" : " say") + " nothing about ";
            if (then.isEmpty() || isMentioned.test(read.port())) {
                continue;
            }
            if (feeding == null) {
                result = result.withNote(
                        silent + read.port() + (read.port().isTarget() ? ", and no connection feeds it" : ""));
            } else if (!isMentioned.test(feeding.output())) {
                result = result.withNote(silent + feeding.output() + ", which feeds " + read.port());
            } else if (!known.contains(feeding.at(read.time()))) {
                result = result.withNote(
                        feeding.output() + " feeds " + read.port() + ", but the step does not cite that connection");
            }
        }
        return result;
    }

    private Diagnostic stateNotImplied(Derivation.Apply apply, boolean offerPromise) {
        Term gives = apply.gives(failure.time());
        List<Term> afterwards = new ArrayList<>(known);
        afterwards.add(gives);
        Term missing = firstUnmet(afterwards, state.conjuncts()).orElse(state);
        Optional<Term> promise = Mending.promised(apply, failure.time(), known);
        String given = promise.map(Notation.PROSE::formula).orElseGet(() -> Notation.TIMED.formula(gives));
        Span span = step.syntax().state().span();
        Diagnostic diagnostic = Diagnostic.of(
                Code.STATE_NOT_IMPLIED,
                span,
                "At time " + failure.time() + ", " + apply.contract() + " gives " + given + ", from which "
                        + Notation.PROSE.formula(missing) + " does not follow");
        diagnostic = withValues(
                withSilences(
                        diagnostic,
                        Term.all(List.copyOf(apply.values().values())).reads()),
                afterwards,
                missing);
        return offerPromise
                        && promise.isPresent()
                        && step.claim().from() == step.claim().to()
                ? diagnostic.withFix(
                        "state what " + apply.contract() + " gives",
                        Splice.instead(
                                span, Transcriber.of(checker.architecture).formula(promise.get())))
                : diagnostic;
    }

    private String cited(String ifNone) {
        return step.references().isEmpty()
                ? ifNone
                : Spelling.listed(
                        step.references().stream().map(Proof.Reference::claim).toList());
    }

    private Diagnostic withValues(Diagnostic diagnostic, List<Term> premises, Term conclusion) {
        List<Term> shown = new ArrayList<>(premises);
        shown.add(0, conclusion);
        return reasoner.example(Query.against(premises, conclusion, List.of()).facts())
                .map(example -> diagnostic.withNote("for example, " + Witness.describe(example, shown)))
                .orElse(diagnostic);
    }
}
