package studio.apml.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.Models.CHAIN;
import static studio.apml.core.Models.codes;
import static studio.apml.core.Models.component;
import static studio.apml.core.Models.fixed;
import static studio.apml.core.Models.model;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.Models;

class WellFormedTest {
    private static String contract(String body) {
        return model(component("A", "i: Msg, n: int, m: Mode", "o: Msg", "Contract c { " + body + " }"), "", "");
    }

    private static void assertMended(String text, String code) {
        assertThat(codes(text)).containsExactly(code);
        assertThat(codes(fixed(text))).isEmpty();
    }

    @Test
    void aGuaranteeThatReadsAnInputIsOfferedAVariable() {
        assertMended(contract("guarantee [o = i] duration 1"), "port-not-allowed");
        assertMended(contract("var x: int triggers { t: [n = x] } guarantee [o = i] duration 1"), "port-not-allowed");
        assertThat(fixed(contract("guarantee [o = i] duration 1")))
                .contains("var iValue: D.Msg triggers { read_i: [i = iValue] } guarantee [o = iValue]");
    }

    @Test
    void theTimesOfAContract() {
        assertMended(contract("triggers { t: p[i] at 2 } guarantee p[o] duration 3"), "trigger-time");
        assertMended(
                contract("triggers { t: p[i], u: q[i] at 2, w: q[i] at 1 } guarantee p[o] duration 3"), "trigger-time");
        assertMended(contract("triggers { t: p[i] during 0..2 } guarantee p[o] duration 2"), "duration-too-short");
        assertMended(contract("guarantee p[o] duration 0"), "duration-too-short");
    }

    @Test
    void namesThatNearlyFit() {
        assertMended(contract("triggers { t: [m = Of] } guarantee p[o] duration 1"), "unknown-name");

        assertMended(contract("var x: D.Mgs guarantee p[o] duration 1"), "unknown-name");
    }

    @Test
    void sorts() {
        assertThat(codes(contract("triggers { t: [i < 3] } guarantee p[o] duration 1")))
                .containsExactly("sort-mismatch");
        assertThat(codes(contract("triggers { t: [m = n] } guarantee p[o] duration 1")))
                .containsExactly("sort-mismatch");
        assertThat(codes(contract("guarantee g[o] duration 1"))).containsExactly("sort-mismatch");
        assertThat(codes(contract("guarantee p[o, o] duration 1"))).containsExactly("wrong-arity");
    }

    @Test
    void aQualifierMayBeDroppedWhereOnlyOneDeclarationFits() {
        String text = """
                Pattern P { DTSpec { DT Door ( Sort State = Open | Shut Predicate ok: State ), DT Valve ( Sort Flow = Open | Closed Predicate ok: Flow ) }
                CTypes { CType A { InputPorts { InputPort i (Type: State) } OutputPorts { OutputPort o (Type: Flow) }
                  Contracts { Contract c { triggers { t: [Open = i] /\\ ok[i] } guarantee %s duration 1 } } } } }""";
        assertThat(codes(text.formatted("[o = Open] /\\ ok[o]"))).isEmpty();
        assertThat(codes(text.formatted("ok[Open]"))).containsExactly("ambiguous-name");
    }

    @Test
    void connectionsMayBeSaidOnPortsAndAgainByName() {
        String onBothEnds = CHAIN.replaceFirst("o \\(Type: Msg", "o (Type: Msg connects B.i");
        var analysis = Analysis.of(model(onBothEnds, "ab: (B.i, A.o)", ""));
        assertThat(analysis.diagnostics()).isEmpty();
        assertThat(analysis.architecture().connections()).hasToString("[ab]");
        assertThat(codes(model(onBothEnds, "loop: (B.i, B.o)", ""))).containsExactly("already-connected");
    }

    @Test
    void ofTwoDeclarationsTheSecondIsTheError() {
        String text = model(CHAIN + "," + component("A", "", "", ""), "", "");
        assertThat(codes(text)).containsExactly("duplicate-name");
        assertThat(Models.firstError(text).span().start()).isEqualTo(text.lastIndexOf("CType A") + "CType ".length());
    }

    @Test
    void onlyAHintFromTheListSurvives() {
        assertThat(Hint.read("(simp add: numeral_Bit0 semiring_norm(2))"))
                .contains(new Hint("simp", List.of("add:", "numeral_Bit0", "semiring_norm(2)")));
        assertThat(List.of("sorry", "(tactic x)", "simp) sorry (simp", "(simp add: a[OF b])", "simp; auto", ""))
                .allMatch(hint -> Hint.read(hint).isEmpty());
    }

    @Test
    void allIntervalsTogetherHaveALimit() {
        String triggers = IntStream.range(0, 201)
                .mapToObj(i -> "t" + i + ": p[i] during 0..999")
                .collect(Collectors.joining(", "));
        assertThat(codes(contract("triggers { " + triggers + " } guarantee p[o] duration 1000")))
                .containsExactly("limit");
    }

    @Test
    void aFormulaIsWrittenSoThatItReadsBackTheSame() {
        for (String formula : List.of(
                "(p[o] ==> q[o]) ==> ~(p[o] \\/ q[o]) /\\ ~~p[o]",
                "[size[o] - (1 - size[o]) * -2 != -(3 + size[k[]])]")) {
            var guarantee = Analysis.of(contract("guarantee " + formula + " duration 1"))
                    .architecture()
                    .contract("A.c")
                    .orElseThrow()
                    .guarantee();
            assertThat(Notation.SOURCE.formula(guarantee).replace("D.", "").replace("A.", ""))
                    .isEqualTo(formula);
        }
    }
}
