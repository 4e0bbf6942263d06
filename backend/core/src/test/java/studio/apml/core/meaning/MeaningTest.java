package studio.apml.core.meaning;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.junit.jupiter.api.Test;

class MeaningTest {
    private static final String BRACKETED = """
            Pattern P {
              DTSpec { DT D ( Sort S Predicate ok: S ) }
              CTypes {
                CType A {
                  InputPorts { InputPort i (Type: S), InputPort on (Type: bool) }
                  OutputPorts { OutputPort o (Type: bool) }
                  Contracts { Contract c { triggers { t: ok[i] /\\ [on = true] } guarantee [o = false] duration 1 } }
                }
              }
              Contracts {
                Contract g {
                  triggers { t: ok[A.i] /\\ [A.on = true] } guarantee [A.o = false] duration 1
                  proof { s: at 1 have [A.o = false] from [t] using A.c }
                }
              }
            }""";

    /** All that an approval of {@code g} covers. */
    private static Map<String, String> covered(String model) {
        Meaning meaning = Meaning.of(model);
        return meaning.withAllUsed(List.of(Part.goal("g"))).stream()
                .collect(Collectors.toMap(
                        Part::toString, part -> meaning.get(part).orElseThrow().text()));
    }

    @Test
    void aModelInTheReleasedLanguageKeepsItsWordingAndItsNames() {
        assertThat(covered(BRACKETED))
                .isEqualTo(Map.of(
                        "contract g", """
                        trigger t: D.ok[A.i] /\\ [A.on = true] at 0
                        guarantee [A.o = false]
                        duration 1
                        s: at 1 have [A.o = false] from [t] using A.c""",
                        "component contract A.c", """
                        trigger t: D.ok[A.i] /\\ [A.on = true] at 0
                        guarantee [A.o = false]
                        duration 1""",
                        "port A.i", "input of D.S",
                        "port A.on", "input of bool",
                        "port A.o", "output of bool",
                        "operation D.ok", "D.S => bool",
                        "sort D.S", ""));
    }

    @Test
    void thePlainSpellingMeansTheSame() {
        String plain = BRACKETED
                .replaceAll("ok\\[(.*?)]", "ok($1)")
                .replaceAll("\\[([\\w.]+) = true]", "$1")
                .replaceAll("\\[([\\w.]+) = false]", "not $1")
                .replace("/\\", "and");

        assertThat(Meaning.of(plain).habit()).isNotEqualTo(Meaning.of(BRACKETED).habit());
        assertThat(covered(plain)).isEqualTo(covered(BRACKETED));
        assertThat(covered(plain.replace("guarantee not o", "guarantee o"))).isNotEqualTo(covered(BRACKETED));
    }

    @Test
    void listingAComponentOrGivingItPartsChangesNothingAboveIt() {
        String refined = BRACKETED
                .replace("Contracts { Contract c", "Components { } Contracts { Contract c")
                .replace("  Contracts {\n", "  Components { A: A } Contracts {\n");

        assertThat(Meaning.of(refined).find("A.c")).contains(Part.goal("A.c"));
        assertThat(Meaning.of(refined).find("part A")).isPresent();
        assertThat(covered(refined)).isEqualTo(covered(BRACKETED));
    }
}
