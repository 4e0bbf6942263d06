package studio.apml.core.proof;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import studio.apml.core.kernel.Kernel;
import studio.apml.core.logic.Reasoner;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Goal;
import studio.apml.core.syntax.Diagnostics;

/** Checks the proofs of a model from top to bottom, so that each can use the ones above it. */
public final class Checker {
    final Architecture architecture;
    final Reasoner reasoner;
    final StepRules rules;
    final StepRules hastyRules;
    final Kernel kernel;
    final Map<Contract, Outcome> outcomes = new LinkedHashMap<>();

    private Checker(Architecture architecture, Reasoner reasoner) {
        this.architecture = architecture;
        this.reasoner = reasoner;
        this.rules = new StepRules(reasoner);
        this.hastyRules = new StepRules(reasoner.hasty());
        this.kernel = new Kernel(architecture, reasoner.solver());
    }

    public static List<Outcome> check(Architecture architecture, Reasoner reasoner, Diagnostics diagnostics) {
        Checker checker = new Checker(architecture, reasoner);
        for (Goal goal : architecture.goals()) {
            checker.outcomes.put(
                    goal.contract(), new GoalChecker(checker, goal, diagnostics.inContract(goal.name())).check());
        }
        return List.copyOf(checker.outcomes.values());
    }
}
