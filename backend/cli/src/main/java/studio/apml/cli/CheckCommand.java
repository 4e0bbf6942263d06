package studio.apml.cli;

import java.util.List;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import studio.apml.core.Analysis;
import studio.apml.core.proof.Outcome;
import studio.apml.core.report.FileReport;
import studio.apml.core.syntax.Code;
import studio.apml.core.syntax.SourceText;
import studio.apml.core.syntax.Spelling;

@Command(name = "check", description = "Checks models and their proofs, and prints diagnostics and verdicts.")
final class CheckCommand implements Callable<Integer> {
    @Mixin
    private Reporting reporting;

    @Parameters(arity = "1..*", paramLabel = "FILE", description = "Models to check; - is standard input.")
    private List<String> files;

    @Override
    public Integer call() {
        for (String name : files) {
            reporting.read(name, FileReport::of).ifPresent(this::check);
        }
        return reporting.finish();
    }

    private void check(ModelFile file) {
        Analysis analysis = Analysis.of(((SourceText.Text) file.content()).text());
        reporting.add(
                FileResult.checked(file.name(), analysis),
                () -> FileReport.of(file.name(), analysis),
                out -> print(analysis, new Excerpts(file.name(), analysis.text(), out)));
    }

    private static void print(Analysis analysis, Excerpts excerpts) {
        analysis.diagnostics().forEach(excerpts::print);
        for (Outcome outcome : analysis.outcomes()) {
            excerpts.printVerdict(outcome.verdict().id(), outcome, analysis, remark(outcome, analysis));
        }
        excerpts.printSummary(
                analysis.outcomes().stream()
                        .map(outcome -> outcome.verdict().id())
                        .toList(),
                analysis.diagnostics());
    }

    static String remark(Outcome outcome, Analysis analysis) {
        List<String> doubts = analysis.doubtsAbout(outcome).stream()
                .filter(warning -> warning.code() != Code.RESTS_ON_UNPROVED)
                .map(warning -> warning.code().id())
                .distinct()
                .toList();
        String size = outcome.goal().proof() == null
                ? "no proof"
                : Excerpts.counted(outcome.steps().size(), "step");
        boolean gap = analysis.doubtsAbout(outcome).stream().anyMatch(doubt -> doubt.code() == Code.RESTS_ON_UNPROVED);
        return size
                + (gap ? "; in its own layer only: see the warning " + Code.RESTS_ON_UNPROVED.id() : "")
                + (doubts.isEmpty() ? "" : "; may show nothing: see the warning " + Spelling.listed(doubts));
    }
}
