package studio.apml.server.history;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.kernel.Basis;
import studio.apml.core.meaning.Meaning;
import studio.apml.core.meaning.Part;
import studio.apml.core.model.Architecture;
import studio.apml.core.proof.Outcome;
import studio.apml.core.proof.Verdict;

/** What checking a revision adds to its {@link Meaning}. It is small, so that many revisions' can be kept. */
public final class Verdicts {
    private record Checked(
            Verdict verdict,
            List<Part> basis,
            List<String> doubts,
            @Nullable String layer) {}

    private final Map<String, Checked> contracts = new LinkedHashMap<>();

    Verdicts(Analysis analysis) {
        for (Outcome outcome : analysis.outcomes()) {
            List<Part> basis = outcome.theorem()
                    .map(theorem -> parts(theorem.basis(), outcome.layer()))
                    .orElse(List.of());
            contracts.putIfAbsent(
                    outcome.name(),
                    new Checked(
                            outcome.verdict(),
                            basis,
                            doubtCodes(outcome, analysis),
                            outcome.contract().layer()));
        }
    }

    /** The codes of the warnings that belong beside a verdict, from its own layer and from all below. */
    public static List<String> doubtCodes(Outcome outcome, Analysis analysis) {
        return analysis.doubtsAbout(outcome).stream()
                .map(doubt -> doubt.code().id())
                .distinct()
                .toList();
    }

    /** The contracts and lemmas of all layers, in the order of the text. */
    public Set<String> contracts() {
        return Collections.unmodifiableSet(contracts.keySet());
    }

    /** Null if there is no such contract. */
    public @Nullable String of(String contract) {
        Checked checked = contracts.get(contract);
        return checked == null ? null : checked.verdict().id();
    }

    public List<String> doubtsAbout(String contract) {
        return find(contract).map(Checked::doubts).orElse(List.of());
    }

    /** Null for the pattern. */
    public @Nullable String layerOf(String contract) {
        return find(contract).map(Checked::layer).orElse(null);
    }

    private Optional<Checked> find(String contract) {
        return Optional.ofNullable(contracts.get(contract));
    }

    public boolean isProved(String contract) {
        return Verdict.PROVED.id().equals(of(contract));
    }

    /**
     * The contract and all that it rests on in its own layer: what the kernel recorded, what its text cites, and the
     * parts, ports and data that any of these name.
     */
    public Set<Part> grounds(String contract, Meaning meaning) {
        Checked checked = contracts.get(contract);
        return checked == null
                ? Set.of()
                : meaning.withAllUsed(Stream.concat(Stream.of(Part.goal(contract)), checked.basis().stream())
                        .toList());
    }

    int size() {
        return contracts.values().stream()
                .mapToInt(checked -> 1 + checked.basis().size())
                .sum();
    }

    private static List<Part> parts(Basis basis, Architecture layer) {
        List<Part> parts = new ArrayList<>();
        basis.lemmas().forEach(lemma -> parts.add(Part.of(lemma)));
        basis.contracts().forEach(contract -> parts.add(Part.of(contract)));
        basis.connections().forEach(link -> parts.add(Part.of(link, layer)));
        basis.axioms().forEach(axiom -> parts.add(new Part(Part.Kind.AXIOM, axiom.name())));
        return parts;
    }
}
