package studio.apml.cli;

import com.fasterxml.jackson.annotation.JsonUnwrapped;
import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.model.Proof;
import studio.apml.core.proof.CheckedStep;
import studio.apml.core.proof.Outcome;
import studio.apml.core.report.ContractReport;
import studio.apml.core.report.DiagnosticReport;
import studio.apml.core.report.FileReport;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.Span;
import studio.apml.prover.Verification;

/**
 * What {@code apml verify} has to say about one model.
 *
 * @param verification null if nothing is proved, so that Isabelle was not asked
 */
record VerifiedFile(
        String name, Analysis analysis, @Nullable Verification verification) {
    private static final String SKIPPED = "skipped";

    record Report(
            String file,
            List<DiagnosticReport> diagnostics,
            List<Contract> contracts,
            @Nullable Run verification) {}

    record Contract(@JsonUnwrapped ContractReport checked, String isabelle) {}

    record Run(String isabelle, long millis, String log) {}

    FileResult result() {
        FileResult checked = FileResult.checked(name, analysis);
        List<FileResult.Contract> contracts = new ArrayList<>();
        for (int i = 0; i < checked.contracts().size(); i++) {
            FileResult.Contract contract = checked.contracts().get(i);
            String label = label(analysis.outcomes().get(i));
            boolean settled = contract.shortfall() != null || label.equals(Verification.Outcome.VERIFIED.label());
            contracts.add(settled ? contract : contract.with(Shortfall.notVerified(label)));
        }
        List<DiagnosticReport> diagnostics = new ArrayList<>(checked.diagnostics());
        diagnostics.addAll(rejections());
        return new FileResult(name, checked.text(), diagnostics, contracts);
    }

    /** A faulty contract may share its name with a proved one. */
    private Optional<Verification.Result> resultOf(Outcome outcome) {
        return verification == null || outcome.theorem().isEmpty()
                ? Optional.empty()
                : verification.resultOf(outcome.name());
    }

    private String label(Outcome outcome) {
        return resultOf(outcome).map(result -> result.outcome().label()).orElse(SKIPPED);
    }

    Report report() {
        FileReport checked = FileReport.of(name, analysis);
        List<Contract> contracts = new ArrayList<>();
        for (int i = 0; i < checked.contracts().size(); i++) {
            contracts.add(new Contract(
                    checked.contracts().get(i), label(analysis.outcomes().get(i))));
        }
        List<DiagnosticReport> diagnostics = new ArrayList<>(checked.diagnostics());
        diagnostics.addAll(rejections());
        Run run = verification == null
                ? null
                : new Run(verification.isabelle(), verification.millis(), verification.log());
        return new Report(name, diagnostics, contracts, run);
    }

    private List<DiagnosticReport> rejections() {
        Lines lines = new Lines(analysis.text());
        List<DiagnosticReport> rejections = new ArrayList<>();
        for (Outcome outcome : analysis.outcomes()) {
            resultOf(outcome)
                    .ifPresent(result ->
                            result.problems().forEach(problem -> rejections.add(rejection(outcome, problem, lines))));
        }
        return rejections;
    }

    private static DiagnosticReport rejection(Outcome outcome, Verification.Problem problem, Lines lines) {
        Proof.Step step = outcome.steps().stream()
                .map(CheckedStep::step)
                .filter(one -> one.id().equals(problem.step()))
                .findFirst()
                .orElse(null);
        Span span = step == null ? outcome.contract().span() : step.claim().span();
        String what = step == null ? outcome.name() : "step " + step.id() + " of " + outcome.name();
        String where = problem.theoryLine() > 0 ? " on line " + problem.theoryLine() + " of the theory" : "";
        return new DiagnosticReport(
                "error",
                SarifRule.ISABELLE_REJECTED.id(),
                "Isabelle does not confirm " + what + ", although APML Studio proved it",
                lines.line(span.start()),
                lines.column(span.start()),
                lines.line(span.end()),
                lines.column(span.end()),
                outcome.name(),
                step == null || step.claim().scope().isEmpty()
                        ? null
                        : step.claim().scope(),
                step == null ? null : step.label(),
                List.of(
                        "Isabelle says" + where + ": " + problem.message(),
                        "this is a fault or a limit of APML Studio, and no counterexample; smaller steps may help"),
                List.of());
    }

    void print(PrintWriter out) {
        Excerpts excerpts = new Excerpts(name, analysis.text(), out);
        analysis.diagnostics().forEach(excerpts::print);
        for (DiagnosticReport rejection : rejections()) {
            excerpts.println("error[" + rejection.code() + "]: " + rejection.message());
            excerpts.println("  --> " + name + ":" + rejection.line() + ":" + rejection.column());
            rejection
                    .notes()
                    .forEach(note ->
                            ("   = " + note.replace("\n", "\n     ")).lines().forEach(excerpts::println));
            out.println();
        }
        for (Outcome outcome : analysis.outcomes()) {
            String remark = label(outcome).equals(SKIPPED)
                    ? "its verdict is " + outcome.verdict().id()
                    : CheckCommand.remark(outcome, analysis);
            excerpts.printVerdict(label(outcome), outcome, analysis, remark);
        }
        excerpts.printSummary(analysis.outcomes().stream().map(this::label).toList(), analysis.diagnostics());
        if (verification != null) {
            excerpts.println(String.format(
                    Locale.ROOT,
                    verification.conclusive()
                            ? "%s took %.1f s"
                            : "%s was stopped after %.1f s; --timeout gives it longer",
                    verification.isabelle(),
                    verification.millis() / 1000.0));
        }
    }
}
