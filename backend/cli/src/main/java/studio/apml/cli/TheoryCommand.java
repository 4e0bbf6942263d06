package studio.apml.cli;

import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import studio.apml.core.Analysis;
import studio.apml.core.isar.Theory;

@Command(name = "theory", description = "Writes a model and its proofs as an Isabelle theory.")
final class TheoryCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Destination destination;

    @Option(names = "--zip", description = "Write a zip with the theory and a ROOT file, for isabelle build. Needs -o.")
    private boolean zip;

    @Parameters(paramLabel = "FILE", description = "The model; - is standard input.")
    private String name;

    @Override
    public Integer call() {
        PrintWriter err = spec.commandLine().getErr();
        if (zip && !spec.commandLine().getParseResult().hasMatchedOption("--output")) {
            throw new ParameterException(spec.commandLine(), "A zip needs a file: add -o FILE.zip");
        }
        Optional<ModelFile> file = ModelFile.read(name, err);
        if (file.isEmpty()) {
            return Exit.WRONG_USAGE;
        }
        Optional<Analysis> analysis = file.get().text(err).map(Analysis::of);
        if (analysis.isEmpty()) {
            return Exit.NOT_ALL_PROVED;
        }
        Theory theory = Theory.of(analysis.get());
        if (!destination.write(
                zip ? theory.zip() : theory.text().getBytes(StandardCharsets.UTF_8), spec.commandLine())) {
            return Exit.WRONG_USAGE;
        }
        if (analysis.get().isAllProved()) {
            return Exit.ALL_PROVED;
        }
        err.println(
                "apml: the theory proves %d of %s, and leaves out what has an error or no proof; apml check says why."
                        .formatted(
                                theory.theorems().size(),
                                Excerpts.counted(analysis.get().outcomes().size(), "contract")));
        return Exit.NOT_ALL_PROVED;
    }
}
