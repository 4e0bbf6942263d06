package studio.apml.core.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import studio.apml.core.Analysis;
import studio.apml.core.logic.Answer;
import studio.apml.core.logic.Effort;
import studio.apml.core.logic.Example;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Contract;
import studio.apml.core.proof.Outcome;
import studio.apml.core.proof.Verdict;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Fix;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.TextEdit;

/** The search for one contract, from the cheapest way of finding a proof to the most thorough, or a counterexample. */
final class Hunt {
    private static final int MOST_FIXES = 12;
    private static final int LARGEST_WHOLE_RUN = 5_000;
    private static final long TERMS = 300_000_000;

    private final Analysis original;
    private final String name;
    private final Watch watch;
    private final Effort effort;

    Hunt(Analysis original, String name, Watch watch) {
        this.original = original;
        this.name = name;
        this.watch = watch;
        this.effort = new Effort(TERMS, watch.limit(), watch.cancelled());
    }

    Finding run() {
        long started = System.nanoTime();
        try (Solver solver = Solver.open(effort)) {
            Analysis mended = withEvidentFixes();
            return outcomeIn(mended).verdict() == Verdict.PROVED
                    ? proved(mended)
                    : search(new Problem(mended, outcomeIn(mended).goal(), solver));
        } catch (GivingUp stop) {
            if (watch.cancelled().getAsBoolean()) {
                return new Finding.Unknown("the search was cancelled");
            }
            boolean late = System.nanoTime() - started >= watch.limit().toNanos();
            return new Finding.Unknown(
                    late ? "the search reached its limit of " + watch.limit().toSeconds() + " seconds" : stop.reason);
        }
    }

    private Outcome outcomeIn(Analysis analysis) {
        return analysis.outcome(name).orElseThrow();
    }

    /** The diagnostics' own fixes change the least. They count only if they leave the proof without errors. */
    private Analysis withEvidentFixes() {
        Analysis current = original;
        for (int round = 0; round < MOST_FIXES && outcomeIn(current).verdict() == Verdict.FAILED; round++) {
            watch.progress().accept("mending the faulty steps");
            Span proof = Objects.requireNonNull(outcomeIn(current).goal().proof())
                    .syntax()
                    .body();
            Optional<Fix> fix = current.diagnostics().stream()
                    .filter(diagnostic -> diagnostic.isError()
                            && proof.contains(diagnostic.span().start()))
                    .limit(1)
                    .flatMap(diagnostic -> diagnostic.fixes().stream())
                    .filter(one -> one.edits().stream()
                            .allMatch(edit -> proof.contains(edit.span().start())))
                    .findFirst();
            if (fix.isEmpty()) {
                break;
            }
            current = analysed(TextEdit.apply(current.text(), fix.get().edits()));
        }
        return outcomeIn(current).verdict() == Verdict.FAILED ? original : current;
    }

    private Analysis analysed(String text) {
        GivingUp.check(effort);
        return Analysis.of(text, Effort.standard(watch.cancelled()));
    }

    private Finding search(Problem problem) {
        watch.progress().accept("finding the components and times that matter");
        List<Instance> cone = problem.rationales().cone(problem.contract(), effort);
        watch.progress().accept("applying " + Limits.spelt(cone.size()) + " starts of contracts forward in time");
        Optional<Finding> direct =
                attempt(problem, (known, preferred) -> new Planner(problem, cone, false, preferred).direct(known));
        if (direct.isPresent()) {
            return direct.get();
        }
        watch.progress().accept("looking for a run that breaks the contract");
        List<Instance> relevant = cone.stream()
                .filter(instance -> instance.contract().component() != null)
                .toList();
        Solver solver = problem.reasoner().solver();
        if (solver.decide(new Unrolling(problem, problem.contract(), relevant).query()) != Answer.POSSIBLE) {
            return thoroughly(problem, cone);
        }
        Optional<List<Instance>> whole =
                problem.rationales().everything(problem.contract().duration(), LARGEST_WHOLE_RUN);
        List<Instance> kept = whole.orElse(relevant);
        Optional<Example> example = solver.example(new Unrolling(problem, problem.contract(), kept).query());
        // Without one, a conflict elsewhere rules out every run that would break the contract, and that is a proof.
        return example.isPresent()
                ? refuted(problem, new Run(problem.architecture(), example.get()), kept, relevant, whole.isPresent())
                : thoroughly(problem, kept);
    }

