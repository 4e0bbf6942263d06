package studio.apml.server.search;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import studio.apml.server.account.Caller;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.architecture.Revision;
import studio.apml.server.architecture.Sources;
import studio.apml.server.job.Job;
import studio.apml.server.job.JobEvents;

@Tag(name = "Proof search")
@RestController
@RequestMapping("/api/v1/architectures/{id}/searches")
class SearchApi {
    record NewSearch(
            String contract,

            @Schema(description = "An unsaved text to search in. By default, the newest revision.") @Nullable
            String source) {
        NewSearch {
            Objects.requireNonNull(contract);
        }
    }

    record SearchStatus(
            UUID id,
            String contract,

            @Schema(description = "The newest revision when the search was asked for.")
            int revision,

            Job.State state,

            @Schema(description = "The place in the queue, from 1, while it is queued.") @Nullable
            Integer position,

            @Schema(description = "What the search is doing, in a few words.") @Nullable
            String phase,

            @Schema(description = "0 until it is done, and then 100: a search cannot tell how far it has to go.")
            int progress,

            @Nullable String message,
            Instant createdAt,
            @Nullable Instant finishedAt,
            @Nullable SearchResult result) {

        static SearchStatus of(Job job) {
            return new SearchStatus(
                    job.id(),
                    job.subject(),
                    job.revision(),
                    job.state(),
                    job.position(),
                    job.phase(),
                    job.progress(),
                    job.message(),
                    job.createdAt(),
                    job.finishedAt(),
                    SearchResult.of(job).orElse(null));
        }
    }

    private final Architectures architectures;
    private final Searches searches;
    private final JobEvents events;

    SearchApi(Architectures architectures, Searches searches, JobEvents events) {
        this.architectures = architectures;
        this.searches = searches;
        this.events = events;
    }

    @Operation(
            summary = "Queue a search for a contract's proof, or for a counterexample",
            description = "It saves nothing. To keep a proof, PUT the result's `source`.")
    @PostMapping
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<SearchStatus> search(Caller caller, @PathVariable UUID id, @RequestBody NewSearch body) {
        Revision newest = architectures.revision(id, null);
        String source = body.source() == null ? newest.source() : Sources.checked(body.source());
        Job job = searches.request(newest, source, body.contract(), caller.username());
        return ResponseEntity.accepted()
                .location(URI.create("/api/v1/architectures/" + id + "/searches/" + job.id()))
                .body(SearchStatus.of(job));
    }

    @Operation(summary = "Poll a search", description = "Its result is kept for seven days.")
    @GetMapping("/{search}")
    SearchStatus getSearch(@PathVariable UUID id, @PathVariable UUID search) {
        return SearchStatus.of(searches.queue().get(id, search));
    }

    @Operation(
            summary = "Stream a search",
            description = "Events `progress`, then `end`; each holds the search. Reconnect until `end`.")
    @ApiResponse(responseCode = "200", content = @Content(mediaType = "text/event-stream"))
    @GetMapping("/{search}/events")
    void streamSearch(@PathVariable UUID id, @PathVariable UUID search, HttpServletResponse response)
            throws IOException, InterruptedException {
        events.stream(() -> searches.queue().get(id, search), SearchStatus::of, response);
    }

    @Operation(summary = "Cancel a search", description = "One that has ended stays as it is.")
    @DeleteMapping("/{search}")
    SearchStatus cancelSearch(@PathVariable UUID id, @PathVariable UUID search) {
        return SearchStatus.of(searches.queue().cancel(id, search));
    }
}
