package studio.apml.core.edit;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.edit.Edited.CROSSING;
import static studio.apml.core.edit.Edited.PAPER;
import static studio.apml.core.edit.Edited.edit;
import static studio.apml.core.edit.Edited.refusal;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import studio.apml.core.Formatter;
import studio.apml.core.Models;
import studio.apml.core.syntax.Diagnostics;

class ExtractionTest {
    /** A feeds both B and C, and D adds what these two pass on. */
    private static String diamond(String times, String steps) {
        String forward = Models.passes("pass", "int", 1);
        return Models.model(
                Stream.of("A", "B", "C")
                                .map(name -> Models.component(name, "i: int", "o: int", forward) + ",")
                                .collect(Collectors.joining())
                        + Models.component(
                                "Sum",
                                "a: int, b: int",
                                "o: int",
                                "Contract add { var x: int var y: int triggers { t: [a = x] /\\ [b = y] } guarantee [o = x + y] duration 1 }"),
                "ab: (B.i, A.o), ac: (C.i, A.o), bs: (Sum.a, B.o), cs: (Sum.b, C.o)",
                "Contract g { var v: int triggers { t: [A.i = v] " + times
                        + " } guarantee [Sum.o = 2 * v] duration 3 proof { " + steps + " } }");
    }

    private static final String DIAMOND = diamond("at 0", """
            s1: at 1 have [A.o = v] from [t] using A.pass,
            s2: at 2 have [B.o = v] from [s1 with [ab]] using B.pass,
            s3: at 2 have [C.o = v] from [s1 with [ac]] using C.pass,
            s4: at 3 have [Sum.o = 2 * v] from [s2 with [bs], s3 with [cs]] using Sum.add""");

    private static Edit extract(String contract, String... steps) {
        return new Edit.ExtractLemma(contract, List.of(steps), "part");
    }

    @Test
    void whatTheStepsCiteBecomesTheTriggersAndTimeStartsThere() {
        Edited edited =
                edit(Formatter.format(DIAMOND, new Diagnostics()).orElseThrow(), extract("g", "s2", "s3", "s4"));
        assertThat(edited.allProved().text()).contains("""
                    Lemma part {
                      var v: int
                      triggers {
                        s1: [A.o = v]
                      }
                      guarantee [Sum.o = 2 * v]
                      duration 2
                      proof {
                        s2: at 1 have [B.o = v] from [s1 with [ab]] using B.pass,
                        s3: at 1 have [C.o = v] from [s1 with [ac]] using C.pass,
                        s4: at 2 have [Sum.o = 2 * v] from [s2 with [bs], s3 with [cs]] using Sum.add
                      }
                    },
                    Contract g {
                """, """
                        s1: at 1 have [A.o = v] from [t] using A.pass,
                        s4: at 3 have [Sum.o = 2 * v] from [s1] using part
                """);
    }

    @Test
    void resultsAtOneTimeBecomeOneState() {
        assertThat(edit(DIAMOND, extract("g", "s1", "s2", "s3")).allProved().text())
                .contains(
                        "s3: at 2 have [B.o = v] /\\ [C.o = v] from [t] using part",
                        "from [s3 with [bs, cs]] using Sum.add");
    }

    @Test
    void anIntervalThatIsCausedOnceBecomesMeanwhile() {
        assertThat(edit(CROSSING, extract("safe", "s2")).allProved().added())
                .contains(
                        "meanwhile [Control.close = true]",
                        "s2: during 2..4 have [Control.close = true] from [s1] using part, // held");
    }

    @Test
    void anIntervalThatIsCausedAtEachTimeBecomesOneOfThem() {
        String held = diamond("during 0..2", """
                s1: during 1..3 have [A.o = v] from [t] using A.pass,
                s2: during 2..4 have [B.o = v] from [s1 with [ab]] using B.pass""");
        Edited edited = edit(held, extract("g", "s1", "s2"));
        assertThat(edited.added()).contains("s1: at 1 have [A.o = v] from [t] using A.pass,", "duration 2");
        assertThat(edited.text()).contains("s2: during 2..4 have [B.o = v] from [t] using part");
        assertThat(edited.analysis().hasError()).isFalse();
    }

    @Test
    void aNamedValueAndTheConditionOfACaseBecomeTriggers() {
        assertThat(edit(CROSSING, extract("announced", "s0", "s1")).allProved().added())
                .contains("var who: Rail.Train", "s0: [Sensor.seen = who]");
        assertThat(edit(CROSSING, extract("neverNegative", "back/s1"))
                        .allProved()
                        .added())
                .contains("back: [Sensor.speed < 0]");
    }

    @Test
    void worksInThePapersDialect() {
        assertThat(edit(PAPER, extract("relayed", "s1", "s2"))
                        .allProved()
                        .analysis()
                        .outcomes())
                .hasSize(2);
    }

    @Test
    void saysWhyStepsCannotBeALemma() {
        assertThat(refusal(DIAMOND, extract("g", "s1", "s2")))
                .isEqualTo(
                        "A lemma gives only what its last steps say, which is s2 at time 2, but s3 needs s1; leave s1 out.");
        assertThat(refusal(DIAMOND.replace("s2: at 2", "s2: at 7"), extract("g", "s2")))
                .startsWith("s2 is not valid");
        assertThat(refusal(CROSSING, extract("safe", "quick/s3"))).contains("the alternative Barrier.quick");
        assertThat(refusal(CROSSING, extract("safe", "s2", "slow/s4"))).contains("one case");
        assertThat(refusal(CROSSING, extract("safe", "slow/s4"))).contains("guarantee comes after its triggers");
        assertThat(refusal(CROSSING, new Edit.ExtractLemma("safe", List.of("s1"), "announced")))
                .contains("already");
    }
}
