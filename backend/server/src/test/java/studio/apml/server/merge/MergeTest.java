package studio.apml.server.merge;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.server.merge.Clashes.Choice;
import studio.apml.server.merge.Clashes.Clash;

class MergeTest {
    private static final String BASE = """
            // The doors of a platform.
            Pattern Doors {
              DTSpec {
                DT D (
                  Sort Door = Open | Shut
                )
              }
              CTypes {
                // Sees the train.
                CType Sensor {
                  InputPorts { InputPort near (Type: bool) }
                  OutputPorts {
                    OutputPort seen (Type: bool) // debounced
                  }
                  Contracts {
                    Contract sees { triggers { t: [near = true] } guarantee [seen = true] duration 1 }
                  }
                },

                CType Drive {
                  OutputPorts { OutputPort door (Type: D.Door) }
                }
              }
              Contracts {
                Contract noticed {
                  triggers { t: [Sensor.near = true] } guarantee [Sensor.seen = true] duration 1
                  proof {
                    s1: at 1 have [Sensor.seen = true] from [t] using Sensor.sees
                  }
                }
              }
            }
            """;
    private static final String LAST_COMPONENT = "D.Door) }\n    }";
    private static final String STEP = "using Sensor.sees";

    @Test
    void componentsThatBothAddedAreKeptWithTheirCommentsAndLayout() {
        String lamp = ",\n\n    // Mine.\n    CType Lamp {\n    }";
        String horn = ",\n    CType   Horn { /* theirs */ }";

        assertThat(clean(edit(LAST_COMPONENT, LAST_COMPONENT + lamp), edit(LAST_COMPONENT, LAST_COMPONENT + horn)))
                .isEqualTo(edit(LAST_COMPONENT, LAST_COMPONENT + horn + lamp));
    }

    @Test
    void additionsToOneLineAndToAListWithoutBracesNeedNoQuestion() {
        assertThat(clean(
                        edit("near (Type: bool)", "near (Type: bool), InputPort a (Type: int)", "Shut", "Shut, A"),
                        edit("near (Type: bool)", "near (Type: bool), InputPort b (Type: int)", "Shut", "Shut, B")))
                .contains("{ InputPort near (Type: bool), InputPort b (Type: int), InputPort a (Type: int) }")
                .contains("Sort Door = Open | Shut, B, A\n");
    }

    @Test
    void aCommaGoesBeforeACommentAndNothingGoesIntoOne() {
        assertThat(clean(
                        edit("near (Type: bool) }", "near (Type: bool), InputPort far (Type: bool) }"),
                        edit("near (Type: bool) }", "near (Type: bool) // by radar\n      }")))
                .contains("near (Type: bool), // by radar\n        InputPort far (Type: bool)\n      }");
    }

    @Test
    void aSectionThatBothAddedIsOneSection() {
        String drive = "CType Drive {";
        assertThat(clean(
                        edit(drive, drive + "\n      InputPorts { // mine\n InputPort a (Type: int) }"),
                        edit(drive, drive + "\n      InputPorts { // theirs\n InputPort b (Type: int) }")))
                .contains("InputPorts { // theirs // mine\n InputPort b (Type: int),\n InputPort a (Type: int) }");
    }

    @Test
    void aSectionThatWentWithItsLastItemComesBackForANewOne() {
        String ports = "OutputPorts { OutputPort door (Type: D.Door) }";
        assertThat(clean(edit(ports, ""), edit("D.Door) }", "D.Door), OutputPort lock (Type: bool) }")))
                .contains("OutputPorts { OutputPort lock (Type: bool) }");
    }

    @Test
    void aRenamedComponentGetsWhatTheOtherSideAddedToIt() {
        String theirs = edit("near (Type: bool)", "near (Type: bool), InputPort far (Type: bool)");
        assertThat(clean(BASE.replace("Sensor", "Radar"), theirs)).isEqualTo(theirs.replace("Sensor", "Radar"));
    }

