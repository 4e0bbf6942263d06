package studio.apml.cli;

import java.io.PrintWriter;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import studio.apml.core.Formatter;
import studio.apml.core.syntax.Diagnostic;
import studio.apml.core.syntax.Diagnostics;

@Command(
        name = "format",
        description = "Rewrites models in one layout. Comments, meaning and the spelling of conditions stay.")
final class FormatCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Option(
            names = "--check",
            description = "Change nothing; name the files that would change, and exit with 1 if there are any.")
    private boolean checkOnly;

    @Option(names = "--stdout", description = "Print the result and leave the file as it is.")
    private boolean toStandardOutput;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Models to format; - is standard input.")
    private List<String> files;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        int status = Exit.ALL_PROVED;
        for (String name : files) {
            Optional<Integer> result = ModelFile.read(name, err)
                    .map(file ->
                            file.text(err).map(text -> format(file, text, err)).orElse(Exit.NOT_ALL_PROVED));
            status = Math.max(status, result.orElse(Exit.WRONG_USAGE));
        }
        return status;
    }

    private int format(ModelFile file, String text, PrintWriter err) {
        Diagnostics diagnostics = new Diagnostics();
        String formatted = Formatter.format(text, diagnostics).orElse(null);
        if (formatted == null) {
            diagnostics.list().stream()
                    .filter(Diagnostic::isError)
                    .forEach(new Excerpts(file.name(), text, err)::print);
            err.println("apml: " + file.name() + " is left as it is, because of the errors above");
            return Exit.NOT_ALL_PROVED;
        }
        PrintWriter out = spec.commandLine().getOut();
        if (!checkOnly && (toStandardOutput || file.isStandardInput())) {
            out.print(formatted);
        } else if (!formatted.equals(text)) {
            if (!checkOnly && !file.replace(formatted, err)) {
                return Exit.WRONG_USAGE;
            }
            out.println((checkOnly ? "would format " : "formatted ") + file.name());
            return checkOnly ? Exit.NOT_ALL_PROVED : Exit.ALL_PROVED;
        }
        return Exit.ALL_PROVED;
    }
}
