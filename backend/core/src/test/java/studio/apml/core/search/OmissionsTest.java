package studio.apml.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import studio.apml.core.Analysis;
import studio.apml.core.Models;

/** {@code refuted} means false, so a run that leaves something out is not one. */
class OmissionsTest {
    private static final String GOAL =
            "Contract g { var v: Msg triggers { t: [A.i = v] } guarantee [B.o = v] duration 4 }";
    private static final String MODEL = Models.withAxioms(
            "law: p[a]",
            Models.CHAIN + "," + Models.component("C", "i: Msg", "o: Msg", Models.passes("echo", "Msg", 7)),
            "ab: (B.i, A.o), bc: (C.i, B.o)",
            GOAL);

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            [o = x] duration 2   @ [oo = x] duration 2        @ failed
            [o = x] duration 1   @ [o = ] duration 1          @ failed
            [o = x] duration 1   @ [o = x] duration 0         @ failed
            ab: (B.i, A.o)       @ ab: (B.i, A.oo)            @ failed
            ab: (B.i, A.o)       @ ab: (B.j, A.o)             @ failed
            law: p[a]            @ law: p[c]                  @ failed
            law: p[a]            @ law: ∃a. p[a]              @ unknown
            CType A {            @ CType A { Behavior { }     @ unknown
            CType A {            @ CType A { Parameters { }   @ refuted
            [o = x] duration 7   @ [oo = x] duration 7        @ refuted
            bc: (C.i, B.o)       @ bc: (C.i, C.oo)            @ refuted
            duration 4 }         @ duration 4 }, Lemma l { guarantee [oo = 1] duration 1 } @ refuted
            """)
    void onlyWhatCouldBearOnTheGoalKeepsItFromBeingRefuted(String old, String slip, String verdict) {
        assertThat(MODEL).contains(old);
        Finding finding = Search.prove(Analysis.of(MODEL.replace(old, slip)), "g", Watch.standard());
        assertThat(finding.verdict()).isEqualTo(verdict);
        assertThat(finding.run().orElseThrow().notes().toString().contains("rests on leaving out"))
                .isEqualTo(!verdict.equals("refuted"));
    }

    @Test
    void theVerdictSaysWhatToMendFirst() {
        Finding finding = Search.prove(
                Analysis.of(MODEL.replace("[o = x] duration 2", "[oo = x] duration 2")), "g", Watch.standard());
        assertThat(((Finding.Failed) finding).reason()).startsWith("mend B.pass in line 6 first (");
    }
}
