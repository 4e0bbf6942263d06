package studio.apml.server.contract;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import studio.apml.server.Client.Reply;
import studio.apml.server.Models;
import studio.apml.server.ServerTest;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class ContractApiTest extends ServerTest {
    String architecture;

    @BeforeEach
    void store() {
        architecture = admin.create(Models.RELAY);
    }

    @Test
    void aProofSaysWhatItRestsOnAndAComponentContractWhoNeedsIt() {
        JsonNode list = admin.get(architecture + "/contracts").expect(200).json();

        assertThat(list.at("/contracts/0/restsOn/contracts").toString()).isEqualTo("[\"Sensor.read\",\"Filter.pass\"]");
        assertThat(list.at("/contracts/0/restsOn/connections").toString()).isEqualTo("[\"wire\"]");
        assertThat(list.at("/contracts/1").has("restsOn")).isFalse();
        assertThat(admin.get(architecture + "/contracts/Filter.pass")
                        .json()
                        .path("neededBy")
                        .toString())
                .isEqualTo("[\"relayed\"]");
    }

    @Test
    void aProofThatIsReadCanBeWrittenToAnotherContract() {
        JsonNode proof = admin.get(architecture + "/contracts/relayed/proof").json();
        assertThat(proof.at("/steps/1/references/0/connections/0").asString()).isEqualTo("wire");

        JsonNode saved = put("pending", proof).expect(200).json();

        assertThat(saved.at("/contracts/2/verdict").asString()).isEqualTo("proved");
        assertThat(admin.get(architecture + "/source").text())
                .startsWith(Models.RELAY.substring(0, Models.RELAY.indexOf("// to do") + 8));
        assertThat(admin.get(architecture + "/contracts/pending/verdicts").text())
                .isEqualTo("[{\"revision\":2,\"verdict\":\"proved\",\"steps\":2,\"faultySteps\":0},"
                        + "{\"revision\":1,\"verdict\":\"open\",\"steps\":0,\"faultySteps\":0}]");
    }

    @Test
    void everyFormOfAProofReadsBackAsItWasWritten() {
        JsonNode proof = JsonMapper.shared().readTree("""
                {"steps": [
                  {"label": "n", "time": 0, "state": "y = Sensor.level", "references": [], "rationale": "let"},
                  {"label": "a", "time": 1, "until": 2, "state": "[Sensor.reading = v]", "rationale": "Sensor.read",
                   "references": [{"label": "t", "connections": ["wire", "(Filter.raw, Sensor.reading)"]}],
                   "map": {"x": "v + 0"}, "hints": ["simp", "blast"]}],
                 "split": {"time": 0, "references": [{"label": "t", "connections": []}], "cases": [
                  {"label": "up", "condition": "[v > 0]", "proof": {"steps": [], "split": {
                    "either": "Filter.speed", "references": [], "cases": [{"label": "fast", "proof": {"steps": []}}]}}}]}}
                """);

        put("early", proof).expect(200);

        assertThat(admin.get(architecture + "/contracts/early/proof").json()).isEqualTo(proof);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "[Filter.clean = ",
                "[Filter.clean = v] /*",
                "[Filter.clean = v] using Filter.pass, extra: at 1 have [v = v]",
                "[v = v] using logic } }, Contract added { guarantee [0 = 0] duration 1 proof { s: at 1 have [0 = 0]"
            })
    void aStateThatReachesBeyondItsPlaceIsRefused(String state) {
        Reply refused = put(
                "early",
                Map.of("steps", List.of(Map.of("label", "s", "time", 1, "state", state, "rationale", "logic"))));

        assertThat(refused.expect(422).json().path("code").asString()).isEqualTo("bad-proof");
        assertThat(admin.get(architecture + "/source").text()).isEqualTo(Models.RELAY);
    }

    @Test
    void anIncompleteOrStaleProofChangesNothing() {
        assertThat(put("early", Map.of("steps", List.of(Map.of("time", 1))))
                        .expect(400)
                        .text())
                .contains("$.steps[0]");
        put("early", Map.of()).expect(400);
        put("Filter.pass", Map.of("steps", List.of())).expect(404);
        put("early", Map.of("steps", List.of())).expect(200);
        put("early", Map.of("steps", List.of())).expect(412);
    }

    @Test
    void picturesAndTheoriesAreThoseOfTheRevisionAskedFor() throws IOException {
        admin.with("If-Match", "*")
                .text("PUT", architecture + "/source", Models.RELAY.replace("Filter", "Sieve"))
                .expect(200);

        for (String path : List.of("/diagram.svg", "/contracts/relayed/chart.svg", "/theory")) {
            assertThat(admin.get(architecture + path).expect(200).text()).contains("Sieve");
            assertThat(admin.get(architecture + path + "?revision=1").text())
                    .contains("Filter")
                    .doesNotContain("Sieve");
            admin.get(architecture + path + "?revision=3").expect(404);
        }
        assertThat(admin.get(architecture + "/contracts/Sieve.pass/chart.svg").header("Content-Type"))
                .startsWith("image/svg+xml");
        byte[] zip = admin.get(architecture + "/theory.zip").response().body();
        try (ZipInputStream entries = new ZipInputStream(new ByteArrayInputStream(zip))) {
            assertThat(entries.getNextEntry().getName()).endsWith("/ROOT");
        }
    }

    private Reply put(String contract, Object proof) {
        return admin.with("If-Match", "\"1\"").json("PUT", architecture + "/contracts/" + contract + "/proof", proof);
    }
}
