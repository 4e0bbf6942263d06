package studio.apml.server.review;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Component;
import studio.apml.server.architecture.Place;

/** What the pages of other features show of a review. Templates reach it as {@code @reviewPanel}. */
@Component
class ReviewPanel {
    /** {@code review} is absent for a component's contract, which is discussed but not approved. */
    record Panel(@Nullable Review review, List<CommentThread> openThreads) {}

    private final Reviews reviews;
    private final CommentThreads threads;

    ReviewPanel(Reviews reviews, CommentThreads threads) {
        this.reviews = reviews;
        this.threads = threads;
    }

    public Panel of(Place place, String contract) {
        return new Panel(
                reviews.find(place.id(), place.revision(), contract).orElse(null),
                threads.in(place.id(), place.revision()).stream()
                        .filter(thread -> thread.contract().equals(contract) && !thread.resolved())
                        .toList());
    }
}
