package studio.apml.core.sanity;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.Models.codes;
import static studio.apml.core.Models.component;
import static studio.apml.core.Models.fixed;
import static studio.apml.core.Models.verdict;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import studio.apml.core.Analysis;
import studio.apml.core.Models;
import studio.apml.core.search.Finding;
import studio.apml.core.search.Search;
import studio.apml.core.search.Watch;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Limits;
import studio.apml.core.syntax.TextEdit;

/** Text that a person could take for something else is either read as they would, or gets a diagnostic. */
class MisreadingsTest {
    private static String model(String dataType, String inputs, String outputs, String contracts, String goal) {
        return "Pattern P { DTSpec { DT D ( %s ) } CTypes { %s } Contracts { %s } }"
                .formatted(dataType, component("A", inputs, outputs, contracts), goal);
    }

    private static String byLogic(String guarantee) {
        return "Contract g { guarantee %s duration 1 proof { s: at 1 have %<s using logic } }".formatted(guarantee);
    }

    private static String withFirstFix(String text) {
        return TextEdit.apply(
                text, Analysis.of(text).diagnostics().get(0).fixes().get(0).edits());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Sort S = nat", "Sort S = T, T = nat", "Sort T = nat, S = D.T"})
    void aSortMayBeAnotherNameForASort(String sorts) {
        assertThat(codes(model(sorts, "", "o: S", "", byLogic("[A.o >= 0]")))).isEmpty();
        assertThat(verdict(model(sorts, "", "o: S, p: S", "", byLogic("[A.o = A.p]"))))
                .isEqualTo("failed");
    }

    @Test
    void namesForSortsMayNotGoRoundInACircle() {
        assertThat(codes(model("Sort S = T, T = S", "", "", "", ""))).contains("circular-definition");
    }

    @Test
    void anEnumerationThatIsCutShortHasAFix() {
        String commas = model("Sort Light = Red, Amber, Green", "", "o: Light", "", byLogic("[A.o = Red]"));
        assertThat(verdict(commas)).isEqualTo("failed");
        assertThat(fixed(commas)).contains("Light = Red | Amber | Green");
        assertThat(withFirstFix(model("Sort Light = Red | Amber, Green", "", "", "", "")))
                .contains("Red | Amber | Green");
        assertThat(fixed(model("Sort Speed = Integer", "", "", "", ""))).contains("Speed = int");
        assertThat(codes(model("Sort Light = Red | Amber, Msg", "i: Msg", "", "", "")))
                .isEmpty();

        Analysis single =
                Analysis.of(model("Sort Speed = rational", "", "o: Speed, p: Speed", "", byLogic("[A.o = A.p]")));
        assertThat(single.doubtsAbout(single.outcomes().get(0)))
                .singleElement()
                .matches(doubt -> doubt.code() == Code.DOUBTFUL_ENUMERATION
                        && !doubt.fixes().isEmpty());
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "some: ∃x: p[x]",
                "some: ∃y, x: p[x]",
                "some: ∃y: int, x: p[x]",
                "some: G(q[y]) /\\ x: p[x]",
                "some: ∃y: q[y],\n x: p[x]",
                "some: (∃y. q[y] /\\ (z: p[x]))",
                "some: G [x = y]",
                "all: p[x], bad: r[x]",
                "all: p[x] var z: Nope",
                "all: p[x], all: q[x]",
                "all: p[x], q[x]"
            })
    void noPieceOfSkippedOrFaultyTextIsAnAxiom(String axioms) {
        String text = model(
                "Predicate p: int, q: int DTA { var x: int var y: int " + axioms + " }", "", "", "", byLogic("p[1]"));
        assertThat(Analysis.of(text))
                .matches(analysis -> analysis.architecture().axioms().isEmpty()
                        || !analysis.tree().sure());
        assertThat(verdict(text)).isEqualTo("failed");
    }

    @Test
    void anAxiomAfterASkippedFormulaCounts() {
        assertThat(verdict(model(
                        "Predicate p: int DTA { var x: int some: ∃x: ~p[x + 1], all: p[x] }",
                        "",
                        "",
                        "",
                        byLogic("p[1]"))))
                .isEqualTo("proved");
    }

    @Test
    void commasMayStandBetweenTheDeclarationsOfADataType() {
        String parts =
                "Sort S, Sort T = a | b, Predicate p: S, Operation f: S => T, Predicate q: S, T, r:, DTA { all: r[] }, Sort U,";
        Analysis analysis = Analysis.of(model(parts, "", "", "", byLogic("r[]")));
        assertThat(analysis.diagnostics()).isEmpty();
        assertThat(analysis.architecture().dataTypes().get(0).symbols())
                .map(symbol -> symbol.arguments().size())
                .containsExactly(1, 1, 2, 0);
    }

    @Test
    void activationsAndConditionalConnectionsAreSkipped() {
        Analysis analysis = Analysis.of("""
                Pattern P { CTypes {
                  CType A { OutputPorts { OutputPort o (Type: int connects B.i (a, b) { DT flex e: int  upper: cAct(a) }) }
                    Activation (a) { flex other: A  lower: ∀other. eq(other, a) } },
                  CType B { InputPorts { InputPort i (Type: int) } Contracts { flex x: int  c: G [i = x] } } } }""");
        assertThat(analysis.diagnostics()).hasSize(3).allMatch(warning -> warning.code() == Code.UNSUPPORTED);
        assertThat(analysis.architecture().connections()).isEmpty();
    }

