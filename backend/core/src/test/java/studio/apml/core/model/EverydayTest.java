package studio.apml.core.model;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.core.Models.component;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import studio.apml.core.Analysis;
import studio.apml.core.Formatter;
import studio.apml.core.Models;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;

/** Plain conditions and real data. */
class EverydayTest {
    private static final String DATA = """
            Sort Percent = 0..100, Small = -top..top, Mode = On | Off
            Const top = 80, gain: real, half = 1 / 2, delay = 2
            Define clamp(x: int) = max(0, min(x, top)), safe(r: Reading) = r.valid and r.value <= top
            Record Reading { value: real, valid: bool }, Level { reading: Reading, share: Percent }
            """;

    private static String model(String data, String guarantee) {
        return "Pattern P { DTSpec { DT D ( " + data + " ) } CTypes { "
                + component("A", "n: int, x: real, b: bool, c: bool, p: Percent, l: Level, m: Mode", "", "")
                + " } Contracts { Contract g { guarantee " + guarantee + " duration 1 proof { } } } }";
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            0.1 + 0.2 = 0.3 and 1 / 3 * 3 = 1 and half = 0.5                        @ proved
            7 / 2 = 3                                                               @ open
            x / 0 = 0                                                               @ open
            -7 div 2 = -4 and -7 mod 2 = 1 and n = 2 * (n div 2) + n mod 2          @ proved
            0 <= clamp(n) <= D.top and abs(x) >= 0 and abs(n) >= n                  @ proved
            0 <= p <= 100 and 100 >= l.share >= 0                                   @ proved
            p < 100                                                                 @ open
            gain = gain and (gain > 0 or gain <= 0)                                 @ proved
            gain > 0                                                                @ open
            l = Level(Reading(l.reading.value, A.l.reading.valid), l.share)         @ proved
            safe(Reading(80, true)) and not safe(Reading(80.5, true))               @ proved
            (not n = 4) = (n != 4) and (b = !c iff b != c)                          @ proved
            (b = !c and c) iff (!b && c)                                            @ proved
            (b or c and false) iff b                                                @ proved
            false implies false implies false                                       @ proved
            (false => false) => false                                               @ open
            (if b then 1 else 2 + 3) != 4 and (if b then On else Off) = On iff b    @ proved
            n == n && !(n <> n) || n /= n                                           @ proved
            [n = n] and not [n < n] and ~b = !b                                     @ proved
            """)
    void meansWhatTheManualSays(String guarantee, String verdict) {
        assertThat(Analysis.of(model(DATA, guarantee)).hasError()).isFalse();
        assertThat(Models.verdict(model(DATA, guarantee))).isEqualTo(verdict);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', quoteCharacter = '`', textBlock = """
            F(b)                    @ no temporal operator such as 'F'  @ a trigger, a guarantee and a duration
            G b                     @ no temporal operator such as 'G'  @ a trigger, a guarantee and a duration
            b until c               @ no temporal operator              @ meanwhile
            n' = n + 1              @ no primes                         @ n = x
            n = prev(n, 0)          @ no 'prev'                         @ i = x
            n = 2x                  @ A product needs its sign          @ 2 * x
            n = 2(n + 1)            @ A product needs its sign          @ 2 *
            x <= 80 km/h            @ Numbers have no units             @ top_kmh
            x <= 80%                @ no percentages                    @ 0.8
            n % 2 = 0               @ no operator %                     @ mod
            n[1] = 0                @ no arrays                         @ Record
            n = [1, 2]              @ no arrays                         @ Record
            x = 1e3                 @ plain decimal digits              @ 1000
            x = 1,5                 @ no comma                          @ point
            x = .5                  @ both sides of its point           @ 0.5
            x ^ 2 > 0               @ no powers                         @ x * x
            sqrt(x) > 0             @ not built in                      @ Operation
            b xor c                 @ no 'xor'                          @ !=
            exists n: b             @ no quantifiers                    @ Const
            n div n = 1             @ known, positive constant          @ /
            n mod 0 = 1             @ known, positive constant          @ /
            x div 2 = 1             @ needs a whole number              @ real
            l = Level(l.reading, n) @ needs the sort D.Percent          @ 0..100
            """)
    void whatTheLanguageLacksIsNamedWithAWayOut(String guarantee, String name, String wayOut) {
        Diagnostic refusal = Models.firstError(model(DATA, guarantee));
        assertThat(refusal.message()).contains(name);
        assertThat(String.join(" ", refusal.notes())).contains(wayOut);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "n = n = n",
                "0 < n > 1",
                "b iff c iff b",
                "if b then c",
                "n => 3",
                "n",
                "l.size > 0",
                "n.value > 0",
                "b = if b then 1 else On",
                "min(n) = 0"
            })
    void whatIsUnclearIsRefused(String guarantee) {
        assertThat(Models.verdict(model(DATA, guarantee))).isEqualTo("failed");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            Const a = b, b = a + 1                   @ circular-definition
            Record R { next: R }                     @ circular-definition
            Sort S = 0..a Const a: S = 0             @ circular-definition
            Sort S = 5..4                            @ bad-interval
            Sort S = 0..1.5                          @ sort-mismatch
            Sort S = 0..gain                         @ sort-mismatch
            Const a: Percent = 101                   @ sort-mismatch
            Record R { a: int, a: int }              @ duplicate-name
            Record R { a: int[3] }                   @ syntax
            Define a(x: int) = n                     @ unknown-name
            """)
    void aFaultyDeclarationIsAnError(String data, String code) {
        assertThat(Models.codes(model(DATA + data, "true"))).contains(code);
    }

