package studio.apml.core.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;
import static studio.apml.core.Models.chain;
import static studio.apml.core.Models.codes;
import static studio.apml.core.Models.component;
import static studio.apml.core.Models.firstError;
import static studio.apml.core.Models.fixed;
import static studio.apml.core.Models.model;
import static studio.apml.core.Models.verdict;

import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.Models;
import studio.apml.core.logic.Effort;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;

/** One slip is one message, and its fix mends it. */
class RefusalsTest {
    private static final String FIRST = "s1: at 1 have [A.o = v] from [t] using A.pass, ";

    private static void assertMended(String text, String code, String message) {
        assertThat(codes(text)).containsExactly(code);
        assertThat(firstError(text).message()).isEqualTo(message);
        assertThat(verdict(text)).isEqualTo("failed");
        assertThat(verdict(fixed(text))).isEqualTo("proved");
    }

    @Test
    void theWrongTime() {
        assertMended(
                chain(FIRST + "s2: at 2 have [B.o = v] from [s1 with [ab]] using B.pass"),
                "wrong-time",
                "B.pass starts at time 1 with s1 and has the duration 2, so it gives its result at time 3, not at time 2");
    }

    @Test
    void aConnectionThatIsNotCited() {
        assertMended(
                chain(FIRST + "s2: at 3 have [B.o = v] from [s1] using B.pass"),
                "trigger-not-met",
                "B.pass needs B.i = v at time 1, which s1 does not give");
    }

    @Test
    void aMissingReference() {
        assertMended(
                chain(FIRST + "s2: at 3 have [B.o = v] using B.pass"),
                "missing-reference",
                "To give its result at time 3, B.pass needs B.i = x at time 1, but s2 cites nothing at that time");
    }

    @Test
    void aReferenceAtAnotherTime() {
        assertMended(
                chain(FIRST + "s2: at 3 have [B.o = v] from [s1 with [ab], t] using B.pass"),
                "stray-reference",
                "t holds at time 0, but here B.pass only looks at time 1");
    }

    @Test
    void aStateThatSaysSomethingElseComesWithValues() {
        String text = chain(FIRST + "s2: at 3 have [B.o = w] from [s1 with [ab]] using B.pass");
        assertMended(text, "state-not-implied", "At time 3, B.pass gives B.o = v, from which B.o = w does not follow");
        assertThat(firstError(text).notes())
                .anyMatch(note -> note.startsWith("for example, B.o = Msg#1 at time 3, w = Msg#2"));
        assertThat(firstError(text))
                .extracting(Diagnostic::contract, Diagnostic::step)
                .containsExactly("g", "s2");
    }

    @Test
    void aConjunctThatAnEarlierStepLeftOut() {
        String text = model(
                component(
                                "A",
                                "i: Msg",
                                "o: Msg, copy: Msg",
                                "Contract both { var x: Msg triggers { t: [i = x] } guarantee [o = x] /\\ [copy = x] duration 1 }")
                        + "," + component("B", "i: Msg", "o: Msg", Models.passes("pass", "Msg", 1)),
                "ab: (B.i, A.copy)",
                """
                Contract g { var v: Msg triggers { t: [A.i = v] } guarantee [B.o = v] duration 2 proof {
                  s1: at 1 have [A.o = v] \\/ p[A.o] from [t] using A.both,
                  s2: at 2 have [B.o = v] from [s1 with [ab]] using B.pass } }""");
        assertMended(text, "trigger-not-met", "B.pass needs B.i = v at time 1, which s1 does not give");
        assertThat(firstError(text).notes()).contains("s1 says nothing about A.copy, which feeds B.i");
        assertThat(fixed(text)).contains("have ([A.o = v] \\/ p[A.o]) /\\ [A.copy = v] from");
    }

    @Test
    void misspeltNames() {
        assertMended(
                chain(FIRST + "s2: at 3 have [B.o = v] from [s1 with [ab]] using B.pas"),
                "unknown-name",
                "B has no contract named pas");
        assertMended(
                chain(FIRST + "s2: at 3 have [B.o = v] from [s1 with [ba]] using B.pass"),
                "unknown-name",
                "There is no connection named ba");
        assertMended(
                chain(FIRST + "s2: at 3 have [B.o = v] from [S1 with [ab]] using B.pass"),
                "unknown-name",
                "There is no trigger or earlier step named S1");
    }

    @Test
    void aFaultyStepIsReportedOnce() {
        assertThat(codes(chain(FIRST + "s2: at 3 have [B.oo = vv] from [s9 with [zz]] using B.pas")))
                .containsExactly("unknown-name");
    }

    @Test
    void laterStepsAreCheckedAsIfAFaultyOneHeld() {
        var outcome = Analysis.of(
                        chain(
                                "s1: at 1 have [A.o = w] from [t] using A.pass, s2: at 3 have [B.o = w] from [s1 with [ab]] using B.pass"))
                .outcomes()
                .get(0);
        assertThat(outcome.steps())
                .extracting(CheckedStep::status)
                .containsExactly(CheckedStep.Status.FAULTY, CheckedStep.Status.VALID);
    }

    @Test
    void anIncompleteProofIsOpenAndSaysWhatIsLeft() {
        var analysis = Analysis.of(chain(FIRST));
        assertThat(analysis.outcomes().get(0).verdict()).isEqualTo(Verdict.OPEN);
        assertThat(analysis.diagnostics())
                .extracting(Diagnostic::message)
                .containsExactly("The proof has yet to show B.o = v at time 3");
    }

    @Test
    void aStepThatNothingUsesIsPointedOut() {
        String text = chain(
                FIRST
                        + "spare: at 1 have [A.o = v] from [t] using A.pass, s2: at 3 have [B.o = v] from [s1 with [ab]] using B.pass");
        assertThat(verdict(text)).isEqualTo("proved");
        assertThat(Analysis.of(text).diagnostics())
                .extracting(Diagnostic::code, Diagnostic::step)
                .containsExactly(tuple(Code.UNUSED_STEP, "spare"));
    }

    @Test
    void whenTheEffortIsSpentTheVerdictIsUnknown() {
        var analysis = Analysis.of(
                chain(FIRST + "s2: at 3 have [B.o = v] from [s1 with [ab]] using B.pass"), Effort.standard(() -> true));
        assertThat(analysis.outcomes().get(0).verdict()).isEqualTo(Verdict.UNKNOWN);
        assertThat(analysis.diagnostics()).extracting(Diagnostic::code).containsOnly(Code.SOLVER_LIMIT);
    }

    @Test
    void aStepOnABrokenLemmaSaysSo() {
        String text = model(Models.CHAIN, "", """
                Lemma l { triggers { t: p[A.i] } guarantee q[A.o] duration 1 proof { s: at 1 have q[A.o] from [t] using A.pass } },
                Contract g { triggers { t: p[A.i] } guarantee q[A.o] duration 1 proof { s: at 1 have q[A.o] from [t] using l } }""");
        assertThat(verdict(text)).isEqualTo("failed");
        assertThat(Analysis.of(text).diagnostics())
                .last()
                .extracting(Diagnostic::message)
                .isEqualTo("s rests on l, which has an error in its proof");
    }
}
