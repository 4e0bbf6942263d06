package studio.apml.cli;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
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
import studio.apml.core.proof.Outcome;
import studio.apml.core.report.SearchReport;
import studio.apml.core.search.Finding;
import studio.apml.core.search.Search;
import studio.apml.core.search.Watch;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.SourceText;
import studio.apml.core.syntax.Span;

@Command(name = "prove", description = "Finds a proof or a counterexample for each contract that is not yet proved.")
final class ProveCommand implements Callable<Integer> {
    private static final Duration QUIET_FOR = Duration.ofSeconds(2);

    @Spec
    private CommandSpec spec;

    @Mixin
    private Reporting reporting;

    @Option(names = "--write", description = "Put the proofs that are found into the file.")
    private boolean write;

    @Option(
            names = "--timeout",
            paramLabel = "SECONDS",
            description = "How long to search for each contract (default: ${DEFAULT-VALUE}).")
    private int seconds = (int) Watch.STANDARD_LIMIT.toSeconds();

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Models to complete; - is standard input.")
    private List<String> files;

    @Override
    public Integer call() {
        if (seconds < 1 || (write && files.contains("-"))) {
            throw new ParameterException(
                    spec.commandLine(),
                    seconds < 1 ? "--timeout is at least 1 second" : "--write needs a file, not standard input");
        }
        int status = Exit.ALL_PROVED;
        for (String name : files) {
            Optional<ModelFile> file = reporting.read(name, SearchReport::of);
            if (file.isPresent() && !prove(file.get())) {
                status = Exit.WRONG_USAGE;
            }
        }
        return Math.max(status, reporting.finish());
    }

    /** False if the new proofs could not be written. */
    private boolean prove(ModelFile file) {
        String text = ((SourceText.Text) file.content()).text();
        Search.Results results = Search.proveAll(Analysis.of(text), this::watch);
        String completed = results.analysis().text();
        boolean toWrite = write && !completed.equals(text);
        boolean written = toWrite && file.replace(completed, spec.commandLine().getErr());
        TextOnDisk disk = written ? TextOnDisk.sameAs(completed) : TextOnDisk.before(results.findings(), text);
        reporting.add(
                FileResult.searched(file.name(), results, disk),
                () -> SearchReport.of(file.name(), results),
                out -> print(results, new Excerpts(file.name(), completed, out), written));
        return written || !toWrite;
    }

    /** Progress goes to standard error, and only for a search that takes long enough to wonder about. */
    private Watch watch(String contract) {
        long started = System.nanoTime();
        return new Watch(Duration.ofSeconds(seconds), () -> false, words -> {
            if (System.nanoTime() - started > QUIET_FOR.toNanos()) {
                spec.commandLine().getErr().println(contract + ": " + words);
            }
        });
    }

    /** Why the finding is unknown or failed; otherwise empty. */
    static String reason(Finding finding) {
        return finding instanceof Finding.Unknown unknown
                ? unknown.reason()
                : finding instanceof Finding.Failed failed ? failed.reason() : "";
    }

    private static void print(Search.Results results, Excerpts excerpts, boolean written) {
        Analysis analysis = results.analysis();
        analysis.diagnostics().forEach(excerpts::print);
        boolean found = false;
        for (int i = 0; i < results.findings().size(); i++) {
            Finding finding = results.findings().get(i);
            Outcome outcome = analysis.outcomes().get(i);
            excerpts.printVerdict(
                    finding.verdict(),
                    outcome,
                    analysis,
                    finding instanceof Finding.Proved ? CheckCommand.remark(outcome, analysis) : reason(finding));
            finding.run().stream()
                    .flatMap(run -> RunTable.lines(run, finding instanceof Finding.Refuted).stream())
                    .forEach(line -> excerpts.println(("  " + line).stripTrailing()));
            if (finding instanceof Finding.Proved proved && !proved.edits().isEmpty()) {
                found = true;
                Span body =
                        Objects.requireNonNull(outcome.goal().proof()).syntax().body();
                String proof = Lines.indentAt(analysis.text(), body.start()) + "proof " + body.in(analysis.text());
                (written ? "" : proof.replace("\t", "  ").stripIndent().indent(2))
                        .lines()
                        .forEach(excerpts::println);
            }
        }
        excerpts.printSummary(results.findings().stream().map(Finding::verdict).toList(), analysis.diagnostics());
        if (found) {
            excerpts.println(
                    written
                            ? "The new proofs are in the file."
                            : "The file is unchanged; --write puts the new proofs into it.");
        }
    }
}
