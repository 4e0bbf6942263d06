package studio.apml.core.search;

import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.logic.Answer;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Term;

/** Asks the solver about variants of a goal. The questions share a budget, and once it is spent none is answered. */
final class WhatIf {
    private static final int MOST_INSTANCES = 40_000;

    private final Problem problem;
    private final Contract goal;
    private int instancesLeft = MOST_INSTANCES;

    WhatIf(Problem problem) {
        this.problem = problem;
        this.goal = problem.contract();
    }

    boolean holdsWith(List<Claim> triggers, int duration) {
        return breaking(triggers, goal.guarantee(), goal.meanwhile(), duration) == Answer.IMPOSSIBLE;
    }

    /** Whether the goal's triggers give a state at each time from {@code from} to {@code to}. */
    boolean gives(Term state, int from, int to) {
        Term throughout =
                Term.all(IntStream.rangeClosed(from - to, 0).mapToObj(state::at).toList());
        return breaking(goal.triggers(), throughout, null, to) == Answer.IMPOSSIBLE;
    }

    /** Whether some run with the goal's triggers lacks the state at that time. */
    boolean leavesOpen(Term state, int time) {
        return breaking(goal.triggers(), state, null, time) == Answer.POSSIBLE;
    }

    private Answer breaking(List<Claim> triggers, Term guarantee, @Nullable Term meanwhile, int duration) {
        if (instancesLeft < 0) {
            return Answer.UNKNOWN;
        }
        Contract changed = new Contract(
                null,
                goal.name(),
                null,
                goal.variables(),
                triggers,
                guarantee,
                meanwhile,
                duration,
                false,
                goal.syntax());
        List<Instance> instances = problem.rationales().cone(changed, problem.effort());
        instancesLeft -= instances.size() + 50;
        Answer answer = problem.reasoner().solver().decide(new Unrolling(problem, changed, instances).query());
        instancesLeft = answer == Answer.UNKNOWN ? -1 : instancesLeft;
        return answer;
    }
}
