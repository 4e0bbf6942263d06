package studio.apml.cli;

import java.time.Duration;
import java.util.List;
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
import studio.apml.core.report.FileReport;
import studio.apml.core.syntax.SourceText;
import studio.apml.prover.Monitor;
import studio.apml.prover.Prover;
import studio.apml.prover.ProverException;
import studio.apml.prover.Provers;
import studio.apml.prover.Verification;

@Command(
        name = "verify",
        description = {
            "Checks models, and has Isabelle confirm each contract that is proved.",
            "Isabelle is looked for at APML_PROVER_URL, in ISABELLE_HOME, and on the PATH."
        })
final class VerifyCommand implements Callable<Integer> {
    @Spec
    private CommandSpec spec;

    @Mixin
    private Reporting reporting;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long Isabelle may work on one file (default: 300).")
    private long timeout = Prover.DEFAULT_LIMIT.toSeconds();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Models to verify; - is standard input.")
    private List<String> files;

    @Override
    public Integer call() {
        if (timeout < 1 || timeout > Prover.MAX_LIMIT.toSeconds()) {
            throw new ParameterException(
                    spec.commandLine(),
                    "A timeout is from 1 to " + Prover.MAX_LIMIT.toSeconds() + " seconds, not " + timeout);
        }
        Optional<Prover> found;
        try {
            found = Provers.find(System.getenv());
        } catch (IllegalArgumentException faultySetting) {
            return refuse(String.valueOf(faultySetting.getMessage()));
        }
        return found.map(this::verifyAll).orElseGet(() -> refuse(Provers.HOW_TO_GET_ONE));
    }

    private int verifyAll(Prover found) {
        try (Prover prover = found) {
            prover.warmUp();
            for (String name : files) {
                Optional<ModelFile> file = reporting.read(name, FileReport::of);
                if (file.isPresent()) {
                    verify(file.get(), prover);
                }
            }
        } catch (ProverException noAnswer) {
            return refuse(String.valueOf(noAnswer.getMessage()));
        }
        return reporting.finish();
    }

    private void verify(ModelFile file, Prover prover) throws ProverException {
        Analysis analysis = Analysis.of(((SourceText.Text) file.content()).text());
        Theory theory = Theory.of(analysis);
        VerifiedFile verified =
                new VerifiedFile(file.name(), analysis, theory.theorems().isEmpty() ? null : ask(prover, theory));
        reporting.add(verified.result(), verified::report, verified::print);
    }

    /** An Isabelle that died has been replaced, so one more try is worth it. */
    private Verification ask(Prover prover, Theory theory) throws ProverException {
        Duration limit = Duration.ofSeconds(timeout);
        try {
            return prover.verify(theory, limit, Monitor.NONE);
        } catch (ProverException first) {
            return prover.verify(theory, limit, Monitor.NONE);
        }
    }

    private int refuse(String sentence) {
        spec.commandLine().getErr().println("apml: " + sentence);
        return Exit.WRONG_USAGE;
    }
}
