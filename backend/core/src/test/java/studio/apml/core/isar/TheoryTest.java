package studio.apml.core.isar;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import studio.apml.core.Analysis;
import studio.apml.core.kernel.Derivation;
import studio.apml.core.logic.Effort;
import studio.apml.core.logic.Solver;
import studio.apml.core.model.Contract;
import studio.apml.core.proof.Outcome;

/** What a theory says. Whether it checks is for the prover's tests, which ask Isabelle. */
class TheoryTest {
    private static final String TOUR = HardModels.text("tour");

    private static Theory of(String model) {
        return Theory.of(Analysis.of(model));
    }

    private static int lineOf(Theory theory, String words) {
        List<String> lines = theory.text().lines().toList();
        return 1
                + lines.indexOf(lines.stream()
                        .filter(line -> line.contains(words))
                        .reduce((first, last) -> last)
                        .orElseThrow());
    }

    @Test
    void theTourGivesItsGoldenFile() throws Exception {
        String text = of(TOUR).text();
        Path actual =
                Files.writeString(Files.createDirectories(Path.of("target")).resolve("tour.thy"), text);

        assertThat(text)
                .as("if the change is meant, copy %s over the golden file", actual)
                .isEqualTo(HardModels.resource("tour.thy"));
    }

    @Test
    void onlyWhatIsProvedBecomesATheorem() {
        assertThat(of(TOUR).theorems())
                .extracting(Theory.Theorem::contract)
                .containsExactly("neverGreen", "closes", "delivers", "tested");
    }

    @Test
    void aLineLeadsBackToItsStep() {
        Theory theory = of(TOUR);

        assertThat(theory.originOf(lineOf(theory, "(rule Logic_warn")))
                .get()
                .extracting(Theory.Origin::contract, Theory.Origin::step)
                .containsExactly("neverGreen", "free/s2");
        assertThat(theory.originOf(lineOf(theory, "theorem closes")))
                .get()
                .extracting(Theory.Origin::contract, Theory.Origin::step)
                .containsExactly("closes", null);
        assertThat(theory.originOf(lineOf(theory, "locale architecture"))).isEmpty();
    }

    @Test
    void commentsAndLayoutDoNotChangeTheFingerprintButATimeDoes() {
        String fingerprint = of(TOUR).fingerprint();

        assertThat(of("// *) ML \\<open>\\<close>\n\n" + TOUR.replace("  ", "\t"))
                        .fingerprint())
                .isEqualTo(fingerprint);
        assertThat(of(TOUR.replace("duration 4", "duration 5")).fingerprint()).isNotEqualTo(fingerprint);
    }

    @Test
    void aHintComesAfterOurMethodAndAHostileOneNotAtAll() {
        String hint = "(simp add: sorry conjE(2))";

        assertThat(of(TOUR.replace(hint, "blast")).text()).contains("by (metis | blast)");
        assertThat(of(TOUR.replace(hint, "simp) sorry ML ‹writeln› (*")).text())
                .doesNotContain("sorry", "writeln", "| simp");
    }

    @Test
    void aHintsFactsAreWrittenOnlyWhereOurMethodsEndAndThenInQuotes() {
        Analysis analysis = Analysis.of(TOUR);
        Outcome delivers = analysis.outcome("delivers").orElseThrow();
        Map<Contract, Derivation> proved =
                Map.of(delivers.contract(), delivers.theorem().orElseThrow().derivation());

        assertThat(Theory.of(analysis).text()).doesNotContain("sorry");
        try (Solver spent = Solver.open(new Effort(0, Duration.ZERO, () -> true))) {
            assertThat(new TheoryWriter(analysis.architecture(), proved, spent)
                            .write()
                            .text())
                    .contains("by (force | metis | simp add: \"sorry\" \"conjE\"(2))");
        }
    }

    @Test
    void noNameStaysAKeyword() {
        Theory theory = of(HardModels.text("names"));
        String outsideQuotes = theory.text().replaceAll("(?s)\\(\\*.*?\\*\\)|\"[^\"]*\"", " ");

        assertThat(theory.name()).isEqualTo("APML_Main");
        assertThat(outsideQuotes.split("[^\\w']+"))
                .doesNotContain("sorry", "oops", "ML", "ML_file", "ML_val", "print_theorems", "print_state");
        assertThat(theory.theorems())
                .extracting(Theory.Theorem::fact)
                .contains("architecture.sorry'", "architecture.u5b89u5168");
    }

    static List<String> hardModels() {
        return HardModels.names();
    }

    @ParameterizedTest
    @MethodSource("hardModels")
    void isabelleIsLeftNothingToSearchFor(String name) {
        Analysis analysis = Analysis.of(HardModels.text(name));
        Theory theory = Theory.of(analysis);

        assertThat(theory.theorems()).hasSameSizeAs(analysis.outcomes());
        assertThat(theory.text()).doesNotContain("force").isASCII();
    }

    @Test
    void theZipHoldsTheTheoryAndItsSession() throws Exception {
        Theory theory = of(TOUR);
        Map<String, String> files = new LinkedHashMap<>();
        try (ZipInputStream zip = new ZipInputStream(new ByteArrayInputStream(theory.zip()))) {
            for (ZipEntry entry = zip.getNextEntry(); entry != null; entry = zip.getNextEntry()) {
                files.put(entry.getName(), new String(zip.readAllBytes(), StandardCharsets.UTF_8));
            }
        }

        assertThat(files)
                .isEqualTo(Map.of(
                        "APML_Crossing/ROOT",
                        "session APML_Crossing = HOL +\n  theories APML_Crossing\n",
                        "APML_Crossing/APML_Crossing.thy",
                        theory.text()));
    }
}