    @Test
    void aComponentThatTookThePlaceOfAnotherDoesNot() {
        Merge merge = merge(edit("Drive", "Lamp", "door (Type: D.Door)", "lit (Type: bool)"), edit("D.Door)", "int)"));
        assertThat(merge.clashes())
                .extracting(Clash::title)
                .containsExactly("You deleted the component Drive, which they changed");
    }

    @Test
    void commentsAndLayoutGiveWayToAChangeOfTheSameDeclaration() {
        assertThat(clean(
                        edit("Contract sees { triggers", "Contract sees { // measured\n  triggers"),
                        edit("[near = true]", "[near != false]")))
                .contains("Contract sees { // measured\n  triggers { t: [near != false] }");
    }

    @Test
    void twoChangesOfOneStatementAreAQuestionEvenWhereTheyCouldBeCombined() {
        String mine = edit("[near = true]", "[near = false]");
        String theirs = edit("[seen = true] duration 1", "[seen = true] duration 2");

        Merge asked = merge(mine, theirs);

        assertThat(asked.text()).isNull();
        assertThat(asked.clashes())
                .extracting(Clash::title)
                .containsExactly("You both changed the contract sees of the component Sensor");
        assertThat(merge(mine, theirs, Choice.MINE).text()).isEqualTo(mine);
        assertThat(merge(mine, theirs, Choice.THEIRS).text()).isEqualTo(theirs);
        assertThat(merge(mine, theirs, Choice.BOTH).text())
                .isEqualTo(theirs.replace("[near = true]", "[near = false]"));
    }

    @Test
    void twoValuesForOnePlaceCannotBothBeKept() {
        assertThat(merge(edit("D.Door)", "int)"), edit("D.Door)", "nat)")).clashes())
                .containsExactly(new Clash(
                        "You both changed the port door of the component Drive",
                        "OutputPort door (Type: nat)",
                        "OutputPort door (Type: int)",
                        null));
    }

    @Test
    void deletingWhatTheOtherSideCommentedOnIsAQuestion() {
        String mine = edit(",\n\n    CType Drive {\n      OutputPorts { OutputPort door (Type: D.Door) }\n    }", "");
        String theirs = edit("CType Drive", "// Keep this.\n    CType Drive");

        assertThat(merge(mine, theirs).clashes()).hasSize(1);
        assertThat(merge(mine, theirs, Choice.MINE).text()).isEqualTo(mine);
        assertThat(merge(mine, theirs, Choice.THEIRS).text()).isEqualTo(theirs);
        assertThat(clean(mine, edit("CType Drive {", "CType Drive   {"))).isEqualTo(mine);
    }

    @Test
    void aClashIsShownWithoutTheIndentationOfItsPlace() {
        Merge merge = merge(
                edit("CType Drive {\n      OutputPorts { OutputPort door (Type: D.Door) }\n    }", ""),
                edit("D.Door)", "int)"));

        assertThat(merge.clashes())
                .extracting(Clash::theirs)
                .containsExactly("CType Drive {\n  OutputPorts { OutputPort door (Type: int) }\n}");
    }

    @Test
    void oneNameForTwoThingsIsAQuestionAndForOneThingIsNone() {
        String mine = edit(LAST_COMPONENT, LAST_COMPONENT + ", CType Lamp { }");
        String theirs =
                edit(LAST_COMPONENT, LAST_COMPONENT + ", CType Lamp { InputPorts { InputPort on (Type: bool) } }");

        assertThat(merge(mine, theirs).clashes())
                .extracting(Clash::title)
                .containsExactly("You both added the component Lamp");
        Merge both = merge(mine, theirs, Choice.BOTH);
        assertThat(both.syntaxError()).isFalse();
        assertThat(both.errors()).hasSize(1);
        assertThat(clean(mine, mine.replace("a platform", "a tram"))).containsOnlyOnce("CType Lamp");
    }

    @Test
    void aStepGoesBeforeASplitThatTheOtherSideAdded() {
        String split = ", cases at 1 from [s1] { case a: [Sensor.seen = true] { }, case b: [Sensor.seen = false] { } }";
        String step = ", s2: at 1 have [Sensor.seen != false] from [s1] using logic";

        assertThat(merge(edit(STEP, STEP + step), edit(STEP, STEP + split)).text())
                .isEqualTo(edit(STEP, STEP + step + split));
    }

