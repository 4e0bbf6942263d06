package studio.apml.core.search;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.logic.Effort;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Goal;
import studio.apml.core.proof.Outcome;
import studio.apml.core.proof.Verdict;

/** Finds proofs, counterexamples and next steps. It only proposes: every proof goes through the kernel as text. */
public final class Search {
    private static final Duration LIMIT_FOR_NEXT_STEPS = Duration.ofSeconds(5);

    private Search() {}

    /** Completes, mends or finds the proof of one contract or lemma, or refutes it. The same input gives the same result. */
    public static Finding prove(Analysis analysis, String contract, Watch watch) {
        return analysis.outcome(contract)
                .map(outcome -> prove(analysis, outcome, watch))
                .orElseGet(() -> new Finding.Failed("there is no contract or lemma named " + contract));
    }

    private static Finding prove(Analysis analysis, Outcome outcome, Watch watch) {
        if (outcome.verdict() == Verdict.PROVED) {
            return new Finding.Proved(analysis, List.of());
        }
        if (outcome.contract().faulty() || outcome.contract().syntax().broken()) {
            return new Finding.Failed(
                    outcome.contract().faulty() ? "the contract itself has an error" : "its proof has a syntax error");
        }
        return new GoalSearch(analysis, outcome.name(), watch).run();
    }

    /** {@code findings} has one for each of the analysis's outcomes. Their fixes apply to its text. */
    public record Results(Analysis analysis, List<Finding> findings) {}

    /** Goes from top to bottom, so that each proof can use those above it. {@code watch} applies to each in turn. */
    public static Results proveAll(Analysis analysis, Function<String, Watch> watch) {
        Analysis current = analysis;
        List<Finding> findings = new ArrayList<>();
        for (int i = 0; i < analysis.outcomes().size(); i++) {
            Outcome outcome = current.outcomes().get(i);
            Finding finding = prove(current, outcome, watch.apply(outcome.name()));
            current = finding instanceof Finding.Proved proved ? proved.analysis() : current;
            if (finding instanceof Finding.Proved proved && proved.edits().size() > 1) {
                renewRuns(findings, current, watch);
            }
            findings.add(
                    finding instanceof Finding.Proved proved ? new Finding.Proved(analysis, proved.edits()) : finding);
        }
        Analysis last = current;
        return new Results(
                last,
                findings.stream()
                        .map(finding -> finding instanceof Finding.Proved proved
                                ? new Finding.Proved(last, proved.edits())
                                : finding)
                        .toList());
    }

    /** Text was added above the goals, so the fixes of the runs so far are out of place. */
    private static void renewRuns(List<Finding> findings, Analysis analysis, Function<String, Watch> watch) {
        for (int i = 0; i < findings.size(); i++) {
            Outcome outcome = analysis.outcomes().get(i);
            Finding again = findings.get(i) instanceof Finding.Refuted
                    ? prove(analysis, outcome, watch.apply(outcome.name()))
                    : null;
            if (again instanceof Finding.Refuted) {
                findings.set(i, again);
            }
        }
    }

    /**
     * What can be done next.
     *
     * @param scope the case to work in, as {@code fast/up}; empty for the proof itself
     * @param from if given, only steps that cite this trigger, step or condition; every other contract then says why not
     */
    public static Options next(Analysis analysis, String contract, String scope, @Nullable String from) {
        Goal goal = analysis.architecture().goal(contract).orElse(null);
        if (goal == null || goal.contract().faulty() || goal.contract().syntax().broken()) {
            return new Options(List.of(), List.of());
        }
        try (Solver solver = Solver.open(new Effort(Long.MAX_VALUE, LIMIT_FOR_NEXT_STEPS, () -> false))) {
            return new NextSteps(new Problem(analysis, goal, solver), scope).from(from);
        } catch (GivingUp stop) {
            return new Options(
                    List.of(),
                    List.of(new Options.Misfit(null, contract, "No steps can be suggested: " + stop.reason + ".")));
        }
    }
}
