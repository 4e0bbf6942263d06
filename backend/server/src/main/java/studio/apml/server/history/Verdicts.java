package studio.apml.server.history;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.kernel.Basis;
import studio.apml.core.kernel.Theorem;
import studio.apml.core.meaning.Meaning;
import studio.apml.core.meaning.Part;
import studio.apml.core.proof.Outcome;
import studio.apml.core.proof.Verdict;

/** What checking a revision adds to its {@link Meaning}. It is small, so that many revisions' can be kept. */
public final class Verdicts {
    private record Checked(Verdict verdict, List<Part> basis) {}

    private final Map<String, Checked> contracts = new LinkedHashMap<>();

    Verdicts(Analysis analysis) {
        for (Outcome outcome : analysis.outcomes()) {
            List<Part> basis =
                    outcome.theorem().map(Theorem::basis).map(Verdicts::parts).orElse(List.of());
            contracts.putIfAbsent(outcome.name(), new Checked(outcome.verdict(), basis));
        }
    }

    /** The architecture contracts and lemmas, in the order of the text. */
    public Set<String> contracts() {
        return Collections.unmodifiableSet(contracts.keySet());
    }

    /** Null if there is no such contract. */
    public @Nullable String of(String contract) {
        Checked checked = contracts.get(contract);
        return checked == null ? null : checked.verdict().id();
    }

    public boolean isProved(String contract) {
        return Verdict.PROVED.id().equals(of(contract));
    }

    /**
     * The contract and all that it rests on: what the kernel recorded, what its text cites, and the ports, sorts and
     * operations that any of these name.
     */
    public Set<Part> grounds(String contract, Meaning meaning) {
        Checked checked = contracts.get(contract);
        return checked == null
                ? Set.of()
                : meaning.withAllUsed(Stream.concat(Stream.of(Part.contract(contract)), checked.basis().stream())
                        .toList());
    }

    int size() {
        return contracts.values().stream()
                .mapToInt(checked -> 1 + checked.basis().size())
                .sum();
    }

    private static List<Part> parts(Basis basis) {
        List<Part> parts = new ArrayList<>();
        basis.lemmas().forEach(lemma -> parts.add(Part.contract(lemma.id())));
        basis.contracts().forEach(contract -> parts.add(Part.contract(contract.id())));
        basis.connections()
                .forEach(link ->
                        parts.add(new Part(Part.Kind.CONNECTION, link.input().toString())));
        basis.axioms().forEach(axiom -> parts.add(new Part(Part.Kind.AXIOM, axiom.name())));
        return parts;
    }
}
