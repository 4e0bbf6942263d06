package studio.apml.core.search;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.Collectors;
import studio.apml.core.Analysis;
import studio.apml.core.logic.Answer;
import studio.apml.core.logic.Effort;
import studio.apml.core.logic.Example;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.CitedConnections;
import studio.apml.core.model.Component;
import studio.apml.core.model.Contract;
import studio.apml.core.proof.Outcome;
import studio.apml.core.proof.Verdict;
import studio.apml.core.sanity.Foundations;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Fix;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.Span;
import studio.apml.core.syntax.Spelling;
import studio.apml.core.syntax.TextEdit;

/** The search for one contract, from the cheapest way of finding a proof to the most thorough, or a counterexample. */
final class GoalSearch {
    private static final int MOST_FIXES = 12;
    private static final int LARGEST_WHOLE_RUN = 5_000;
    private static final long TERMS = 300_000_000;

    private final Analysis original;
    private final String name;
    private final Watch watch;
    private final Effort effort;

    GoalSearch(Analysis original, String name, Watch watch) {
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
                    ? new Finding.Proved(mended, List.of(proofIn(mended.text())))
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
        return outcomeIn(current).verdict() == Verdict.FAILED || !isWiredAlike(current) ? original : current;
    }

    /** Where the proofs are all that connects the components, a change to one can change the architecture. */
    private boolean isWiredAlike(Analysis changed) {
        Function<Analysis, Set<String>> wiring = analysis -> analysis.architecture().connections().stream()
                .map(connection -> connection.input() + " " + connection.output())
                .collect(Collectors.toSet());
        return !original.tree().takesConnectionsFromProofs()
                || wiring.apply(changed).equals(wiring.apply(original));
    }

    private Analysis analysed(String text) {
        GivingUp.check(effort);
        return Analysis.of(text, Effort.standard(watch.cancelled()));
    }

    private Finding search(Problem problem) {
        watch.progress().accept("finding the components and times that matter");
        List<Instance> cone = withoutNeedlessGaps(problem, problem.rationales().cone(problem.contract(), effort));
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
        Optional<Example> example = solver.example(
                PlainValues.preferredIn(new Unrolling(problem, problem.contract(), kept).query(), solver));
        // Without one, a conflict elsewhere rules out every run that would break the contract, and that is a proof.
        return example.isPresent()
                ? refuted(
                        problem,
                        new EvaluatedRun(problem.architecture(), example.get()),
                        kept,
                        relevant,
                        whole.isPresent())
                : thoroughly(problem, kept);
    }

    /** Leaves out the subsystems' contracts that are not proved all the way down, if the goal follows without them. */
    private static List<Instance> withoutNeedlessGaps(Problem problem, List<Instance> cone) {
        Foundations foundations = problem.analysis().foundations();
        Map<Contract, Boolean> known = new HashMap<>();
        List<Instance> solid = cone.stream()
                .filter(instance -> known.computeIfAbsent(
                        instance.contract().declared(), contract -> isProvedThroughout(contract, foundations)))
                .toList();
        return solid.size() < cone.size()
                        && problem.reasoner().solver().decide(new Unrolling(problem, problem.contract(), solid).query())
                                == Answer.IMPOSSIBLE
                ? solid
                : cone;
    }

    private static boolean isProvedThroughout(Contract contract, Foundations foundations) {
        return foundations.outcomeOf(contract).stream()
                .flatMap(outcome -> foundations.of(outcome).stream())
                .flatMap(below -> foundations.outcomeOf(below).stream())
                .allMatch(outcome -> outcome.verdict() == Verdict.PROVED);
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
        return Completer.complete(problem, planning).flatMap(text -> {
            watch.progress().accept("checking the proof");
            return checked(text);
        });
    }

    private Optional<Finding> checked(String text) {
        Analysis analysis = analysed(text);
        List<TextEdit> edits = new ArrayList<>();
        if (!isWiredAlike(analysis)) {
            // The section goes before the goals, where the two texts are the same.
            CitedConnections.declaration(original.architecture()).ifPresent(edits::add);
            analysis = analysed(TextEdit.apply(text, edits));
        }
        edits.add(proofIn(text));
        return analysis.outcome(name).flatMap(Outcome::theorem).isPresent()
                ? Optional.of(new Finding.Proved(analysis, List.copyOf(edits)))
                : Optional.empty();
    }

    /** The change from the original to a text that differs in this proof alone. */
    private TextEdit proofIn(String after) {
        String before = original.text();
        int shorter = Math.min(before.length(), after.length());
        int head = outcomeIn(original).contract().syntax().duration().span().end();
        int tail = Math.min(
                shorter - head,
                before.length() - outcomeIn(original).contract().span().end());
        return new TextEdit(new Span(head, before.length() - tail), after.substring(head, after.length() - tail));
    }

    private Finding refuted(
            Problem problem, EvaluatedRun run, List<Instance> kept, List<Instance> cone, boolean whole) {
        watch.progress().accept("checking the run against the contracts");
        if (!run.refutes(problem.contract(), kept)) {
            throw new GivingUp("the solver offered a run that does not stand up to our own check");
        }
        Explanation explanation = new Explanation(problem, run);
        List<String> notes = new ArrayList<>();
        Omissions omissions = new Omissions(problem);
        Diagnostic omission = omissions.first().orElse(null);
        if (omission != null) {
            notes.add("This run rests on leaving out what " + (omission.isError() ? "has an error" : "is skipped")
                    + ", so it does not show that the contract is false.");
        }
        Set<String> doubted = original.diagnostics().stream()
                .filter(diagnostic -> diagnostic.code() == Code.CONFLICT)
                .map(diagnostic -> String.valueOf(diagnostic.contract()).split("\\.", -1)[0])
                .collect(Collectors.toSet());
        List<String> conflicting = problem.architecture().components().stream()
                .map(Component::type)
                .filter(doubted::contains)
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
        if (omission == null) {
            return new Finding.Refuted(
                    explanation.counterexample(new Causes(problem, cone).of(explanation.shown()), notes));
        }
        // Any other cause would be a guess about a model that the user did not mean.
        Counterexample tentative = explanation.counterexample(List.of(), notes);
        return omission.isError()
                ? new Finding.Failed(omissions.advice(omission), tentative)
                : new Finding.Unknown(omissions.advice(omission), tentative);
    }
}
