package studio.apml.cli;

import java.io.IOException;
import java.net.InetSocketAddress;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import studio.apml.prover.ProverException;
import studio.apml.prover.ProverService;
import studio.apml.prover.Provers;

@Command(
        name = "prover",
        description = {
            "Offers this machine's Isabelle over HTTP to those who know APML_PROVER_SECRET.",
            "Whoever knows it can run any code here, so keep this service in a container."
        })
final class ProverCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--port", paramLabel = "PORT", description = "The port to listen on (default: 8090; 0 picks one).")
    int port = 8090;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on (default: 127.0.0.1, this machine only).")
    String host = "127.0.0.1";

    @Override
    public Integer call() throws InterruptedException {
        if (port < 0 || port > 65_535) {
            throw new ParameterException(spec.commandLine(), "A port is a number from 0 to 65535, not " + port);
        }
        ProverService service;
        try {
            Optional<Path> isabelle = Provers.isabelle(System.getenv());
            if (isabelle.isEmpty()) {
                return fail(2, "No Isabelle was found. Put its bin folder on the PATH, or set ISABELLE_HOME.");
            }
            String secret = System.getenv().getOrDefault(Provers.SECRET, "");
            service = ProverService.start(isabelle.get(), new InetSocketAddress(host, port), secret);
        } catch (IllegalArgumentException e) {
            return fail(2, String.valueOf(e.getMessage()));
        } catch (ProverException e) {
            return fail(1, String.valueOf(e.getMessage()));
        } catch (IOException e) {
            return fail(
                    1,
                    "Cannot listen on %s:%d (%s). Choose another --host or --port."
                            .formatted(host, port, e.getMessage()));
        }
        Runtime.getRuntime().addShutdownHook(new Thread(service::close));
        spec.commandLine()
                .getOut()
                .printf(
                        "The prover is ready at http://%s:%d with %s%n",
                        host, service.port(), service.isabelleVersion());
        new CountDownLatch(1).await();
        return 0;
    }

    private int fail(int status, String sentence) {
        spec.commandLine().getErr().println("apml: " + sentence);
        return status;
    }
}
