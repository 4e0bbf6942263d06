package studio.apml.core.assist;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import studio.apml.core.syntax.printing.Word;

class TypedConditionTest {
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            i = x                                 ; [i = x]
            ' A.door == Shut and not speed > 0 '  ; [A.door = Shut] /\\ ~[speed > 0]
            (a = 1 or b ≤ 2) implies D.p[c]       ; ([a = 1] \\/ [b ≤ 2]) ==> D.p[c]
            (x + 1) * 2 >= D.f[y, z]              ; [(x + 1) * 2 >= D.f[y, z]]
            not (a = 1 and b = 2)                 ; ~([a = 1] /\\ [b = 2])
            not [a = 1] and b != 2                ; ~[a = 1] /\\ [b != 2]
            a > 0.5 and 0 <= v < 10               ; [a > 0.5] /\\ 0 <= v < 10
            and = or and not = 1                  ; [and = or] /\\ [not = 1]
            """)
    void plainWordsBecomeAFormula(String typed, String formula) {
        assertThat(new TypedCondition(typed).formula()).isEqualTo(formula);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[i = x] /\\\n\t~ D.p[j]",
                "¬([a = 1] ∨ q[b]) ⇒ r[c]",
                "not[a]",
                "if a = 1 and b then x = 1 else x = 2",
                "a = 1 => b = 2",
                "a iff b = 2",
                "p[a] // a = b\n /\\ q[b]",
                "p[a",
                ") (",
                "and",
                ""
            })
    void aFormulaOrNonsenseStaysAsItIs(String typed) {
        assertThat(new TypedCondition(typed).formula()).isEqualTo(typed);
    }

    @Test
    void neitherDepthNorLengthOverflowsTheStack() {
        String deep = "(".repeat(20_000) + "a = 1" + ")".repeat(20_000);

        assertThat(new TypedCondition(deep).formula()).isEqualTo(deep);
        assertThat(new TypedCondition("not ".repeat(20_000) + "a = 1" + " and b = 2".repeat(20_000)).formula())
                .isEqualTo("~".repeat(20_000) + "[a = 1]" + " /\\ [b = 2]".repeat(20_000));
    }

    @Test
    void anUnfinishedConditionTellsWhichNamesItCompares() {
        assertThat(new TypedCondition("A.i == x and z < A.r.v or abs(i - y) > 3 and A.i = D.On and lone and (A.i >")
                        .compared())
                .containsExactly(
                        new TypedCondition.Compared("x", "A.i", true),
                        new TypedCondition.Compared("z", "A.r.v", true),
                        new TypedCondition.Compared("i", "y", false),
                        new TypedCondition.Compared("y", "i", false));
    }

    @Test
    void renamingAVariableSparesPortsAndOperationsOfItsName() {
        assertThat(new TypedCondition("command = p and A.p > p2 and p[p] = p.o")
                        .withVariableRenamed("p", new Word("aim"), List.of("A", "p")))
                .isEqualTo("command = aim and A.p > p2 and p[aim] = p.o");
        assertThat(new TypedCondition("r.r > r(r)").withVariableRenamed("r", new Word("seen"), List.of("A")))
                .isEqualTo("seen.r > r(seen)");
    }
}
