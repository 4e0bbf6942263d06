package studio.apml.server.search;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.server.Jobs.awaitState;
import static studio.apml.server.Models.page;

import java.util.Map;
import java.util.UUID;
import org.junit.jupiter.api.Test;
import studio.apml.core.report.CounterexampleReport;
import studio.apml.server.Client;
import studio.apml.server.Models;
import studio.apml.server.ServerTest;
import studio.apml.server.Team;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

class SearchTest extends ServerTest {
    private static final String TOO_SOON = Models.RELAY.replace("duration 3 // to do", "duration 2");

    @Test
    void aProofIsShownFirstAndSavedOnlyWhenInserted() {
        String architecture = admin.create(Models.RELAY);
        String job = search(admin, architecture, Map.of("contract", "pending"));

        JsonNode result = awaitState(admin, job, "done").path("result");

        assertThat(result.path("verdict").asString()).isEqualTo("proved");
        assertThat(admin.get(architecture + "/source").text()).isEqualTo(Models.RELAY);
        assertThat(admin.page(page(architecture) + "/contracts/pending").text()).contains("Insert the proof");

        admin.form(page(job) + "/apply", Map.of("revision", "1")).expect(303);

        assertThat(admin.get(architecture + "/source").text())
                .isEqualTo(result.path("source").asString());
        assertThat(verdict(architecture)).isEqualTo("proved");
    }

    @Test
    void valuesWithoutNamesAreExplainedOnThePage() {
        String architecture = admin.create("""
                Pattern P { DTSpec { DT D ( Sort INT ) }
                  CTypes { CType A { InputPorts { InputPort i (Type: INT) } OutputPorts { OutputPort o (Type: INT) } } }
                  Contracts { Contract g { var v: INT triggers { t: [A.i = v] } guarantee [A.o = v] duration 1 } } }
                """);
        awaitState(admin, search(admin, architecture, Map.of("contract", "g")), "done");

        assertThat(admin.page(page(architecture) + "/contracts/g").text())
                .containsSubsequence("How to read the values", "INT#", "not the built-in int", "<svg");
    }

    @Test
    void aResultThatWasStoredWithoutALegendStillOpens() {
        String stored = """
                {"summary": "", "duration": 1, "variables": [], "times": [], "rows": [], "firings": [], "causes": [],
                 "notes": []}""";

        assertThat(JsonMapper.shared()
                        .readValue(stored, CounterexampleReport.class)
                        .legend())
                .isEmpty();
    }

    @Test
    void aCounterexampleComesWithItsTableChartCauseAndFix() {
        String architecture = admin.create(TOO_SOON);
        String job = search(admin, architecture, Map.of("contract", "pending"));

        JsonNode result = awaitState(admin, job, "done").path("result");

        assertThat(result.path("verdict").asString()).isEqualTo("refuted");
        assertThat(result.at("/counterexample/causes/0/message").asString()).contains("duration 3");
        assertThat(result.path("chart").asString()).startsWith("<svg");
        assertThat(admin.page(page(architecture) + "/contracts/pending").text())
                .contains("Likeliest cause", "breaks the contract", "Time 2");

        admin.form(page(job) + "/apply", Map.of("revision", "1", "cause", "0")).expect(303);

        assertThat(admin.get(architecture + "/contracts/pending")
                        .json()
                        .path("duration")
                        .asInt())
                .isEqualTo(3);
        assertThat(admin.page(page(architecture) + "/contracts/pending").text()).doesNotContain("Likeliest cause");
    }

    @Test
    void aResultNeverReplacesATextThatItWasNotMadeFrom() {
        String architecture = admin.create(TOO_SOON);
        String job = search(admin, architecture, Map.of("contract", "pending", "source", Models.RELAY));
        assertThat(awaitState(admin, job, "done").at("/result/verdict").asString())
                .isEqualTo("proved");

        admin.form(page(job) + "/apply", Map.of("revision", "1")).expect(404);

        assertThat(verdict(architecture)).isEqualTo("open");
    }

    @Test
    void oneUsersSearchesWaitForEachOtherAndNobodyElseWaitsForThem() {
        Team.Person busy = new Team(admin).join("owner");
        String architecture = busy.client().create(Models.RELAY);
        UUID heavy = runningElsewhere(busy.username(), architecture);

        String second = search(busy.client(), architecture, Map.of("contract", "pending"));
        String cancelled = search(busy.client(), architecture, Map.of("contract", "early"));
        awaitState(admin, search(admin, admin.create(Models.RELAY), Map.of("contract", "pending")), "done");

        assertThat(busy.client().page(page(architecture) + "/contracts/pending").text())
                .contains("Number 1 in the queue");
        busy.client().form(page(cancelled) + "/cancel", Map.of()).expect(303);
        busy.client().delete(architecture + "/searches/" + heavy).expect(200);
        awaitState(busy.client(), second, "done");
        assertThat(busy.client().get(cancelled).json().path("state").asString()).isEqualTo("cancelled");
    }

    @Test
    void aSearchNeedsAContractToProve() {
        String searches = admin.create(Models.RELAY) + "/searches";

        admin.json("POST", searches, Map.of()).expect(400);
        admin.json("POST", searches, Map.of("contract", "Filter.pass")).expect(404);
    }

    /** A search that another server is running, and that takes for ever. */
    private UUID runningElsewhere(String user, String architecture) {
        UUID job = UUID.randomUUID();
        sql.sql("""
                insert into job (id, kind, architecture_id, revision, requested_by, subject, fingerprint, state)
                values (?, 'search', ?::uuid, 1, ?, 'relayed', '', 'running')
                """)
                .params(job, architecture.substring(architecture.lastIndexOf('/') + 1), user)
                .update();
        return job;
    }

    private static String search(Client client, String architecture, Map<String, String> body) {
        return client.json("POST", architecture + "/searches", body).expect(202).header("Location");
    }

    private String verdict(String architecture) {
        return admin.get(architecture + "/contracts/pending")
                .json()
                .path("verdict")
                .asString();
    }
}
