package studio.apml.cli;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;
import studio.apml.core.Analysis;
import studio.apml.core.proof.Outcome;
import studio.apml.core.report.FileReport;
import studio.apml.core.syntax.SourceText;
import studio.apml.core.syntax.Spelling;

@Command(name = "check", description = "Checks models and their proofs, and prints diagnostics and verdicts.")
final class CheckCommand implements Callable<Integer> {
    enum Format {
        TEXT,
        JSON,
        SARIF,
        JUNIT
    }

    @Spec
    private CommandSpec spec;

    @Option(names = "--format", paramLabel = "FORMAT", description = "text (the default), json, sarif or junit.")
    private Format format = Format.TEXT;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Models to check; - is standard input.")
    private List<String> files;

    @Override
    public Integer call() {
        PrintWriter out = spec.commandLine().getOut();
        List<FileReport> reports = new ArrayList<>();
        List<String> unreadable = new ArrayList<>();
        int status = Exit.ALL_PROVED;
        for (String name : files) {
            Optional<ModelFile> file = ModelFile.read(name, spec.commandLine().getErr());
            if (file.isEmpty()) {
                unreadable.add(name);
            }
            status = Math.max(
                    status, file.map(found -> check(found, reports, out)).orElse(Exit.WRONG_USAGE));
        }
        switch (format) {
            case TEXT -> {}
            case JSON -> JsonReport.write(reports, out);
            case SARIF -> SarifReport.write(reports, unreadable, out);
            case JUNIT -> JunitReport.write(reports, unreadable, out);
        }
        return status;
    }

    private int check(ModelFile file, List<FileReport> reports, PrintWriter out) {
        if (format != Format.TEXT && file.content() instanceof SourceText.Refused refused) {
            reports.add(FileReport.of(file.name(), refused));
            return Exit.NOT_ALL_PROVED;
        }
        Analysis analysis = file.text(out).map(Analysis::of).orElse(null);
        if (analysis == null) {
            return Exit.NOT_ALL_PROVED;
        }
        if (format == Format.TEXT) {
            print(analysis, new Excerpts(file.name(), analysis.text(), out));
        } else {
            reports.add(FileReport.of(file.name(), analysis));
        }
        return analysis.isAllProved() ? Exit.ALL_PROVED : Exit.NOT_ALL_PROVED;
    }

    private static void print(Analysis analysis, Excerpts excerpts) {
        analysis.diagnostics().forEach(excerpts::print);
        for (Outcome outcome : analysis.outcomes()) {
            excerpts.printVerdict(outcome.verdict().id(), outcome.name(), remark(outcome, analysis));
        }
        excerpts.printSummary(
                analysis.outcomes().stream()
                        .map(outcome -> outcome.verdict().id())
                        .toList(),
                analysis.diagnostics());
    }

    static String remark(Outcome outcome, Analysis analysis) {
        List<String> doubts = analysis.doubtsAbout(outcome).stream()
                .map(warning -> warning.code().id())
                .distinct()
                .toList();
        String size = outcome.goal().proof() == null
                ? "no proof"
                : Excerpts.counted(outcome.steps().size(), "step");
        return doubts.isEmpty() ? size : size + "; may show nothing: see the warning " + Spelling.listed(doubts);
    }
}
