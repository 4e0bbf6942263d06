package studio.apml.core;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import studio.apml.core.proof.Outcome;
import studio.apml.core.proof.Verdict;
import studio.apml.core.syntax.Code;

/** Keeps the manual's statements about the language true. */
class ManualTest {
    private static String page(String name) throws IOException {
        return Files.readString(Path.of("../../docs", name));
    }

    @Test
    void theModelOnTheLanguagePageIsProved() throws IOException {
        String model = page("language.md").split("```apml\n", 2)[1].split("```", 2)[0];
        assertThat(Models.codes(model)).isEmpty();
        assertThat(Analysis.of(model).outcomes()).extracting(Outcome::verdict).containsExactly(Verdict.PROVED);
    }

    @Test
    void everyCodeIsExplained() throws IOException {
        assertThat(page("diagnostics.md"))
                .contains(Arrays.stream(Code.values())
                        .map(code -> "`" + code.id() + "`")
                        .toList());
    }
}
