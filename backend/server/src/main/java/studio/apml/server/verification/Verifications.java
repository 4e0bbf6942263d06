package studio.apml.server.verification;

import java.time.Duration;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.http.HttpStatus;
import org.springframework.stereotype.Component;
import studio.apml.core.isar.Theory;
import studio.apml.prover.Prover;
import studio.apml.prover.Provers;
import studio.apml.prover.Verification;
import studio.apml.server.StartupFailure;
import studio.apml.server.architecture.Analyses;
import studio.apml.server.architecture.Fingerprints;
import studio.apml.server.architecture.Renderings;
import studio.apml.server.architecture.Revision;
import studio.apml.server.job.Job;
import studio.apml.server.job.JobQueue;
import studio.apml.server.job.JobQueues;
import studio.apml.server.web.Refusal;
import tools.jackson.databind.json.JsonMapper;

/** Runs of Isabelle on the theories of revisions. */
@Component
public class Verifications {
    private final Analyses analyses;
    private final Renderings renderings;
    private final Isabelle isabelle;
    private final boolean warmUp;
    private final JobQueue queue;

    Verifications(
            Analyses analyses,
            Renderings renderings,
            Isabelle isabelle,
            JobQueues queues,
            @Value("${apml.verification.warmup}") boolean warmUp,
            @Value("${apml.verification.threads}") int threads,
            @Value("${apml.verification.limit}") Duration limit) {
        if (limit.toSeconds() < 1 || limit.compareTo(Prover.MAX_LIMIT) > 0) {
            throw new StartupFailure("APML_VERIFICATION_LIMIT must be a duration from 1s to 24h.");
        }
        this.analyses = analyses;
        this.renderings = renderings;
        this.isabelle = isabelle;
        this.warmUp = warmUp;
        queue = queues.open("verification", threads, Integer.MAX_VALUE, new VerificationWork(isabelle, limit));
    }

    public IsabelleResults isabelleResults(Revision revision) {
        if (queue.newest(revision.architectureId(), 1).isEmpty()) {
            return IsabelleResults.NONE;
        }
        String fingerprint = Fingerprints.of(input(theory(revision)));
        Job latest = queue.latest(revision.architectureId(), fingerprint).orElse(null);
        Job done = queue.latestDone(revision.architectureId(), fingerprint).orElse(null);
        return new IsabelleResults(
                latest, done, done == null ? null : result(done).orElse(null));
    }

    /** Null if Isabelle can be asked; otherwise how to get one. */
    public @Nullable String missingIsabelle() {
        return isabelle.prover().isPresent() ? null : Provers.HOW_TO_GET_ONE;
    }

    /** Starts Isabelle in the background, for someone who is about to need it. */
    public void warmUp() {
        if (warmUp) {
            isabelle.prover().ifPresent(Prover::warmUp);
        }
    }

    Job request(Revision revision, String user, boolean fresh) {
        if (isabelle.prover().isEmpty()) {
            throw new Refusal(HttpStatus.SERVICE_UNAVAILABLE, "no-isabelle", Provers.HOW_TO_GET_ONE);
        }
        Theory theory = theory(revision);
        if (theory.theorems().isEmpty()) {
            throw new Refusal(
                    HttpStatus.CONFLICT,
                    "nothing-proved",
                    "No contract of this revision is proved yet, so Isabelle has nothing to confirm.");
        }
        String input = input(theory);
        return queue.submit(
                new Job.Request(revision.architectureId(), revision.number(), user, "", Fingerprints.of(input), input),
                !fresh);
    }

    JobQueue queue() {
        return queue;
    }

    static Optional<Verification> result(Job job) {
        return Optional.ofNullable(job.result()).map(json -> JsonMapper.shared().readValue(json, Verification.class));
    }

    private Theory theory(Revision revision) {
        return renderings.theory(analyses.of(revision.source()));
    }

    /** With the names of contracts and steps as well as the text, since a result is given in those names. */
    private static String input(Theory theory) {
        return JsonMapper.shared().writeValueAsString(theory);
    }
}
