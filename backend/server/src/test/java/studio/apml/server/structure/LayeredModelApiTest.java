package studio.apml.server.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import studio.apml.server.Client;
import studio.apml.server.Client.Reply;
import studio.apml.server.Models;
import studio.apml.server.ServerTest;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

/** Ranges, records, constants, descriptions, named times and layers, for tools that know them and tools that do not. */
class LayeredModelApiTest extends ServerTest {
    private static final String MODEL = Models.cooling();
    private static final String PASS = "/components/0/contracts/0";
    private static final String STAGE_PROOF = "/contracts/Stage.pass/proof";

    private String api;
    private Client writer;

    @BeforeEach
    void create() {
        api = admin.create(MODEL);
        writer = admin.with("If-Match", "*");
    }

    @Test
    void theDocumentHasEveryFormAndMakesTheSameModel() {
        JsonNode model = read("/model");
        assertThat(model.at("/dataTypes/0/sorts/0/range").toString()).isEqualTo("{\"low\":\"0\",\"high\":\"top\"}");
        assertThat(model.at("/dataTypes/0/definitions/1/sort").asString()).isEqualTo("real");
        assertThat(model.at(PASS + "/description").asString()).isEqualTo("SR-1: A \"relay\" passes <it> on");
        assertThat(model.at("/components/0/contracts/1/triggers/1").toString())
                .contains("\"time\":1,\"timeName\":\"start\",\"until\":2,\"untilName\":\"lag\"");
        assertThat(model.at("/components/2/parts").toString()).isEqualTo("[]");
        assertThat(model.at("/components/0").has("parts")).isFalse();

        api = admin.json("POST", "/api/v1/architectures/from-model", model)
                .expect(201)
                .header("Location");

        assertThat(read("/model")).isEqualTo(model);
        assertThat(read("/contracts").path("contracts").valueStream())
                .map(goal -> goal.path("verdict").asString())
                .containsExactly("proved", "proved", "proved");
        assertThat(source()).contains("Record Reading { value: real, valid: bool }", "bias: real", "cases at D.start");
    }

    @Test
    void whatIsReadAndWrittenBackChangesNothing() {
        for (String path : List.of(
                "/model",
                "/model/contracts/Relay.pass",
                "/model/contracts/Relay.hold",
                "/model/contracts/Stage.pass",
                STAGE_PROOF,
                "/contracts/Planned.later/proof")) {
            writer.json("PUT", api + path, read(path)).expect(200);
            assertThat(source()).as(path).isEqualTo(MODEL);
            writer.json("PUT", api + path, unaware(read(path))).expect(200);
            assertThat(source()).as(path).isEqualTo(MODEL);
        }
    }

    @Test
    void aChangeToAnyOfThemTouchesOnlyItsWords() {
        put(read("/model"), model -> {
                    at(model, "/dataTypes/0/constants/0").put("value", "3");
                    at(model, "/dataTypes/0/sorts/0/range").put("low", "-1");
                    at(model, "/dataTypes/0/sorts/2/fields/1").put("sort", "Mode");
                    at(model, "/parts/1").put("type", "Relay");
                    at(model, "/components/1/parts/1").put("type", "Planned");
                    at(model, "/components/1/contracts/0").put("description", "SR-3");
                })
                .expect(200);

        assertThat(source())
                .isEqualTo(MODEL.replace("lag = 2", "lag = 3")
                        .replace("0..top", "-1..top")
                        .replace("valid: bool", "valid: Mode")
                        .replace("right: Stage", "right: Relay")
                        .replace("second: Relay", "second: Planned")
                        .replace("SR-2", "SR-3"));
    }

    @Test
    void aToolThatKnowsNoneOfThemChangesTheRestAndRelabelsSteps() {
        put(unaware(read("/model")), model -> {
                    at(model, PASS).put("guarantee", "o >= x");
                    at(model, "/components/1/contracts/0/proof/steps/0").put("label", "one");
                })
                .expect(200);

        assertThat(source())
                .isEqualTo(MODEL.replaceFirst("guarantee o = x", "guarantee o >= x")
                        .replace("s1: at lag", "one: at lag"));
    }

