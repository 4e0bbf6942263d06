package studio.apml.core.edit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import studio.apml.core.Analysis;
import studio.apml.core.fuzz.EditFuzzer;
import studio.apml.core.fuzz.Samples;
import studio.apml.core.proof.Verdict;
import studio.apml.core.syntax.Diagnostic;

/** A model under edit. Each edit must also pass all that the fuzzer asks of it. */
record Edited(String before, Analysis analysis) {
    static final String CROSSING = Samples.text("crossing");
    static final String PAPER = Samples.text("paper-dialect");
    static final String ON_PORTS = Samples.text("on-ports");

    static Edited edit(String text, Edit... edits) {
        Analysis analysis = Analysis.of(text);
        for (Edit edit : edits) {
            assertThat(Edits.apply(analysis, edit)).isInstanceOf(Edits.Applied.class);
            analysis = EditFuzzer.checked(analysis, edit);
        }
        return new Edited(text, analysis);
    }

    static String refusal(String text, Edit edit) {
        Edits.Result result = Edits.apply(Analysis.of(text), edit);
        assertThat(result).isInstanceOf(Edits.Refused.class);
        return ((Edits.Refused) result).reason();
    }

    static Edit.Reference cite(String label, String... connections) {
        return new Edit.Reference(label, List.of(connections));
    }

    String text() {
        return analysis.text();
    }

    /** The lines that are new, without their indent. */
    List<String> added() {
        return minus(text(), before);
    }

    List<String> removed() {
        return minus(before, text());
    }

    private static List<String> minus(String text, String other) {
        List<String> lines = new ArrayList<>(text.lines().toList());
        other.lines().forEach(lines::remove);
        return lines.stream().map(String::strip).toList();
    }

    List<String> connections() {
        return analysis.architecture().connections().stream()
                .map(one -> one.output() + " > " + one.input())
                .toList();
    }

    Edited allProved() {
        assertThat(analysis.diagnostics()).noneMatch(Diagnostic::isError);
        assertThat(analysis.outcomes()).allMatch(outcome -> outcome.verdict() == Verdict.PROVED);
        return this;
    }
}
