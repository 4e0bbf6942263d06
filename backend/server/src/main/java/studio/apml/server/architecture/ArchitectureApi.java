package studio.apml.server.architecture;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.util.Objects;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PatchMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import studio.apml.server.account.Caller;
import studio.apml.server.web.Paged;
import studio.apml.server.web.Refusal;

@Tag(name = "Architectures")
@RestController
@RequestMapping("/api/v1/architectures")
class ArchitectureApi {
    private static final String CREATE = "Store a model, errors and all, as a new architecture";

    record NewArchitecture(
            @Schema(description = "By default, the name of the model's Pattern.") @Nullable
            String name,

            @Schema(requiredMode = Schema.RequiredMode.REQUIRED) @Nullable
            String source) {}

    record NewName(@Nullable String name) {}

    private final Architectures architectures;

    ArchitectureApi(Architectures architectures) {
        this.architectures = architectures;
    }

    @Operation(summary = CREATE, operationId = "createArchitecture")
    @io.swagger.v3.oas.annotations.parameters.RequestBody(
            content = @Content(mediaType = "text/plain", schema = @Schema(type = "string")))
    @PostMapping(consumes = {MediaType.TEXT_PLAIN_VALUE, MediaType.APPLICATION_OCTET_STREAM_VALUE})
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<ArchitectureDetail> createFromText(
            Caller caller,
            @Parameter(hidden = true) InputStream body,
            @Parameter(description = "By default, the name of the model's Pattern.") @RequestParam(defaultValue = "")
                    String name)
            throws IOException {
        return created(architectures.create(name, Sources.read(body), caller));
    }

    @Operation(summary = CREATE, operationId = "createArchitecture")
    @PostMapping(consumes = MediaType.APPLICATION_JSON_VALUE)
    @ResponseStatus(HttpStatus.CREATED)
    ResponseEntity<ArchitectureDetail> createFromJson(Caller caller, @RequestBody NewArchitecture body) {
        if (body.source() == null) {
            throw Refusal.badRequest("bad-json", "The JSON needs the member \"source\", with the model's text.");
        }
        return created(architectures.create(Objects.toString(body.name(), ""), body.source(), caller));
    }

    private ResponseEntity<ArchitectureDetail> created(Revision first) {
        return ResponseEntity.created(URI.create("/api/v1/architectures/" + first.architectureId()))
                .eTag(RevisionTags.of(first))
                .body(architectures.detail(first));
    }

    @Operation(summary = "List your architectures, the last changed first")
    @GetMapping
    Paged<ArchitectureSummary> listArchitectures(
            Caller caller,
            @Parameter(description = "A part of the name.") @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "1") int page,
            @RequestParam(defaultValue = "50") int size) {
        return Paged.of(architectures.list(caller, q, Paged.request(page, size)));
    }

    @Operation(summary = "Read an architecture's verdicts and diagnostics")
    @GetMapping("/{id}")
    ArchitectureDetail getArchitecture(@PathVariable UUID id, @RequestParam @Nullable Integer revision) {
        return architectures.detail(architectures.revision(id, revision));
    }

    @Operation(summary = "Rename an architecture")
    @PatchMapping("/{id}")
    ArchitectureDetail renameArchitecture(@PathVariable UUID id, @RequestBody NewName body) {
        architectures.rename(id, Objects.toString(body.name(), ""));
        return getArchitecture(id, null);
    }

    @Operation(summary = "Delete an architecture with its history, reviews and jobs")
    @DeleteMapping("/{id}")
    @ResponseStatus(HttpStatus.NO_CONTENT)
    void deleteArchitecture(@PathVariable UUID id) {
        architectures.delete(id);
    }

    @Operation(summary = "List the revisions, the newest first")
    @GetMapping("/{id}/revisions")
    Paged<RevisionSummary> listRevisions(
            @PathVariable UUID id,
            @RequestParam(defaultValue = "1") int page,
            @RequestParam(defaultValue = "50") int size) {
        return Paged.of(architectures.history(id, Paged.request(page, size)));
    }
}
