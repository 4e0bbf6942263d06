package studio.apml.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import studio.apml.core.logic.Effort;
import studio.apml.core.logic.Reasoner;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.proof.Checker;
import studio.apml.core.proof.Outcome;
import studio.apml.core.proof.Verdict;
import studio.apml.core.sanity.Doubt;
import studio.apml.core.sanity.Foundations;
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
    private final Foundations foundations;
    private final Map<Contract, Diagnostic> gaps;

    private Analysis(String text, Solver solver) {
        Diagnostics found = new Diagnostics();
        tree = Tree.parse(text, found);
        syntaxError = found.failed();
        architecture = Architecture.resolve(tree, found);
        Reasoner reasoner = new Reasoner(solver, architecture.axioms());
        List<Outcome> bottomUp = architecture.layers().stream()
                .flatMap(layer -> Checker.check(layer, reasoner, found).stream())
                .toList();
        outcomes = bottomUp.stream()
                .sorted(Comparator.comparing(Outcome::contract, Contract.IN_TEXT))
                .toList();
        foundations = new Foundations(outcomes);
        doubts.addAll(Misreadings.findAll(architecture, found));
        doubts.addAll(Doubt.findAll(architecture, reasoner.hasty(), found));
        doubts.addAll(Doubt.ofProofs(outcomes, doubts, reasoner.hasty(), found));
        gaps = foundations.warnOfGaps(bottomUp, found);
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

    /** The pattern's layer. */
    public Architecture architecture() {
        return architecture;
    }

    /** One for each contract and lemma of each layer, in the order of the text. */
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

    /** The doubts about the contract, or about something that its proof uses in any layer below. */
    public List<Diagnostic> doubtsAbout(Outcome outcome) {
        Set<Contract> used = doubts.isEmpty() ? Set.of() : foundations.of(outcome);
        return Stream.concat(
                        Stream.ofNullable(gaps.get(outcome.contract())),
                        doubts.stream().filter(doubt -> doubt.touches(used)).map(Doubt::warning))
                .toList();
    }

    public Foundations foundations() {
        return foundations;
    }

    /** The proved contracts and lemmas that rest on a contract, in any component and through any lemmas and layers. */
    public List<Outcome> proofsThatNeed(Contract contract) {
        return outcomes.stream()
                .filter(outcome -> outcome.verdict() == Verdict.PROVED
                        && !outcome.contract().equals(contract.declared()))
                .filter(outcome -> foundations.of(outcome).contains(contract.declared()))
                .toList();
    }
}
