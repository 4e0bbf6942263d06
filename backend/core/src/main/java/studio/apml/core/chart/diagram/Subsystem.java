package studio.apml.core.chart.diagram;

import java.util.List;
import java.util.stream.Stream;
import studio.apml.core.Analysis;
import studio.apml.core.chart.drawing.Paint;
import studio.apml.core.chart.drawing.Style;
import studio.apml.core.chart.drawing.Text;
import studio.apml.core.model.Architecture;
import studio.apml.core.proof.Outcome;
import studio.apml.core.proof.Verdict;
import studio.apml.core.syntax.Code;

/**
 * What the box of a part tells of the layer inside it.
 *
 * @param verdicts of that layer's contracts and lemmas
 * @param warning empty unless there is a doubt about a proved one
 */
record Subsystem(int parts, List<Verdict> verdicts, String warning) {
    static Subsystem of(Architecture layer, List<Outcome> goals, Analysis analysis) {
        List<Code> doubts = goals.stream()
                .filter(outcome -> outcome.verdict() == Verdict.PROVED)
                .flatMap(outcome -> analysis.doubtsAbout(outcome).stream())
                .map(doubt -> doubt.code())
                .toList();
        return new Subsystem(
                layer.components().size(),
                goals.stream().map(Outcome::verdict).toList(),
                doubts.contains(Code.RESTS_ON_UNPROVED)
                        ? "unproved further down"
                        : doubts.isEmpty() ? "" : "with a warning");
    }

    /** The worst verdict, or {@code none} without goals. */
    String state() {
        return Stream.of(Verdict.FAILED, Verdict.UNKNOWN, Verdict.OPEN, Verdict.PROVED)
                .filter(verdicts::contains)
                .map(Verdict::id)
                .findFirst()
                .orElse("none");
    }

    String contents() {
        return parts == 0 ? "no parts" : parts == 1 ? "1 part" : parts + " parts";
    }

    String progress() {
        long proved = count(Verdict.PROVED);
        int all = verdicts.size();
        return all == 0
                ? "no goals"
                : (proved == all ? "" : proved + " of ") + all + (all == 1 ? " goal" : " goals") + " proved";
    }

    /** Its lines below {@link #contents}. */
    Text standing() {
        Paint paint =
                verdicts.isEmpty() ? Paint.MUTED : count(Verdict.PROVED) == verdicts.size() ? Paint.GOOD : Paint.WARN;
        long failed = count(Verdict.FAILED);
        return Text.of(progress(), Style.PLAIN.in(paint))
                .above(Text.of(failed == 0 ? "" : failed + " failed", Style.STRONG.in(Paint.BAD)))
                .above(Text.of(warning, Style.STRONG.in(Paint.WARN)));
    }

    private long count(Verdict verdict) {
        return verdicts.stream().filter(verdict::equals).count();
    }
}
