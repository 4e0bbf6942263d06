package studio.apml.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Spec;
import studio.apml.server.Studio;

/** The only command that loads Spring or starts a database. */
@Command(name = "serve", description = "Starts the web application.")
final class ServeCommand implements Callable<Integer> {
    @Spec
    CommandSpec spec;

    @Option(names = "--port", paramLabel = "PORT", description = "The port to listen on (default: 8080; 0 picks one).")
    @Nullable
    Integer port;

    @Option(
            names = "--host",
            paramLabel = "ADDRESS",
            description = "The address to listen on (default: 127.0.0.1, this machine only).")
    @Nullable
    String host;

    @Option(
            names = "--data",
            paramLabel = "DIR",
            description = "The folder of the embedded database (default: ./apml-data).")
    @Nullable
    Path data;

    @Override
    public Integer call() throws InterruptedException {
        // An option that is not given must not hide the same setting in the environment.
        Map<String, String> settings = new LinkedHashMap<>();
        if (port != null) {
            if (port < 0 || port > 65_535) {
                throw new ParameterException(spec.commandLine(), "A port is a number from 0 to 65535, not " + port);
            }
            settings.put("server.port", port.toString());
        }
        if (host != null) {
            settings.put("server.address", host);
        }
        if (data != null) {
            settings.put("apml.data", data.toString());
        }
        return Studio.serve(
                settings, spec.commandLine().getOut(), spec.commandLine().getErr());
    }
}
