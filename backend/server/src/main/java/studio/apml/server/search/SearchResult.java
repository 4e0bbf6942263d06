package studio.apml.server.search;

import io.swagger.v3.oas.annotations.media.Schema;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import studio.apml.core.Analysis;
import studio.apml.core.chart.Charts;
import studio.apml.core.report.CounterexampleReport;
import studio.apml.core.search.Counterexample;
import studio.apml.core.search.Finding;
import studio.apml.core.syntax.Fix;
import studio.apml.core.syntax.Lines;
import studio.apml.core.syntax.TextEdit;
import studio.apml.server.job.Job;
import tools.jackson.databind.json.JsonMapper;

/** What a search found. Its texts are proposals: nothing changes until one of them is saved. */
public record SearchResult(
        @Schema(allowableValues = {"proved", "refuted", "unknown", "failed"})
        String verdict,

        @Schema(description = "Why the verdict is `unknown` or `failed`.") @Nullable
        String reason,

        @Schema(description = "The model with the proof in it.") @Nullable
        String source,

        @Schema(description = "Unless the verdict is `refuted`, it rests on leaving out what `reason` names.") @Nullable
        CounterexampleReport counterexample,

        List<FixedSource> fixes,

        @Schema(description = "The proof or the counterexample as a sequence chart, in SVG.") @Nullable
        String chart) {

    /** The model with the fix for one of the counterexample's causes, which count from 0. */
    public record FixedSource(int cause, String title, String source) {}

    static SearchResult of(Finding finding, Analysis searched, String contract) {
        if (finding instanceof Finding.Proved proved) {
            String chart = Charts.of(proved.analysis(), contract).orElseThrow().text();
            return new SearchResult(finding.verdict(), null, proved.analysis().text(), null, List.of(), chart);
        }
        String reason = finding instanceof Finding.Unknown unknown
                ? unknown.reason()
                : finding instanceof Finding.Failed failed ? failed.reason() : null;
        return finding.run()
                .map(run -> new SearchResult(
                        finding.verdict(),
                        reason,
                        null,
                        CounterexampleReport.of(run, new Lines(searched.text())),
                        fixes(run, searched.text()),
                        Charts.counterexample(searched, run).text()))
                .orElseGet(() -> new SearchResult(finding.verdict(), reason, null, null, List.of(), null));
    }

    private static List<FixedSource> fixes(Counterexample run, String text) {
        List<FixedSource> fixes = new ArrayList<>();
        for (int cause = 0; cause < run.causes().size(); cause++) {
            Fix fix = run.causes().get(cause).fix();
            if (fix != null) {
                fixes.add(new FixedSource(cause, fix.title(), TextEdit.apply(text, fix.edits())));
            }
        }
        return fixes;
    }

    /** Empty until the job is done. */
    public static Optional<SearchResult> of(Job job) {
        return Optional.ofNullable(job.result()).map(json -> JsonMapper.shared().readValue(json, SearchResult.class));
    }
}
