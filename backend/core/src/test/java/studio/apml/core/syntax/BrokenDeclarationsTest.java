package studio.apml.core.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.Models;
import studio.apml.core.proof.Verdict;

/**
 * Each model has a false goal whose proof would be valid if one declaration were read short. No slip in a sign or a
 * keyword of that declaration may get it proved.
 */
class BrokenDeclarationsTest {
    private static final String FALSE_GOAL =
            "Contracts { Contract g { triggers { t: [A.i = 1] } guarantee %s duration 1 proof { s: at 1 have %<s from [t] using %s } } }";
    private static final String PORTS =
            "InputPorts { InputPort i (Type: int) } OutputPorts { OutputPort o (Type: int), OutputPort m (Type: Mode) }";

    /** The part to spoil stands between « and ». */
    private static void assertNeverProved(String dataType, String contracts, String guarantee, String rationale) {
        String component = "CTypes { CType A { " + PORTS + " Contracts { " + contracts + " } } }\n";
        String types = "DTSpec { DT D ( " + dataType + " ) }\n";
        String goal = FALSE_GOAL.formatted(guarantee, rationale) + "\n";
        for (String sections : List.of(types + component + goal, goal + types + component, goal + component + types)) {
            String marked = "Pattern P {\n" + sections + "}";
            String text = marked.replaceAll("[«»]", " ");
            assertThat(Analysis.of(text).hasSyntaxError()).isFalse();
            assertThat(Models.verdict(text)).isEqualTo("failed");
            slips(text, new Span(marked.indexOf('«'), marked.indexOf('»'))).forEach(spoilt -> {
                Analysis analysis = Analysis.of(spoilt);
                if (analysis.hasSyntaxError()) {
                    assertThat(analysis.outcomes())
                            .as(spoilt)
                            .noneMatch(outcome -> outcome.verdict() == Verdict.PROVED);
                }
            });
        }
    }

    private static Stream<String> slips(String text, Span part) {
        Tokens tokens = Tokens.of(text);
        return IntStream.range(tokens.indexFrom(part.start()), tokens.indexFrom(part.end()))
                .boxed()
                .flatMap(token -> Stream.of("", "%s }", "%s )", "%s ,", "%s /*", "%sx")
                        .map(slip -> new TextEdit(tokens.span(token), slip.formatted(tokens.text(token)))))
                .map(edit -> TextEdit.apply(text, List.of(edit)));
    }

    private static String contract(String name, String guarantee) {
        return "Contract " + name + " { triggers { t: [i = 1] } guarantee " + guarantee + " duration 1 }";
    }

    @Test
    void anAlternativeIsNeverTakenForAPlainContract() {
        String either = "«Either e { " + contract("a", "[o = 1]") + ", " + contract("b", "[o = 2]") + " }»";
        assertNeverProved("Sort Mode", either, "[A.o = 2]", "A.b");
    }

    @Test
    void anEnumerationNeverLosesAValue() {
        assertNeverProved("Sort «Mode = On | Off | Idle»", contract("c", "[m != On]"), "[A.m = Off]", "A.c");
    }

    @Test
    void anAxiomNeverLosesItsCondition() {
        assertNeverProved(
                "Sort Mode Predicate p: int, q: int DTA { var n: int «a: p[n] \\/ q[n]» }",
                contract("c", "[o = 1]"),
                "p[A.o]",
                "A.c");
    }

    @Test
    void aContractNeverLosesATriggerOrPartOfItsGuarantee() {
        assertNeverProved(
                "Sort Mode",
                "Contract c { «triggers { t: [i = 1], u: [i = 2] }» guarantee [o = 1] duration 1 }",
                "[A.o = 1]",
                "A.c");
        assertNeverProved("Sort Mode", contract("c", "«[o = 1] \\/ [o = 2]»"), "[A.o = 1]", "A.c");
    }
}
