package studio.apml.server.review;

import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.web.bind.annotation.GetMapping;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import org.springframework.web.util.UriUtils;
import studio.apml.server.account.Caller;
import studio.apml.server.architecture.Analyses;
import studio.apml.server.architecture.Architecture;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.architecture.Place;
import studio.apml.server.architecture.Revision;
import studio.apml.server.architecture.Tally;
import studio.apml.server.browse.LayerTree;
import studio.apml.server.history.RevisionMeanings;
import studio.apml.server.web.Forms;
import studio.apml.server.web.Refusal;

@Controller
@RequestMapping("/architectures/{id}")
class ReviewPages {
    private final Architectures architectures;
    private final RevisionMeanings meanings;
    private final Reviews reviews;
    private final ReviewApi api;
    private final ThreadApi threads;
    private final Analyses analyses;

    ReviewPages(
            Architectures architectures,
            RevisionMeanings meanings,
            Reviews reviews,
            ReviewApi api,
            ThreadApi threads,
            Analyses analyses) {
        this.architectures = architectures;
        this.meanings = meanings;
        this.reviews = reviews;
        this.api = api;
        this.threads = threads;
        this.analyses = analyses;
    }

    @GetMapping("/review")
    ModelAndView overview(@PathVariable UUID id, @Nullable Caller caller) {
        Architecture architecture = architectures.get(id);
        List<Review> all = reviews.in(id, architecture.head());
        List<CommentThread> discussed = threads.threads(id, null, architecture.head());
        Map<String, Long> open = new LinkedHashMap<>();
        discussed.forEach(thread -> open.merge(thread.contract(), thread.resolved() ? 0L : 1L, Long::sum));
        Set<String> elsewhere = new LinkedHashSet<>(open.keySet());
        all.forEach(review -> elsewhere.remove(review.contract()));
        return new ModelAndView("review/overview")
                .addObject("architecture", architecture)
                .addObject("reviews", fromTheTopDown(all, architectures.revision(id, architecture.head())))
                .addObject("errors", errorsIn(architectures.revision(id, architecture.head())))
                .addObject(
                        "approved",
                        all.stream()
                                .filter(review -> review.state() == Review.State.APPROVED)
                                .count())
                .addObject("openThreads", open)
                .addObject("elsewhere", elsewhere)
                .addObject("reviewers", caller == null ? List.of() : reviews.reviewersFor(id, caller));
    }

    @GetMapping("/review/{contract}")
    ModelAndView contract(
            @PathVariable UUID id,
            @PathVariable String contract,
            @RequestParam @Nullable Integer revision,
            @Nullable Caller caller) {
        Revision shown = architectures.revision(id, revision);
        int number = shown.number();
        Architecture architecture = architectures.get(id);
        ReviewedContract reviewed = ReviewedContract.InRevision.of(shown, analyses, meanings)
                .find(contract)
                .orElse(null);
        List<CommentThread> discussed = threads.threads(id, contract, number);
        if (reviewed == null && discussed.isEmpty()) {
            throw Refusal.notFound("Revision " + number + " has no contract " + contract + ".");
        }
        Map<String, Review> all =
                reviews.in(id, number).stream().collect(Collectors.toMap(Review::contract, one -> one));
        Review review = all.get(contract);
        Optional<Refusal> obstacle = review == null || caller == null
                ? Optional.empty()
                : reviews.obstacleToApproval(id, number, contract, caller);
        return new ModelAndView("review/contract")
                .addObject("architecture", architecture)
                .addObject("place", Place.of(architecture, number))
                .addObject("contract", contract)
                .addObject("path", path(id, contract))
                .addObject("reviewed", reviewed)
                .addObject("errors", errorsIn(shown))
                .addObject("review", review)
                .addObject("reviews", all)
                .addObject("obstacle", obstacle.map(Refusal::sentence).orElse(null))
                .addObject(
                        "threads",
                        discussed.stream()
                                .sorted(Comparator.comparing(CommentThread::resolved))
                                .toList());
    }

    @PostMapping("/review-requests")
    ModelAndView request(
            @PathVariable UUID id,
            @RequestParam String reviewer,
            @RequestParam(defaultValue = "") List<String> contracts,
            @RequestParam @Nullable String note,
            Caller caller) {
        return Forms.attempt(
                () -> reviews.request(id, reviewer, contracts, note, caller),
                "/architectures/" + id + "/review",
                () -> overview(id, caller).addObject("chosen", contracts));
    }

    @PostMapping("/review-requests/{request}/withdraw")
    ModelAndView withdraw(@PathVariable UUID id, @PathVariable long request, Caller caller) {
        return Forms.attempt(
                () -> api.withdrawRequest(id, request), "/architectures/" + id + "/review", () -> overview(id, caller));
    }

    @PostMapping("/review/{contract}/decisions")
    ModelAndView decide(
            @PathVariable UUID id,
            @PathVariable String contract,
            @RequestParam int revision,
            @RequestParam boolean approved,
            @RequestParam @Nullable String note,
            Caller caller) {
        return Forms.attempt(
                () -> reviews.decide(id, revision, contract, approved, note, caller),
                path(id, contract),
                () -> contract(id, contract, null, caller));
    }

    @PostMapping("/review/{contract}/threads")
    ModelAndView startThread(
            @PathVariable UUID id,
            @PathVariable String contract,
            @RequestParam int revision,
            @RequestParam @Nullable String step,
            @RequestParam String text,
            Caller caller) {
        return Forms.attempt(
                () -> show(
                        id, threads.startThread(id, new ThreadApi.NewThread(contract, step, revision, text), caller)),
                () -> contract(id, contract, revision, caller));
    }

    /** One form has the reply and the buttons that resolve, so that a reply is not lost by pressing Resolve. */
    @PostMapping("/review/{contract}/threads/{thread}")
    ModelAndView answer(
            @PathVariable UUID id,
            @PathVariable String contract,
            @PathVariable long thread,
            @RequestParam(defaultValue = "") String reply,
            @RequestParam @Nullable Boolean resolved,
            Caller caller) {
        return Forms.attempt(
                () -> {
                    if (resolved == null || !reply.isBlank()) {
                        threads.reply(id, thread, new ThreadApi.NewComment(reply), caller);
                    }
                    return show(
                            id,
                            resolved == null
                                    ? threads.get(id, thread)
                                    : threads.resolve(id, thread, new ThreadApi.Resolution(resolved), caller));
                },
                () -> contract(id, contract, null, caller).addObject("answered", thread));
    }

    private List<Review> fromTheTopDown(List<Review> all, Revision revision) {
        Map<String, List<Review>> byLayer =
                all.stream().collect(Collectors.groupingBy(review -> Objects.requireNonNullElse(review.layer(), "")));
        return LayerTree.of(analyses.of(revision.source()).architecture()).layers().stream()
                .flatMap(layer -> byLayer.getOrDefault(layer.id(), List.of()).stream())
                .toList();
    }

    private int errorsIn(Revision revision) {
        return Tally.of(analyses.of(revision.source())).errors();
    }

    private static ModelAndView show(UUID id, CommentThread thread) {
        return Forms.seeOther(path(id, thread.contract()) + "#thread-" + thread.id());
    }

    private static String path(UUID id, String contract) {
        return "/architectures/" + id + "/review/" + UriUtils.encode(contract, StandardCharsets.UTF_8);
    }
}
