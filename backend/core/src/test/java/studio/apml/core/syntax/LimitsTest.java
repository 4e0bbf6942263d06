package studio.apml.core.syntax;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.Models;

/** Up to a limit a model is read; past it, the one error names the limit. */
class LimitsTest {
    private static String guarantee(String formula, String times) {
        return "Pattern P { Contracts { Contract g { triggers { t: [1 = 1] " + times + " } guarantee " + formula
                + " duration 1000000 } } }";
    }

    private static void assertLimit(IntFunction<String> model, int limit, String words) {
        assertThat(Models.codes(model.apply(limit))).doesNotContain("limit", "syntax");
        assertThat(Analysis.of(model.apply(limit + 1)).diagnostics())
                .filteredOn(Diagnostic::isError)
                .singleElement()
                .matches(error -> error.code() == Code.LIMIT && error.message().contains(words));
    }

    @Test
    void nesting() {
        List<IntFunction<String>> formulas = List.of(
                depth -> "(".repeat(depth) + "[1 = 1]" + ")".repeat(depth),
                depth -> "~".repeat(depth) + "[1 = 1]",
                depth -> "[1 = 1] ==> ".repeat(depth) + "[1 = 1]",
                depth -> "[1 = 1" + " + 1".repeat(depth) + "]");
        for (IntFunction<String> formula : formulas) {
            assertLimit(depth -> guarantee(formula.apply(depth), ""), Limits.NESTING, "100 levels");
            assertThat(Models.codes(guarantee(formula.apply(50_000), ""))).containsExactly("limit");
        }
    }

    @Test
    void nestedCases() {
        IntFunction<String> model = depth -> guarantee("[1 = 1]", "")
                .replace(
                        "1000000",
                        "1 proof { "
                                + IntStream.range(0, depth)
                                        .mapToObj(i -> "cases at 0 { case c" + i + ": [1 = 1] { ")
                                        .collect(Collectors.joining())
                                + "} } ".repeat(depth) + "}");
        assertLimit(model, Limits.NESTING, "100 levels");
    }

    @Test
    void timesAndIntervals() {
        assertLimit(
                time -> guarantee("[1 = 1]", "").replace("1000000", "" + time), Limits.TIME, "1,000,000 time points");
        assertLimit(length -> guarantee("[1 = 1]", "during 0.." + (length - 1)), Limits.INTERVAL, "1,000 time points");
        assertThat(Models.codes(guarantee("[1 = 1]", "at " + "9".repeat(30)))).containsExactly("limit");
    }

    @Test
    void namesAndNumbers() {
        assertLimit(
                length -> "Pattern P { CTypes { CType " + "n".repeat(length) + " { } } }",
                Limits.NAME_LENGTH,
                "500 characters");
        assertLimit(digits -> guarantee("[1 < " + "9".repeat(digits) + "]", ""), Limits.DIGITS, "100 digits");
    }

    @Test
    void size() {
        assertThat(SourceText.decode(new byte[Limits.MODEL_BYTES + 1]))
                .isInstanceOfSatisfying(
                        SourceText.Refused.class,
                        refused -> assertThat(refused.diagnostic().message()).contains("16 MB"));
        assertThat(Models.firstError(" ".repeat(Limits.MODEL_BYTES + 1)).message())
                .contains("16 MB");
        assertThat(Models.firstError("{".repeat(Limits.TOKENS + 1)).message()).contains("4,000,000 words");
    }

    @Test
    void diagnostics() {
        String ports =
                IntStream.range(0, 600).mapToObj(i -> "p" + i + ": Nothing").collect(Collectors.joining(", "));
        List<Diagnostic> shown = Analysis.of(Models.model(Models.component("A", ports, "", ""), "", ""))
                .diagnostics();
        assertThat(shown).hasSize(Limits.DIAGNOSTICS + 1);
        assertThat(shown.get(Limits.DIAGNOSTICS).message()).contains("100 more are not shown");
    }
}
