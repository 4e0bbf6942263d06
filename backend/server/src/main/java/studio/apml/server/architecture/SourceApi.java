package studio.apml.server.architecture;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.parameters.RequestBody;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.io.IOException;
import java.io.InputStream;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.MediaType;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import studio.apml.core.report.FileReport;
import studio.apml.core.syntax.SourceText;
import studio.apml.server.account.Caller;
import studio.apml.server.web.Downloads;
import studio.apml.server.web.Uploads;

/** The routes whose body is a model's text. They take no form, whose body the servlet container would consume. */
@Tag(name = "Architectures")
@RestController
class SourceApi {
    private static final String TEXT = MediaType.TEXT_PLAIN_VALUE;
    private static final String BYTES = MediaType.APPLICATION_OCTET_STREAM_VALUE;

    private final Architectures architectures;
    private final Analyses analyses;

    SourceApi(Architectures architectures, Analyses analyses) {
        this.architectures = architectures;
        this.analyses = analyses;
    }

    @Operation(summary = "Check a model and store nothing")
    @RequestBody(content = @Content(mediaType = TEXT, schema = @Schema(type = "string")))
    @PostMapping(
            path = "/api/v1/check",
            consumes = {TEXT, BYTES})
    FileReport check(
            @Parameter(hidden = true) InputStream body,
            @Parameter(description = "The name in the report.") @RequestParam(defaultValue = "model.pmodel")
                    String file)
            throws IOException {
        SourceText source = SourceText.decode(Uploads.read(body));
        return source instanceof SourceText.Text text
                ? FileReport.of(file, analyses.of(text.text()))
                : FileReport.of(file, (SourceText.Refused) source);
    }

    @Operation(summary = "Read the text; its ETag names the revision")
    @ApiResponse(responseCode = "200", content = @Content(mediaType = TEXT, schema = @Schema(type = "string")))
    @GetMapping("/api/v1/architectures/{id}/source")
    ResponseEntity<String> getSource(@PathVariable UUID id, @RequestParam @Nullable Integer revision) {
        Revision found = architectures.revision(id, revision);
        return Downloads.inline(
                        "text/plain;charset=UTF-8", architectures.get(id).name(), ".pmodel")
                .eTag(RevisionTags.of(found))
                .body(found.source());
    }

    @Operation(
            summary = "Save a text as the next revision",
            description = "Refused with 428 without If-Match, and with 412 if someone else has saved since.")
    @RequestBody(content = @Content(mediaType = TEXT, schema = @Schema(type = "string")))
    @PutMapping(
            path = "/api/v1/architectures/{id}/source",
            consumes = {TEXT, BYTES})
    ResponseEntity<ArchitectureDetail> saveSource(
            Caller caller,
            @PathVariable UUID id,
            @Parameter(hidden = true) InputStream body,
            @Parameter(required = true) @RequestHeader(HttpHeaders.IF_MATCH) @Nullable String ifMatch,
            @RequestParam(defaultValue = "") String message)
            throws IOException {
        int expected = RevisionTags.require(ifMatch, architectures.get(id));
        Revision saved = architectures.save(id, Sources.read(body), expected, caller.username(), message);
        return ResponseEntity.ok().eTag(RevisionTags.of(saved)).body(architectures.detail(saved));
    }
}
