package studio.apml.core.random;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.random.Formula.of;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.kernel.Derivation.Apply;
import studio.apml.core.kernel.Derivation.Conclude;
import studio.apml.core.kernel.Derivation.Fact;
import studio.apml.core.kernel.Derivation.Inference;
import studio.apml.core.kernel.Derivation.Premise;
import studio.apml.core.kernel.Derivation.Target;
import studio.apml.core.kernel.Kernel;
import studio.apml.core.logic.Effort;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Claim;
import studio.apml.core.model.Contract;
import studio.apml.core.model.Term;
import studio.apml.core.random.Statement.Trigger;
import studio.apml.core.random.Unrolled.Truth;
import studio.apml.core.syntax.Span;

/**
 * A component passes on the values of one sort, and the goal claims that it does so for another. The derivation is right
 * in all but the value, which is disguised as one that fits: by a record, a definition, or arithmetic.
 */
class IllFittingValuesTest {
    private static final int MODELS = 4 * Integer.getInteger("random.derivations", 40);
    private static final int BATCH = 10;
    private static final int DISGUISES = 6;
    private static final List<String> NUMBERS = List.of("real", "int", "Count", "Wide", "Level");
    private static final Map<String, Formula> PASSED_ON =
            Map.of("Reading", of(".level", of("x")), "Frame", of(".level", of(".first", of("x"))));

    private final Map<String, Integer> seen = new TreeMap<>();

    @Test
    void noDisguiseMakesAContractSpeakOfAValueOutsideItsVariablesSort() {
        // A solver that has spent its effort refuses everything, so each serves a few models only.
        for (int batch = 0; batch < MODELS; batch += BATCH) {
            try (var solver = Solver.open(Effort.standard());
                    var unrolled = new Unrolled()) {
                IntStream.range(batch, batch + BATCH).forEach(seed -> check(Dice.everyday(seed), solver, unrolled));
            }
        }

        assertThat(List.of("TRUE, accepted", "FALSE, refused"))
                .allSatisfy(kind -> assertThat(seen.get(kind)).as(kind).isGreaterThan(MODELS));
        assertThat(seen).containsKeys("real for int", "int for Level", "Wide for Reading", "int for Frame");
    }

    private void check(Dice dice, Solver solver, Unrolled unrolled) {
        String wide = dice.pick(NUMBERS);
        String narrow = dice.pick(List.of("int", "Count", "Wide", "Level", "Reading", "Frame"));
        Design design = design(dice, wide, narrow);
        Truth truth = unrolled.decide(design, design.goal("g"), 1);
        Architecture architecture = design.resolved();
        Contract goal = architecture.contract("g").orElseThrow();
        Contract pass = architecture.contract("C0.pass").orElseThrow();
        var disguise = new Disguise(dice, architecture.dataTypes().get(0));
        Term.Variable variable = pass.variables().get(0);
        for (int i = 0; i < DISGUISES; i++) {
            Term value = disguise.as(variable.sort(), goal.variables().get(0), dice.below(3));
            boolean accepted = new Kernel(architecture, solver)
                    .certify(goal, applying(new Apply(pass, 0, Map.of(variable, value)), goal))
                    .isPresent();
            assertThat(accepted && truth != Truth.TRUE)
                    .as(() -> value + " is accepted in\n" + design.apml(Map.of()))
                    .isFalse();
            seen.merge(truth + (accepted ? ", accepted" : ", refused"), 1, Integer::sum);
        }
        seen.merge(truth == Truth.FALSE ? wide + " for " + narrow : "fits", 1, Integer::sum);
    }

    private static Design design(Dice dice, String wide, String narrow) {
        Design design = dice.blank(dice.signature());
        design.ports().put("C0.i0", wide);
        design.ports().put("C0.o0", wide);
        var pass = passing("pass", "x", narrow, PASSED_ON.getOrDefault(narrow, of("x")), of("true"));
        design.parts().add(new Design.Part("C0", List.of(pass), List.of()));
        var low = of(dice.pick(List.of("<=", "<")), of("-", of(dice.pick(List.of("0", "1", "3")))), of("v"));
        var high = of("<=", of("v"), of(dice.pick(List.of("top", "4", "9", "10"))));
        design.goals()
                .add(passing("g", "v", wide, of("v"), dice.pick(List.of(of("true"), low, high, of("and", low, high)))));
        return design;
    }

    private static Statement passing(String name, String variable, String sort, Formula value, Formula condition) {
        var trigger = new Trigger(of("and", of("=", of("C0.i0"), value), condition), 0, 0);
        return new Statement(name, Map.of(variable, sort), List.of(trigger), of("=", of("C0.o0"), value), null, 1);
    }

    private static Derivation applying(Apply apply, Contract goal) {
        var fact = new Fact(new Claim(Claim.Kind.STEP, "", "s", 1, 1, goal.guarantee(), Span.at(0)), 1);
        var trigger = new Premise(new Fact(goal.triggers().get(0), 0), List.of());
        return new Derivation(
                List.of(new Inference(fact, apply, List.of(trigger), List.of())),
                new Conclude(List.of(new Target(1, List.of(fact), List.of()))));
    }
}
