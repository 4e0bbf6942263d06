package studio.apml.server.editor;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import studio.apml.server.Client.Reply;
import studio.apml.server.ServerTest;
import tools.jackson.databind.JsonNode;

class EditorTest extends ServerTest {
    private static final Map<String, String> DIAGRAM = Map.of("kind", "diagram");
    private static final String MODEL = "// 🚆 Zürich\nPattern P {\n  CTypes {\n    CType A { }\n  }\n}\n";

    @Test
    void eachRoundOfChangesAppliesToTheTextThatTheOneBeforeLeft() {
        JsonNode answer = edit(
                        Map.of("op", "AddPort", "component", "A", "name", "o", "input", false, "sort", "int"),
                        Map.of("op", "Rename", "kind", "component", "id", "A", "name", "Sender"))
                .expect(200)
                .json();

        StringBuilder text = new StringBuilder(MODEL);
        for (JsonNode round : answer.get("rounds")) {
            for (int last = round.size() - 1; last >= 0; last--) {
                JsonNode change = round.get(last);
                text.replace(
                        change.get("from").asInt(),
                        change.get("to").asInt(),
                        change.get("insert").asString());
            }
        }
        JsonNode port = answer.at("/checked/outline/components/0/ports/0");
        assertThat(port.get("id").asString()).isEqualTo("Sender.o");
        assertThat(text.substring(
                        port.at("/span/from").asInt(), port.at("/span/to").asInt()))
                .isEqualTo("OutputPort o (Type: int)");
        assertThat(answer.at("/checked/svg").asString()).contains("data-id=\"Sender.o\"");
    }

    @Test
    void aPortShowsTheNameThatWasChosenForItsSort() {
        JsonNode outline = edit(
                        Map.of("op", "AddDataType", "name", "D"),
                        Map.of("op", "PutSort", "dataType", "D", "name", "Speed", "values", List.of("nat")),
                        Map.of("op", "AddPort", "component", "A", "name", "o", "input", false, "sort", "D.Speed"))
                .json()
                .at("/checked/outline");

        assertThat(outline.at("/components/0/ports/0/type").asString()).isEqualTo("D.Speed");
        assertThat(outline.at("/components/0/ports/0/sort").asString()).isEqualTo("nat");
    }

    @Test
    void aTypedConditionStaysPlainInANewModelAndComesBackWithItsReading() {
        JsonNode goal = edit(
                        Map.of("op", "AddPort", "component", "A", "name", "i", "input", true, "sort", "int"),
                        Map.of(
                                "op",
                                "PutContract",
                                "name",
                                "g",
                                "lemma",
                                false,
                                "variables",
                                List.of(),
                                "triggers",
                                List.of(Map.of("label", "t", "formula", "not A.i <= 0", "from", 0, "to", 0)),
                                "guarantee",
                                "A.i == 1",
                                "duration",
                                1),
                        Map.of(
                                "op",
                                "SplitOnCondition",
                                "contract",
                                "g",
                                "scope",
                                "",
                                "time",
                                0,
                                "references",
                                List.of(),
                                "cases",
                                List.of(
                                        Map.of("label", "a", "formula", "A.i = 1 or A.i = 2"),
                                        Map.of("label", "b", "formula", "A.i = 3"),
                                        Map.of("label", "c", "formula", ""))))
                .json()
                .at("/checked/outline/contracts/0");

        assertThat(goal.at("/triggers/0/formula").asString()).isEqualTo("not A.i <= 0");
        assertThat(goal.at("/triggers/0/reading").toString())
                .isEqualTo("{\"prose\":\"¬(A.i ≤ 0)\",\"ports\":[\"A.i\"]}");
        assertThat(goal.at("/cases/2/condition/formula").asString())
                .isEqualTo("not (A.i = 1 or A.i = 2) and not (A.i = 3)");
    }

