package studio.apml.core.sanity;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.Models.codes;
import static studio.apml.core.Models.component;
import static studio.apml.core.Models.model;
import static studio.apml.core.Models.passes;
import static studio.apml.core.Models.withAxioms;

import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.syntax.Diagnostic;

class DoubtsTest {
    private static String rule(String name, String trigger, String guarantee) {
        return "Contract %s { var x: Msg var y: int triggers { t: %s } guarantee %s duration 1 }"
                .formatted(name, trigger, guarantee);
    }

    private static String one(String... contracts) {
        return component("A", "i: Msg, n: int", "o: Msg, level: int, count: nat", String.join(", ", contracts));
    }

    private static boolean conflicts(String... contracts) {
        return codes(model(one(contracts), "", "")).contains("conflict");
    }

    @Test
    void contractsThatFireTogetherAndAskForDifferentThings() {
        assertThat(conflicts(rule("a", "[n > 0]", "[level > 5]"), rule("b", "[n < 9]", "[level < 5]")))
                .isTrue();
        assertThat(conflicts(rule("a", "[n > 0]", "[level > 5]"), rule("b", "[n < 1]", "[level < 5]")))
                .isFalse();
        assertThat(conflicts(rule("a", "[n = y]", "[level > y]"), rule("b", "[n = y]", "[level < y + 2]")))
                .isFalse();
        assertThat(conflicts(rule("a", "p[i]", "p[o]"), rule("b", "q[i]", "~p[o]")))
                .isTrue();
    }

    @Test
    void itMayTakeThreeOrJustOne() {
        assertThat(conflicts(
                        rule("a", "p[i]", "p[o] \\/ q[o]"), rule("b", "p[i]", "~p[o]"), rule("c", "p[i]", "~q[o]")))
                .isTrue();
        assertThat(conflicts(rule("a", "[n = y]", "[count = y]"))).isTrue();
        assertThat(conflicts(rule("a", "[n = y] /\\ [y >= 0]", "[count = y]"))).isFalse();
    }

    @Test
    void whatMerelyMightBeImpossibleIsNoConflict() {
        assertThat(conflicts(rule("a", "p[i]", "p[o]"), rule("b", "q[i]", "q[o]")))
                .isFalse();
        assertThat(conflicts(rule("a", "[i = x]", "[o != x]"))).isFalse();
        assertThat(conflicts(rule("a", "~p[i]", "p[o]"))).isFalse();
        assertThat(conflicts(rule("a", "[i = x]", "[o = x] /\\ p[o]"))).isFalse();
        assertThat(conflicts(rule("a", "[i = x] /\\ ~p[i]", "[o = x] /\\ p[o]")))
                .isTrue();
    }

    @Test
    void axiomsMakeConflictsAndRuleThemOut() {
        String exclusive = "apart: ~(p[a] /\\ q[a])";
        assertThat(codes(
                        withAxioms(exclusive, one(rule("a", "[n > 0]", "p[o]"), rule("b", "[n > 1]", "q[o]")), "", "")))
                .containsExactly("conflict");
        assertThat(codes(withAxioms(
                        exclusive, one(rule("a", "p[i]", "[level = 0]"), rule("b", "q[i]", "[level = 1]")), "", "")))
                .isEmpty();
    }

    @Test
    void alternativesOnlyConflictIfEveryChoiceDoes() {
        String either =
                "Either e { " + rule("a", "p[i]", "[level = 1]") + ", " + rule("b", "p[i]", "[level = 2]") + " }";
        assertThat(conflicts(either, rule("c", "p[i]", "[level > 1]"))).isFalse();
        assertThat(conflicts(either, rule("c", "p[i]", "[level > 2]"))).isTrue();
    }

    @Test
    void aConflictNamesItsInputsAndTouchesOnlyTheProofsThatUseTheComponent() {
        String goal =
                "Contract %s { triggers { t: p[%2$s.i] } guarantee p[%2$s.o] duration 1 proof { s: at 1 have p[%2$s.o] from [t] using %2$s.soon } }";
        var analysis = Analysis.of(model(
                component("A", "i: Msg", "o: Msg", passes("soon", "Msg", 1) + ", " + passes("late", "Msg", 2)) + ","
                        + component("B", "i: Msg", "o: Msg", passes("soon", "Msg", 1)),
                "",
                goal.formatted("g", "A") + ", " + goal.formatted("h", "B")));
        assertThat(analysis.doubtsAbout(analysis.outcomes().get(0)))
                .singleElement()
                .satisfies(warning -> {
                    assertThat(warning.message())
                            .isEqualTo("Nobody can build A: for some inputs, no output keeps both soon and late");
                    assertThat(warning.notes())
                            .contains("for example, when A.i = Msg#1 at time 1, A.i = Msg#2 at time 0");
                });
        assertThat(analysis.doubtsAbout(analysis.outcomes().get(1))).isEmpty();
    }

    @Test
    void contradictoryTriggersAndAxiomsAreVacuous() {
        assertThat(codes(model(one(rule("a", "[n > 1] /\\ [n < 1]", "p[o]")), "", "")))
                .containsExactly("vacuous");
        var analysis = Analysis.of(withAxioms(
                "all: p[a], harmless: q[a], none: ~p[k[]]", one(), "", "Contract g { guarantee p[A.o] duration 1 }"));
        assertThat(analysis.doubtsAbout(analysis.outcomes().get(0)))
                .extracting(Diagnostic::message)
                .containsExactly(
                        "The axioms D.all and D.none contradict each other, so no proof in this model shows anything");
    }
}
