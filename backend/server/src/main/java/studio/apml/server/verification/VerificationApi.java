package studio.apml.server.verification;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.Parameter;
import io.swagger.v3.oas.annotations.media.Content;
import io.swagger.v3.oas.annotations.responses.ApiResponse;
import io.swagger.v3.oas.annotations.tags.Tag;
import jakarta.servlet.http.HttpServletResponse;
import java.io.IOException;
import java.net.URI;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
import org.springframework.http.ResponseEntity;
import org.springframework.web.bind.annotation.DeleteMapping;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.bind.annotation.ResponseStatus;
import org.springframework.web.bind.annotation.RestController;
import studio.apml.prover.Verification;
import studio.apml.server.account.Caller;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.architecture.ContractRows;
import studio.apml.server.job.Job;
import studio.apml.server.job.JobEvents;
import studio.apml.server.verification.VerificationStatus.VerifiedContract;
import studio.apml.server.web.Downloads;
import studio.apml.server.web.Refusal;

@Tag(name = "Verification")
@RestController
@RequestMapping("/api/v1/architectures/{id}/verifications")
class VerificationApi {
    private static final int LISTED = 50;

    private final Architectures architectures;
    private final ContractRows contracts;
    private final Verifications verifications;
    private final JobEvents events;

    VerificationApi(
            Architectures architectures, ContractRows contracts, Verifications verifications, JobEvents events) {
        this.architectures = architectures;
        this.contracts = contracts;
        this.verifications = verifications;
        this.events = events;
    }

    @Operation(
            summary = "Queue a run of Isabelle",
            description = "Refused with 503 `no-isabelle`, 409 `nothing-proved` or 429 `too-many-jobs`.")
    @PostMapping
    @ResponseStatus(HttpStatus.ACCEPTED)
    ResponseEntity<VerificationStatus> verify(
            @PathVariable UUID id,
            @RequestParam @Nullable Integer revision,
            @Parameter(description = "Run Isabelle even if an identical theory has a result.")
                    @RequestParam(defaultValue = "false")
                    boolean fresh,
            Caller caller) {
        Job job = verifications.request(architectures.revision(id, revision), caller.username(), fresh);
        return ResponseEntity.accepted()
                .location(URI.create("/api/v1/architectures/" + id + "/verifications/" + job.id()))
                .body(status(job));
    }

    @Operation(summary = "List the " + LISTED + " newest verifications")
    @GetMapping
    List<VerificationStatus> listVerifications(@PathVariable UUID id) {
        return verifications.queue().newest(id, LISTED).stream()
                .map(this::status)
                .toList();
    }

    @Operation(summary = "Poll a verification")
    @GetMapping("/{verification}")
    VerificationStatus getVerification(@PathVariable UUID id, @PathVariable UUID verification) {
        return status(verifications.queue().get(id, verification));
    }

    @Operation(
            summary = "Stream a verification",
            description = "Events `progress`, then `end`; each holds the verification. Reconnect until `end`.")
    @ApiResponse(responseCode = "200", content = @Content(mediaType = "text/event-stream"))
    @GetMapping("/{verification}/events")
    void streamVerification(@PathVariable UUID id, @PathVariable UUID verification, HttpServletResponse response)
            throws IOException, InterruptedException {
        events.stream(() -> verifications.queue().get(id, verification), this::status, response);
    }

    @Operation(summary = "Read Isabelle's log")
    @ApiResponse(responseCode = "200", content = @Content(mediaType = "text/plain"))
    @GetMapping("/{verification}/log")
    ResponseEntity<String> verificationLog(@PathVariable UUID id, @PathVariable UUID verification) {
        Verification result = Verifications.result(verifications.queue().get(id, verification))
                .orElseThrow(() -> Refusal.notFound("This verification has no result, and so no log."));
        return Downloads.text().body(result.log());
    }

    @Operation(summary = "Cancel a verification", description = "One that has ended stays as it is.")
    @DeleteMapping("/{verification}")
    VerificationStatus cancelVerification(@PathVariable UUID id, @PathVariable UUID verification) {
        return status(verifications.queue().cancel(id, verification));
    }

    private VerificationStatus status(Job job) {
        Verification result = Verifications.result(job).orElse(null);
        if (result == null) {
            return VerificationStatus.of(job, null, null);
        }
        List<VerifiedContract> all = contracts.goals(job.architectureId(), job.revision()).stream()
                .map(goal -> result.resultOf(goal.name())
                        .filter(found -> goal.verdict().equals("proved"))
                        .map(found -> new VerifiedContract(
                                goal.name(), found.outcome().label(), found.problems()))
                        .orElseGet(() -> new VerifiedContract(goal.name(), "skipped", List.of())))
                .toList();
        return VerificationStatus.of(job, result, all);
    }
}
