package studio.apml.server;

import java.io.File;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Future;
import org.testcontainers.images.builder.ImageFromDockerfile;
import org.testcontainers.postgresql.PostgreSQLContainer;
import org.testcontainers.utility.DockerImageName;

/** The images of the container tests. The variables that name them are those of Compose. */
final class Images {
    private Images() {}

    static PostgreSQLContainer postgres() {
        DockerImageName image = DockerImageName.parse(named("POSTGRES").orElse("postgres:18"));
        return new PostgreSQLContainer(image.asCompatibleSubstituteFor("postgres"))
                .withStartupTimeout(Duration.ofMinutes(5));
    }

    /** The one that APML_APP_IMAGE names, or else one that is built now from the Dockerfile. */
    static Future<String> app() {
        return named("APP")
                .<Future<String>>map(CompletableFuture::completedFuture)
                .orElseGet(Images::build);
    }

    private static Future<String> build() {
        // Given the file directly, Testcontainers would try to pull each stage's name as an image.
        File dockerfile = new File("../../Dockerfile")
                .toPath()
                .toAbsolutePath()
                .normalize()
                .toFile();
        ImageFromDockerfile image = new ImageFromDockerfile()
                .withBuildImageCmdModifier(command -> command.withDockerfile(dockerfile))
                .withTarget("app");
        for (String base : List.of("MAVEN", "NODE", "JRE", "ISABELLE")) {
            named(base).ifPresent(name -> image.withBuildArg(base + "_IMAGE", name));
        }
        return image;
    }

    private static Optional<String> named(String role) {
        return Optional.ofNullable(System.getenv("APML_" + role + "_IMAGE")).filter(name -> !name.isBlank());
    }
}
