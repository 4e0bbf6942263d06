package studio.apml.server.verification;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;
import static studio.apml.server.Jobs.awaitJob;
import static studio.apml.server.Jobs.awaitState;
import static studio.apml.server.Models.page;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.springframework.beans.factory.annotation.Autowired;
import studio.apml.prover.ProverException;
import studio.apml.prover.Verification.Outcome;
import studio.apml.prover.Verification.Problem;
import studio.apml.server.Client;
import studio.apml.server.Client.Reply;
import studio.apml.server.Models;
import studio.apml.server.ServerTest;
import studio.apml.server.Team;
import studio.apml.server.Tram;
import tools.jackson.databind.JsonNode;

class VerificationTest extends ServerTest {
    @Autowired
    StandInIsabelle isabelle;

    final String source = Models.uniqueRelay();
    final AtomicInteger runs = new AtomicInteger();

    @AfterEach
    void removeIsabelle() {
        isabelle.play(null);
    }

    @Test
    void withoutIsabelleTheButtonAndTheApiSayHowToGetOne() {
        String architecture = admin.create(source);

        JsonNode refusal =
                admin.post(architecture + "/verifications").expect(503).json();

        assertThat(refusal.path("code").asString()).isEqualTo("no-isabelle");
        assertThat(admin.page(page(architecture)).text()).contains("Verify with Isabelle", "No Isabelle was found");
    }

    @Test
    void marksWhatIsProvedAndSkipsTheRest() {
        isabelle.play(StandInIsabelle.ACCEPTS);
        String architecture = admin.create(source);

        String job = verify(architecture);
        JsonNode done = awaitState(admin, job, "done");

        assertThat(done.path("contracts").findValuesAsString("isabelle"))
                .containsExactly("verified", "skipped", "skipped");
        assertThat(admin.page(page(architecture)).text()).contains("1 contract verified", "Stand-in, in 1.2 s");
        assertThat(admin.get(job + "/log").text()).isEqualTo("The stand-in's <log>");
        assertThat(admin.get(job + "/events").text()).contains("event: end", "\"verified\"");
        admin.get(job.replace(architecture, admin.create(source))).expect(404);
    }

    @Test
    void aChangeInTheLowestLayerLeavesNothingVerifiedAtTheTop() {
        isabelle.play(StandInIsabelle.ACCEPTS);
        String architecture = admin.create(Tram.MODEL);
        awaitState(admin, verify(architecture), "done");
        assertThat(admin.get(architecture + "/contracts/stops").text()).contains("\"isabelle\":\"verified\"");
        assertThat(admin.page(page(architecture) + "/layers/Axle").text()).contains("1 verified");

        admin.with("If-Match", "*")
                .text("PUT", architecture + "/source", Tram.MODEL.replace("s2: at 2", "last: at 2"))
                .expect(200);

        assertThat(admin.get(architecture + "/contracts/stops").text())
                .contains("proved")
                .doesNotContain("verified");
    }

    @Test
    void aResultOutlivesACommentButNoChangeOfTheTheory() {
        isabelle.play(StandInIsabelle.ACCEPTS);
        String architecture = admin.create(source);
        awaitState(admin, verify(architecture), "done");

        save(architecture, "// reworded\n" + source);
        assertThat(isabelleOn(architecture + "/contracts/relayed")).isEqualTo("verified");

        save(architecture, source.replace("guarantee [Filter.clean = v]", "guarantee [Filter.clean <= v]"));
        assertThat(isabelleOn(architecture + "/contracts/relayed")).isEmpty();
        assertThat(admin.page(page(architecture)).text()).doesNotContain("badge verified");
        assertThat(isabelleOn(architecture + "/contracts/relayed?revision=1")).isEqualTo("verified");
    }

    @Test
    void anIdenticalTheoryIsNotRunAgainUnlessAskedFor() {
        isabelle.play((theory, monitor) -> {
            runs.incrementAndGet();
            return StandInIsabelle.ACCEPTS.play(theory, monitor);
        });
        String architecture = admin.create(source);
        awaitState(admin, verify(architecture), "done");

        JsonNode again = admin.get(verify(admin.create(source))).json();
        assertThat(again.path("reused").asBoolean()).isTrue();
        assertThat(again.at("/contracts/0/isabelle").asString()).isEqualTo("verified");
        assertThat(runs).hasValue(1);

        awaitState(admin, admin.post(architecture + "/verifications?fresh=true").header("Location"), "done");
        assertThat(runs).hasValue(2);
    }

    @Test
    void aTimeOutIsNotReused() {
        isabelle.play((theory, monitor) -> StandInIsabelle.answer(theory, Outcome.TIMEOUT, List.of()));
        String architecture = admin.create(source);
        awaitState(admin, verify(architecture), "done");
        assertThat(admin.page(page(architecture)).text()).contains("Isabelle ran out of time");

        isabelle.play(StandInIsabelle.ACCEPTS);
        awaitState(admin, verify(architecture), "done");

        assertThat(isabelleOn(architecture + "/contracts/relayed")).isEqualTo("verified");
    }

    @Test
    void aRejectionIsSaidPlainlyAndShownOnItsStep() {
        isabelle.play((theory, monitor) ->
                StandInIsabelle.answer(theory, Outcome.REJECTED, List.of(new Problem("s2", 30, "Failed <goal>"))));
        String architecture = admin.create(source);
        awaitState(admin, verify(architecture), "done");

        assertThat(admin.page(page(architecture) + "/contracts/relayed").text())
                .contains("Isabelle rejects what APML Studio proved")
                .containsSubsequence("id=\"step-s2\"", "Isabelle rejects this step", "Failed &lt;goal&gt;")
                .containsOnlyOnce("Isabelle rejects this step");
    }

