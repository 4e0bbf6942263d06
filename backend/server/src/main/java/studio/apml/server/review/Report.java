package studio.apml.server.review;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.ModelAndView;
import studio.apml.core.Analysis;
import studio.apml.core.chart.Printout;
import studio.apml.core.model.Contract;
import studio.apml.core.proof.Outcome;
import studio.apml.core.report.DiagnosticReport;
import studio.apml.prover.Verification;
import studio.apml.server.architecture.Analyses;
import studio.apml.server.architecture.Architecture;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.architecture.Fingerprints;
import studio.apml.server.architecture.Revision;
import studio.apml.server.history.RevisionMeanings;
import studio.apml.server.verification.IsabelleResults;
import studio.apml.server.verification.Verifications;
import studio.apml.server.web.Downloads;

/** One revision as a single HTML file that needs nothing else, to print or to keep with a safety case. */
@RestController
@Tag(name = "Review")
class Report {
    /** The summary and the architecture come before it. */
    private static final int FIRST_CHAPTER = 3;

    /** @param isabelle absent if Isabelle has not answered for it */
    record Chapter(
            int number,
            ReviewedContract reviewed,
            Contract contract,
            ReportPremises premises,
            ProofTable proof,
            Printout chart,
            Review review,
            Verification.@Nullable Result isabelle,
            long openThreads) {
        public String isabelleInWords() {
            if (isabelle == null) {
                return review.verdict().equals("proved") ? "no result" : "skipped";
            }
            return isabelle.outcome().label();
        }
    }

    /** A component's contract, in the appendix. */
    record Assumption(Contract contract, Printout chart, List<DiagnosticReport> findings) {}

    private final Architectures architectures;
    private final Analyses analyses;
    private final RevisionMeanings meanings;
    private final Reviews reviews;
    private final CommentThreads threads;
    private final Verifications verifications;
    private final String stylesheet;

    Report(
            Architectures architectures,
            Analyses analyses,
            RevisionMeanings meanings,
            Reviews reviews,
            CommentThreads threads,
            Verifications verifications)
            throws IOException {
        this.architectures = architectures;
        this.analyses = analyses;
        this.meanings = meanings;
        this.reviews = reviews;
        this.threads = threads;
        this.verifications = verifications;
        this.stylesheet =
                new ClassPathResource("templates/review/report.css").getContentAsString(StandardCharsets.UTF_8);
    }

    @GetMapping("/architectures/{id}/report")
    ModelAndView page(@PathVariable UUID id, @RequestParam @Nullable Integer revision) {
        Revision shown = architectures.revision(id, revision);
        ReviewedContract.InRevision contracts = ReviewedContract.InRevision.of(shown, analyses, meanings);
        IsabelleResults isabelleResults = verifications.isabelleResults(shown);
        Analysis analysis = contracts.analysis();
        ReportNotation notation = new ReportNotation(analysis.architecture());
        List<Chapter> chapters = chapters(shown, contracts, isabelleResults, notation);
        List<Assumption> assumed = assumptions(contracts);
        Map<String, String> places = new HashMap<>();
        chapters.forEach(chapter -> places.put(chapter.contract.id(), String.valueOf(chapter.number)));
        for (int i = 0; i < assumed.size(); i++) {
            places.put(assumed.get(i).contract.id(), "B." + (i + 1));
        }
        List<String> headings = new ArrayList<>(List.of("1 Summary", "2 Architecture"));
        chapters.forEach(chapter -> headings.add(chapter.number + " " + chapter.contract.name()));
        headings.addAll(List.of("A Data types", "B The components' contracts"));
        Architecture architecture = architectures.get(id);
        String fingerprint = Fingerprints.of(shown.source());
        return new ModelAndView("review/report")
                .addObject(
                        "stylesheet",
                        stylesheet + PageMargins.rules(architecture.name(), shown.number(), fingerprint, headings))
                .addObject("architecture", architecture)
                .addObject("revision", shown)
                .addObject("fingerprint", fingerprint)
                .addObject("now", Instant.now())
                .addObject("model", analysis.architecture())
                .addObject("notation", notation)
                .addObject("diagram", Printout.diagram(analysis, PageMargins.PAPER))
                .addObject("isabelleResults", isabelleResults)
                .addObject("chapters", chapters)
                .addObject("assumed", assumed)
                .addObject("places", places)
                .addObject(
                        "findings",
                        analysis.diagnostics().stream()
                                .map(found -> DiagnosticReport.of(found, contracts.lines()))
                                .toList());
    }

    private List<Chapter> chapters(
            Revision shown,
            ReviewedContract.InRevision contracts,
            IsabelleResults isabelleResults,
            ReportNotation notation) {
        List<CommentThread> discussed = threads.in(shown.architectureId(), shown.number());
        List<Chapter> chapters = new ArrayList<>();
        for (Review review : reviews.in(shown.architectureId(), shown.number())) {
            String name = review.contract();
            Outcome outcome = contracts.analysis().outcome(name).orElseThrow();
            ReviewedContract reviewed = contracts.find(name).orElseThrow();
            chapters.add(new Chapter(
                    FIRST_CHAPTER + chapters.size(),
                    reviewed,
                    outcome.contract(),
                    ReportPremises.of(reviewed, contracts.analysis().architecture()),
                    ProofTable.of(outcome, notation),
                    Printout.chart(contracts.analysis(), name, PageMargins.PAPER)
                            .orElseThrow(),
                    review,
                    contracts.verdicts().isProved(name)
                            ? isabelleResults.of(name).orElse(null)
                            : null,
                    discussed.stream()
                            .filter(thread ->
                                    !thread.resolved() && thread.contract().equals(name))
                            .count()));
        }
        return chapters;
    }

    private static List<Assumption> assumptions(ReviewedContract.InRevision contracts) {
        Analysis analysis = contracts.analysis();
        return analysis.architecture().components().stream()
                .flatMap(component -> component.contracts().stream())
                .map(contract -> new Assumption(
                        contract,
                        Printout.chart(analysis, contract.id(), PageMargins.PAPER)
                                .orElseThrow(),
                        analysis.diagnostics().stream()
                                .filter(found -> contract.id().equals(found.contract()))
                                .map(found -> DiagnosticReport.of(found, contracts.lines()))
                                .toList()))
                .toList();
    }

    @GetMapping("/api/v1/architectures/{id}/report")
    @Operation(summary = "Download the report on a revision, as one HTML file")
    @ApiResponse(
            responseCode = "200",
            description = "The report",
            content = @Content(mediaType = "text/html", schema = @Schema(type = "string")))
    ModelAndView report(@PathVariable UUID id, @RequestParam @Nullable Integer revision, HttpServletResponse response) {
        int number = architectures.revision(id, revision).number();
        ModelAndView report = page(id, number).addObject("download", true);
        Downloads.attachment("text/html;charset=UTF-8", architectures.get(id).name(), "-report-" + number + ".html")
                .build()
                .getHeaders()
                .toSingleValueMap()
                .forEach(response::setHeader);
        return report;
    }
}