    @Test
    void suchAToolIsRefusedWhatWouldLoseOne() {
        Map<String, Consumer<JsonNode>> changes = Map.of(
                "durationName", model -> at(model, PASS).put("duration", 5),
                "untilName",
                        model -> at(model, "/components/0/contracts/1/triggers/1")
                                .put("until", 3),
                "contract Relay.pass", model -> at(model, PASS).put("name", "passes"),
                "data type D", model -> at(model, "/dataTypes/0").put("name", "E"),
                "sort D.Reading", model -> at(model, "/dataTypes/0/sorts/2").put("name", "Sample"),
                "is a range",
                        model -> at(model, "/dataTypes/0/sorts/0")
                                .putArray("values")
                                .add("Low"),
                "component Stage", model -> at(model, "/components/1").put("name", "Step"));
        changes.forEach((named, change) -> assertThat(
                        put(unaware(read("/model")), change).expect(409).text())
                .contains("member-left-out", named));

        JsonNode proof = unaware(read(STAGE_PROOF));
        at(proof, "/steps/0").put("time", 3);
        assertThat(writer.json("PUT", api + STAGE_PROOF, proof).expect(409).text())
                .contains("s1 of Stage.pass is the constant lag");
        assertThat(source()).isEqualTo(MODEL);
    }

    @Test
    void aNumberThatContradictsItsNameIsNotIgnored() {
        assertThat(put(read("/model"), model -> at(model, PASS).put("duration", 5))
                        .expect(422)
                        .text())
                .contains("the duration of Relay.pass", "lag is 2");
        JsonNode proof = read(STAGE_PROOF);
        at(proof, "/steps/0").put("time", 3);
        writer.json("PUT", api + STAGE_PROOF, proof).expect(422);

        at(proof, "/steps/0").put("timeName", "");
        writer.json("PUT", api + STAGE_PROOF, proof).expect(200);
        assertThat(source()).isEqualTo(MODEL.replace("s1: at lag", "s1: at 3"));
    }

    @Test
    void anEmptyMemberRemovesAndOnlyAskingEndsALayer() {
        put(read("/model"), model -> {
                    at(model, PASS).put("description", "").put("durationName", "");
                    at(model, "/dataTypes/0").putArray("definitions");
                    at(model, "/dataTypes/0/sorts/0").putObject("range");
                    at(model, "").putArray("inputs");
                    at(model, "/components/1").putArray("parts");
                    at(model, "/components/2").put("withoutParts", true).putArray("contracts");
                })
                .expect(200);

        assertThat(source())
                .doesNotContain("SR-1", "duration lag", "Define", "..top", "InputPort heat", "first: Relay")
                .contains("// from the data sheet", "// shielded", "/* spare */")
                .containsPattern("CType Stage \\{\\s*Components \\{\\s*}")
                .containsPattern("CType Planned \\{\\s*}");
    }

    @Test
    void noNewMemberCanLeaveItsPlace() {
        List<Consumer<JsonNode>> changes = List.of(
                model -> at(model, "/dataTypes/0/constants/0").put("value", "2, other = 3"),
                model -> at(model, "/dataTypes/0/constants/0").remove("value"),
                model -> at(model, "/dataTypes/0/sorts/0/range").put("high", "1 or 2"),
                model -> at(model, "/dataTypes/0/sorts/0/range").remove("low"),
                model -> at(model, "/dataTypes/0/sorts/2").putArray("values").add("A"),
                model -> at(model, "/parts/0").put("type", "Stage, more: Stage"),
                model -> at(model, "").put("withoutParts", true),
                model -> at(model, PASS).put("durationName", "lag }"));
        changes.forEach(change -> put(read("/model"), change).expect(422));
        assertThat(source()).isEqualTo(MODEL);
    }

