package studio.apml.server.history;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import studio.apml.core.meaning.Meaning;
import studio.apml.server.account.Caller;
import studio.apml.server.architecture.ArchitectureDetail;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.architecture.Revision;
import studio.apml.server.architecture.RevisionTags;

@RestController
@RequestMapping("/api/v1/architectures/{id}")
@Tag(name = "History", description = "Comparing and restoring revisions")
class HistoryApi {
    private final Architectures architectures;
    private final RevisionMeanings meanings;

    HistoryApi(Architectures architectures, RevisionMeanings meanings) {
        this.architectures = architectures;
        this.meanings = meanings;
    }

    @GetMapping("/comparison")
    @Operation(
            summary = "Compare two revisions by meaning and as text",
            description = "`to` is the newest revision unless given, and `from` the one before it.")
    Comparison compare(
            @PathVariable UUID id, @RequestParam @Nullable Integer from, @RequestParam @Nullable Integer to) {
        Revision after = architectures.revision(id, to);
        Revision before = architectures.revision(id, from == null ? Math.max(1, after.number() - 1) : from);
        Meaning is = meanings.asWritten(id, after.number());
        Meaning was = meanings.worded(id, before.number(), is.habit());
        return new Comparison(
                before.number(),
                after.number(),
                Comparison.verdicts(
                        was, meanings.verdicts(id, before.number()), is, meanings.verdicts(id, after.number())),
                Comparison.declarations(was, is),
                new TextDifference(before.source(), after.source())
                        .unified("revision " + before.number(), "revision " + after.number()));
    }

    @PostMapping("/revisions/{number}/restore")
    @Operation(summary = "Save an earlier revision's text as a new revision")
    ResponseEntity<ArchitectureDetail> restore(
            @PathVariable UUID id,
            @PathVariable int number,
            @RequestHeader(HttpHeaders.IF_MATCH) @Nullable String ifMatch,
            Caller caller) {
        int expected = RevisionTags.require(ifMatch, architectures.get(id));
        String source = architectures.revision(id, number).source();
        Revision saved = architectures.save(id, source, expected, caller.username(), "Restore revision " + number);
        return ResponseEntity.ok().eTag(RevisionTags.of(saved)).body(architectures.detail(saved));
    }
}