    @Test
    void inAModelWithBracketsWhatIsTypedGetsThemAndTheRestStays() {
        String source = """
                Pattern P {
                  DTSpec { DT D ( Const lag = 2 ) }
                  CTypes { CType A {
                    InputPorts { InputPort i (Type: int) }
                    OutputPorts { OutputPort o (Type: int) }
                    Contracts { Contract c "SR-1" { triggers { t: i > 0 } guarantee [o > 0] /\\ [o < 9] duration lag } }
                  } }
                  Components { left: A, right: A }
                }""";
        Map<String, Object> put = Map.of(
                "op",
                "PutContract",
                "component",
                "A",
                "name",
                "c",
                "lemma",
                false,
                "variables",
                List.of(),
                "triggers",
                List.of(Map.of("label", "t", "formula", "i > 0", "from", 0, "to", 0)),
                "guarantee",
                "o > 1 and o < 9",
                "duration",
                2);

        JsonNode contracts = admin.json(
                        "POST", "/editor/edit", Map.of("source", source, "edits", List.of(put), "picture", DIAGRAM))
                .expect(200)
                .json()
                .at("/checked/outline/contracts");

        assertThat(contracts).hasSize(1);
        assertThat(Stream.of("/id", "/description", "/triggers/0/formula", "/guarantee", "/durationName")
                        .map(path -> contracts.get(0).at(path).asString()))
                .containsExactly("A.c", "SR-1", "i > 0", "[o > 1] /\\ [o < 9]", "lag");
    }

    @Test
    void onlyAVariableThatIsNotUsedYetMayTakeANameThatTheConditionsHave() {
        assertThat(rename("p", "aim").path("conditions").toString()).isEqualTo("[\"i = aim\",\"o = q\"]");
        assertThat(rename("unused", "q").path("conditions").toString()).isEqualTo("[\"i = p\",\"o = q\"]");
        assertThat(rename("p", "q").path("refusal").asString()).contains("means something else");
        assertThat(rename("p", "1x").path("refusal").asString()).contains("cannot be a name");
    }

    private JsonNode rename(String variable, String name) {
        return admin.json(
                        "POST",
                        "/editor/rename-variable",
                        Map.of(
                                "conditions",
                                List.of("i = p", "o = q"),
                                "variable",
                                variable,
                                "name",
                                name,
                                "qualifiers",
                                List.of()))
                .expect(200)
                .json();
    }

    @Test
    void oneRefusedEditRefusesThemAll() {
        JsonNode answer = edit(Map.of("op", "AddDataType", "name", "D"), Map.of("op", "AddComponent", "name", "A"))
                .expect(200)
                .json();

        assertThat(answer.propertyNames()).containsExactly("refusal");
        assertThat(answer.get("refusal").asString()).contains("already", "A");
    }

    @Test
    void aMalformedQuestionIsRefusedWithItsPlace() {
        assertThat(edit(Map.of("op", "Connect", "from", "A.o")).expect(400).text())
                .contains("$.edits[].to");
        assertThat(edit(Map.of("op", "Explode")).expect(400).text()).contains("$.edits[0]");
        assertThat(admin.json("POST", "/editor/check", Map.of("picture", DIAGRAM))
                        .expect(400)
                        .text())
                .contains("$.source");
    }

    @Test
    void everyBeginningOfAModelCanBeChecked() {
        String source =
                admin.get(sourceOf(admin.form("/editor/guide", Map.of()))).text();

        for (int end = 0; end < source.length(); end += 37) {
            Map<String, Object> question = Map.of(
                    "source",
                    source.substring(0, end),
                    "picture",
                    Map.of("kind", "proof", "contract", "stopsAtDanger"));
            assertThat(admin.json("POST", "/editor/check", question)
                            .expect(200)
                            .json()
                            .get("diagnostics"))
                    .isNotEmpty();
        }
    }

    @Test
    void aNewArchitectureTakesItsPatternNameFromAnyTitle() {
        assertThat(blank("level <crossing> № 2")).isEqualTo("Pattern LevelCrossing2 {\n}\n");
        assertThat(blank("3 doors")).isEqualTo("Pattern Model {\n}\n");
        assertThat(blank(" ")).isEqualTo("Pattern Untitled {\n}\n");
    }

    private Reply edit(Map<?, ?>... edits) {
        return admin.json("POST", "/editor/edit", Map.of("source", MODEL, "edits", List.of(edits), "picture", DIAGRAM));
    }

    private String blank(String name) {
        return admin.get(sourceOf(admin.form("/editor/blank", Map.of("name", name))))
                .text();
    }

    private static String sourceOf(Reply redirect) {
        return redirect.expect(303)
                .header("Location")
                .replaceAll(".*(/architectures/[^/]+)/edit.*", "/api/v1$1/source");
    }
}
