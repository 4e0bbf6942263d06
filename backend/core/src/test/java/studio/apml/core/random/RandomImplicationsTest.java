package studio.apml.core.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import studio.apml.core.logic.Answer;
import studio.apml.core.logic.Answers;
import studio.apml.core.logic.Effort;
import studio.apml.core.logic.Query;
import studio.apml.core.logic.Solver;
import studio.apml.core.random.Statement.Trigger;
import studio.apml.core.random.Unrolled.Truth;

/**
 * Holds the solver against {@link Unrolled} on random implications under random axioms. Each true one is followed by
 * its near misses, to which a remembered answer must not be given. {@code -Drandom.implications=20000} runs it for longer.
 */
class RandomImplicationsTest {
    private static final int IMPLICATIONS = Integer.getInteger("random.implications", 400);

    private final Map<String, Integer> seen = new TreeMap<>();

    @Test
    void theSolverAgreesWithAnIndependentEncoding() {
        Answers.forget();
        for (int batch = 0; batch < IMPLICATIONS; batch += 100) {
            try (var solver = Solver.open(Effort.standard());
                    var unrolled = new Unrolled()) {
                for (int seed = batch; seed < batch + 100; seed++) {
                    check(Dice.seeded(seed), solver, unrolled);
                }
            }
        }

        assertThat(seen).containsKeys("needs its values", "needs its axioms", "needs its sorts", "needs its formulas");
        assertThat(List.of("TRUE", "FALSE"))
                .allSatisfy(truth -> assertThat(seen.get(truth)).isGreaterThan(IMPLICATIONS / 2));
    }

    private void check(Dice dice, Solver solver, Unrolled unrolled) {
        String sort = dice.pick(List.of("Msg", "Mode", "Mode", "int", "int", "nat", "nat", "bool"));
        var modes = Signature.PLAIN.modes().subList(0, dice.pick(List.of(2, 2, 3)));
        var data = new DataDice(dice, modes);
        var signature = new Signature(
                modes,
                Signature.PLAIN.symbols(),
                dice.oneIn(sort.equals("Mode") ? 2 : 5) ? List.of() : data.laws(List.of(sort)));
        var variables = new LinkedHashMap<>(Map.of("u", sort));
        if (dice.oneIn(3)) {
            variables.put("v", dice.oneIn(2) ? sort : Signature.lookAlike(sort));
        }
        var premise = data.formula(sort, variables, dice.pick(List.of(0, 0, 1)));
        var conclusion = data.formula(sort, variables, dice.pick(List.of(0, 0, 1, 2)));
        var original = implication(signature, variables, premise, conclusion);
        if (compare(original, solver, unrolled) != Truth.TRUE) {
            return;
        }
        var lookAlikes = new LinkedHashMap<>(variables);
        lookAlikes.replaceAll((name, old) -> Signature.lookAlike(old));
        var misses = new ArrayList<>(List.of(
                Map.entry("sorts", implication(signature, lookAlikes, premise, conclusion)),
                Map.entry("formulas", implication(signature, variables, premise.nearMiss(), conclusion)),
                Map.entry("formulas", implication(signature, variables, premise, conclusion.nearMiss()))));
        for (Signature other : signature.neighbours()) {
            String changed = !other.modes().equals(modes)
                    ? "values"
                    : other.laws().equals(signature.laws()) ? "sorts" : "axioms";
            misses.add(Map.entry(changed, implication(other, variables, premise, conclusion)));
        }
        for (var miss : misses) {
            if (!miss.getValue().equals(original) && compare(miss.getValue(), solver, unrolled) == Truth.FALSE) {
                seen.merge("needs its " + miss.getKey(), 1, Integer::sum);
            }
        }
    }

    private static Design implication(
            Signature signature, Map<String, String> variables, Formula premise, Formula conclusion) {
        var goal = new Statement("g", variables, List.of(new Trigger(premise, 0, 0)), conclusion, null, 1);
        return new Design(signature, Map.of(), Map.of(), List.of(), List.of(goal));
    }

    private Truth compare(Design design, Solver solver, Unrolled unrolled) {
        var architecture = design.resolved();
        var goal = architecture.contract("g").orElseThrow();
        assertThat(!goal.faulty()
                        && architecture.axioms().size()
                                == design.signature().laws().size())
                .as(() -> "No error in " + design.apml(Map.of()))
                .isTrue();

        Answer answer = solver.glance(Query.against(goal.triggersFrom(0), goal.guarantee(), architecture.axioms()));
        Truth truth = unrolled.decide(design, design.goals().get(0), 1);
        if (answer == Answer.UNKNOWN || truth == Truth.UNKNOWN) {
            return Truth.UNKNOWN;
        }
        assertThat(answer)
                .as(() -> design.apml(Map.of()))
                .isEqualTo(truth == Truth.TRUE ? Answer.IMPOSSIBLE : Answer.POSSIBLE);
        seen.merge(truth.name(), 1, Integer::sum);
        return truth;
    }
}
