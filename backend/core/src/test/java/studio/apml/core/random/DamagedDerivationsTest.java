package studio.apml.core.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.kernel.Kernel;
import studio.apml.core.kernel.Theorem;
import studio.apml.core.logic.Answers;
import studio.apml.core.logic.Effort;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.random.Transplant.Stale;
import studio.apml.core.random.Unrolled.Truth;
import studio.apml.core.search.Search;
import studio.apml.core.search.Watch;

/**
 * Gives the kernel derivations that no checker has seen. Whatever it accepts must follow, by {@link Unrolled}, from no
 * more than the theorem says that it rests on. {@code -Drandom.derivations=1000} runs it for longer.
 */
class DamagedDerivationsTest {
    private static final int MODELS = Integer.getInteger("random.derivations", 40);
    private static final int CHANGES = 4;
    private static final int CHANGES_TRIED = 4;
    private static final int DAMAGES_IF_TRUE = 2;
    private static final int DAMAGES_IF_FALSE = 20;

    private final Map<String, Integer> seen = new TreeMap<>();
    private final Map<List<Object>, Truth> truths = new HashMap<>();
    private Unrolled unrolled;

    @Test
    void whateverTheKernelAcceptsFollowsFromItsBasis() {
        Answers.forget();
        for (int seed = 0; seed < MODELS; seed++) {
            var model = seed % 2 == 0 ? RandomModel.of(seed) : RandomModel.withAxioms(seed);
            var theorems =
                    Search.proveAll(Analysis.of(model.text()), name -> Watch.standard()).analysis().outcomes().stream()
                            .flatMap(outcome -> outcome.theorem().stream())
                            .toList();
            try (var solver = Solver.open(Effort.standard());
                    var oracle = new Unrolled()) {
                unrolled = oracle;
                for (int round = 0; round <= CHANGES && !theorems.isEmpty(); round++) {
                    submit(theorems, round == 0 ? model : broken(model, theorems), round == 0, solver);
                }
            }
        }

        assertThat(seen).containsKey("rests on an axiom");
        assertThat(List.of("false goal", "accepted", "damaged, accepted", "damaged, refused"))
                .allSatisfy(kind -> assertThat(seen.get(kind)).as(kind).isGreaterThan(MODELS / 2));
    }

    /** Changed in one thing, and if that can be had, so that one of the theorems is false. */
    private RandomModel broken(RandomModel model, List<Theorem> theorems) {
        for (int tried = 1; ; tried++) {
            var changed = model.mutated();
            if (tried == CHANGES_TRIED
                    || theorems.stream().anyMatch(old -> isFalse(old.contract(), changed.design()))) {
                return changed;
            }
        }
    }

    private boolean isFalse(Contract goal, Design design) {
        return truths.computeIfAbsent(List.of(design, goal.name()), key -> design.decide(goal.name(), unrolled))
                == Truth.FALSE;
    }

    private void submit(List<Theorem> theorems, RandomModel model, boolean unchanged, Solver solver) {
        Architecture architecture = model.design().resolved();
        var kernel = new Kernel(architecture, solver);
        for (Theorem old : theorems) {
            Contract goal = architecture.contract(old.contract().id()).orElseThrow();
            boolean isFalse = !unchanged && isFalse(goal, model.design());
            count(isFalse ? "false goal" : "true goal");
            Derivation carried = new Transplant(architecture, goal, Stale.NOTHING).of(old.derivation());
            for (Stale stale : Stale.values()) {
                accepts(kernel, goal, new Transplant(architecture, goal, stale).of(old.derivation()), model);
            }
            for (int i = 0; i < (isFalse ? DAMAGES_IF_FALSE : DAMAGES_IF_TRUE); i++) {
                Derivation damaged = new Damage(model.dice(), goal).to(carried);
                if (!damaged.equals(carried)) {
                    count(accepts(kernel, goal, damaged, model) ? "damaged, accepted" : "damaged, refused");
                }
            }
            assertThat(!unchanged || kernel.certify(goal, carried).isPresent())
                    .as("An honest derivation is accepted")
                    .isTrue();
        }
    }

    private boolean accepts(Kernel kernel, Contract goal, Derivation derivation, RandomModel model) {
        Optional<Theorem> theorem = kernel.certify(goal, derivation);
        theorem.map(Theorem::basis).ifPresent(basis -> {
            assertThat(isFalse(goal, model.design().only(basis)))
                    .as(() -> "%s is accepted, but does not follow from %s in%n%s%n%s"
                            .formatted(goal, basis, model.text(), derivation))
                    .isFalse();
            count("accepted");
            count(basis.axioms().isEmpty() ? "plain" : "rests on an axiom");
        });
        return theorem.isPresent();
    }

    private void count(String kind) {
        seen.merge(kind, 1, Integer::sum);
    }
}
