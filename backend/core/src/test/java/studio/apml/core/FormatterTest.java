package studio.apml.core;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import studio.apml.core.fuzz.Samples;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;

class FormatterTest {
    private static String format(String text) {
        return Formatter.format(text, new Diagnostics()).orElseThrow();
    }

    @Test
    void restoresTheLayoutOfAModelThatHasLostIt() {
        String tidy = Samples.text("crossing");
        assertThat(format(tidy)).isEqualTo(tidy);
        String plain = format(tidy.replaceAll("\\s*(//.*|/\\*.*\\*/)", ""));
        assertThat(format(plain.replaceAll("\\s+", " ").replaceAll(" ?([{}()\\[\\],:]) ?", "$1")))
                .isEqualTo(plain);
    }

    @Test
    void writesTheDialectOfFactum() {
        assertThat(format(Samples.text("paper-dialect")))
                .contains("""
                          var x: D.Msg
                          triggers {
                            t: [i = x] /* now */ /\\ ok[x]
                          }
                          guarantee [out = x] // unchanged
                          duration 2
                """, """
                  Connections {
                    A_to_B_i: (B.i, A.o)
                  }
                """, "from [s1 with [A_to_B_i /* from */] by \"auto\"] using B.pass");
    }

    @Test
    void leavesNotationsThatItSkipsAsTheyAre() {
        assertThat(format(Samples.text("paper-dialect")))
                .contains("\n  ArchSpec { rig a: A  live: (G(cAct(a) ⇒ F(val(a.o, m)))) }\n");
    }

    @Test
    void breaksALongStepAtItsKeywordsAndThenAtItsConnectives() {
        String wide = "[" + "a".repeat(50) + " = 1]";
        assertThat(format(Models.chain("s: at 1 have " + String.join("/\\", wide, wide) + " from [t] using A.pass")))
                .contains("""
                        s: at 1
                          have %s
                            /\\ %<s
                          from [t]
                          using A.pass
                """.formatted(wide));
    }

    @Test
    void keepsCommentsWhereTheyAreAndOneEmptyLine() {
        String remark = "// " + "long ".repeat(30) + "remark";
        assertThat(format("/* top */\n\n\nPattern P{\n\n// first\nDTSpec{DT D(Sort A,B " + remark
                        + "\n)}\n\n\n CTypes{\n// none yet\n}} // end"))
                .isEqualTo("""
                        /* top */

                        Pattern P {
                          // first
                          DTSpec {
                            DT D (
                              Sort A, B %s
                            )
                          }

                          CTypes {
                            // none yet
                          }
                        } // end
                        """.formatted(remark));
    }

    @Test
    void keepsTheLineBreaksOfTheFile() {
        assertThat(format("Pattern P {\r\nCTypes {} }")).isEqualTo("Pattern P {\r\n  CTypes { }\r\n}\r\n");
    }

    @Test
    void leavesATextWithASyntaxErrorAlone() {
        Diagnostics found = new Diagnostics();
        assertThat(Formatter.format("Pattern P { CTypes { }", found)).isEmpty();
        assertThat(found.list()).extracting(Diagnostic::message).containsExactly("A '}' is missing here");
    }
}
