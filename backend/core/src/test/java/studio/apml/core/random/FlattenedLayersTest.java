package studio.apml.core.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.kernel.Basis;
import studio.apml.core.model.Contract;
import studio.apml.core.proof.Outcome;
import studio.apml.core.proof.Verdict;
import studio.apml.core.random.Unrolled.Truth;
import studio.apml.core.search.Finding;
import studio.apml.core.search.Search;
import studio.apml.core.search.Watch;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;

/**
 * The product proves each layer once and flattens nothing. This holds its verdicts against the system that has only the
 * leaves' contracts. {@code -Drandom.layers=1000} runs it for longer.
 */
class FlattenedLayersTest {
    private static final int MODELS = Integer.getInteger("random.layers", 30);
    private static final int MUTATIONS = 4;

    private final Map<String, Integer> seen = new TreeMap<>();

    @Test
    void whatIsProvedWithNoGapBelowHoldsOfTheLeavesAndWhatIsRefutedIsFalseInItsLayer() {
        for (int seed = 0; seed < MODELS; seed++) {
            try (var unrolled = new Unrolled()) {
                check(Dice.everyday(seed), unrolled);
            }
        }

        assertThat(seen).containsKeys("three deep", "by a lemma", "two of a type", "warned, and false of the leaves");
        assertThat(List.of("proved", "refuted", "holds of the leaves", "through a layer", "changed, refused"))
                .allSatisfy(kind -> assertThat(seen.get(kind)).as(kind).isGreaterThan(MODELS / 2));
        assertThat(seen.getOrDefault("unknown", 0)).as("unknown among %s", seen).isLessThan(seen.get("proved") / 20);
    }

    private void check(Dice dice, Unrolled unrolled) {
        Hierarchy model = LayerDice.roll(dice);
        var open = Analysis.of(model.apml(Map.of()));
        assertThat(open.diagnostics()).as(open.text()).noneMatch(Diagnostic::isError);

        var results = Search.proveAll(open, name -> Watch.standard());
        Analysis analysis = results.analysis();
        var proofs = new HashMap<String, String>();
        for (var type : model.layers()) {
            for (Statement goal : type.design().goals()) {
                Outcome outcome = analysis.outcome(type.id(goal)).orElseThrow();
                Finding finding = results.findings().get(analysis.outcomes().indexOf(outcome));
                count(finding.verdict());
                assertThat(finding).as(analysis.text()).isNotInstanceOf(Finding.Failed.class);
                if (finding instanceof Finding.Refuted) {
                    assertThat(unrolled.decide(model.layer(type), goal, goal.duration()))
                            .as("%s is refuted in%n%s", outcome.name(), analysis.text())
                            .isNotEqualTo(Truth.TRUE);
                } else if (finding instanceof Finding.Proved) {
                    proofs.put(
                            outcome.name(),
                            "proof " + outcome.goal().proof().syntax().body().in(analysis.text()));
                }
            }
        }
        checkProved(model, analysis, unrolled);
        for (int round = 0; round < MUTATIONS; round++) {
            Hierarchy changed = model.mutated(dice);
            Analysis again = Analysis.of(changed.apml(proofs));
            checkProved(changed, again, unrolled);
            if (again.outcomes().stream().anyMatch(outcome -> outcome.verdict() == Verdict.FAILED)) {
                count("changed, refused");
            }
        }
    }

    private void checkProved(Hierarchy model, Analysis analysis, Unrolled unrolled) {
        for (var type : model.layers()) {
            for (Statement goal : type.design().goals()) {
                Outcome outcome = analysis.outcome(type.id(goal)).orElseThrow();
                if (outcome.verdict() != Verdict.PROVED) {
                    continue;
                }
                assertThat(model.layer(type).decide(goal.name(), unrolled))
                        .as("%s is proved in its layer in%n%s", outcome.name(), analysis.text())
                        .isNotEqualTo(Truth.FALSE);
                Design flat = model.flattened(type);
                if (analysis.doubtsAbout(outcome).stream().anyMatch(one -> one.code() == Code.RESTS_ON_UNPROVED)) {
                    boolean isFalse = unrolled.decide(flat, goal, goal.duration()) == Truth.FALSE;
                    count(isFalse ? "warned, and false of the leaves" : "warned");
                    continue;
                }
                Truth truth = flat.decide(goal.name(), unrolled);
                assertThat(truth)
                        .as("%s is proved with no gap below it in%n%s", outcome.name(), analysis.text())
                        .isNotEqualTo(Truth.FALSE);
                count(truth == Truth.TRUE ? "holds of the leaves" : "too hard when flattened");
                if (truth == Truth.TRUE) {
                    countForms(analysis, outcome);
                }
            }
        }
    }

    private void countForms(Analysis analysis, Outcome outcome) {
        Basis basis = outcome.theorem().orElseThrow().basis();
        long layers = analysis.foundations().of(outcome).stream()
                .filter(contract -> contract.component() == null)
                .map(Contract::layer)
                .distinct()
                .count();
        long declared =
                basis.contracts().stream().map(Contract::declared).distinct().count();
        count(layers > 1 ? "through a layer" : "plain");
        count(layers > 2 ? "three deep" : "plain");
        count(basis.lemmas().isEmpty() ? "plain" : "by a lemma");
        count(declared < basis.contracts().size() ? "two of a type" : "plain");
    }

    private void count(String kind) {
        seen.merge(kind, 1, Integer::sum);
    }
}
