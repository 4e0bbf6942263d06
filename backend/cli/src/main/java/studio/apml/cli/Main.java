package studio.apml.cli;

import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ScopeType;
import studio.apml.core.logic.Solver;
import studio.apml.core.logic.SolverUnavailable;

/** The {@code apml} command. Subcommands print through {@code spec.commandLine().getOut()} and return their status. */
@Command(
        name = "apml",
        description = "Checks and proves timed contracts of software architectures.",
        mixinStandardHelpOptions = true,
        versionProvider = Main.Version.class,
        scope = ScopeType.INHERIT)
public final class Main {
    private static final List<Class<?>> SUBCOMMANDS = List.of(
            CheckCommand.class,
            ProveCommand.class,
            FormatCommand.class,
            ServeCommand.class,
            TheoryCommand.class,
            ChartCommand.class,
            VerifyCommand.class,
            ProverCommand.class);

    private static final List<String> SOLVING = List.of("check", "prove", "theory", "chart", "verify");

    private Main() {}

    public static void main(String[] args) {
        // Otherwise picocli looks for Groovy, which opens every jar on the class path.
        System.setProperty("picocli.disable.closures", "true");
        System.setProperty("picocli.converters.excludes", "java\\.sql\\..*");
        CompletableFuture<Void> solver = args.length > 1 && SOLVING.contains(args[0])
                ? Solver.preload()
                : CompletableFuture.completedFuture(null);
        PrintWriter out = new PrintWriter(new OutputStreamWriter(System.out, StandardCharsets.UTF_8), true);
        PrintWriter err = new PrintWriter(new OutputStreamWriter(System.err, StandardCharsets.UTF_8), true);
        int status = Exit.WRONG_USAGE;
        try {
            status = run(out, err, args);
        } catch (OutOfMemoryError full) {
            long megabytes = Runtime.getRuntime().maxMemory() >> 20;
            err.println("apml: this needs more than the " + megabytes
                    + " MB of memory that Java may use; allow more with -Xmx, as in APML_JAVA_OPTS=-Xmx2g");
        } catch (SolverUnavailable unloadable) {
            err.println("apml: " + unloadable.getMessage());
        }
        solver.exceptionally(failure -> null).join();
        System.exit(status);
    }

    static int run(PrintWriter out, PrintWriter err, String... args) {
        CommandLine apml = new CommandLine(new Main());
        subcommandsFor(args).forEach(apml::addSubcommand);
        int status = apml.setOut(out)
                .setErr(err)
                .setExpandAtFiles(false)
                .setCaseInsensitiveEnumValuesAllowed(true)
                .execute(args);
        out.flush();
        err.flush();
        return status;
    }

    /** Reading a subcommand's options takes start-up time, so only the one that is asked for is read. */
    private static List<Class<?>> subcommandsFor(String[] args) {
        for (Class<?> subcommand : SUBCOMMANDS) {
            if (args.length > 0
                    && subcommand.getAnnotation(Command.class).name().equals(args[0])) {
                return List.of(subcommand);
            }
        }
        return SUBCOMMANDS;
    }

    static final class Version implements CommandLine.IVersionProvider {
        @Override
        public String[] getVersion() {
            String version = Main.class.getPackage().getImplementationVersion();
            return new String[] {"APML Studio " + (version == null ? "(development build)" : version)};
        }
    }
}
