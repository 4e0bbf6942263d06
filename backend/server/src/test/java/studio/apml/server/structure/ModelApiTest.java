package studio.apml.server.structure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import studio.apml.server.Client;
import studio.apml.server.ServerTest;
import studio.apml.server.review.Project;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.node.ObjectNode;

class ModelApiTest extends ServerTest {
    private static final String COMMENTED = Project.BRAKE
            .replace("Pattern Brake {", "// The whole train.\nPattern Brake ShortName b {")
            .replace("    Lemma noticed", "    // Used twice.\n    Lemma noticed")
            .replace("[force > 5] duration 2 }", "[force > 5] duration 2 } // from the data sheet");

    private static final String CITING = """
            Pattern P {
              CTypes {
                CType A { OutputPorts { OutputPort o (Type: int) } Contracts { Contract one { guarantee [o = 1] duration 1 } } },
                CType B {
                  InputPorts { InputPort i (Type: int), InputPort j (Type: int) }
                  OutputPorts { OutputPort o (Type: int) }
                  Contracts { Contract pass { triggers { t: [i = 1] } guarantee [o = 1] duration 1 } }
                }
              }
              Contracts { Contract g { guarantee [B.o = 1] duration 2 proof {
                s1: at 1 have [A.o = 1] using A.one,
                s2: at 2 have [B.o = 1] from [s1 with [(B.i, A.o)]] using B.pass } } }
            }
            """;

    private String api;
    private Client writer;

    @BeforeEach
    void create() {
        api = admin.create(COMMENTED);
        writer = admin.with("If-Match", "*");
    }

    @Test
    void aModelReadAsJsonMakesTheSameModel() {
        JsonNode model = admin.get(api + "/model").expect(200).json();

        String copy = admin.json("POST", "/api/v1/architectures/from-model", model)
                .expect(201)
                .header("Location");

        assertThat(admin.get(copy + "/model").json()).isEqualTo(model);
        assertThat(admin.get(copy + "/reviews").json().findValuesAsString("verdict"))
                .containsExactly("proved", "proved");
    }

    @Test
    void aWriteChangesOnlyTheWordsThatDiffer() {
        JsonNode model = admin.get(api + "/model").json();
        ((ObjectNode) model.at("/components/1/contracts/0")).put("duration", 4);
        ((ObjectNode) model.at("/contracts/1/proof/steps/1")).put("time", 5);

        writer.json("PUT", api + "/model", model).expect(200);

        assertThat(source())
                .isEqualTo(COMMENTED.replace("5] duration 2", "5] duration 4").replace("s2: at 3", "s2: at 5"));
        admin.with("If-Match", "\"1\"").json("PUT", api + "/model", model).expect(412);
    }

    @Test
    void aContractIsAddedReplacedAndRemoved() {
        String path = api + "/model/contracts/Lamp.dark";
        writer.json("PUT", path, Map.of("name", "dark", "guarantee", "[colour = Green]", "duration", 2))
                .expect(200);
        writer.json("PUT", path, Map.of("name", "dark", "guarantee", "[colour != Red]", "duration", 3))
                .expect(200);
        assertThat(admin.get(path).expect(200).json().path("guarantee").asString())
                .isEqualTo("[colour != Red]");

        writer.delete(path).expect(200);
        assertThat(source()).isEqualToIgnoringWhitespace(COMMENTED);
        writer.delete(path).expect(404);

        writer.delete(api + "/model/contracts/stops").expect(200);
        assertThat(source())
                .contains("// The whole train.", "ShortName b", "// Used twice.", "// from the data sheet")
                .doesNotContain("stops");
    }

    @Test
    void whatCannotBeWrittenAsGivenIsRefused() {
        String path = api + "/model/contracts/g";
        assertThat(writer.json("PUT", path, Map.of("name", "g", "guarantee", "[Unit.force >", "duration", 1))
                        .expect(422)
                        .text())
                .contains("[Unit.force >");
        writer.json(
                        "PUT",
                        path,
                        Map.of(
                                "name",
                                "g",
                                "guarantee",
                                "[1 = 1] duration 1 }, Contract h { guarantee [1 = 1]",
                                "duration",
                                1))
                .expect(422);
        assertThat(writer.json(
                                "PUT",
                                path,
                                Map.of("name", "g", "trigers", List.of(), "guarantee", "[1 = 1]", "duration", 1))
                        .expect(400)
                        .text())
                .contains("trigers");
        writer.json("PUT", path, Map.of("name", "g", "duration", 1)).expect(400);

        assertThat(source()).isEqualTo(COMMENTED);
        admin.get(admin.create("Pattern P { CTypes { CType") + "/model").expect(409);
    }

    @Test
    void noWriteLosesAConnectionThatOnlyAProofCites() {
        String declared = "A_to_B_i: (B.i, A.o)";
        api = admin.create(CITING);
        writer.delete(api + "/model/contracts/g").expect(200);
        assertThat(source()).contains(declared);

        api = admin.create(CITING);
        writer.json("PUT", api + "/model/contracts/g", Map.of("name", "g", "guarantee", "[B.o = 1]", "duration", 2))
                .expect(200);
        assertThat(source()).contains(declared);

        api = admin.create(CITING);
        writer.json("PUT", api + "/contracts/g/proof", Map.of("steps", List.of()))
                .expect(200);
        assertThat(source()).contains(declared);

        api = admin.create(CITING);
        ObjectNode model = (ObjectNode) admin.get(api + "/model").json();
        writer.json("PUT", api + "/model", model).expect(200);
        assertThat(source()).isEqualTo(CITING);
        model.withArrayProperty("connections")
                .addObject()
                .put("name", "more")
                .put("input", "B.j")
                .put("output", "A.o");
        writer.json("PUT", api + "/model", model).expect(200);
        assertThat(source()).contains(declared, "more: (B.j, A.o)");
    }

    @Test
    void withTheLastConnectionRemovedNoCitedPairTakesItsPlace() {
        api = admin.create(CITING.replace(
                "  Contracts { Contract g", "  Connections { w: (B.i, A.o) }\n  Contracts { Contract g"));
        ObjectNode model = (ObjectNode) admin.get(api + "/model").json();
        model.remove("connections");

        assertThat(writer.json("PUT", api + "/model", model).expect(200).text()).contains("not-connected");
        assertThat(source()).containsPattern("Connections \\{\\s*}");
        assertThat(admin.json(
                                "POST",
                                "/api/v1/architectures/from-model",
                                admin.get(api + "/model").json())
                        .expect(201)
                        .text())
                .contains("not-connected");
    }

    @Test
    void anotherNameForASortIsReadAndWritten() {
        api = admin.create("Pattern P { DTSpec { DT D ( Sort A = nat, B = D.A ) } }");
        JsonNode model = admin.get(api + "/model").json();
        assertThat(model.at("/dataTypes/0/sorts/1/values/0").asString()).isEqualTo("D.A");

        api = admin.json("POST", "/api/v1/architectures/from-model", model)
                .expect(201)
                .header("Location");
        assertThat(source()).contains("A = nat", "B = D.A");
    }

    private String source() {
        return admin.get(api + "/source").text();
    }
}
