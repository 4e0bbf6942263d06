package studio.apml.core.sanity;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.Models.codes;
import static studio.apml.core.Models.component;
import static studio.apml.core.Models.model;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import studio.apml.core.Analysis;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.TextEdit;

class EmptyProofTest {
    private static final String SENSOR =
            component("S", "i: int", "o: int", "Contract c { guarantee [o <= 100] duration 1 }");
    private static final String ALARM = component(
            "B",
            "i: int",
            "alarm: bool",
            "Contract c { triggers { t: [i > 120] } guarantee [alarm = true] duration 1 }");

    private static List<String> doubts(String text) {
        Analysis analysis = Analysis.of(text);
        assertThat(analysis.isAllProved()).isTrue();
        return analysis.doubtsAbout(analysis.outcome("g").orElseThrow()).stream()
                .map(Diagnostic::message)
                .toList();
    }

    private static String alarms(int level, String proof) {
        return model(
                SENSOR + "," + ALARM,
                "w: (B.i, S.o)",
                "Lemma g { triggers { t: [S.i = 0], u: [S.o > %d] at 1 } guarantee [B.alarm = true] duration 2 proof { %s } }"
                        .formatted(level, proof));
    }

    @Test
    void aTriggerThatAComponentRulesOutIsNamedWithIt() {
        assertThat(doubts(alarms(
                        120,
                        "s: at 1 have [S.o <= 100] using S.c, z: at 2 have [B.alarm = true] from [s, u] using logic")))
                .singleElement()
                .asString()
                .startsWith("The proof of g shows nothing: no run agrees with the trigger u and S.c");
    }

    @Test
    void thatHoldsTooIfTheProofDoesNotCiteTheComponent() {
        String proof = "s: at 2 have [B.alarm = true] from [u with [w]] using B.c";
        assertThat(doubts(alarms(120, proof))).hasSize(1);
        assertThat(doubts(alarms(120, proof).replace("o <= 100", "o <= 200"))).isEmpty();
    }

    private static String cases(String triggers) {
        return model(SENSOR, "", """
                Contract g { triggers { %s } guarantee [S.o <= 100] duration 2 proof { s: during 1..2 have [S.o <= 100] using S.c,
                  cases at 1 { case high: [S.o > 110] { }, case low: [S.o <= 110] { } } } }""".formatted(triggers));
    }

    @Test
    void aCaseThatIsClosedOnPurposeIsFine() {
        assertThat(doubts(cases("t: [S.i = 0]"))).isEmpty();
        assertThat(doubts(cases("t: [S.i = 0]")
                        .replace("S.o > 110", "S.i > 1] /\\ [S.i < 1")
                        .replace("S.o <= 110", "0 = 0")))
                .isEmpty();
    }

    private static String either(String raw, String triggers) {
        String alternatives =
                "Either m { Contract good { guarantee [o = 0] duration 1 }, Contract raw { var x: int triggers { t: [i = x] } guarantee "
                        + raw + " duration 1 } }";
        return model(
                component("A", "i: int", "o: nat", alternatives), "", """
                Contract g { triggers { %s } guarantee [A.o = 0] duration 2 proof { cases A.m {
                  case good { s: at 2 have [A.o = 0] using A.good },
                  case raw { s: at 1 have %s from [t] using A.raw, z: at 2 have [A.o = 0] from [s, u] using logic } } } }""".formatted(triggers, raw.replace("x", "0")));
    }

    @Test
    void anAlternativeThatCannotBeKeptIsADoubtButOneThatIsObservedNotToBeIsNot() {
        assertThat(doubts(either("[o = x - 1]", "t: [A.i = 0], u: [A.i = 0] at 1")))
                .singleElement()
                .asString()
                .startsWith("The case raw of g shows nothing");
        assertThat(doubts(either("[o = x + 1]", "t: [A.i = 0], u: [A.o = 0] at 1")))
                .isEmpty();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            guarantee [lo[] <= o] /\\ [o <= hi[]]                             @ lo and hi mean @ lo[] ≤ hi[]
            var m: int triggers { t: [i = enc[m]] } guarantee [o = m]        @ enc means      @ ⇒
            var x: int triggers { t: [i = x] } guarantee [count = enc[x]]    @ enc means      @ ≥ 0
            """)
    void aConflictThatDependsOnAnOperationSaysSoAndOffersTheAxiom(String statement, String operations, String law) {
        String text = "Pattern P { DTSpec { DT D ( Operation lo: => int, hi: => int, enc: int => int ) } CTypes { "
                + component("A", "i: int", "o: int, count: nat", "Contract c { " + statement + " duration 1 }")
                + " } }";
        Diagnostic conflict = Analysis.of(text).diagnostics().get(0);
        assertThat(conflict.message()).startsWith("Whether A can be built depends on what " + operations);
        assertThat(conflict.notes()).last().asString().contains(law);
        assertThat(codes(TextEdit.apply(text, conflict.fixes().get(0).edits()))).isEmpty();
    }

    @Test
    void aConflictThatNoMeaningRemovesStaysOne() {
        String contract =
                "Contract c { triggers { t: p[i] } guarantee [n = size[k[]]] /\\ [n > size[k[]]] duration 1 }";
        assertThat(Analysis.of(model(component("A", "i: Msg", "n: int", contract), "", ""))
                        .diagnostics())
                .singleElement()
                .extracting(Diagnostic::message)
                .asString()
                .startsWith("Nobody can build A");
    }
}
