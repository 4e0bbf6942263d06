package studio.apml.server.search;

import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Controller;
import org.springframework.util.StringUtils;
import org.springframework.web.bind.annotation.PathVariable;
import org.springframework.web.bind.annotation.PostMapping;
import org.springframework.web.bind.annotation.RequestMapping;
import org.springframework.web.bind.annotation.RequestParam;
import org.springframework.web.servlet.ModelAndView;
import studio.apml.server.account.Caller;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.architecture.Place;
import studio.apml.server.architecture.Revision;
import studio.apml.server.job.Job;
import studio.apml.server.web.Refusal;

/** The search buttons of a contract's page. Each leads back to it. */
@Controller
@RequestMapping("/architectures/{id}/searches")
class SearchForms {
    private record Proposal(String source, String message) {}

    private final Architectures architectures;
    private final Searches searches;

    SearchForms(Architectures architectures, Searches searches) {
        this.architectures = architectures;
        this.searches = searches;
    }

    @PostMapping
    ModelAndView search(Caller caller, @PathVariable UUID id, @RequestParam String contract) {
        Revision newest = architectures.revision(id, null);
        searches.request(newest, newest.source(), contract, caller.username());
        return Place.newest(newest).redirect(contract);
    }

    @PostMapping("/{search}/cancel")
    ModelAndView cancel(@PathVariable UUID id, @PathVariable UUID search) {
        Job job = searches.queue().cancel(id, search);
        return Place.newest(architectures.revision(id, null)).redirect(job.subject());
    }

    /** Saves the proof that was found, or with {@code cause} the fix for that cause of the counterexample. */
    @PostMapping("/{search}/apply")
    ModelAndView apply(
            Caller caller,
            @PathVariable UUID id,
            @PathVariable UUID search,
            @RequestParam int revision,
            @RequestParam @Nullable Integer cause) {
        Job job = searches.queue().get(id, search);
        // A proposal is a whole text, so it may replace only the text that it was made from.
        String searched =
                Searches.fingerprint(architectures.revision(id, revision).source(), job.subject());
        Proposal proposal = SearchResult.of(job)
                .filter(result -> job.fingerprint().equals(searched))
                .flatMap(result -> proposal(result, job.subject(), cause))
                .orElseThrow(() -> Refusal.notFound("This search has nothing to apply to this revision."));
        Revision saved = architectures.save(id, proposal.source(), revision, caller.username(), proposal.message());
        return Place.newest(saved).redirect(job.subject());
    }

    private static Optional<Proposal> proposal(SearchResult result, String contract, @Nullable Integer cause) {
        if (cause == null) {
            return Optional.ofNullable(result.source()).map(source -> new Proposal(source, "Prove " + contract));
        }
        return result.fixes().stream()
                .filter(fix -> fix.cause() == cause)
                .findFirst()
                .map(fix -> new Proposal(fix.source(), "Fix: " + StringUtils.truncate(fix.title(), 200)));
    }
}
