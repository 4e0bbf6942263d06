package studio.apml.core.search;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.Models.component;
import static studio.apml.core.Models.model;
import static studio.apml.core.Models.passes;

import java.util.List;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.search.Counterexample.Cause;
import studio.apml.core.syntax.TextEdit;

class CausesTest {
    private static final String WIRES = "a: (Logic.i, Sensor.o), b: (Motor.i, Logic.o)";
    private static final String SENSOR_AND_LOGIC = relay("Sensor", "", "", 20) + "," + relay("Logic", "", "", 10);
    private static final String CHAIN = SENSOR_AND_LOGIC + "," + relay("Motor", "", "", 200);

    private static String relay(String name, String when, String meanwhile, int duration) {
        return component(
                name,
                "i: Mode",
                "o: Mode",
                "Contract on { triggers { t: [i = On] %s } guarantee [o = On] %s duration %d }"
                        .formatted(when, meanwhile, duration));
    }

    private static String goal(String promise, int duration) {
        return "Contract g { triggers { t: [Sensor.i = On] } guarantee " + promise + " duration " + duration + " }";
    }

    private static Finding find(String text) {
        return Search.prove(Analysis.of(text), "g", Watch.standard());
    }

    /** Each fix that comes with one must make the contract true. */
    private static List<String> causes(String text) {
        List<Cause> causes = ((Finding.Refuted) find(text)).counterexample().causes();
        causes.stream()
                .filter(cause -> cause.fix() != null)
                .forEach(cause -> assertThat(
                                find(TextEdit.apply(text, cause.fix().edits())))
                        .as(cause.message())
                        .isInstanceOf(Finding.Proved.class));
        return causes.stream().map(Cause::message).toList();
    }

    @Test
    void aResultThatComesEarlyNeedNotLast() {
        assertThat(causes(model(CHAIN, WIRES, goal("[Motor.o = On]", 300))))
                .containsExactly(
                        "The result Motor.o = On arrives at time 230, and nothing says that it lasts until time 300."
                                + " From time 0 it takes 20 in Sensor, 10 in Logic and 200 in Motor."
                                + " The contract holds with duration 230.",
                        "Sensor.on would have to start at time 70, but nothing says that Sensor.i = On at time 70.");
    }

    @Test
    void aResultMayComeFarTooLate() {
        assertThat(causes(model(CHAIN, WIRES, goal("[Motor.o = On]", 100))))
                .singleElement()
                .asString()
                .startsWith("The result Motor.o = On arrives only at time 230, but is promised for time 100.")
                .endsWith("holds with duration 230.");
    }

    @Test
    void aResultThatIsHeldIsToldWithBothItsEnds() {
        String parts = SENSOR_AND_LOGIC + "," + relay("Motor", "", "meanwhile [o = On]", 50);
        assertThat(causes(model(parts, WIRES, goal("[Motor.o = On]", 300))).get(0))
                .contains("arrives at time 31 and holds until time 80, but nothing says that it lasts until time 300")
                .endsWith("holds with duration 80.");
    }

    @Test
    void thePartsOfAGuaranteeMayArriveAtDifferentTimes() {
        assertThat(causes(model(CHAIN, WIRES, goal("[Logic.o = On] /\\ [Motor.o = On]", 230)))
                        .get(0))
                .startsWith("The result Logic.o = On arrives at time 30, and nothing says that it lasts until time 230")
                .doesNotContain("Motor.o", "holds with");
    }

    @Test
    void partsThatArriveTogetherAreToldTogether() {
        assertThat(causes(model(CHAIN, WIRES, goal("[Logic.o = On] /\\ [Logic.o != Off]", 90)))
                        .get(0))
                .startsWith("The result Logic.o = On ∧ Logic.o ≠ Off arrives at time 30,");
    }

    @Test
    void whatIsPromisedMeanwhileMayComeLate() {
        assertThat(causes(model(CHAIN, WIRES, goal("[Logic.o = On] meanwhile [Sensor.o = On]", 30)))
                        .get(0))
                .startsWith("The result Sensor.o = On arrives only at time 20, but is promised for time 1.");
    }

    @Test
    void twoWaysMayMissEachOther() {
        String voter = component(
                "Voter",
                "a: Mode, b: Mode",
                "o: Mode",
                "Contract both { triggers { t: [a = On] /\\ [b = On] } guarantee [o = On] duration 5 }");
        String wires = "l: (Logic.i, Sensor.o), a: (Voter.a, Sensor.o), b: (Voter.b, Logic.o)";
        assertThat(causes(model(SENSOR_AND_LOGIC + "," + voter, wires, goal("[Voter.o = On]", 35)))
                        .get(0))
                .isEqualTo("Voter.both needs Voter.a and Voter.b at the same time. But Voter.a arrives at time 20 and"
                        + " Voter.b arrives at time 30, and nothing says that what arrives lasts.");
    }

    @Test
    void aComponentOnTheWayMayNeedItsInputForLonger() {
        String parts = SENSOR_AND_LOGIC + "," + relay("Motor", "during 0..3", "", 200);
        assertThat(causes(model(parts, WIRES, goal("[Motor.o = On]", 230))).get(0))
                .startsWith(
                        "Motor.on needs Motor.i during 0..3, counted from its start. But Motor.i arrives at time 30");
    }

    @Test
    void aSourceThatNeedsNoTriggerMayStartLate() {
        String source = component("Sensor", "i: Mode", "o: Mode", "Contract on { guarantee [o = On] duration 90 }");
        assertThat(causes(model(
                                source + "," + relay("Logic", "", "", 10),
                                "a: (Logic.i, Sensor.o)",
                                goal("[Logic.o = On]", 5)))
                        .get(0))
                .contains("arrives only at time 100", "holds with duration 100");
    }

    @Test
    void aLoopBringsTheResultRoundAgain() {
        String parts = component("A", "i: Msg", "o: Msg", passes("pass", "Msg", 100));
        String goal = "Lemma g { triggers { t: p[A.i] } guarantee p[A.o] duration 260 }";
        assertThat(causes(model(parts, "a: (A.i, A.o)", goal)).get(0)).contains("holds with duration 300");
    }

    @Test
    void timingIsNotBlamedForAResultThatNeverComes() {
        assertThat(causes(model(CHAIN, WIRES, goal("[Motor.o = Off]", 230))))
                .containsExactly("At time 230 the contracts give Motor.o = On.");
    }
}
