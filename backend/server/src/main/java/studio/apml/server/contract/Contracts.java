package studio.apml.server.contract;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.kernel.Theorem;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.proof.Outcome;
import studio.apml.core.proof.Verdict;
import studio.apml.core.syntax.Lines;
import studio.apml.prover.Verification;
import studio.apml.server.verification.IsabelleResults;
import studio.apml.server.web.Refusal;

/** The contracts of one revision, with what the kernel and Isabelle say of each, and which proofs need it. */
public final class Contracts {
    private final Analysis analysis;
    private final IsabelleResults isabelleResults;
    private final Lines lines;
    private final Map<Contract, Outcome> outcomes = new HashMap<>();
    private final Map<Contract, List<String>> neededBy = new HashMap<>();

    public Contracts(Analysis analysis, IsabelleResults isabelleResults) {
        this.analysis = analysis;
        this.isabelleResults = isabelleResults;
        lines = new Lines(analysis.text());
        analysis.outcomes().forEach(outcome -> outcomes.put(outcome.contract(), outcome));
        for (Outcome outcome : analysis.outcomes()) {
            Set<Contract> all = foundations(outcome);
            basis(outcome).forEach(all::add);
            all.forEach(needed ->
                    neededBy.computeIfAbsent(needed, key -> new ArrayList<>()).add(outcome.name()));
        }
    }

    private static Stream<Contract> basis(Outcome outcome) {
        return outcome.theorem().map(Theorem::basis).stream()
                .flatMap(basis -> Stream.concat(basis.contracts().stream(), basis.lemmas().stream()));
    }

    /** What its theorem rests on, here and in the layers below, each as the text declares it. */
    private Set<Contract> foundations(Outcome outcome) {
        Set<Contract> found = new HashSet<>();
        List<Outcome> theorems = new ArrayList<>(List.of(outcome));
        for (int i = 0; i < theorems.size(); i++) {
            for (Contract used : basis(theorems.get(i)).toList()) {
                // A basis already holds those of the lemmas in it.
                if (found.add(used.declared()) && used.origin() != null) {
                    outcome(used.declared()).ifPresent(theorems::add);
                }
            }
        }
        return found;
    }

    /** Those of the pattern's components and of the types that have no parts, in the order of the text. */
    List<Contract> assumed() {
        Architecture pattern = analysis.architecture();
        return Stream.concat(pattern.types().stream(), pattern.components().stream())
                .flatMap(component -> component.contracts().stream())
                .filter(contract -> contract.origin() == null
                        || !contract.id().equals(contract.declared().id()))
                .distinct()
                .sorted(Comparator.comparingInt(contract -> contract.span().start()))
                .toList();
    }

    /** The name is {@code g}, or {@code A.pass} for a component's contract or a type's goal. */
    public static Contract named(Analysis analysis, String name) {
        return analysis.architecture()
                .contract(Normalizer.normalize(name, Normalizer.Form.NFC))
                .orElseThrow(() -> Refusal.notFound("This revision has no contract named " + name + "."));
    }

    public Analysis analysis() {
        return analysis;
    }

    public IsabelleResults isabelleResults() {
        return isabelleResults;
    }

    public Lines lines() {
        return lines;
    }

    /** Empty for a component's contract. */
    public Optional<Outcome> outcome(Contract contract) {
        return Optional.ofNullable(outcomes.get(contract));
    }

    /** The proved contracts and lemmas that rest on it, directly or through lemmas and layers. */
    public List<String> neededBy(Contract contract) {
        return neededBy.getOrDefault(contract, List.of());
    }

    public Optional<Verification.Result> isabelle(Outcome outcome) {
        return outcome.verdict() == Verdict.PROVED ? isabelleResults.of(outcome.name()) : Optional.empty();
    }

    public @Nullable String isabelleLabel(Outcome outcome) {
        return isabelle(outcome).map(result -> result.outcome().label()).orElse(null);
    }
}
