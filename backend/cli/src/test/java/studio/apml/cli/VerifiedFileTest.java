package studio.apml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.isar.HardModels;
import studio.apml.prover.Verification;
import studio.apml.prover.Verification.Outcome;
import studio.apml.prover.Verification.Problem;
import studio.apml.prover.Verification.Result;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** How {@code apml verify} reports each kind of answer. */
class VerifiedFileTest {
    private static final Verification ANSWER = new Verification(
            "Isabelle9",
            1500,
            List.of(
                    new Result("neverGreen", Outcome.REJECTED, List.of(new Problem("free/s2", 70, "Failed\ngoal"))),
                    new Result("closes", Outcome.TIMEOUT, List.of()),
                    new Result("delivers", Outcome.VERIFIED, List.of()),
                    new Result("tested", Outcome.VERIFIED, List.of())),
            "the log");
    private static final VerifiedFile FILE =
            new VerifiedFile("tour.pmodel", Analysis.of(HardModels.text("tour")), ANSWER);

    @Test
    void theJsonHasBothVerdictsAndPutsARejectionOnItsStep() {
        StringWriter out = new StringWriter();
        JsonReport.write(List.of(FILE.report()), new PrintWriter(out));
        JsonNode file = JsonMapper.shared().readTree(out.toString()).at("/files/0");

        assertThat(file.get("contracts")
                        .valueStream()
                        .map(one -> one.get("verdict").asString() + " "
                                + one.get("isabelle").asString()))
                .containsExactly(
                        "proved rejected", "proved timeout", "proved verified", "proved verified", "open skipped");
        JsonNode rejection = file.get("diagnostics").get(file.get("diagnostics").size() - 1);
        assertThat(rejection.get("code").asString()).isEqualTo("isabelle-rejected");
        assertThat(FILE.analysis()
                        .text()
                        .lines()
                        .toList()
                        .get(rejection.get("line").asInt() - 1))
                .contains("case free");
        assertThat(file.at("/verification/log").asString()).isEqualTo("the log");
        assertThat(FILE.result().passes(Strictness.ORDINARY)).isFalse();
    }

    @Test
    void aBuildIsToldOfEachContractThatIsabelleHasNotConfirmed() {
        StringWriter sarif = new StringWriter();
        SarifReport.write(List.of(FILE.result()), List.of(), Strictness.ORDINARY, new PrintWriter(sarif, true));
        assertThat(JsonMapper.shared()
                        .readTree(sarif.toString())
                        .at("/runs/0/results")
                        .valueStream()
                        .filter(result -> result.path("level").asString().equals("error"))
                        .map(result -> result.path("ruleId").asString() + " "
                                + result.at("/locations/0/logicalLocations/0/name")
                                        .asString()))
                .containsExactly(
                        "port-not-allowed Sensor.leak",
                        "isabelle-rejected neverGreen",
                        "not-verified neverGreen",
                        "not-verified closes",
                        "not-proved wish");

        StringWriter junit = new StringWriter();
        JunitReport.write(
                "apml verify", List.of(FILE.result()), List.of(), Strictness.ORDINARY, new PrintWriter(junit, true));
        assertThat(junit.toString()).contains("failures=\"4\"", "Not verified: Isabelle's verdict is timeout");
    }

    @Test
    void aVerifiedContractThatIsInDoubtFailsOnlyAStrictRun() {
        Verification confirmed =
                new Verification("Isabelle9", 1, List.of(new Result("g", Outcome.VERIFIED, List.of())), "");
        FileResult result = new VerifiedFile("a.pmodel", Analysis.of(StrictTest.VACUOUS), confirmed).result();

        assertThat(result.passes(Strictness.ORDINARY)).isTrue();
        assertThat(result.passes(Strictness.STRICT)).isFalse();
    }

    @Test
    void theTextSaysPlainlyThatIsabelleDisagrees() {
        StringWriter out = new StringWriter();
        FILE.print(new PrintWriter(out));

        assertThat(out.toString())
                .contains(
                        "Isabelle does not confirm step free/s2 of neverGreen, although APML Studio proved it",
                        "on line 70 of the theory: Failed",
                        "skipped  wish  (its verdict is open)",
                        "Isabelle9 was stopped after 1.5 s");
    }
}
