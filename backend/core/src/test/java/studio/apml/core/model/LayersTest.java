package studio.apml.core.model;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import studio.apml.core.Analysis;
import studio.apml.core.Models;
import studio.apml.core.search.Search;
import studio.apml.core.search.Watch;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.TextEdit;

class LayersTest {
    private static final String PORTS =
            "InputPorts { InputPort i (Type: int) } OutputPorts { OutputPort o (Type: int) }";
    private static final String DELAY = "CType Delay { " + PORTS
            + " Contracts { Contract pass { var x: int triggers { t: i = x } guarantee o = x duration 1 } } }";

    /** Two parts in a row, each of which takes {@code each}. */
    private static String pair(String part, int each, int promised) {
        return PORTS + """
                 Components { a: %s, b: %<s } Connections { enter: (a.i, i), on: (b.i, a.o), leave: (o, b.o) }
                Contracts { Contract pass { var x: int triggers { t: i = x } guarantee o = x duration %d proof {
                  s1: at %d have a.o = x from [t with [enter]] using a.pass,
                  s2: at %d have b.o = x from [s1 with [on]] using b.pass,
                  s3: at %<d have o = x from [s2 with [leave]] using logic } } }
                """.formatted(part, promised, each, 2 * each);
    }

    private static final String MODEL = "Pattern P { CTypes { CType Four { " + pair("Two", 2, 4) + " }, CType Two { "
            + pair("Delay", 1, 2) + " }, " + DELAY + " } " + pair("Four", 4, 8) + " }";

    private static List<String> verdicts(String text) {
        return Analysis.of(text).outcomes().stream()
                .map(outcome -> outcome.name() + " " + outcome.verdict().id())
                .toList();
    }

    private static List<String> doubts(String text, String goal) {
        Analysis analysis = Analysis.of(text);
        return analysis.doubtsAbout(analysis.outcome(goal).orElseThrow()).stream()
                .map(Diagnostic::message)
                .toList();
    }

    @Test
    void eachTypeIsProvedOnceAndTheTopRestsOnTheLeaves() {
        Analysis analysis = Analysis.of(MODEL);
        assertThat(analysis.diagnostics()).isEmpty();
        assertThat(verdicts(MODEL)).containsExactly("Four.pass proved", "Two.pass proved", "pass proved");
        assertThat(analysis.architecture().layers()).map(Architecture::id).containsExactly("Two", "Four", "");
        assertThat(analysis.foundations().of(analysis.outcome("pass").orElseThrow()))
                .map(Contract::id)
                .containsExactly("pass", "Four.pass", "Two.pass", "Delay.pass");
        assertThat(analysis.proofsThatNeed(
                        analysis.architecture().contract("Delay.pass").orElseThrow()))
                .hasSize(3);
    }

    @Test
    void aGapBelowIsADoubtHoweverDeep() {
        String text = MODEL.replace("s1: at 1 have", "s1: at 0 have");
        assertThat(verdicts(text)).containsExactly("Four.pass proved", "Two.pass failed", "pass proved");
        assertThat(doubts(text, "pass"))
                .containsExactly("pass is proved in its own layer, but rests on Two.pass, which is not proved");
    }

    @Test
    void soIsAConflictInALeaf() {
        String text = MODEL.replace("duration 1 }", "duration 1 }, Contract other { guarantee o = 0 duration 1 }");
        assertThat(doubts(text, "pass")).singleElement().asString().startsWith("Nobody can build Delay");
    }

    @Test
    void aTypeThatContainsItselfThroughAnotherProvesNothing() {
        String text = MODEL.replace("a: Delay, b: Delay", "a: Delay, b: Delay, c: Four");
        assertThat(Models.codes(text)).contains("circular-definition");
        assertThat(verdicts(text)).containsExactly("Four.pass failed", "Two.pass failed", "pass failed");
    }

    @Test
    void aTypesContractNamesOnlyItsOwnPortsAndItsLemmaIsHidden() {
        String text = MODEL.replace("guarantee o = x duration 2", "guarantee b.o = x duration 2");
        assertThat(Models.firstError(text).code()).isEqualTo(Code.FAULTY_DECLARATION);
        Diagnostic inside = Analysis.of(text).diagnostics().stream()
                .filter(one -> one.code() == Code.PORT_NOT_ALLOWED)
                .findFirst()
                .orElseThrow();
        String lemma = TextEdit.apply(text, inside.fixes().get(0).edits());
        assertThat(verdicts(lemma)).startsWith("Four.pass failed", "Two.pass proved");
        assertThat(Models.firstError(lemma).code()).isEqualTo(Code.UNKNOWN_NAME);
    }

    @Test
    void withoutComponentsTheOutermostTypesAreTheComponents() {
        String text = "Pattern P { CTypes { CType Two { " + pair("Delay", 1, 2) + " }, " + DELAY + " } }";
        assertThat(Analysis.of(text).architecture().components())
                .map(Component::name)
                .containsExactly("Two");
    }

    @Test
    void aLayerWithNoPartsHasGoalsAndNoAssumptions() {
        String wire = "Pattern P { CTypes { CType Wire { " + PORTS
                + " Contracts { Contract same { guarantee o = i duration 1 } } Components { } %s } } }";
        assertThat(Search.prove(Analysis.of(wire.formatted("")), "Wire.same", Watch.standard())
                        .verdict())
                .isEqualTo("refuted");
        assertThat(Search.prove(Analysis.of(wire.formatted("Connections { w: (o, i) }")), "Wire.same", Watch.standard())
                        .verdict())
                .isEqualTo("proved");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            a: Delay, b: Delay          @ a: Delay, b: Dealy                         @ unknown-name
            a: Delay, b: Delay          @ a: Delay, b: Delay, a: Delay               @ duplicate-name
            CType Delay {               @ CType Delay { Connections { }              @ bad-connection
            CType Delay { InputPorts {  @ CType Delay { InputPorts { InputPort j (Type: int connects a.o), @ bad-connection
            CType Two {                 @ CType Two { Contracts { Either e { } }     @ syntax
            """)
    void whatALayerCannotHaveIsAnError(String old, String slip, String code) {
        assertThat(Models.codes(MODEL.replace(old, slip))).contains(code);
    }

    @Test
    void aProofInALayerCannotInventAConnection() {
        String text = MODEL.replace("Connections { enter: (a.i, i), on: (b.i, a.o), leave: (o, b.o) }", "")
                .replace("[enter]", "[(a.i, i)]")
                .replace("[on]", "[(b.i, a.o)]")
                .replace("[leave]", "[(o, b.o)]");
        assertThat(Models.codes(text)).containsOnly("not-connected");
        for (int i = 0; i < 9; i++) {
            text = Models.fixed(text);
        }
        assertThat(Analysis.of(text).isAllProved()).isTrue();
    }

    @Test
    void anErrorInsideAPartDoesNotKeepAGoalFromBeingRefuted() {
        String text = MODEL.replace("duration 8", "duration 7").replace("s1: at 1 have a.o", "s1: at 1 have a.oo");
        assertThat(Search.prove(Analysis.of(text), "pass", Watch.standard()).verdict())
                .isEqualTo("refuted");
        assertThat(Search.prove(
                                Analysis.of(text.replace("o = x duration 4", "oo = x duration 4")),
                                "pass",
                                Watch.standard())
                        .verdict())
                .isEqualTo("failed");
    }
}
