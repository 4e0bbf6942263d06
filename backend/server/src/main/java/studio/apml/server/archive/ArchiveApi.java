package studio.apml.server.archive;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.UUID;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.util.StreamUtils;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import studio.apml.server.account.Caller;
import studio.apml.server.architecture.Architecture;
import studio.apml.server.architecture.ArchitectureDetail;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.web.Downloads;
import studio.apml.server.web.Refusal;

@RestController
@RequestMapping("/api/v1")
@Tag(name = "Archives", description = "Moving an architecture to another server")
class ArchiveApi {
    private static final long MOST_BYTES = 256L << 20;
    private static final String ZIP = "application/zip";

    private final Architectures architectures;
    private final Archives archives;

    ArchiveApi(Architectures architectures, Archives archives) {
        this.architectures = architectures;
        this.archives = archives;
    }

    @GetMapping("/architectures/{id}/export")
    @Operation(summary = "Download an architecture with its history, comments and decisions")
    @ApiResponse(
            responseCode = "200",
            description = "The archive",
            content = @Content(mediaType = ZIP, schema = @Schema(type = "string", format = "binary")))
    void export(@PathVariable UUID id, HttpServletResponse response) throws IOException {
        Architecture architecture = architectures.get(id);
        Downloads.attachment(ZIP, architecture.name(), ".apml.zip")
                .build()
                .getHeaders()
                .toSingleValueMap()
                .forEach(response::setHeader);
        archives.write(architecture, response.getOutputStream());
    }

    @PostMapping("/import")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(
            summary = "Create an architecture from an archive",
            requestBody =
                    @io.swagger.v3.oas.annotations.parameters.RequestBody(
                            required = true,
                            content = @Content(mediaType = ZIP, schema = @Schema(type = "string", format = "binary"))))
    ResponseEntity<ArchitectureDetail> importArchive(InputStream body, Caller caller) throws IOException {
        Architecture created = architectures.get(receive(body, caller));
        return ResponseEntity.created(URI.create("/api/v1/architectures/" + created.id()))
                .body(architectures.detail(architectures.revision(created.id(), null)));
    }

    UUID receive(InputStream body, Caller caller) throws IOException {
        Path file = Files.createTempFile("apml-import", ".zip");
        try {
            try (OutputStream out = Files.newOutputStream(file)) {
                StreamUtils.copyRange(body, out, 0, MOST_BYTES);
            }
            if (Files.size(file) > MOST_BYTES) {
                throw new Refusal(
                        HttpStatus.CONTENT_TOO_LARGE,
                        "archive-too-large",
                        "This is larger than the limit of 256 MB for an archive.");
            }
            return archives.read(file, caller);
        } finally {
            Files.delete(file);
        }
    }
}
