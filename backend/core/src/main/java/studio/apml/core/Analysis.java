package studio.apml.core;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import studio.apml.core.kernel.Theorem;
import studio.apml.core.logic.Effort;
import studio.apml.core.logic.Reasoner;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Rationale;
import studio.apml.core.proof.CheckedStep;
import studio.apml.core.proof.Checker;
import studio.apml.core.proof.Outcome;
import studio.apml.core.proof.Verdict;
import studio.apml.core.sanity.Doubt;
import studio.apml.core.sanity.Misreadings;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Tree;

/** All that follows from a model's text. It is immutable, and can be shared between threads. */
public final class Analysis {
    private final Tree tree;
    private final Architecture architecture;
    private final List<Outcome> outcomes;
    private final List<Doubt> doubts = new ArrayList<>();
    private final List<Diagnostic> diagnostics;
    private final boolean syntaxError;

    private Analysis(String text, Solver solver) {
        Diagnostics found = new Diagnostics();
        tree = Tree.parse(text, found);
        syntaxError = found.failed();
        architecture = Architecture.resolve(tree, found);
        Reasoner reasoner = new Reasoner(solver, architecture.axioms());
        outcomes = Checker.check(architecture, reasoner, found);
        doubts.addAll(Misreadings.findAll(architecture, found));
        doubts.addAll(Doubt.findAll(architecture, reasoner.hasty(), found));
        doubts.addAll(Doubt.ofProofs(architecture, outcomes, doubts, reasoner.hasty(), found));
        diagnostics = found.list();
    }

    /** Never fails: whatever is wrong with the text is among the diagnostics. */
    public static Analysis of(String text) {
        return of(text, Effort.standard());
    }

    public static Analysis of(String text, Effort effort) {
        try (Solver solver = Solver.open(effort)) {
            return new Analysis(text, solver);
        }
    }

    public String text() {
        return tree.text();
    }

    public Tree tree() {
        return tree;
    }

    public Architecture architecture() {
        return architecture;
    }

    /** One for each architecture contract and lemma, in the order of the text. */
    public List<Outcome> outcomes() {
        return outcomes;
    }

    public Optional<Outcome> outcome(String name) {
        return outcomes.stream().filter(outcome -> outcome.name().equals(name)).findFirst();
    }

    public List<Diagnostic> diagnostics() {
        return diagnostics;
    }

    public boolean hasSyntaxError() {
        return syntaxError;
    }

    public boolean hasError() {
        return diagnostics.stream().anyMatch(Diagnostic::isError);
    }

    /** No error, and every contract proved. */
    public boolean isAllProved() {
        return !hasError() && outcomes.stream().allMatch(outcome -> outcome.verdict() == Verdict.PROVED);
    }

    /** The doubts about the contract, or about something that its proof uses. */
    public List<Diagnostic> doubtsAbout(Outcome outcome) {
        if (doubts.isEmpty()) {
            return List.of();
        }
        Set<Contract> used = new HashSet<>(Set.of(outcome.contract()));
        for (CheckedStep checked : outcome.steps()) {
            if (checked.step().rationale() instanceof Rationale.Cited cited) {
                used.add(cited.contract());
            }
        }
        outcome.theorem().map(Theorem::basis).ifPresent(basis -> {
            used.addAll(basis.contracts());
            used.addAll(basis.lemmas());
        });
        return doubts.stream()
                .filter(doubt -> doubt.touches(used))
                .map(Doubt::warning)
                .toList();
    }

    /** The proved contracts and lemmas that rest on a contract, directly or through a lemma. */
    public List<Outcome> proofsThatNeed(Contract contract) {
        return outcomes.stream()
                .filter(outcome -> outcome.theorem()
                        .map(Theorem::basis)
                        .filter(basis -> basis.contracts().contains(contract)
                                || basis.lemmas().contains(contract))
                        .isPresent())
                .toList();
    }
}
