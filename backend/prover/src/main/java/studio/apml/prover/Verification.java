package studio.apml.prover;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import studio.apml.core.isar.Theory;
import studio.apml.core.isar.Theory.Origin;
import studio.apml.core.isar.Theory.Theorem;

/**
 * Isabelle's answer for each proved contract of a model.
 *
 * @param isabelle its version
 * @param millis the time that it spent on the theory
 */
public record Verification(String isabelle, long millis, List<Result> contracts, String log) {
    public record Result(String contract, Outcome outcome, List<Problem> problems) {}

    /** @param theoryLine from 1, or 0 if the problem has no place in the theory */
    public record Problem(@Nullable String step, int theoryLine, String message) {}

    public enum Outcome {
        VERIFIED,
        REJECTED,
        TIMEOUT;

        public String label() {
            return name().toLowerCase(Locale.ROOT);
        }
    }

    public Optional<Result> resultOf(String contract) {
        return contracts.stream()
                .filter(result -> result.contract().equals(contract))
                .findFirst();
    }

    /** Whether another run of the same theory would say the same. */
    public boolean conclusive() {
        return contracts.stream().noneMatch(result -> result.outcome() == Outcome.TIMEOUT);
    }

    static Verification of(Theory theory, IsabelleAnswer run) {
        List<Result> results = theory.theorems().stream()
                .map(theorem -> judge(theory, theorem, run))
                .toList();
        return new Verification(run.isabelle(), run.millis(), results, log(theory, run, results));
    }

    /** The only place that says "verified". An error outside every proof puts all of them in doubt. */
    private static Result judge(Theory theory, Theorem theorem, IsabelleAnswer run) {
        if (!run.finished()) {
            return new Result(theorem.contract(), Outcome.TIMEOUT, List.of());
        }
        List<Problem> problems = new ArrayList<>();
        for (IsabelleAnswer.Message error : run.errors()) {
            Optional<Origin> origin = theory.originOf(error.line());
            if (origin.isEmpty() || origin.get().contract().equals(theorem.contract())) {
                problems.add(new Problem(origin.map(Origin::step).orElse(null), error.line(), error.text()));
            }
        }
        IsabelleAnswer.Finding finding = run.facts().getOrDefault(theorem.fact(), IsabelleAnswer.Finding.MISSING);
        if (problems.isEmpty() && finding != IsabelleAnswer.Finding.SOUND) {
            problems.add(new Problem(null, 0, explain(finding)));
        }
        return new Result(theorem.contract(), problems.isEmpty() ? Outcome.VERIFIED : Outcome.REJECTED, problems);
    }

    private static String explain(IsabelleAnswer.Finding finding) {
        return switch (finding) {
            case SOUND -> "The theorem exists and rests on no oracle.";
            case MISSING -> "Isabelle did not arrive at this theorem.";
            case ORACLE -> "The theorem rests on a proof that was skipped, or on another oracle.";
            case UNFINISHED -> "The theorem rests on a proof that Isabelle rejected.";
        };
    }

    private static String log(Theory theory, IsabelleAnswer run, List<Result> results) {
        StringBuilder log = new StringBuilder("%s %s %s after %d ms\n"
                .formatted(
                        run.isabelle(),
                        run.finished() ? "finished" : "was stopped in",
                        theory.fileName(),
                        run.millis()));
        for (IsabelleAnswer.Message error : run.errors()) {
            String place = error.line() > 0 ? ":" + error.line() : "";
            log.append("\n%s%s: %s\n".formatted(theory.fileName(), place, error.text()));
        }
        log.append('\n');
        for (Result result : results) {
            log.append("%s: %s\n".formatted(result.contract(), result.outcome().label()));
        }
        return log.toString();
    }
}
