package studio.apml.core.search;

import java.util.List;
import studio.apml.core.Analysis;
import studio.apml.core.logic.Effort;
import studio.apml.core.logic.Reasoner;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Goal;
import studio.apml.core.model.Term;

/** One goal, and what the parts of a search for it share. */
record Problem(Analysis analysis, Architecture architecture, Goal goal, UsableContracts rationales, Reasoner reasoner) {
    Problem(Analysis analysis, Goal goal, Solver solver) {
        this(
                analysis,
                analysis.architecture().layerOf(goal.name()).orElseThrow(),
                goal,
                new UsableContracts(analysis, goal),
                new Reasoner(solver, analysis.architecture().axioms()));
    }

    Contract contract() {
        return goal.contract();
    }

    Effort effort() {
        return reasoner.solver().effort();
    }

    /** The search reads each connected input at the output that feeds it, and leaves citing connections to the end. */
    Term wired(Term term) {
        return architecture.atSources(term);
    }

    /** What the goal promises, time by time. */
    List<Instance> targets() {
        return Instance.of(contract(), 0, contract().duration()).toList();
    }
}
