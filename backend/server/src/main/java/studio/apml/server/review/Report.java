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
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.ModelAndView;
import studio.apml.core.report.DiagnosticReport;
import studio.apml.prover.Verification;
import studio.apml.server.architecture.Analyses;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.architecture.Fingerprints;
import studio.apml.server.architecture.Renderings;
import studio.apml.server.architecture.Revision;
import studio.apml.server.history.Meanings;
import studio.apml.server.history.Part;
import studio.apml.server.review.Sheet.Sheets;
import studio.apml.server.verification.Standing;
import studio.apml.server.verification.Verifications;
import studio.apml.server.web.Downloads;

/** One revision as a single HTML file that needs nothing else, to print or to keep with a safety case. */
@RestController
@Tag(name = "Review")
class Report {
    /** @param isabelle absent if Isabelle has not answered for it */
    record Chapter(Sheet sheet, Review review, Verification.@Nullable Result isabelle, long openThreads) {
        public String isabelleInWords() {
            if (isabelle == null) {
                return review.verdict().equals("proved") ? "no result" : "skipped";
            }
            return isabelle.outcome().label();
        }
    }

    private final Architectures architectures;
    private final Analyses analyses;
    private final Meanings meanings;
    private final Reviews reviews;
    private final CommentThreads threads;
    private final Verifications verifications;
    private final Renderings renderings;
    private final String stylesheet;

    Report(
            Architectures architectures,
            Analyses analyses,
            Meanings meanings,
            Reviews reviews,
            CommentThreads threads,
            Verifications verifications,
            Renderings renderings)
            throws IOException {
        this.architectures = architectures;
        this.analyses = analyses;
        this.meanings = meanings;
        this.reviews = reviews;
        this.threads = threads;
        this.verifications = verifications;
        this.renderings = renderings;
        this.stylesheet =
                new ClassPathResource("templates/review/report.css").getContentAsString(StandardCharsets.UTF_8);
    }

    @GetMapping("/architectures/{id}/report")
    ModelAndView page(@PathVariable UUID id, @RequestParam @Nullable Integer revision) {
        Revision shown = architectures.revision(id, revision);
        Sheets sheets = Sheets.of(shown, analyses, meanings);
        Standing standing = verifications.standing(shown);
        List<CommentThread> discussed = threads.in(id, shown.number());
        List<Chapter> chapters = reviews.in(id, shown.number()).stream()
                .map(review -> new Chapter(
                        sheets.find(review.contract()).orElseThrow(),
                        review,
                        sheets.verdicts().isProved(review.contract())
                                ? standing.of(review.contract()).orElse(null)
                                : null,
                        discussed.stream()
                                .filter(thread ->
                                        !thread.resolved() && thread.contract().equals(review.contract()))
                                .count()))
                .toList();
        List<Sheet> assumed = sheets.meaning().declarations().keySet().stream()
                .filter(part -> part.kind() == Part.Kind.COMPONENT_CONTRACT)
                .map(part -> sheets.find(part.name()).orElseThrow())
                .toList();
        return new ModelAndView("review/report")
                .addObject("stylesheet", stylesheet)
                .addObject("architecture", architectures.get(id))
                .addObject("revision", shown)
                .addObject("fingerprint", Fingerprints.of(shown.source()))
                .addObject("now", Instant.now())
                .addObject("diagram", renderings.diagram(sheets.analysis()))
                .addObject("standing", standing)
                .addObject("chapters", chapters)
                .addObject("assumed", assumed)
                .addObject(
                        "findings",
                        sheets.analysis().diagnostics().stream()
                                .filter(found -> found.contract() == null)
                                .map(found -> DiagnosticReport.of(found, sheets.lines()))
                                .toList());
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