    @Test
    void oneSidesOrderIsKeptAndTwoOrdersAreAQuestion() {
        String base = "Pattern P { CTypes { CType A { }, CType B { }, CType C { } } }";
        String mine = "Pattern P { CTypes { CType C { }, CType A { }, CType B { } } }";
        String added = base.replace("CType A { },", "CType A { }, CType D { },");
        String reordered = "Pattern P { CTypes { CType B { }, CType A { }, CType C { } } }";

        assertThat(Merge.of(base, mine, added, Map.of(), Analysis::of).text())
                .isEqualTo("Pattern P { CTypes { CType C { }, CType A { }, CType D { }, CType B { } } }");
        assertThat(Merge.of(base, mine, reordered, Map.of(), Analysis::of).text())
                .isNull();
        assertThat(Merge.of(base, mine, reordered, Map.of(0, Choice.MINE), Analysis::of)
                        .text())
                .isEqualTo(mine);
    }

    @Test
    void errorsThatOnlyTheCombinationHasAreNamed() {
        Merge merge = merge(
                edit(
                        "Sort Door",
                        "Sort Leaf",
                        "D.Door",
                        "D.Leaf",
                        "near (Type: bool)",
                        "near (Type: bool), InputPort x (Type: Mine)"),
                edit("D.Door) }", "D.Door), OutputPort spare (Type: D.Door) }"));

        assertThat(merge.clashes()).isEmpty();
        assertThat(merge.errors()).singleElement().satisfies(error -> {
            assertThat(error.line()).isEqualTo(21);
            assertThat(error.message()).contains("Door");
        });
    }

    @Test
    void aTextThatDoesNotParseIsMergedByLineAndSaidNotToParse() {
        Merge merge = merge(edit("CType Drive {", "CType Drive"), edit("a platform", "a tram"));

        assertThat(merge.byLine()).isTrue();
        assertThat(merge.text()).isEqualTo(edit("CType Drive {", "CType Drive", "a platform", "a tram"));
        assertThat(merge.syntaxError()).isTrue();
        assertThat(merge.errors()).isNotEmpty();
    }

    /** Comments on both sides make the merge open every list, so each character must find its way through. */
    @Test
    void everyNotationComesThroughAsItWasWritten() throws IOException {
        for (String folder : new String[] {"../../examples", "../core/src/test/resources/studio/apml/core/fuzz"}) {
            try (var files = Files.list(Path.of(folder))) {
                for (Path file : files.filter(path -> path.toString().endsWith(".pmodel"))
                        .toList()) {
                    String base = Files.readString(file).replace("\r\n", "\n");
                    String mine = base.replaceAll("(?m)\\{$", "{ /* mine */");
                    String theirs = base.replaceAll("(?m)^( *)\\}", "$1/* theirs */ }");

                    assertThat(Merge.of(base, mine, theirs, Map.of(), Analysis::of))
                            .as("%s", file)
                            .returns(false, Merge::byLine)
                            .returns(mine.replaceAll("(?m)^( *)\\}", "$1/* theirs */ }"), Merge::text);
                }
            }
        }
    }

    private static String edit(String... pairs) {
        String text = BASE;
        for (int i = 0; i < pairs.length; i += 2) {
            assertThat(text).containsOnlyOnce(pairs[i]);
            text = text.replace(pairs[i], pairs[i + 1]);
        }
        return text;
    }

    private static Merge merge(String mine, String theirs, Choice... choices) {
        Map<Integer, Choice> answers = new HashMap<>();
        for (Choice choice : choices) {
            answers.put(answers.size(), choice);
        }
        return Merge.of(BASE, mine, theirs, answers, Analysis::of);
    }

    private static String clean(String mine, String theirs) {
        Merge merge = merge(mine, theirs);
        assertThat(merge.byLine()).isFalse();
        assertThat(merge.clashes()).isEmpty();
        assertThat(merge.errors()).isEmpty();
        return merge.text();
    }
}
