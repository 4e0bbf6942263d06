package studio.apml.server.verification;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import studio.apml.prover.Verification;
import studio.apml.server.job.Job;

/**
 * What Isabelle has said of one revision's theory. A result for any other theory is not in here, so an edit that
 * changes the theory leaves nothing verified.
 *
 * @param latest the newest job, in whatever state
 * @param done the newest job that has a result
 */
public record IsabelleResults(
        @Nullable Job latest, @Nullable Job done, @Nullable Verification result) {
    static final IsabelleResults NONE = new IsabelleResults(null, null, null);

    public boolean underWay() {
        return latest != null && !latest.state().finished();
    }

    /** Ask only about a proved contract: a faulty one may repeat its name. */
    public Optional<Verification.Result> of(String contract) {
        return result == null ? Optional.empty() : result.resultOf(contract);
    }

    public List<Verification.Result> withOutcome(String label) {
        return result == null
                ? List.of()
                : result.contracts().stream()
                        .filter(contract -> contract.outcome().label().equals(label))
                        .toList();
    }
}
