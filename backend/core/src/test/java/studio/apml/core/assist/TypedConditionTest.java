package studio.apml.core.assist;

import static org.assertj.core.api.Assertions.assertThat;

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
        assertThat(new TypedCondition("A.i == x and z < A.j and A.i = f[y] and A.i = D.On and A.i = 3 and (A.i >")
                        .compared())
                .containsExactly(new TypedCondition.Compared("x", "A.i"), new TypedCondition.Compared("z", "A.j"));
    }

    @Test
    void renamingAVariableSparesPortsAndOperationsOfItsName() {
        assertThat(new TypedCondition("command = p and A.p > p2 and p[p] = p.o")
                        .withVariableRenamed("p", new Word("aim")))
                .isEqualTo("command = aim and A.p > p2 and p[aim] = p.o");
    }
}
