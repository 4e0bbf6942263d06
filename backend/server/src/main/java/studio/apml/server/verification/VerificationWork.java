package studio.apml.server.verification;

import java.time.Duration;
import java.util.Locale;
import studio.apml.core.isar.Theory;
import studio.apml.prover.Monitor;
import studio.apml.prover.Prover;
import studio.apml.prover.ProverException;
import studio.apml.prover.Provers;
import studio.apml.prover.Verification;
import studio.apml.server.job.Work;
import tools.jackson.databind.json.JsonMapper;

/** Gives a theory to Isabelle. The input is the {@link Theory}, and the result a {@link Verification}. */
record VerificationWork(Isabelle isabelle, Duration limit) implements Work {
    @Override
    public Result run(String subject, String input, Progress progress) throws TryAgain {
        Theory theory = JsonMapper.shared().readValue(input, Theory.class);
        try {
            // Another server may have one, and gets its chance at the next try.
            Prover prover = isabelle.prover().orElseThrow(() -> new ProverException(Provers.HOW_TO_GET_ONE));
            Verification verification = prover.verify(theory, limit, monitor(progress));
            return new Result(JsonMapper.shared().writeValueAsString(verification), verification.conclusive());
        } catch (ProverException failure) {
            throw new TryAgain(failure);
        }
    }

    private static Monitor monitor(Progress progress) {
        return new Monitor() {
            @Override
            public void progress(Phase phase, int percent) {
                progress.report(phase.name().toLowerCase(Locale.ROOT), percent);
            }

            @Override
            public boolean cancelled() {
                return progress.cancelled();
            }
        };
    }
}
