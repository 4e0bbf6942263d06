package studio.apml.server.merge;

import java.util.Map;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RestController;
import studio.apml.core.syntax.Lines;
import studio.apml.server.architecture.Analyses;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.architecture.Revision;
import studio.apml.server.architecture.Sources;
import studio.apml.server.merge.Clashes.Choice;
import studio.apml.server.web.Refusal;

/** Merges the editor's draft with a revision that someone else saved first. It stores nothing. */
@RestController
class MergeApi {
    /**
     * @param base the text that the draft started from
     * @param choices by the clash's place in the last answer
     */
    record Question(
            @Nullable String base,
            @Nullable String mine,
            int theirs,
            @Nullable Map<Integer, Choice> choices) {}

    record Answer(String author, String message, Merge merge) {}

    private final Architectures architectures;
    private final Analyses analyses;

    MergeApi(Architectures architectures, Analyses analyses) {
        this.architectures = architectures;
        this.analyses = analyses;
    }

    @PostMapping("/architectures/{id}/edit/merge")
    Answer merge(@PathVariable UUID id, @RequestBody Question question) {
        Revision theirs = architectures.revision(id, question.theirs());
        Merge merge = Merge.of(
                text(question.base()),
                text(question.mine()),
                text(theirs.source()),
                question.choices() == null ? Map.of() : question.choices(),
                analyses::of);
        return new Answer(theirs.author(), theirs.message(), merge);
    }

    private static String text(@Nullable String sent) {
        if (sent == null) {
            throw Refusal.badRequest("bad-json", "A merge needs the texts base and mine.");
        }
        return Lines.withBreaks(Sources.checked(sent), "\n");
    }
}
