package studio.apml.prover;

import java.io.File;
import java.net.URI;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds an Isabelle from environment variables. Finding one starts nothing. */
public final class Provers {
    public static final String URL = "APML_PROVER_URL";
    public static final String SECRET = "APML_PROVER_SECRET";

    public static final String HOW_TO_GET_ONE = "No Isabelle was found. Install Isabelle2025-2 from"
            + " https://isabelle.in.tum.de and put its bin folder on the PATH, or set ISABELLE_HOME to its folder."
            + " Or start APML Studio with Docker Compose, which brings one, or set " + URL + " and " + SECRET
            + " to use a prover elsewhere.";

    private static final Duration SILENCE = Duration.ofSeconds(30);

    private Provers() {}

    /**
     * A prover URL comes first, then an Isabelle on this machine.
     *
     * @throws IllegalArgumentException with a sentence for the user, if a variable is set to something unusable
     */
    public static Optional<Prover> find(Map<String, String> environment) {
        String urls = environment.getOrDefault(URL, "");
        if (urls.isBlank()) {
            return isabelle(environment).map(LocalProver::new);
        }
        List<URI> services = Arrays.stream(urls.split(",")).map(Provers::url).toList();
        String secret = environment.getOrDefault(SECRET, "");
        ProverService.checkSecret(secret);
        return Optional.of(new RemoteProver(services, secret, SILENCE));
    }

    /** The {@code isabelle} program of ISABELLE_HOME, or else of the PATH. */
    public static Optional<Path> isabelle(Map<String, String> environment) {
        String home = environment.getOrDefault("ISABELLE_HOME", "");
        if (!home.isBlank()) {
            return Optional.of(programIn(home + File.separator + "bin")
                    .orElseThrow(() -> new IllegalArgumentException(
                            "ISABELLE_HOME is " + home + ", but there is no program bin/isabelle in that folder.")));
        }
        return Arrays.stream(environment.getOrDefault("PATH", "").split(File.pathSeparator))
                .filter(folder -> !folder.isEmpty())
                .flatMap(folder -> programIn(folder).stream())
                .findFirst();
    }

    private static Optional<Path> programIn(String folder) {
        try {
            return Optional.of(Path.of(folder, "isabelle").toAbsolutePath())
                    .filter(file -> Files.isRegularFile(file) && Files.isExecutable(file));
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private static URI url(String text) {
        String expected = URL + " must look like http://prover:8090, with no user name or query in it.";
        try {
            URI url = new URI(text.strip().replaceFirst("/+$", ""));
            boolean web = "http".equals(url.getScheme()) || "https".equals(url.getScheme());
            if (!web
                    || url.getHost() == null
                    || url.getPort() > 65_535
                    || url.getUserInfo() != null
                    || url.getQuery() != null
                    || url.getFragment() != null) {
                throw new IllegalArgumentException(expected);
            }
            return url;
        } catch (URISyntaxException e) {
            throw new IllegalArgumentException(expected, e);
        }
    }
}
