package studio.apml.server.contract;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import studio.apml.core.Analysis;
import studio.apml.core.chart.Charts;
import studio.apml.core.chart.Svg;
import studio.apml.core.isar.Theory;
import studio.apml.core.model.Contract;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.architecture.Renderings;
import studio.apml.server.web.Downloads;
import studio.apml.server.web.Refusal;

@Tag(name = "Pictures and theories")
@RestController
@RequestMapping("/api/v1/architectures/{id}")
class DownloadApi {
    private static final String SVG = "image/svg+xml";
    private static final String IN_UTF_8 = ";charset=UTF-8";

    private final Architectures architectures;
    private final Renderings renderings;

    DownloadApi(Architectures architectures, Renderings renderings) {
        this.architectures = architectures;
        this.renderings = renderings;
    }

    @Operation(summary = "Draw the components and their connections")
    @ApiResponse(responseCode = "200", content = @Content(mediaType = SVG, schema = @Schema(type = "string")))
    @GetMapping("/diagram.svg")
    ResponseEntity<String> diagram(
            @PathVariable UUID id,
            @RequestParam @Nullable Integer revision,
            @Parameter(description = "A type that has parts; the pattern unless given") @RequestParam(defaultValue = "")
                    String layer) {
        Svg diagram = renderings
                .diagram(architectures.analysis(id, revision), layer)
                .orElseThrow(
                        () -> Refusal.notFound("This revision has no type with parts that is named " + layer + "."));
        return Downloads.inline(SVG + IN_UTF_8, architectures.get(id).name(), ".svg")
                .body(diagram.text());
    }

    @Operation(summary = "Draw a contract, with its proof if it has one, as a sequence chart")
    @ApiResponse(responseCode = "200", content = @Content(mediaType = SVG, schema = @Schema(type = "string")))
    @GetMapping("/contracts/{name}/chart.svg")
    ResponseEntity<String> chart(
            @PathVariable UUID id, @PathVariable String name, @RequestParam @Nullable Integer revision) {
        Analysis analysis = architectures.analysis(id, revision);
        Contract contract = Contracts.named(analysis, name);
        return Downloads.inline(SVG + IN_UTF_8, contract.id(), ".svg")
                .body(Charts.of(analysis, contract.id()).orElseThrow().text());
    }

    @Operation(summary = "Write the Isabelle theory of what is proved")
    @ApiResponse(responseCode = "200", content = @Content(mediaType = "text/plain", schema = @Schema(type = "string")))
    @GetMapping("/theory")
    ResponseEntity<String> theory(@PathVariable UUID id, @RequestParam @Nullable Integer revision) {
        Theory theory = renderings.theory(architectures.analysis(id, revision));
        return Downloads.attachment("text/plain" + IN_UTF_8, theory.name(), ".thy")
                .body(theory.text());
    }

    @Operation(summary = "Write the theory with a ROOT file, for `isabelle build -D`")
    @ApiResponse(
            responseCode = "200",
            content = @Content(mediaType = "application/zip", schema = @Schema(type = "string", format = "binary")))
    @GetMapping("/theory.zip")
    ResponseEntity<byte[]> theoryZip(@PathVariable UUID id, @RequestParam @Nullable Integer revision) {
        Theory theory = renderings.theory(architectures.analysis(id, revision));
        return Downloads.attachment("application/zip", theory.name(), ".zip").body(theory.zip());
    }
}
