package studio.apml.core.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.kernel.Theorem;
import studio.apml.core.model.Term;
import studio.apml.core.proof.Verdict;
import studio.apml.core.random.Unrolled.Truth;
import studio.apml.core.search.Finding;
import studio.apml.core.search.Search;
import studio.apml.core.search.Watch;
import studio.apml.core.syntax.Diagnostic;

/** Holds the kernel and the search against {@link Unrolled}. {@code -Drandom.models=3000} runs it for longer. */
class UnrolledSemanticsTest {
    private static final int MODELS = Integer.getInteger("random.models", 100);
    private static final int MUTATIONS = 8;

    private final Map<String, Integer> seen = new TreeMap<>();

    @Test
    void searchAgreesWithTheUnrolledContractsAndTheKernelProvesOnlyWhatIsTrue() {
        // Few models need a 'let'. These two do.
        IntStream.concat(IntStream.range(0, MODELS), IntStream.of(110, 156))
                .forEach(seed -> check(RandomModel.of(seed)));

        assertThat(seen)
                .containsKeys(
                        "during",
                        "meanwhile",
                        "Lemma",
                        "Either",
                        "cases at",
                        "logic",
                        "let",
                        "nat",
                        "int",
                        "bool",
                        "Mode",
                        "Msg");
        assertThat(List.of("proved", "refuted", "true, proved", "false, refused"))
                .allSatisfy(kind -> assertThat(seen.get(kind)).isGreaterThan(MODELS / 2));
    }

    @Test
    void underAxiomsNeitherAProofNorACounterexampleIsEverWrong() {
        IntStream.range(0, MODELS / 4).forEach(seed -> check(RandomModel.withAxioms(seed)));

        assertThat(seen).containsKeys("axiom", "proved", "refuted", "true, proved", "false, refused");
    }

    @Test
    void soItIsWithPlainConditionsAndRealData() {
        IntStream.range(0, MODELS / 2).forEach(seed -> check(RandomModel.everyday(seed)));

        assertThat(seen).containsKeys("real", "Level", "Wide", "Reading", "Frame", "bool");
        assertThat(List.of("proved", "refuted", "true, proved", "false, refused"))
                .allSatisfy(kind -> assertThat(seen.get(kind)).as(kind).isGreaterThan(MODELS / 5));
        assertThat(seen.getOrDefault("unknown", 0)).as("unknown among %s", seen).isLessThan(seen.get("proved") / 20);
    }

    private void count(String kind) {
        seen.merge(kind, 1, Integer::sum);
    }

    private void check(RandomModel model) {
        var open = Analysis.of(model.text());
        assertThat(open.diagnostics()).as(model.text()).noneMatch(Diagnostic::isError);

        var results = Search.proveAll(open, name -> Watch.standard());
        var proofs = new LinkedHashMap<String, String>();
        for (int i = 0; i < results.findings().size(); i++) {
            var outcome = results.analysis().outcomes().get(i);
            var finding = results.findings().get(i);
            Truth truth = model.decide(outcome.name(), finding instanceof Finding.Proved);
            Signature signature = model.design().signature();
            boolean excused = (!signature.laws().isEmpty() || signature.everyday() != null)
                    && (truth == Truth.UNKNOWN || finding instanceof Finding.Unknown);
            if (!excused) {
                assertThat(finding.verdict())
                        .as(
                                "%s is %s in%n%s",
                                outcome.name(), finding, results.analysis().text())
                        .isEqualTo(truth == Truth.TRUE ? "proved" : "refuted");
            }
            count(finding.verdict());
            outcome.theorem()
                    .ifPresent(theorem -> proofs.put(
                            outcome.name(),
                            "proof "
                                    + outcome.goal()
                                            .proof()
                                            .syntax()
                                            .body()
                                            .in(results.analysis().text())));
            outcome.theorem().ifPresent(theorem -> countForms(theorem, proofs.get(outcome.name())));
        }
        for (int round = 0; round < MUTATIONS && !proofs.isEmpty(); round++) {
            var changed = model.mutated();
            var changedProofs = new LinkedHashMap<>(proofs);
            if (round % 2 == 0) {
                changedProofs.replaceAll((name, proof) -> model.mutated(proof));
            }
            checkSoundness(changed, changedProofs);
        }
    }

    private void checkSoundness(RandomModel model, Map<String, String> proofs) {
        var analysis = Analysis.of(model.text(proofs));
        for (String name : proofs.keySet()) {
            boolean proved = analysis.outcome(name).orElseThrow().verdict() == Verdict.PROVED;
            Truth truth = model.decide(name, proved);
            assertThat(truth != Truth.FALSE || !proved)
                    .as("%s is proved but false in%n%s", name, analysis.text())
                    .isTrue();
            count(truth.name().toLowerCase(Locale.ROOT) + (proved ? ", proved" : ", refused"));
        }
    }

    private void countForms(Theorem theorem, String proof) {
        var used = new ArrayList<>(theorem.basis().contracts());
        used.add(theorem.contract());
        var forms = new HashSet<String>();
        Stream.of("during", "cases at", "logic", "let").filter(proof::contains).forEach(forms::add);
        for (var contract : used) {
            Term.all(contract.states())
                    .reads()
                    .forEach(read -> forms.add(read.sort().name()));
            forms.add(contract.meanwhile() == null ? "plain" : "meanwhile");
            forms.add(contract.either() == null ? "plain" : "Either");
        }
        forms.add(theorem.basis().lemmas().isEmpty() ? "plain" : "Lemma");
        forms.add(theorem.basis().axioms().isEmpty() ? "plain" : "axiom");
        forms.forEach(this::count);
    }
}
