package studio.apml.server.editor;

import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.job.Job;
import studio.apml.server.verification.IsabelleResults;
import studio.apml.server.verification.Verifications;

/** Tells the editor which verifications are about a revision's theory, and whether there is an Isabelle at all. */
@RestController
class IsabelleStatus {
    private final Architectures architectures;
    private final Verifications verifications;

    IsabelleStatus(Architectures architectures, Verifications verifications) {
        this.architectures = architectures;
        this.verifications = verifications;
    }

    record Answer(
            @Nullable String missing,
            @Nullable UUID done,
            @Nullable UUID underWay) {}

    @GetMapping("/architectures/{id}/edit/isabelle")
    Answer status(@PathVariable UUID id, @RequestParam int revision) {
        IsabelleResults isabelleResults = verifications.isabelleResults(architectures.revision(id, revision));
        return new Answer(
                verifications.missingIsabelle(),
                idOf(isabelleResults.done()),
                isabelleResults.underWay() ? idOf(isabelleResults.latest()) : null);
    }

    private static @Nullable UUID idOf(@Nullable Job job) {
        return job == null ? null : job.id();
    }
}
