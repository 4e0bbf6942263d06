package studio.apml.server.contract;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpHeaders;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PutMapping;
import org.springframework.web.bind.annotation.RequestBody;
import org.springframework.web.bind.annotation.RequestHeader;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.RestController;
import studio.apml.core.Analysis;
import studio.apml.core.edit.Edits;
import studio.apml.core.model.Contract;
import studio.apml.core.syntax.TextEdit;
import studio.apml.core.syntax.printing.Typed;
import studio.apml.core.syntax.printing.Unwritable;
import studio.apml.server.account.Caller;
import studio.apml.server.architecture.Analyses;
import studio.apml.server.architecture.ArchitectureDetail;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.architecture.ContractRows;
import studio.apml.server.architecture.Revision;
import studio.apml.server.architecture.RevisionTags;
import studio.apml.server.verification.Verifications;
import studio.apml.server.web.Refusal;

@Tag(name = "Contracts and proofs")
@RestController
@RequestMapping("/api/v1/architectures/{id}/contracts")
class ContractApi {
    private static final int LONGEST_HISTORY = 1000;

    /** {@code contracts} holds the goals of all layers. Both lists are in the order of the text. */
    record ContractList(int revision, List<ContractDetail> contracts, List<ContractDetail> componentContracts) {}

    private final Architectures architectures;
    private final Analyses analyses;
    private final ContractRows rows;
    private final Verifications verifications;

    ContractApi(Architectures architectures, Analyses analyses, ContractRows rows, Verifications verifications) {
        this.architectures = architectures;
        this.analyses = analyses;
        this.rows = rows;
        this.verifications = verifications;
    }

    @Operation(summary = "List the contracts, with verdicts, what each proof rests on, and which proofs need each")
    @GetMapping
    ContractList listContracts(@PathVariable UUID id, @RequestParam @Nullable Integer revision) {
        Revision found = architectures.revision(id, revision);
        Contracts all = contracts(found);
        return new ContractList(
                found.number(),
                all.analysis().outcomes().stream()
                        .map(outcome -> ContractDetail.of(outcome.contract(), all))
                        .toList(),
                all.assumed().stream()
                        .map(contract -> ContractDetail.of(contract, all))
                        .toList());
    }

    @Operation(summary = "Read one contract")
    @GetMapping("/{name}")
    ContractDetail getContract(
            @PathVariable UUID id, @PathVariable String name, @RequestParam @Nullable Integer revision) {
        Contracts all = contracts(architectures.revision(id, revision));
        return ContractDetail.of(Contracts.named(all.analysis(), name), all);
    }

    @Operation(summary = "List a contract's verdict in each revision that has it, the newest " + LONGEST_HISTORY)
    @GetMapping("/{name}/verdicts")
    List<ContractRows.VerdictInRevision> listVerdicts(@PathVariable UUID id, @PathVariable String name) {
        List<ContractRows.VerdictInRevision> verdicts = rows.verdicts(id, name, LONGEST_HISTORY);
        if (verdicts.isEmpty()) {
            throw Refusal.notFound("No revision has an architecture contract or a lemma named " + name + ".");
        }
        return verdicts;
    }

    @Operation(summary = "Read a proof; without one, it has no steps")
    @GetMapping("/{name}/proof")
    ResponseEntity<ProofDocument> getProof(
            @PathVariable UUID id, @PathVariable String name, @RequestParam @Nullable Integer revision) {
        Revision found = architectures.revision(id, revision);
        Contract goal = goal(analyses.of(found.source()), name);
        return ResponseEntity.ok().eTag(RevisionTags.of(found)).body(proofOf(goal, found.source()));
    }

    @Operation(
            summary = "Replace a proof, as the next revision",
            description = "The rest of the text stays as it is. A wrong proof is saved, and the answer has its"
                    + " diagnostics; one that does not parse is refused with 422. A step keeps the constants that are"
                    + " its times if their names are left out; another number for one is refused with 409.")
    @PutMapping("/{name}/proof")
    ResponseEntity<ArchitectureDetail> saveProof(
            Caller caller,
            @PathVariable UUID id,
            @PathVariable String name,
            @RequestBody ProofDocument proof,
            @Parameter(required = true) @RequestHeader(HttpHeaders.IF_MATCH) @Nullable String ifMatch,
            @RequestParam(defaultValue = "") String message) {
        int expected = RevisionTags.require(ifMatch, architectures.get(id));
        Analysis analysis = architectures.analysis(id, expected);
        String source = withProof(analysis, goal(analysis, name), proof);
        Revision saved = architectures.save(id, source, expected, caller.username(), message);
        return ResponseEntity.ok().eTag(RevisionTags.of(saved)).body(architectures.detail(saved));
    }

    private static ProofDocument proofOf(Contract goal, String source) {
        return ProofDocument.of(goal.syntax().proof(), source, TimeConstants.of(source));
    }

    private static String withProof(Analysis analysis, Contract goal, ProofDocument sent) {
        ProofDocument proof = KeptTimes.of(goal.id(), proofOf(goal, analysis.text()), sent);
        TimeConstants constants = TimeConstants.of(analysis.text());
        Edits.Result result;
        try {
            proof.timings().forEach(one -> one.getValue().requireValues(constants, constants, one.getKey()));
            result = Edits.putProof(
                    analysis, goal.id(), new ProofValues(Typed.into(analysis.text()), false).proof(proof));
        } catch (Unwritable fault) {
            result = new Edits.Refused(fault.reason());
        }
        if (result instanceof Edits.Refused refused) {
            throw new Refusal(HttpStatus.UNPROCESSABLE_CONTENT, "bad-proof", refused.reason());
        }
        return TextEdit.apply(analysis.text(), ((Edits.Applied) result).edits());
    }

    private Contracts contracts(Revision revision) {
        return new Contracts(analyses.of(revision.source()), verifications.isabelleResults(revision));
    }

    private static Contract goal(Analysis analysis, String name) {
        Contract contract = Contracts.named(analysis, name);
        if (contract.component() != null) {
            Contract declared = contract.declared();
            throw Refusal.notFound(name + " is a component's contract. "
                    + (declared.layer() == null
                            ? "It is assumed, so it has no proof."
                            : "Its proof is that of " + declared.id() + "."));
        }
        return contract;
    }
}
