package studio.apml.core.random;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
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
        inBatches(IMPLICATIONS, seed -> (solver, unrolled) -> check(Dice.seeded(seed), solver, unrolled));

        assertThat(seen).containsKeys("needs its values", "needs its axioms", "needs its sorts", "needs its formulas");
        assertThat(List.of("TRUE", "FALSE"))
                .allSatisfy(truth -> assertThat(seen.get(truth)).isGreaterThan(IMPLICATIONS / 2));
    }

    /** Each is printed with the fewest parentheses, so this also holds the parser against the table of precedence. */
    @Test
    void soItDoesOnPlainConditionsAndRealData() {
        Answers.forget();
        inBatches(IMPLICATIONS / 2, seed -> (solver, unrolled) -> checkEveryday(Dice.everyday(seed), solver, unrolled));

        assertThat(seen)
                .containsKeys(
                        "needs its bounds",
                        "needs its axioms",
                        "needs its sorts",
                        "needs its formulas",
                        "same meaning");
        assertThat(List.of("TRUE", "FALSE"))
                .allSatisfy(truth -> assertThat(seen.get(truth)).isGreaterThan(IMPLICATIONS / 4));
    }

    private static void inBatches(int count, IntFunction<BiConsumer<Solver, Unrolled>> check) {
        for (int batch = 0; batch < count; batch += 100) {
            try (var solver = Solver.open(Effort.standard());
                    var unrolled = new Unrolled()) {
                IntStream.range(batch, batch + 100)
                        .forEach(seed -> check.apply(seed).accept(solver, unrolled));
            }
        }
    }

    private void checkEveryday(Dice dice, Solver solver, Unrolled unrolled) {
        var signature = dice.oneIn(4) ? dice.axioms() : dice.signature();
        var law = signature.laws().stream().findFirst().filter(one -> !dice.oneIn(3));
        var variables =
                new LinkedHashMap<>(Map.of("x", law.map(Signature.Law::sort).orElse(dice.pick(Everyday.SORTS))));
        if (dice.oneIn(2)) {
            variables.put("y", dice.sort());
        }
        var data = new EverydayDice(dice, variables);
        var premise = data.term("bool", dice.pick(List.of(1, 1, 2)));
        var conclusion = data.term("bool", dice.pick(List.of(1, 1, 2, 3)));
        if (law.isPresent()) {
            conclusion = Formula.of(
                    "or", conclusion, law.get().formula().with(Map.of(law.get().variable(), Formula.of("x"))));
        }
        withNearMisses(signature, variables, premise, conclusion, solver, unrolled);

        // A misreading seldom turns an implication round, but nearly always changes what a term is equal to.
        String sort = dice.pick(List.of("bool", "int", "real"));
        var term = data.term(sort, 3);
        var design = implication(
                signature.withLaws(List.of()), variables, Formula.of("true"), Formula.of("=", term, term.enclosed()));
        if (compare(design, solver, unrolled) == Truth.TRUE) {
            seen.merge("same meaning", 1, Integer::sum);
        }
        var bounded = Formula.of(dice.pick(List.of("<", "<=")), data.term("Level", dice.below(2)), Formula.of("3"));
        if (dice.oneIn(5)) {
            withNearMisses(signature, variables, premise, bounded, solver, unrolled);
        }
    }

    private void check(Dice dice, Solver solver, Unrolled unrolled) {
        String sort = dice.pick(List.of("Msg", "Mode", "Mode", "int", "int", "nat", "nat", "bool"));
        var modes = Signature.PLAIN.modes().subList(0, dice.pick(List.of(2, 2, 3)));
        var data = new DataDice(dice, modes);
        var signature = new Signature(
                modes,
                Signature.PLAIN.symbols(),
                dice.oneIn(sort.equals("Mode") ? 2 : 5) ? List.of() : data.laws(List.of(sort)),
                null);
        var variables = new LinkedHashMap<>(Map.of("u", sort));
        if (dice.oneIn(3)) {
            variables.put("v", dice.oneIn(2) ? sort : Signature.lookAlike(sort));
        }
        var premise = data.formula(sort, variables, dice.pick(List.of(0, 0, 1)));
        var conclusion = data.formula(sort, variables, dice.pick(List.of(0, 0, 1, 2)));
        withNearMisses(signature, variables, premise, conclusion, solver, unrolled);
    }

    private void withNearMisses(
            Signature signature,
            Map<String, String> variables,
            Formula premise,
            Formula conclusion,
            Solver solver,
            Unrolled unrolled) {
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
            String changed = !other.modes().equals(signature.modes())
                    ? "values"
                    : !Objects.equals(other.everyday(), signature.everyday())
                            ? "bounds"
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