    private static String chain(String connections) {
        return Models.chain(
                        "s1: at 1 have [A.o = v] from [t] using A.pass, s2: at 3 have [B.o = v] from [s1 with [(B.i, A.o)]] using B.pass")
                .replace("Connections { ab: (B.i, A.o) }", connections);
    }

    @Test
    void aConnectionsSectionIsTheWholeTruth() {
        assertThat(codes(chain("Connections { }"))).containsExactly("not-connected");
        assertThat(codes(fixed(chain("Connections { }")))).isEmpty();
        assertThat(verdict(chain("Conections { }"))).isEqualTo("failed");
        assertThat(codes(chain(""))).containsExactly("connections-from-proofs");
        assertThat(codes(withFirstFix(chain("")))).isEmpty();
    }

    @Test
    void theSearchLosesNoConnectionThatOnlyAProofCites() {
        String text = chain("")
                .replace("guarantee [B.o = v] duration 3", "guarantee [A.o = v] duration 1")
                .replace("using B.pass", "using missing");
        Finding.Proved found = (Finding.Proved) Search.prove(Analysis.of(text), "g", Watch.standard());
        assertThat(found.analysis().architecture().connections()).hasSize(1);
        assertThat(TextEdit.apply(text, found.edits()))
                .isEqualTo(found.analysis().text())
                .contains("Connections {");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            i: Cmd     @ var stop: Cmd triggers { t: [i = stop] }   @ This variable hides the value D.stop
            i: bool    @ var true: bool triggers { t: [i = true] }  @ This variable hides the truth value true
            i: int     @ var top: int triggers { t: [i = top] }     @ This variable hides the constant D.top
            stop: Cmd  @ triggers { t: [stop = stop] }              @ Here stop is the port A.stop, and not the value D.stop
            top: int   @ triggers { t: [top > 0] }                  @ Here top is the port A.top, and not the constant D.top
            true: bool @ triggers { t: [true = true] }              @ Here true is the port A.true, and not the truth value
            """)
    void aNameThatHidesAnotherIsADoubt(String input, String head, String message) {
        String contract = "Contract c { " + head + " guarantee [o = 1] duration 1 }";
        assertThat(Analysis.of(model("Sort Cmd = stop | go Operation top: => int", input, "o: int", contract, ""))
                        .diagnostics())
                .singleElement()
                .matches(warning -> warning.code().isDoubt())
                .extracting(Diagnostic::message)
                .asString()
                .startsWith(message);
    }

    @Test
    void inAGoalAValueOrVariableCanHideAPort() {
        String sorts = "Sort Cmd = stop | go";
        String goal = "Contract g { %s guarantee %s duration 1 }";
        assertThat(codes(model(sorts, "i: Cmd", "stop: Cmd", "", goal.formatted("", "[A.i = stop]"))))
                .containsExactly("hidden-name");
        assertThat(codes(model(sorts, "", "o: int", "", goal.formatted("var o: int", "[o = 1]"))))
                .containsExactly("hidden-name");
        assertThat(codes(model(sorts, "", "o: int", "", goal.formatted("var o: int", "[A.o = o]"))))
                .isEmpty();
        assertThat(codes(model(sorts, "i: Cmd", "stop: bool", "", goal.formatted("", "[A.i = stop]"))))
                .isEmpty();
        assertThat(codes(model("Sort int = nat", "", "", "", ""))).containsExactly("hidden-name");
    }

    @ParameterizedTest
    @CsvSource({
        "speed, sp\u0435ed, 1",
        "out, \u03BFut, 1",
        "x, \uFF58, 1",
        "x, x\uFE0F, 1",
        "other, tru\u0435, 1",
        "s1, sl, 0",
        "größe, grösse, 0"
    })
    void namesThatLookAlikeAreADoubt(String one, String other, int warnings) {
        assertThat(codes("Pattern P { DTSpec { DT D ( Sort " + one + ", " + other + " ) } }"))
                .hasSize(warnings)
                .allMatch("look-alike-names"::equals);
    }

    @ParameterizedTest
    @ValueSource(strings = {"/* \u202E a \u2066 */", "// a\u2028Sort B\n", "// a\u0085Sort B\n", "\u200F"})
    void charactersThatChangeWhatIsShownAreADoubt(String gap) {
        String text = model("Sort S " + gap, "", "", "", "");
        assertThat(codes(text)).containsExactly("invisible-character");
        assertThat(codes(withFirstFix(text))).isEmpty();
    }

    @Test
    void aChainOfImplicationsOffersBothGroupings() {
        String text =
                model("Predicate a:, b:, c:", "", "", "", "Contract g { guarantee a[] ==> b[] ==> c[] duration 1 }");
        List<String> grouped = Analysis.of(text).diagnostics().get(0).fixes().stream()
                .map(fix -> TextEdit.apply(text, fix.edits()))
                .toList();
        assertThat(grouped.get(0)).contains("a[] ==> (b[] ==> c[])");
        assertThat(grouped.get(1)).contains("(a[] ==> b[]) ==> c[]");
        assertThat(grouped).allMatch(mended -> codes(mended).isEmpty());
    }

    @Test
    void noNumberOfLesserWarningsHidesADoubt() {
        String skipped = "Behavior { } ".repeat(Limits.DIAGNOSTICS + 1);
        assertThat(codes(model(skipped + "Sort One = only", "", "", "", ""))).contains("doubtful-enumeration");
    }
}