    @Test
    void eachGoalOfEachLayerHasItsOwnResult() {
        isabelle.play((theory, monitor) ->
                StandInIsabelle.answer(theory, Outcome.REJECTED, List.of(new Problem("s2", 30, "Failed"))));
        String architecture = admin.create("""
                Pattern Nested {
                  CTypes {
                    CType Box {
                      InputPorts { InputPort i (Type: real) }
                      Components { }
                      Contracts {
                        Contract holds {
                          guarantee 0.5 < 1 duration 1
                          proof { s1: at 1 have 0.5 < 0.75 using logic, s2: at 1 have 0.5 < 1 from [s1] using logic }
                        },
                        Contract hoped { guarantee 1 < 2 duration 1 }
                      }
                    }
                  }
                  Contracts { Contract top { guarantee 1 < 2 duration 1 proof { s: at 1 have 1 < 2 using Box.hoped } } }
                }""");

        JsonNode contracts = awaitState(admin, verify(architecture), "done").path("contracts");

        assertThat(contracts.findValuesAsString("name")).containsExactly("Box.holds", "Box.hoped", "top");
        assertThat(contracts.findValuesAsString("isabelle")).containsExactly("rejected", "skipped", "rejected");
        assertThat(isabelleOn(architecture + "/contracts/Box.holds")).isEqualTo("rejected");
        assertThat(admin.page(page(architecture) + "/contracts/Box.holds").text())
                .containsSubsequence("id=\"step-s2\"", "Isabelle rejects this step")
                .containsOnlyOnce("Isabelle rejects this step");
    }

    @Test
    void aDeadProverIsTriedAgain() {
        isabelle.play((theory, monitor) -> {
            if (runs.incrementAndGet() < 3) {
                throw new ProverException("Isabelle crashed.");
            }
            return StandInIsabelle.ACCEPTS.play(theory, monitor);
        });

        assertThat(awaitState(admin, verify(admin.create(source)), "done").has("message"))
                .isFalse();
        assertThat(runs).hasValue(3);
    }

    @Test
    void aProverThatStaysDeadEndsTheJobWithTheReason() {
        isabelle.play((theory, monitor) -> {
            throw new ProverException("Isabelle crashed.");
        });
        String architecture = admin.create(source);

        awaitState(admin, verify(architecture), "failed");

        assertThat(admin.page(page(architecture)).text()).contains("Isabelle crashed. It was tried 5 times.");
    }

    @Test
    void cancellingReachesIsabelleAndALateAnswerIsDropped() {
        CountDownLatch stopped = new CountDownLatch(1);
        isabelle.play((theory, monitor) -> {
            await().atMost(Duration.ofMinutes(2)).until(monitor::cancelled);
            stopped.countDown();
            return StandInIsabelle.ACCEPTS.play(theory, monitor);
        });
        String architecture = admin.create(source);
        String job = verify(architecture);
        awaitState(admin, job, "running");
        assertThat(verify(architecture)).as("a second click").isEqualTo(job);

        admin.form(page(job) + "/cancel", Map.of("revision", "1")).expect(303);

        await().atMost(Duration.ofMinutes(2)).until(() -> stopped.getCount() == 0 && isQueueEmpty());
        assertThat(admin.get(job).json().path("state").asString()).isEqualTo("cancelled");
        assertThat(isabelleOn(architecture + "/contracts/relayed")).isEmpty();
    }

    @Test
    void jobsQueueInOrderUpToALimitForEachUser() {
        isabelle.play(StandInIsabelle.HANGS);
        Client owner = new Team(admin).join("owner").client();
        List<String> jobs = new ArrayList<>();
        for (int i = 0; i < 10; i++) {
            jobs.add(owner.post(owner.create(source) + "/verifications").header("Location"));
        }
        try {
            awaitJob(owner, jobs.get(3), job -> job.path("progress").asInt() == 40);
            awaitJob(owner, jobs.get(9), job -> job.path("position").asInt(0) == 6);

            Reply refused = owner.post(owner.create(source) + "/verifications").expect(429);
            assertThat(refused.text()).contains("limit of 10");

            owner.delete(jobs.get(0)).expect(200);
            awaitState(owner, jobs.get(4), "running");
            assertThat(owner.get(jobs.get(9)).json().path("position").asInt()).isEqualTo(5);
        } finally {
            jobs.forEach(owner::delete);
        }
    }

    @Test
    void withNothingProvedThereIsNothingToVerify() {
        isabelle.play(StandInIsabelle.ACCEPTS);

        assertThat(admin.post(admin.create("Pattern P { }") + "/verifications")
                        .expect(409)
                        .text())
                .contains("nothing-proved");
    }

    private boolean isQueueEmpty() {
        return sql.sql("select 1 from verification_queue").query().listOfRows().isEmpty();
    }

    private String verify(String architecture) {
        return admin.post(architecture + "/verifications").expect(202).header("Location");
    }

    private void save(String architecture, String text) {
        admin.with("If-Match", "*").text("PUT", architecture + "/source", text).expect(200);
    }

    private String isabelleOn(String contract) {
        return admin.get(contract).expect(200).json().path("isabelle").asString("");
    }
}
