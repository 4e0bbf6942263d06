package studio.apml.server.architecture;

import java.io.IOException;
import java.io.InputStream;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.util.Map;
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
import studio.apml.server.account.Caller;
import studio.apml.server.web.Paged;
import studio.apml.server.web.Uploads;

@RestController
class ArchitectureApi {
    private final Architectures architectures;

    ArchitectureApi(Architectures architectures) {
        this.architectures = architectures;
    }

    @PostMapping("/api/v1/architectures")
    ResponseEntity<Map<String, Object>> create(
            Caller caller, InputStream body, @RequestParam(defaultValue = "Untitled") String name) throws IOException {
        UUID id = architectures
                .create(name, new String(Uploads.read(body), StandardCharsets.UTF_8), caller)
                .architectureId();
        return ResponseEntity.created(URI.create("/api/v1/architectures/" + id)).body(Map.of("id", id));
    }

    @GetMapping("/api/v1/architectures")
    Paged<ArchitectureSummary> list(
            Caller caller,
            @RequestParam(defaultValue = "") String q,
            @RequestParam(defaultValue = "1") int page,
            @RequestParam(defaultValue = "50") int size) {
        return Paged.of(architectures.list(caller, q, Paged.request(page, size)));
    }

    @GetMapping("/api/v1/architectures/{id}/source")
    ResponseEntity<String> source(@PathVariable UUID id, @RequestParam @Nullable Integer revision) {
        Revision found = architectures.revision(id, revision);
        return ResponseEntity.ok()
                .eTag(RevisionTags.of(found))
                .contentType(new MediaType(MediaType.TEXT_PLAIN, StandardCharsets.UTF_8))
                .body(found.source());
    }

    @PutMapping("/api/v1/architectures/{id}/source")
    ResponseEntity<RevisionSummary> save(
            Caller caller,
            @PathVariable UUID id,
            InputStream body,
            @RequestHeader(HttpHeaders.IF_MATCH) @Nullable String ifMatch,
            @RequestParam(defaultValue = "") String message)
            throws IOException {
        String source = new String(Uploads.read(body), StandardCharsets.UTF_8);
        Revision saved = architectures.save(
                id, source, RevisionTags.require(ifMatch, architectures.get(id)), caller.username(), message);
        return ResponseEntity.ok().eTag(RevisionTags.of(saved)).body(saved.summary());
    }
}
