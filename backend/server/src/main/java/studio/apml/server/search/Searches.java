package studio.apml.server.search;

import java.time.Duration;
import java.util.Optional;
import org.springframework.beans.factory.annotation.Value;
import org.springframework.stereotype.Component;
import studio.apml.core.Analysis;
import studio.apml.core.search.Search;
import studio.apml.core.search.Watch;
import studio.apml.server.architecture.Analyses;
import studio.apml.server.architecture.Fingerprints;
import studio.apml.server.architecture.Revision;
import studio.apml.server.job.Job;
import studio.apml.server.job.JobQueue;
import studio.apml.server.job.JobQueues;
import studio.apml.server.job.Work;
import studio.apml.server.web.Refusal;
import tools.jackson.databind.json.JsonMapper;

/**
 * Searches for proofs and counterexamples. They run on a few threads of their own, and one for each user at a time: so
 * a heavy search takes no thread from a check, and does not keep another user's search waiting.
 */
@Component
public class Searches {
    private final Analyses analyses;
    private final Duration limit;
    private final JobQueue queue;

    Searches(Analyses analyses, JobQueues queues, @Value("${apml.search.limit}") Duration limit) {
        this.analyses = analyses;
        this.limit = limit;
        queue = queues.open("search", Math.max(2, Runtime.getRuntime().availableProcessors() / 2), 1, this::search);
    }

    /** The newest search for this contract in exactly this text. */
    public Optional<Job> latest(Revision revision, String contract) {
        return queue.latest(revision.architectureId(), fingerprint(revision.source(), contract));
    }

    /** The text is the revision's own, or an unsaved change to it. */
    Job request(Revision revision, String source, String contract, String user) {
        if (analyses.of(source).outcome(contract).isEmpty()) {
            throw Refusal.notFound("The model has no architecture contract or lemma named " + contract + ".");
        }
        String fingerprint = fingerprint(source, contract);
        return queue.submit(
                new Job.Request(revision.architectureId(), revision.number(), user, contract, fingerprint, source),
                false);
    }

    JobQueue queue() {
        return queue;
    }

    static String fingerprint(String source, String contract) {
        return Fingerprints.of(contract + "\n" + source);
    }

    private Work.Result search(String contract, String source, Work.Progress progress) {
        Analysis analysis = analyses.of(source);
        Watch watch = new Watch(limit, progress::cancelled, words -> progress.report(words, 0));
        SearchResult result = SearchResult.of(Search.prove(analysis, contract, watch), analysis, contract);
        return new Work.Result(JsonMapper.shared().writeValueAsString(result), false);
    }
}