    @Test
    void aValueFitsARangeIfItsPartsShowThat() {
        assertThat(Models.codes(model(
                        DATA,
                        "l.share < 5 or l != Level(l.reading, clamp(n) div 100 + p mod 2 * abs(if b then -1 else 1))")))
                .isEmpty();
    }

    @Test
    void definitionsCannotGrowWithoutLimit() {
        StringBuilder doubling = new StringBuilder("Define f0(x: int) = x + x");
        IntStream.range(0, 60).forEach(i -> doubling.append(", f%d(x: int) = f%d(x) + f%<d(x)".formatted(i + 1, i)));
        assertThat(Models.codes(model(DATA + doubling, "f60(n) = 0"))).contains("limit");
    }

    @Test
    void aConstantServesAsATime() {
        String text = "Pattern P { DTSpec { DT D ( " + DATA + " ) } CTypes { "
                + component(
                        "A",
                        "i: bool",
                        "o: bool",
                        "Contract c { triggers { t: i during 0..delay } guarantee o duration top }")
                + " } Contracts { Contract g \"SR-1:  a \\\"quoted\\\" text\" { triggers { t: A.i during 0..2 } guarantee A.o duration 80 proof { s: at D.top have A.o from [t] using A.c } } } }";
        assertThat(Analysis.of(text).diagnostics()).isEmpty();
        assertThat(Analysis.of(text)
                        .outcomes()
                        .get(0)
                        .theorem()
                        .orElseThrow()
                        .contract()
                        .description())
                .contains("SR-1: a \"quoted\" text");
        assertThat(Models.codes(text.replace("0..delay", "0..half"))).contains("sort-mismatch");
    }

    @Test
    void whatAModelDeclaresWinsOverWhatIsBuiltIn() {
        assertThat(Models.verdict(model(DATA + "Operation abs: int => int", "abs(n) >= 0")))
                .isEqualTo("open");
        assertThat(Models.verdict(model(DATA + "Predicate not: bool", "not[false]")))
                .isEqualTo("open");
        assertThat(Models.verdict(model(DATA + "Predicate if: bool", "if (if[b]) then if[b] else not if(b)")))
                .isEqualTo("proved");
    }

    @Test
    void formattingKeepsEachConditionPlainOrBracketed() {
        String condition = "not b && [n<1] or  clamp( - n)=if A.l . reading.valid then -1 else 2.50 div 1 implies !c";
        assertThat(Formatter.format(model(DATA, condition), new Diagnostics()).orElseThrow())
                .contains(
                        "guarantee not b && [n < 1] or clamp(-n) = if A.l.reading.valid then -1 else 2.50 div 1 implies !c")
                .contains(
                        "Record Reading { value: real, valid: bool }",
                        "Sort Percent = 0..100, Small = -top..top",
                        "Define clamp(x: int) =");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '@', textBlock = """
            A.b and not A.c or A.n = top       @ A.b and not A.c or A.n = top
            A.b && !(A.n < 1)                  @ A.b && !(A.n < 1)
            [A.n = top] /\\ [A.b = true] /\\ [A.c = true] /\\ [A.n < 1] /\\ [1 < 2] /\\ [1 < 2] /\\ [1 < 2] /\\ [1 < 2] @ [A.n = D.top] /\\ [A.b = true]
            """)
    void whatWeWriteFollowsTheModelsHabit(String guarantee, String written) {
        Architecture architecture = Analysis.of(model(DATA, guarantee)).architecture();
        assertThat(architecture
                        .notation()
                        .formula(architecture.goals().get(0).contract().guarantee()))
                .startsWith(written);
    }
}
