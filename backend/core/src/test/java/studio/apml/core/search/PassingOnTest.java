package studio.apml.core.search;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import studio.apml.core.Analysis;
import studio.apml.core.edit.Edit;
import studio.apml.core.edit.Edits;
import studio.apml.core.fuzz.Samples;
import studio.apml.core.syntax.TextEdit;

class PassingOnTest {
    private static Analysis changed(Analysis model, List<TextEdit> edits) {
        return Analysis.of(TextEdit.apply(model.text(), edits));
    }

    @Test
    void suggestedStepsAloneReachTheOwnOutputsOfAnyLayer() {
        for (String goal : List.of("Pair.pass", "through")) {
            Analysis model = Analysis.of(Samples.text("layered"));
            model = changed(model, ((Edits.Applied) Edits.apply(model, new Edit.ClearProof(goal))).edits());
            for (int i = 0; i < 3; i++) {
                Options.Suggestion next =
                        Search.next(model, goal, "", null).steps().get(0);
                assertThat(next.leadsToGoal()).isTrue();
                model = changed(model, next.edits());
            }
            assertThat(model.isAllProved()).isTrue();
            assertThat(Search.next(model, goal, "", "s2").steps()).isEmpty();
        }
    }
}
