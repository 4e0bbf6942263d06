package studio.apml.core.sanity;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import studio.apml.core.logic.Answer;
import studio.apml.core.logic.Minimal;
import studio.apml.core.logic.Query;
import studio.apml.core.logic.Reasoner;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Axiom;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Term;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Spelling;

/** Finds assumptions that can never hold together. */
final class Vacuity {
    private Vacuity() {}

    static Optional<Doubt> ofAxioms(Architecture architecture, Reasoner reasoner, Diagnostics diagnostics) {
        Predicate<List<Axiom>> contradict =
                some -> !some.isEmpty() && reasoner.solver().glance(new Query(List.of(), some)) == Answer.IMPOSSIBLE;
        if (!contradict.test(architecture.axioms())) {
            return Optional.empty();
        }
        List<Axiom> culprits = Minimal.subset(architecture.axioms(), contradict);
        String message = culprits.size() == 1
                ? "The axiom " + culprits.get(0) + " cannot be true"
                : "The axioms " + Spelling.listed(culprits) + " contradict each other";
        Diagnostic warning = Diagnostic.of(
                Code.VACUOUS,
                culprits.get(culprits.size() - 1).span(),
                message + ", so no proof in this model shows anything");
        return Optional.of(new Doubt(diagnostics.add(warning), Set.of()));
    }

    static Optional<Doubt> of(
            Contract contract, Architecture architecture, Reasoner reasoner, Diagnostics diagnostics) {
        Predicate<List<Claim>> contradict = some -> {
            List<Term> formulas = new ArrayList<>();
            for (Claim trigger : some) {
                Term state = contract.component() == null ? architecture.atSources(trigger.state()) : trigger.state();
                IntStream.rangeClosed(trigger.from(), trigger.to()).forEach(time -> formulas.add(state.at(time)));
            }
            return !some.isEmpty() && reasoner.decide(formulas) == Answer.IMPOSSIBLE;
        };
        if (contract.faulty() || !contradict.test(contract.triggers())) {
            return Optional.empty();
        }
        List<Claim> culprits = Minimal.subset(contract.triggers(), contradict);
        String message = culprits.size() == 1
                ? "The trigger " + culprits.get(0) + " of " + contract + " can never be true"
                : "The triggers " + Spelling.listed(culprits) + " of " + contract + " contradict each other";
        Diagnostic warning = Diagnostic.of(
                Code.VACUOUS,
                culprits.get(culprits.size() - 1).span(),
                message
                        + (contract.component() == null
                                ? ", so a proof of it shows nothing"
                                : ", so it never applies"));
        return Optional.of(new Doubt(diagnostics.inContract(contract.id()).add(warning), Set.of(contract)));
    }
}