    @Test
    void contractsSayTheirLayerAndWhatTheyRestOnBelowIt() {
        JsonNode list = read("/contracts");
        assertThat(list.at("/contracts/0/layer").asString()).isEqualTo("Stage");
        assertThat(list.at("/contracts/0/guarantee").asString()).isEqualTo("o = x");
        assertThat(list.at("/contracts/2").has("layer")).isFalse();
        assertThat(list.at("/contracts/2/restsOn/below/contracts").toString()).isEqualTo("[\"Relay.pass\"]");
        assertThat(list.path("componentContracts").valueStream())
                .map(one -> one.path("name").asString() + " "
                        + one.path("declaredAs").asString("") + one.path("neededBy"))
                .containsExactly(
                        "Relay.pass [\"Stage.pass\",\"follows\"]",
                        "Relay.hold []",
                        "left.pass Stage.pass[\"follows\"]",
                        "right.pass Stage.pass[]");
        assertThat(list.at("/componentContracts/0/duration").asInt()).isEqualTo(2);
        assertThat(list.at("/componentContracts/0/durationName").asString()).isEqualTo("lag");
        assertThat(list.at("/componentContracts/1/triggers/1/untilName").asString())
                .isEqualTo("lag");
        assertThat(admin.get(api + "/contracts/left.pass/proof").expect(404).text())
                .contains("Stage.pass");
        assertThat(admin.get(api + "/model/contracts/left.pass").expect(404).text())
                .contains("Stage.pass");
    }

    @Test
    void eachLayerHasItsDiagram() {
        assertThat(admin.get(api + "/diagram.svg?layer=Stage").expect(200).text())
                .contains("second")
                .doesNotContain("heat");
        assertThat(admin.get(api + "/diagram.svg").expect(200).text()).contains("heat");
        admin.get(api + "/diagram.svg?layer=Relay").expect(404);
    }

    @Test
    void aStepThatUsesALemmaNamedLetDoesNotBecomeANaming() {
        api = admin.create("""
                Pattern P { OutputPorts { OutputPort o (Type: int) } Contracts {
                  Lemma let { guarantee o = o duration 1 },
                  Contract g { guarantee o = o duration 1 proof { s: at 1 have o = o using let } } } }
                """);
        writer.json("PUT", api + "/contracts/g/proof", read("/contracts/g/proof"))
                .expect(200);
        assertThat(source()).contains("using let");
    }

    @Test
    void aPredicateNamedLikeAnOperatorStaysAPredicate() {
        String model = """
                Pattern P { DTSpec { DT D ( Predicate if: int, not: int ) } Contracts {
                  Contract g { triggers { t: if[1] && not[2] } guarantee if[1] duration 1
                    proof { s: at 1 have if[1] && not[2] from [t] using logic } } } }
                """;
        api = admin.create(model);
        for (String path : List.of("/model", "/contracts/g/proof")) {
            writer.json("PUT", api + path, read(path)).expect(200);
            assertThat(source()).isEqualTo(model);
        }
    }

    /** As a tool writes it back that reads the JSON into classes without these members. */
    private static JsonNode unaware(JsonNode document) {
        if (document.has("dataTypes")) {
            at(document, "").remove(List.of("inputs", "outputs"));
            document.path("components").forEach(type -> at(type, "").remove("connections"));
        }
        if (document instanceof ObjectNode object) {
            object.remove(List.of(
                    "range",
                    "fields",
                    "constants",
                    "definitions",
                    "parts",
                    "description",
                    "durationName",
                    "timeName",
                    "untilName"));
        }
        document.forEach(LayeredModelApiTest::unaware);
        return document;
    }

    private Reply put(JsonNode model, Consumer<JsonNode> change) {
        change.accept(model);
        return writer.json("PUT", api + "/model", model);
    }

    private static ObjectNode at(JsonNode document, String pointer) {
        return (ObjectNode) document.at(pointer);
    }

    private JsonNode read(String path) {
        return admin.get(api + path).expect(200).json();
    }

    private String source() {
        return admin.get(api + "/source").text();
    }
}
