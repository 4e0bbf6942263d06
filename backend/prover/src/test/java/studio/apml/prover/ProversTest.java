package studio.apml.prover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.io.File;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ProversTest {
    @TempDir
    Path folder;

    @Test
    void aUrlComesBeforeTheHomeAndTheHomeBeforeThePath() throws Exception {
        Path inHome = StandInIsabelle.script(folder.resolve("home/bin"), "true");
        Path onPath = StandInIsabelle.script(folder.resolve("tools"), "true");
        String path = folder + File.pathSeparator + onPath.getParent();
        String home = folder.resolve("home").toString();

        assertThat(Provers.find(Map.of("PATH", folder.toString()))).isEmpty();
        assertThat(Provers.isabelle(Map.of("PATH", path))).contains(onPath);
        assertThat(Provers.isabelle(Map.of("PATH", path, "ISABELLE_HOME", home)))
                .contains(inHome);
        assertThat(Provers.find(
                        Map.of("PATH", path, Provers.URL, "http://a:1/, https://b", Provers.SECRET, "x".repeat(16))))
                .get()
                .hasToString("http://a:1, https://b");
    }

    @Test
    void aFaultySettingIsNamed() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Provers.find(Map.of("ISABELLE_HOME", folder.toString())))
                .withMessageContaining("no program bin/isabelle");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Provers.find(Map.of(Provers.URL, "prover:8090")))
                .withMessageContaining("must look like http://prover:8090");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Provers.find(Map.of(Provers.URL, "http://prover:8090", Provers.SECRET, "short")))
                .withMessageContaining("APML_PROVER_SECRET must be set");
    }
}