    private Finding thoroughly(Problem problem, List<Instance> instances) {
        for (boolean naming : new boolean[] {false, true}) {
            watch.progress().accept(naming ? "giving names to the values that travel" : "splitting into cases");
            Optional<Finding> found = attempt(
                    problem, (known, preferred) -> new Planner(problem, instances, naming, preferred).thorough(known));
            if (found.isPresent()) {
                return found.get();
            }
        }
        throw new GivingUp(
                "neither a proof nor a counterexample was found; axioms, products of unknowns and variables that no trigger fixes can cause this");
    }

    private Optional<Finding> attempt(Problem problem, BiFunction<Knowledge, Set<Instance>, Optional<Plan>> planning) {
        return Completer.complete(problem, planning)
                .map(text -> {
                    watch.progress().accept("checking the proof");
                    return analysed(text);
                })
                .filter(analysis -> analysis.outcome(name)
                        .filter(outcome -> outcome.verdict() == Verdict.PROVED)
                        .isPresent())
                .map(this::proved);
    }

    private Finding proved(Analysis analysis) {
        String before = original.text();
        String after = analysis.text();
        int shorter = Math.min(before.length(), after.length());
        int head = outcomeIn(original).contract().syntax().duration().span().end();
        int tail = Math.min(
                shorter - head,
                before.length() - outcomeIn(original).contract().span().end());
        return new Finding.Proved(
                analysis,
                List.of(new TextEdit(
                        new Span(head, before.length() - tail), after.substring(head, after.length() - tail))));
    }

    private Finding refuted(Problem problem, Run run, List<Instance> kept, List<Instance> cone, boolean whole) {
        watch.progress().accept("checking the run against the contracts");
        if (!run.refutes(problem.contract(), kept)) {
            throw new GivingUp("the solver offered a run that does not stand up to our own check");
        }
        Explanation explanation = new Explanation(problem, run);
        List<String> notes = new ArrayList<>();
        List<Contract> leftOut = problem.architecture().components().stream()
                .flatMap(component -> component.contracts().stream())
                .filter(contract -> !problem.rationales().isUsable(contract))
                .toList();
        if (!leftOut.isEmpty()) {
            notes.add("Left out because of errors: " + Spelling.listed(leftOut) + ". Once mended, "
                    + (leftOut.size() == 1 ? "it" : "they") + " may rule this run out.");
        } else if (original.diagnostics().stream()
                .anyMatch(diagnostic -> diagnostic.isError() && diagnostic.contract() == null)) {
            notes.add("Declarations with errors were left out. Once mended, they may rule this run out.");
        }
        List<String> conflicting = original.diagnostics().stream()
                .filter(diagnostic -> diagnostic.code() == Code.CONFLICT)
                .flatMap(diagnostic -> original.architecture().contract(String.valueOf(diagnostic.contract())).stream())
                .map(Contract::component)
                .distinct()
                .toList();
        if (!conflicting.isEmpty()) {
            notes.add("The contracts of " + Spelling.listed(conflicting)
                    + " conflict, so this run may not be able to continue after time "
                    + problem.contract().duration() + ".");
        }
        if (!whole) {
            notes.add(
                    "The architecture is large, so the run covers only the components and times that bear on this contract.");
        }
        watch.progress().accept("looking for the cause");
        return new Finding.Refuted(
                explanation.counterexample(new Causes(problem, cone).of(explanation.shown()), notes));
    }
}
