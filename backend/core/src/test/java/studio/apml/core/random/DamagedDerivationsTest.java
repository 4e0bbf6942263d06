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
import studio.apml.core.model.Goal;
import studio.apml.core.random.Transplant.Stale;
import studio.apml.core.random.Unrolled.Truth;
import studio.apml.core.search.Search;
import studio.apml.core.search.Watch;
import studio.apml.core.syntax.Diagnostics;
import studio.apml.core.syntax.Tree;

/**
 * Gives the kernel derivations that no checker has seen. Whatever it accepts must follow, by {@link Unrolled}, from no
 * more than the theorem says that it rests on. {@code -Drandom.derivations=1000} runs it for longer.
 */
class DamagedDerivationsTest {
    private static final int MODELS = Integer.getInteger("random.derivations", 45);
    private static final int CHANGES = 4;
    private static final int CHANGES_TRIED = 4;
    private static final int DAMAGES_IF_TRUE = 2;
    private static final int DAMAGES_IF_FALSE = 20;

    /** One layer, as the oracle has it and as the product does. */
    private record Subject(Design design, Architecture architecture, Dice dice) {}

    private final Map<String, Integer> seen = new TreeMap<>();
    private final Map<List<Object>, Truth> truths = new HashMap<>();
    private Unrolled unrolled;

    @Test
    void whateverTheKernelAcceptsFollowsFromItsBasis() {
        Answers.forget();
        for (int seed = 0; seed < MODELS; seed++) {
            var model = seed % 3 == 0
                    ? RandomModel.of(seed)
                    : seed % 3 == 1 ? RandomModel.withAxioms(seed) : RandomModel.everyday(seed);
            var theorems = theorems(model.text());
            try (var solver = Solver.open(Effort.standard());
                    var oracle = new Unrolled()) {
                unrolled = oracle;
                for (int round = 0; round <= CHANGES && !theorems.isEmpty(); round++) {
                    Design design = (round == 0 ? model : broken(model, theorems)).design();
                    submit(theorems, new Subject(design, design.resolved(), model.dice()), round == 0, solver);
                }
            }
        }

        assertThat(seen).containsKey("rests on an axiom");
        assertThat(List.of("false goal", "accepted", "damaged, accepted", "damaged, refused"))
                .allSatisfy(kind -> assertThat(seen.get(kind)).as(kind).isGreaterThan(MODELS / 2));
    }

    @Test
    void soItDoesInALayerWhichCanUseNothingOfAnother() {
        for (int seed = 0; seed < MODELS / 5; seed++) {
            var dice = Dice.everyday(seed);
            Hierarchy model = LayerDice.roll(dice);
            var theorems = theorems(model.apml(Map.of()));
            try (var solver = Solver.open(Effort.standard());
                    var oracle = new Unrolled()) {
                unrolled = oracle;
                submitToLayers(theorems, model, dice, true, solver);
                submitToLayers(theorems, model.mutated(dice), dice, false, solver);
            }
        }

        assertThat(List.of("accepted", "damaged, refused", "foreign contract", "foreign connection", "foreign goal"))
                .allSatisfy(kind -> assertThat(seen.get(kind)).as(kind).isGreaterThan(MODELS / 5));
    }

    private static List<Theorem> theorems(String text) {
        return Search.proveAll(Analysis.of(text), name -> Watch.standard()).analysis().outcomes().stream()
                .flatMap(outcome -> outcome.theorem().stream())
                .toList();
    }

    private void submitToLayers(List<Theorem> theorems, Hierarchy model, Dice dice, boolean unchanged, Solver solver) {
        var diagnostics = new Diagnostics();
        var pattern = Architecture.resolve(Tree.parse(model.apml(Map.of()), diagnostics), diagnostics);
        for (var type : model.layers()) {
            Architecture layer = pattern.layer(type.name()).orElse(pattern);
            var own = theorems.stream()
                    .filter(old -> pattern.layerOf(old.contract().id()).orElseThrow() == layer)
                    .toList();
            submit(own, new Subject(model.layer(type), layer, dice), unchanged, solver);
            if (unchanged) {
                intrude(own, layer, solver);
            }
        }
    }

    private void intrude(List<Theorem> theorems, Architecture layer, Solver solver) {
        var kernel = new Kernel(layer, solver);
        for (Theorem old : theorems) {
            Contract goal = layer.contract(old.contract().id()).orElseThrow();
            Derivation honest = new Transplant(layer, goal, Stale.NOTHING).of(old.derivation());
            assertThat(kernel.certify(goal, honest)).isPresent();
            var intrusion = new Intrusion(layer, goal);
            intrusion.byContracts().forEach(one -> refused("foreign contract", kernel.certify(goal, one)));
            intrusion.byConnections(honest).forEach(one -> refused("foreign connection", kernel.certify(goal, one)));
        }
        // Wishful has a part that promises false, so its kernel would prove any goal that it took for its own.
        Architecture wishful = layer.layer("Wishful").orElseThrow();
        Contract never = wishful.goals().get(0).contract();
        assertThat(new Intrusion(layer, never)
                        .byContracts()
                        .filter(one ->
                                new Kernel(wishful, solver).certify(never, one).isPresent()))
                .hasSize(1);
        for (Architecture other : layer.layers()) {
            for (Goal goal : other == wishful ? List.<Goal>of() : other.goals()) {
                new Intrusion(layer, goal.contract())
                        .byContracts()
                        .forEach(one ->
                                refused("foreign goal", new Kernel(wishful, solver).certify(goal.contract(), one)));
            }
        }
    }

    private void refused(String kind, Optional<Theorem> theorem) {
        assertThat(theorem).as(kind).isEmpty();
        count(kind);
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

    private void submit(List<Theorem> theorems, Subject model, boolean unchanged, Solver solver) {
        Architecture architecture = model.architecture();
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

    private boolean accepts(Kernel kernel, Contract goal, Derivation derivation, Subject model) {
        Optional<Theorem> theorem = kernel.certify(goal, derivation);
        theorem.map(Theorem::basis).ifPresent(basis -> {
            assertThat(isFalse(goal, model.design().only(basis)))
                    .as(() -> "%s is accepted, but does not follow from %s in%n%s%n%s"
                            .formatted(goal, basis, model.architecture().tree().text(), derivation))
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
