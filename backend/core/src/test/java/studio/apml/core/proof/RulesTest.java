package studio.apml.core.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.Models.CHAIN;
import static studio.apml.core.Models.component;
import static studio.apml.core.Models.model;
import static studio.apml.core.Models.verdict;

import org.junit.jupiter.api.Test;
import studio.apml.core.Models;

/** The edges of the proof rules. */
class RulesTest {
    /** The verdict on proving the goal's guarantee in one step, from its one trigger. */
    private static String oneStep(String sort, String rationale, String variables, String trigger, String guarantee) {
        return verdict(model(
                component(
                        "A",
                        "i: " + sort + ", j: " + sort,
                        "o: " + sort,
                        "Contract c { " + rationale + " duration 1 }"),
                "",
                "Contract g { %s triggers { t: %s } guarantee %3$s duration 1 proof { s: at 1 have %3$s from [t] using A.c } }"
                        .formatted(variables, trigger, guarantee)));
    }

    @Test
    void variablesAreInferredByMatching() {
        String swaps = "var x: Msg var y: Msg triggers { t: [i = f[x, y]] } guarantee [o = f[y, x]]";
        assertThat(oneStep("Msg", swaps, "var v: Msg", "[A.i = f[g[v], k[]]]", "[A.o = f[k[], g[v]]]"))
                .isEqualTo("proved");
        assertThat(oneStep("Msg", swaps, "var v: Msg", "[A.i = f[g[v], k[]]]", "[A.o = f[v, k[]]]"))
                .isEqualTo("failed");
    }

    @Test
    void variablesAreInferredByArithmetic() {
        assertThat(oneStep(
                        "int",
                        "var x: int triggers { t: [i = x + 1] } guarantee [o = x]",
                        "",
                        "[A.i > 5]",
                        "[A.o >= 5]"))
                .isEqualTo("proved");
        assertThat(oneStep(
                        "int",
                        "var x: int triggers { t: [i = 2 * x] } guarantee [o = x]",
                        "",
                        "[A.i = 6]",
                        "[A.o > 2]"))
                .isEqualTo("proved");
        assertThat(oneStep(
                        "int", "var x: int triggers { t: [i > x] } guarantee [o > x]", "", "[A.i = 6]", "[A.o >= 6]"))
                .isEqualTo("proved");
        assertThat(oneStep(
                        "int",
                        "var x: int triggers { t: [i = 2 * x] } guarantee [o = x]",
                        "",
                        "[A.i = 7]",
                        "[A.o > 2]"))
                .isEqualTo("failed");
    }

    @Test
    void aVariableMayStandInADisjunctionOrNowhere() {
        assertThat(oneStep(
                        "Msg",
                        "var x: Msg var idle: Key triggers { t: [i = x] \\/ [j = x] } guarantee [o = x]",
                        "",
                        "p[A.j]",
                        "p[A.o]"))
                .isEqualTo("proved");
    }

    @Test
    void aNatVariableOnlyStandsForWhatIsNotNegative() {
        String passes = "var x: nat triggers { t: [i = x] } guarantee [o = x]";
        assertThat(oneStep("int", passes, "", "[A.i >= 0]", "[A.o >= 0]")).isEqualTo("proved");
        assertThat(oneStep("int", passes, "", "[A.i >= -1]", "[A.o >= -1]")).isEqualTo("failed");
        assertThat(oneStep(
                        "int",
                        "var x: nat triggers { t: [i = 0] } guarantee [o < x]",
                        "var v: int",
                        "[A.i = 0]",
                        "[A.o < v]"))
                .isEqualTo("failed");
    }

    @Test
    void subtractionOfNatsCanBeNegative() {
        assertThat(oneStep(
                        "nat",
                        "var x: nat triggers { t: [i = x] } guarantee [o = x]",
                        "",
                        "[A.i = 0]",
                        "[A.o - 1 < 0]"))
                .isEqualTo("proved");
    }

    @Test
    void anOperationIntoNatIsNeverNegative() {
        assertThat(oneStep("int", "triggers { t: [i = 0] } guarantee [o = size[k[]]]", "", "[A.i = 0]", "[A.o >= 0]"))
                .isEqualTo("proved");
    }

    @Test
    void anAxiomOverNatSaysNothingOfNegativeNumbers() {
        String text = Models.withAxioms(
                "notNegative: [n >= 0]",
                CHAIN,
                "",
                "Contract g { guarantee p[A.o] duration 1 proof { s: at 1 have p[A.o] using logic } }");
        assertThat(verdict(text)).isEqualTo("failed");
    }

    @Test
    void logicCombinesTimesAndLetNamesAValue() {
        String goal = "Contract g { triggers { t: p[A.i] } guarantee p[A.o] duration 1 proof { %s } }";
        String steps =
                "n: at 0 let x = A.i, s1: at 1 have [A.o = x] from [n] using A.pass, s2: at 1 have p[A.o] from [t, n, s1] using logic";
        assertThat(verdict(model(CHAIN, "", goal.formatted(steps)))).isEqualTo("proved");
        assertThat(verdict(model(CHAIN, "", goal.formatted(steps.replace("[t, n, s1]", "[t, s1]")))))
                .isEqualTo("failed");
        assertThat(verdict(model(CHAIN, "", goal.formatted(steps.replace("n: at 0", "n: during 0..1")))))
                .isEqualTo("failed");
    }

    @Test
    void letCannotRedefineAVariableOfTheGoal() {
        assertThat(verdict(Models.chain("s: at 3 let v = B.o"))).isEqualTo("failed");
    }

    @Test
    void onlyStepsCompleteAProof() {
        String goal =
                "Contract g { var v: Msg triggers { t: [A.i = v] /\\ p[v] } guarantee p[A.o] duration 1 proof { s: at 1 have [A.o = v] from [t] using A.pass } }";
        assertThat(verdict(model(CHAIN, "", goal))).isEqualTo("open");
    }

    @Test
    void theTimesOfAnIntervalStepShareOutItsReferences() {
        String goal =
                "Contract g { triggers { t: p[A.i], u: p[A.i] at 1, late: p[A.i] at 2 } guarantee [0 = 0] duration 3 proof { s: during 1..2 have p[A.o] from [%s] using A.pass } }";
        assertThat(verdict(model(CHAIN, "", goal.formatted("t, u")))).isEqualTo("proved");
        assertThat(verdict(model(CHAIN, "", goal.formatted("t")))).isEqualTo("failed");
        assertThat(verdict(model(CHAIN, "", goal.formatted("t, u, late")))).isEqualTo("failed");
    }

    @Test
    void aSplitTakesEachReferenceAtItsOwnTime() {
        String goal =
                "Contract g { var v: Msg triggers { t: p[A.i] /\\ q[v] } guarantee [0 = 0] duration 2 proof { cases at 1 from [t] { case only: %s { } } } }";
        assertThat(verdict(model(CHAIN, "", goal.formatted("q[v]")))).isEqualTo("proved");
        assertThat(verdict(model(CHAIN, "", goal.formatted("p[A.i]")))).isEqualTo("failed");
    }

    @Test
    void aFaultyAlternativeSpoilsItsEither() {
        String either = "Either e { " + Models.passes("a", "Msg", 1) + ", " + Models.passes("b", "Nothing", 1) + " }";
        String goal =
                "Contract g { triggers { t: p[A.i] } guarantee p[A.o] duration 1 proof { cases A.e { case a { s: at 1 have p[A.o] from [t] using A.a } } } }";
        assertThat(verdict(model(component("A", "i: Msg", "o: Msg", either), "", goal)))
                .isEqualTo("failed");
    }
}
