package studio.apml.server.structure;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.net.URI;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import studio.apml.core.edit.Edits;
import studio.apml.core.syntax.TextEdit;
import studio.apml.server.account.Caller;
import studio.apml.server.architecture.Analyses;
import studio.apml.server.architecture.ArchitectureDetail;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.architecture.Revision;
import studio.apml.server.architecture.RevisionTags;
import studio.apml.server.web.Refusal;

@RestController
@RequestMapping("/api/v1")
@Tag(
        name = "Structure",
        description = "A model and its contracts as JSON. A write keeps the text's comments and layout.")
class ModelApi {
    private static final String LEFT_OUT =
            "A member whose description says so keeps what the text has if it is left out."
                    + " Where that cannot be done, the answer is 409 with the code `member-left-out`.";

    private final Architectures architectures;
    private final Analyses analyses;

    ModelApi(Architectures architectures, Analyses analyses) {
        this.analyses = analyses;
        this.architectures = architectures;
    }

    @PostMapping("/architectures/from-model")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Store a model that is given as JSON, as a new architecture")
    ResponseEntity<ArchitectureDetail> createFromModel(
            @RequestBody ModelDocument model, @RequestParam(defaultValue = "") String name, Caller caller) {
        Revision first = architectures.create(name, ModelText.of(model), caller);
        return ResponseEntity.created(URI.create("/api/v1/architectures/" + first.architectureId()))
                .eTag(RevisionTags.of(first))
                .body(architectures.detail(first));
    }

    @GetMapping("/architectures/{id}/model")
    @Operation(summary = "Read the whole model")
    ResponseEntity<ModelDocument> model(@PathVariable UUID id, @RequestParam @Nullable Integer revision) {
        Revision found = architectures.revision(id, revision);
        return ResponseEntity.ok().eTag(RevisionTags.of(found)).body(ModelText.read(found.source()));
    }

    @PutMapping("/architectures/{id}/model")
    @Operation(summary = "Replace the whole model", description = LEFT_OUT)
    ResponseEntity<ArchitectureDetail> putModel(
            @PathVariable UUID id,
            @RequestBody ModelDocument model,
            @RequestHeader(HttpHeaders.IF_MATCH) @Nullable String ifMatch,
            @RequestParam(defaultValue = "") String message,
            Caller caller) {
        return save(id, ifMatch, message, caller, old -> model);
    }

    @GetMapping("/architectures/{id}/model/contracts/{name}")
    @Operation(
            summary = "Read one contract with its proof",
            description = "A type's contract or goal is named `Type.contract`.")
    ResponseEntity<ContractDocument> modelContract(
            @PathVariable UUID id, @PathVariable String name, @RequestParam @Nullable Integer revision) {
        Revision found = architectures.revision(id, revision);
        return ResponseEntity.ok()
                .eTag(RevisionTags.of(found))
                .body(ModelContracts.get(ModelText.read(found.source()), name));
    }

    @PutMapping("/architectures/{id}/model/contracts/{name}")
    @Operation(summary = "Add or replace one contract with its proof", description = LEFT_OUT)
    ResponseEntity<ArchitectureDetail> putModelContract(
            @PathVariable UUID id,
            @PathVariable String name,
            @RequestBody ContractDocument contract,
            @RequestHeader(HttpHeaders.IF_MATCH) @Nullable String ifMatch,
            @RequestParam(defaultValue = "") String message,
            Caller caller) {
        return save(id, ifMatch, message, caller, old -> ModelContracts.with(old, name, contract));
    }

    @DeleteMapping("/architectures/{id}/model/contracts/{name}")
    @Operation(summary = "Remove one contract")
    ResponseEntity<ArchitectureDetail> deleteModelContract(
            @PathVariable UUID id,
            @PathVariable String name,
            @RequestHeader(HttpHeaders.IF_MATCH) @Nullable String ifMatch,
            @RequestParam(defaultValue = "") String message,
            Caller caller) {
        return save(id, ifMatch, message, caller, old -> {
            ModelContracts.get(old, name);
            return ModelContracts.with(old, name, null);
        });
    }

    private ResponseEntity<ArchitectureDetail> save(
            UUID id, @Nullable String ifMatch, String message, Caller caller, UnaryOperator<ModelDocument> change) {
        int expected = RevisionTags.require(ifMatch, architectures.get(id));
        String source = architectures.revision(id, expected).source();
        String changed = ModelText.change(source, change);
        Revision saved =
                architectures.save(id, keepingConnections(source, changed), expected, caller.username(), message);
        return ResponseEntity.ok().eTag(RevisionTags.of(saved)).body(architectures.detail(saved));
    }

    /** A document does not list the connections that only proofs cite, so leaving them out is no wish to lose them. */
    private String keepingConnections(String source, String changed) {
        Edits.Result result = Edits.keepConnections(analyses.of(source), analyses.of(changed));
        if (result instanceof Edits.Refused refused) {
            throw new Refusal(HttpStatus.CONFLICT, "source-not-rewritable", refused.reason());
        }
        return TextEdit.apply(changed, ((Edits.Applied) result).edits());
    }
}
