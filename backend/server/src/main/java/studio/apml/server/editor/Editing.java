package studio.apml.server.editor;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RestController;
import studio.apml.core.Analysis;
import studio.apml.core.chart.Svg;
import studio.apml.core.edit.Edit;
import studio.apml.core.edit.Edits;
import studio.apml.core.isar.Theory;
import studio.apml.core.search.Options;
import studio.apml.core.search.Search;
import studio.apml.core.syntax.TextEdit;
import studio.apml.server.architecture.Renderings;
import studio.apml.server.web.Refusal;

/** Answers the pictures and forms. Each question carries the whole text, and nothing is stored. */
@RestController
class Editing {
    /** Each edit costs a check of the whole model. */
    private static final int MOST_EDITS = 200;

    private final Questions questions;
    private final Renderings renderings;

    Editing(Questions questions, Renderings renderings) {
        this.questions = questions;
        this.renderings = renderings;
    }

    record Check(String source, Picture picture) {}

    @PostMapping("/editor/check")
    Checked check(InputStream body) throws IOException {
        Check question = questions.read(body, Check.class);
        return checked(questions.analyse(question.source()), question.picture());
    }

    record Intent(String source, List<Edit> edits, Picture picture) {}

    sealed interface Edited {}

    /** One round of changes for each edit, on the text that the round before it left. */
    record Applied(List<List<Change>> rounds, Checked checked) implements Edited {}

    record Refused(String refusal) implements Edited {}

    /** All of the edits are made, or none. The answer has the check of the new text too, which saves a round trip. */
    @PostMapping("/editor/edit")
    Edited edit(InputStream body) throws IOException {
        Intent intent = questions.read(body, Intent.class);
        if (intent.edits().size() > MOST_EDITS) {
            throw Refusal.badRequest("too-many-edits", "At most " + MOST_EDITS + " things can be changed at once.");
        }
        Analysis analysis = questions.analyse(intent.source());
        List<List<Change>> rounds = new ArrayList<>();
        for (Edit edit : intent.edits()) {
            Edits.Result result = Edits.apply(analysis, Bracketing.inHabitOf(analysis.tree(), edit));
            if (result instanceof Edits.Refused refused) {
                return new Refused(refused.reason());
            }
            List<TextEdit> changes = ((Edits.Applied) result).edits();
            rounds.add(Change.allOf(changes));
            analysis = questions.analyse(TextEdit.apply(analysis.text(), changes));
        }
        return new Applied(rounds, checked(analysis, intent.picture()));
    }

    record Next(
            String source,
            String contract,
            String scope,
            @Nullable String from) {}

    record NextSteps(List<NextStep> steps, List<Options.Misfit> misfits) {}

    record NextStep(
            String id,
            @Nullable String component,
            String rationale,
            int from,
            int to,
            String state,
            String prose,
            List<String> references,
            boolean leadsToGoal,
            List<Change> changes) {
        static NextStep of(Options.Suggestion step, String scope) {
            return new NextStep(
                    scope.isEmpty() ? step.label() : scope + "/" + step.label(),
                    step.component(),
                    step.rationale(),
                    step.from(),
                    step.to(),
                    step.state(),
                    step.prose(),
                    step.references().stream().map(Options.Citation::label).toList(),
                    step.leadsToGoal(),
                    Change.allOf(step.edits()));
        }
    }

    @PostMapping("/editor/next")
    NextSteps next(InputStream body) throws IOException {
        Next question = questions.read(body, Next.class);
        Options options = Search.next(
                questions.analyse(question.source()), question.contract(), question.scope(), question.from());
        return new NextSteps(
                options.steps().stream()
                        .map(step -> NextStep.of(step, question.scope()))
                        .toList(),
                options.misfits());
    }

    record Text(String source) {}

    record TheoryFile(String name, String text) {}

    @PostMapping("/editor/theory")
    TheoryFile theory(InputStream body) throws IOException {
        Theory theory = renderings.theory(
                questions.analyse(questions.read(body, Text.class).source()));
        return new TheoryFile(theory.fileName(), theory.text());
    }

    private Checked checked(Analysis analysis, Picture picture) {
        return Checked.of(
                analysis, picture.draw(analysis, renderings).map(Svg::text).orElse(null));
    }
}
