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
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.springframework.core.io.ClassPathResource;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import org.springframework.web.servlet.ModelAndView;
import studio.apml.core.Analysis;
import studio.apml.core.chart.Printout;
import studio.apml.core.model.Architecture;
import studio.apml.core.model.Contract;
import studio.apml.core.proof.Outcome;
import studio.apml.core.report.DiagnosticReport;
import studio.apml.prover.Verification;
import studio.apml.server.architecture.Analyses;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.architecture.DeclaredContracts;
import studio.apml.server.architecture.Fingerprints;
import studio.apml.server.architecture.Revision;
import studio.apml.server.browse.LayerState;
import studio.apml.server.browse.LayerTree;
import studio.apml.server.history.RevisionMeanings;
import studio.apml.server.verification.IsabelleResults;
import studio.apml.server.verification.Verifications;
import studio.apml.server.web.Downloads;

/** One revision as a single HTML file that needs nothing else, to print or to keep with a safety case. */
@RestController
@Tag(name = "Review")
class Report {
    /** The summary comes before it. */
    private static final int FIRST_LAYER = 2;

    /** The section on a layer, and those on its contracts and lemmas, which follow it. */
    record LayerSection(int number, Architecture layer, LayerState state, Printout diagram, List<Chapter> chapters) {
        public String heading() {
            return layer.isRoot() ? "Architecture" : "Subsystem " + layer.name();
        }

        public String anchor() {
            return layer.isRoot() ? "section-architecture" : "section-layer-" + layer.id();
        }

        public Map<String, List<String>> partsByType() {
            return LayerTree.partsByType(layer);
        }

        public long approved() {
            return chapters.stream()
                    .filter(chapter -> chapter.review.state() == Review.State.APPROVED)
                    .count();
        }

        public long approvedElsewhere() {
            return chapters.stream()
                    .filter(chapter -> chapter.review.approvedElsewhere())
                    .count();
        }
    }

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
        /** Those of the subsystems' goals that it rests on. */
        public List<Chapter> below(Map<String, Chapter> all) {
            return reviewed.below().goals().stream()
                    .map(goal -> Objects.requireNonNull(all.get(goal.name())))
                    .toList();
        }

        public String isabelleInWords() {
            if (isabelle == null) {
                return review.verdict().equals("proved") ? "no result" : "skipped";
            }
            return isabelle.outcome().label();
        }
    }

    /** A component's contract, in the appendix. */
    record Assumption(Contract contract, @Nullable Printout chart, List<DiagnosticReport> findings) {}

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
        LayerTree tree = LayerTree.of(analysis.architecture());
        Map<String, LayerSection> layers = layers(tree, shown, contracts, isabelleResults, notation);
        Map<String, Chapter> chapters = new LinkedHashMap<>();
        List<Assumption> assumed = assumptions(contracts);
        Map<String, String> places = new HashMap<>();
        List<String> headings = new ArrayList<>(List.of("1 Summary"));
        for (LayerSection section : layers.values()) {
            headings.add(section.number + " " + section.heading());
            for (Chapter chapter : section.chapters) {
                chapters.put(chapter.contract.id(), chapter);
                places.put(chapter.contract.id(), String.valueOf(chapter.number));
                headings.add(chapter.number + " " + chapter.contract.id());
            }
        }
        for (int i = 0; i < assumed.size(); i++) {
            places.put(assumed.get(i).contract.id(), "B." + (i + 1));
        }
        headings.addAll(List.of("A Data types", "B The components' contracts"));
        String name = architectures.get(id).name();
        String fingerprint = Fingerprints.of(shown.source());
        return new ModelAndView("review/report")
                .addObject("stylesheet", stylesheet + PageMargins.rules(name, shown.number(), fingerprint, headings))
                .addObject("architecture", architectures.get(id))
                .addObject("revision", shown)
                .addObject("fingerprint", fingerprint)
                .addObject("now", Instant.now())
                .addObject("model", analysis.architecture())
                .addObject("notation", notation)
                .addObject("tree", tree)
                .addObject("layers", layers)
                .addObject("appendix", headings.size() - 1)
                .addObject(
                        "requirements",
                        RequirementIndex.of(Stream.concat(
                                chapters.values().stream().map(Chapter::contract),
                                assumed.stream().map(Assumption::contract))))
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

    /** By the layers' ids, from the top down. */
    private Map<String, LayerSection> layers(
            LayerTree tree,
            Revision shown,
            ReviewedContract.InRevision contracts,
            IsabelleResults isabelleResults,
            ReportNotation notation) {
        Analysis analysis = contracts.analysis();
        List<CommentThread> discussed = threads.in(shown.architectureId(), shown.number());
        Map<String, List<Review>> byLayer = reviews.in(shown.architectureId(), shown.number()).stream()
                .collect(Collectors.groupingBy(review -> Objects.requireNonNullElse(review.layer(), "")));
        Map<String, LayerState> states = LayerState.all(analysis, isabelleResults);
        Map<String, LayerSection> sections = new LinkedHashMap<>();
        int number = FIRST_LAYER;
        for (Architecture layer : tree.layers()) {
            List<Chapter> chapters = new ArrayList<>();
            for (Review review : byLayer.getOrDefault(layer.id(), List.of())) {
                chapters.add(
                        chapter(number + 1 + chapters.size(), review, contracts, isabelleResults, notation, discussed));
            }
            sections.put(
                    layer.id(),
                    new LayerSection(
                            number,
                            layer,
                            Objects.requireNonNull(states.get(layer.id())),
                            Printout.diagram(analysis, layer.id(), PageMargins.PAPER)
                                    .orElseThrow(),
                            chapters));
            number += 1 + chapters.size();
        }
        return sections;
    }

    private static Chapter chapter(
            int number,
            Review review,
            ReviewedContract.InRevision contracts,
            IsabelleResults isabelleResults,
            ReportNotation notation,
            List<CommentThread> discussed) {
        String name = review.contract();
        Outcome outcome = contracts.analysis().outcome(name).orElseThrow();
        ReviewedContract reviewed = contracts.find(name).orElseThrow();
        return new Chapter(
                number,
                reviewed,
                outcome.contract(),
                ReportPremises.of(reviewed, outcome, notation),
                ProofTable.of(outcome, notation),
                Printout.chart(contracts.analysis(), name, PageMargins.PAPER).orElseThrow(),
                review,
                contracts.verdicts().isProved(name) ? isabelleResults.of(name).orElse(null) : null,
                discussed.stream()
                        .filter(thread ->
                                !thread.resolved() && thread.contract().equals(name))
                        .count());
    }

    private static List<Assumption> assumptions(ReviewedContract.InRevision contracts) {
        Analysis analysis = contracts.analysis();
        return DeclaredContracts.assumed(analysis.architecture()).stream()
                .map(contract -> new Assumption(
                        contract,
                        DeclaredContracts.isDrawnById(analysis.architecture(), contract)
                                ? Printout.chart(analysis, contract.id(), PageMargins.PAPER)
                                        .orElseThrow()
                                : null,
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
