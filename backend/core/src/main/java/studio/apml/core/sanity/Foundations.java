package studio.apml.core.sanity;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Rationale;
import studio.apml.core.proof.Outcome;
import studio.apml.core.proof.Verdict;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Spelling;

/** What proofs rest on through the layers. A verdict belongs to its layer, and what is wrong below it is a doubt. */
public final class Foundations {
    private final Map<Contract, Outcome> outcomes = new HashMap<>();

    public Foundations(List<Outcome> all) {
        all.forEach(outcome -> outcomes.put(outcome.contract(), outcome));
    }

    /**
     * The goal itself, then the contracts and lemmas that its proof uses and theirs, nearest first. Each is there once and
     * as it is {@link Contract#declared declared}, however many components have it.
     */
    public Set<Contract> of(Outcome outcome) {
        List<Contract> found = new ArrayList<>(List.of(outcome.contract()));
        Set<Contract> seen = new LinkedHashSet<>(found);
        for (int i = 0; i < found.size(); i++) {
            Stream.ofNullable(outcomes.get(found.get(i)))
                    .flatMap(Foundations::used)
                    .filter(seen::add)
                    .forEach(found::add);
        }
        return seen;
    }

    private static Stream<Contract> used(Outcome outcome) {
        Stream<Contract> cited = outcome.steps().stream()
                .flatMap(checked -> checked.step().rationale() instanceof Rationale.Cited rationale
                        ? Stream.of(rationale.contract())
                        : Stream.of());
        Stream<Contract> alternatives =
                outcome.theorem().stream().flatMap(theorem -> theorem.basis().contracts().stream());
        return Stream.concat(cited, alternatives).map(Contract::declared);
    }

    /** The outcome of a contract that is a goal of some layer. */
    public Optional<Outcome> outcomeOf(Contract contract) {
        return Optional.ofNullable(outcomes.get(contract.declared()));
    }

    /** Adds a warning for each proved goal with a gap somewhere below it. That of a goal below is not repeated as a doubt. */
    public Map<Contract, Diagnostic> warnOfGaps(List<Outcome> bottomUp, Diagnostics diagnostics) {
        Map<Contract, Set<Contract>> gaps = new HashMap<>();
        Map<Contract, Diagnostic> warnings = new HashMap<>();
        for (Outcome outcome : bottomUp) {
            Set<Contract> below = new LinkedHashSet<>();
            if (outcome.verdict() == Verdict.PROVED) {
                used(outcome).forEach(contract -> below.addAll(gaps.getOrDefault(contract, Set.of())));
            }
            if (!below.isEmpty()) {
                warnings.put(
                        outcome.contract(),
                        diagnostics.inContract(outcome.name()).add(warning(outcome, below)));
            }
            gaps.put(outcome.contract(), outcome.verdict() == Verdict.PROVED ? below : Set.of(outcome.contract()));
        }
        return warnings;
    }

    private static Diagnostic warning(Outcome outcome, Set<Contract> gaps) {
        return Diagnostic.of(
                        Code.RESTS_ON_UNPROVED,
                        outcome.contract().syntax().name().span(),
                        outcome.name() + " is proved in its own layer, but rests on " + Spelling.listed(gaps)
                                + (gaps.size() == 1 ? ", which is" : ", which are") + " not proved")
                .withNote("it holds of the real system once " + (gaps.size() == 1 ? "that is" : "those are")
                        + " proved too");
    }
}
