package studio.apml.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.jar.JarFile;
import org.junit.jupiter.api.Test;

/** Runs once the jar is built. */
class JarIT {
    @Test
    void itAnnouncesItsNativeLibrarySoThatNewerJavasDoNotWarn() throws IOException {
        try (JarFile jar = new JarFile("target/apml.jar")) {
            assertThat(jar.getManifest().getMainAttributes().getValue("Enable-Native-Access"))
                    .isEqualTo("ALL-UNNAMED");
        }
    }
}
