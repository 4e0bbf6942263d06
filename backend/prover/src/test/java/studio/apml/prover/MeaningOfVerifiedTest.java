package studio.apml.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static studio.apml.prover.Verification.Outcome.REJECTED;
import static studio.apml.prover.Verification.Outcome.TIMEOUT;
import static studio.apml.prover.Verification.Outcome.VERIFIED;

import java.time.Duration;
import java.util.List;
import org.junit.jupiter.api.Test;
import studio.apml.core.isar.Theory;
import studio.apml.prover.Verification.Outcome;
import studio.apml.prover.Verification.Result;

/** Theories that must not count as verified, against real Isabelle. */
class MeaningOfVerifiedTest {
    private static final String SOUND_A = "theorem a: \"x = x\" by (rule refl)";
    private static final String SOUND_B = "theorem b: \"y = y\" by (rule refl)";

    /** Contract a is on line 2, and step s of contract b on line 3. */
    private static Theory theory(String a, String b, String end) {
        return new Theory(
                "T",
                String.join("\n", "theory T imports Main begin", a, b, end),
                List.of(new Theory.Theorem("a", "a"), new Theory.Theorem("b", "b")),
                List.of(new Theory.Origin(2, 2, "a", null), new Theory.Origin(3, 3, "b", "s")));
    }

    private static Verification verify(Theory theory) throws ProverException {
        return RealIsabelle.prover().verify(theory, Prover.DEFAULT_LIMIT, Monitor.NONE);
    }

    private static List<Outcome> outcomes(Verification verification) {
        return verification.contracts().stream().map(Result::outcome).toList();
    }

    private static List<Outcome> outcomes(String a, String b) throws ProverException {
        return outcomes(verify(theory(a, b, "end")));
    }

    @Test
    void finishedProofsAreVerified() throws Exception {
        Verification verification = verify(theory(SOUND_A, SOUND_B, "end"));

        assertThat(outcomes(verification)).containsExactly(VERIFIED, VERIFIED);
        assertThat(verification.isabelle()).startsWith("Isabelle");
    }

    @Test
    void sorryIsNotAndNorIsWhatRestsOnIt() throws Exception {
        assertThat(outcomes(SOUND_A, "theorem b: False sorry")).containsExactly(VERIFIED, REJECTED);
        assertThat(outcomes("theorem a: False sorry", "theorem b: \"1 = 2\" using a .."))
                .containsExactly(REJECTED, REJECTED);
    }

    @Test
    void oopsIsNot() throws Exception {
        assertThat(outcomes(SOUND_A, "theorem b: False oops")).containsExactly(VERIFIED, REJECTED);
    }

    @Test
    void anotherOracleIsNot() throws Exception {
        assertThat(outcomes(SOUND_A, "theorem b: \"(2::nat) + 2 = 4\" by eval")).containsExactly(VERIFIED, REJECTED);
    }

    @Test
    void anEmptyTheoryIsNot() throws Exception {
        assertThat(outcomes("(* " + SOUND_A, SOUND_B + " *)")).containsExactly(REJECTED, REJECTED);
    }

    @Test
    void aTheoremOfMainDoesNotStandInForOurs() throws Exception {
        Theory empty = new Theory(
                "T", "theory T imports Main begin end", List.of(new Theory.Theorem("refl", "refl")), List.of());

        assertThat(outcomes(verify(empty))).containsExactly(REJECTED);
    }

    @Test
    void aTextThatBreaksOffIsNot() throws Exception {
        // Isabelle waits for the rest for ever.
        Verification verification =
                RealIsabelle.prover().verify(theory(SOUND_A, SOUND_B, ""), Duration.ofSeconds(2), Monitor.NONE);

        assertThat(outcomes(verification)).containsExactly(TIMEOUT, TIMEOUT);
    }

    @Test
    void anErrorIsPutOnItsStepAndKeptInTheLog() throws Exception {
        Verification verification = verify(theory(SOUND_A, "theorem b: \"x = y\" by (rule refl)", "end"));

        assertThat(outcomes(verification)).containsExactly(VERIFIED, REJECTED);
        assertThat(verification.contracts().get(1).problems()).singleElement().satisfies(problem -> {
            assertThat(problem.step()).isEqualTo("s");
            assertThat(problem.message()).contains("Failed to apply", "x = y");
        });
        assertThat(verification.log()).contains("T.thy:3: Failed to apply");
    }

    @Test
    void whatRestsOnARejectedProofIsNot() throws Exception {
        assertThat(outcomes("theorem a: False by (rule refl)", "theorem b: \"1 = 2\" using a .."))
                .containsExactly(REJECTED, REJECTED);
    }

    @Test
    void aRunThatIsCutShortIsNot() throws Exception {
        Theory endless = theory(SOUND_A, SOUND_B, "ML \\<open>OS.Process.sleep (seconds 600.0)\\<close> end");

        Verification verification = RealIsabelle.prover().verify(endless, Duration.ofSeconds(1), Monitor.NONE);

        assertThat(outcomes(verification)).containsExactly(TIMEOUT, TIMEOUT);
        assertThat(verification.conclusive()).isFalse();
    }
}
