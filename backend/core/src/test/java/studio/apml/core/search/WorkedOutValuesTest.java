package studio.apml.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import studio.apml.core.Analysis;

/** Contracts whose variables are not simply the values of ports. */
class WorkedOutValuesTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            int  | x: int            | i = two * x                       | o = x           | i = v and v mod 2 = 0 | 2 * o = v    | proved
            int  | x: int            | i = two * x                       | o = x           | i = v                 | 2 * o = v    | refuted
            int  | x: int            | x / 2 = i                         | o = x           | i = v                 | o = 2 * v    | proved
            int  | x: Reading        | i = x.level                       | o = x.level + 1 | i = v and 0 <= v <= 3 | o = v + 1    | proved
            int  | x: Reading        | i = x.level                       | o = x.level     | i = 4                 | o = 4        | refuted
            real | x: Reading        | i = x.value and not x.valid       | o = x.value     | i > 1                 | o > 1        | proved
            int  | x: int var y: int | i = 10 * x + y and 0 <= y < 10    | o = y           | i = v                 | o = v mod 10 | proved
            int  | y: int var x: int | i = 10 * x + y and 0 <= y < 10    | o = x           | i = v                 | o = v div 10 | proved
            real | x: real           | abs(i - x) <= half                | abs(o - x) <= 1 | i = v                 | o <= v + 0.5 | proved
            """)
    void theSearchWorksThemOut(
            String sort,
            String variables,
            String trigger,
            String guarantee,
            String given,
            String wanted,
            String verdict) {
        String text = """
                Pattern P {
                  DTSpec { DT D ( Sort Level = 0..3 Record Reading { value: real, level: Level, valid: bool } Const two = 2, half = 0.5 ) }
                  CTypes { CType A { InputPorts { InputPort i (Type: %1$s) } OutputPorts { OutputPort o (Type: %1$s) }
                    Contracts { Contract c { var %2$s triggers { t: %3$s } guarantee %4$s duration 1 } } } }
                  Contracts { Contract g { var v: %1$s triggers { t: %5$s } guarantee %6$s duration 1 } }
                }""".formatted(sort, variables, trigger, guarantee, given, wanted);

        assertThat(Search.prove(Analysis.of(text), "g", Watch.standard()).verdict())
                .isEqualTo(verdict);
    }
}
