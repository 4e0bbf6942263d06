package studio.apml.server.review;

import io.swagger.v3.oas.annotations.Operation;
import io.swagger.v3.oas.annotations.media.Schema;
import io.swagger.v3.oas.annotations.tags.Tag;
import java.util.List;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.http.HttpStatus;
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
import studio.apml.server.architecture.Architectures;
import studio.apml.server.web.Refusal;

@RestController
@RequestMapping("/api/v1/architectures/{id}/threads")
@Tag(name = "Comments", description = "Threads on a contract or a proof step")
class ThreadApi {
    record NewThread(
            @Schema(description = "A contract as it is declared, or another declaration such as `constant Train.limit`")
            String contract,

            @Schema(description = "`s1`, or `fast/s1` inside a case; without it the thread is on the contract")
            @Nullable
            String step,

            @Schema(description = "The revision that you are looking at; the newest unless given") @Nullable
            Integer revision,

            String text) {}

    record NewComment(String text) {}

    record Resolution(boolean resolved) {}

    private final Architectures architectures;
    private final CommentThreads threads;

    ThreadApi(Architectures architectures, CommentThreads threads) {
        this.architectures = architectures;
        this.threads = threads;
    }

    @GetMapping
    @Operation(summary = "List the threads, each on the step that it has followed into this revision")
    List<CommentThread> threads(
            @PathVariable UUID id, @RequestParam @Nullable String contract, @RequestParam @Nullable Integer revision) {
        return threads.in(id, architectures.revision(id, revision).number()).stream()
                .filter(thread -> contract == null || thread.contract().equals(contract))
                .toList();
    }

    @PostMapping
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Start a thread")
    CommentThread startThread(@PathVariable UUID id, @RequestBody NewThread thread, Caller caller) {
        int revision = architectures.revision(id, thread.revision()).number();
        String contract = Reviews.CONTRACT.required(thread.contract());
        String step = thread.step() == null || thread.step().isEmpty() ? null : thread.step();
        return get(id, threads.start(id, revision, contract, step, thread.text(), caller));
    }

    @PostMapping("/{thread}/comments")
    @ResponseStatus(HttpStatus.CREATED)
    @Operation(summary = "Reply in a thread")
    CommentThread reply(
            @PathVariable UUID id, @PathVariable long thread, @RequestBody NewComment comment, Caller caller) {
        threads.reply(id, thread, comment.text(), caller);
        return get(id, thread);
    }

    @PatchMapping("/{thread}")
    @Operation(summary = "Resolve a thread, or open it again")
    CommentThread resolve(
            @PathVariable UUID id, @PathVariable long thread, @RequestBody Resolution resolution, Caller caller) {
        threads.resolve(id, thread, resolution.resolved(), caller);
        return get(id, thread);
    }

    CommentThread get(UUID id, long thread) {
        return threads(id, null, null).stream()
                .filter(found -> found.id() == thread)
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("This architecture has no such thread."));
    }
}
