package studio.apml.server.review;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import org.springframework.data.domain.Pageable;
import org.springframework.stereotype.Component;
import studio.apml.core.meaning.Meaning;
import studio.apml.core.meaning.Part;
import studio.apml.server.architecture.Architectures;
import studio.apml.server.architecture.RevisionSummary;
import studio.apml.server.history.RevisionMeanings;

/**
 * Whose work an approval would cover. That is everyone who changed something that the proof rests on, back to the last
 * approval of a different state of the proof, or else to the first revision.
 */
@Component
class Authorship {
    /** The latest change that someone made to a declaration, and that no other approval covers. */
    record OwnChange(Part part, int revision) {}

    private final Architectures architectures;
    private final RevisionMeanings meanings;
    private final Decisions decisions;

    Authorship(Architectures architectures, RevisionMeanings meanings, Decisions decisions) {
        this.architectures = architectures;
        this.meanings = meanings;
        this.decisions = decisions;
    }

    Optional<OwnChange> ownChange(UUID architecture, int revision, String contract, String username) {
        Set<Integer> own = architectures.history(architecture, Pageable.unpaged()).stream()
                .filter(saved -> saved.number() <= revision && Authors.includes(saved.author(), username))
                .map(RevisionSummary::number)
                .collect(Collectors.toSet());
        if (own.isEmpty()) {
            return Optional.empty();
        }
        Grounds now = Grounds.of(meanings, architecture, revision, contract);
        int approved = lastApproved(architecture, revision, contract, now);
        Set<Part> covered = approved == 0
                ? Set.of()
                : Grounds.of(meanings, architecture, approved, contract).parts();
        Map<Part, Trail> trails = new LinkedHashMap<>();
        now.parts().forEach(part -> trails.put(part, new Trail()));
        for (int number = Math.max(1, Collections.min(own) - 1); number <= revision; number++) {
            Meaning meaning = meanings.of(architecture, number);
            for (Map.Entry<Part, Trail> entry : trails.entrySet()) {
                entry.getValue().next(meaning.textOf(entry.getKey()), own.contains(number) ? number : 0);
                if (number == approved && covered.contains(entry.getKey())) {
                    entry.getValue().cover();
                }
            }
        }
        return trails.entrySet().stream()
                .filter(entry -> entry.getValue().ownRevision > 0)
                .map(entry -> new OwnChange(entry.getKey(), entry.getValue().ownRevision))
                .findFirst();
    }

    /** An imported approval covers nothing here, since anyone can write one into an archive. 0 if there is none. */
    private int lastApproved(UUID architecture, int revision, String contract, Grounds now) {
        return decisions.of(architecture).stream()
                .filter(decision -> decision.approved() && decision.contract().equals(contract))
                .filter(decision -> decision.revision() < revision && !Authors.isImported(decision.reviewer()))
                .map(Decision::revision)
                .sorted(Comparator.reverseOrder())
                .filter(number -> !now.changedSince(Grounds.of(meanings, architecture, number, contract))
                        .isEmpty())
                .findFirst()
                .orElse(0);
    }

    /** One person's share in one declaration. When it returns to an earlier wording, so does their share. */
    private static final class Trail {
        private final Map<String, Integer> shareByWording = new HashMap<>();
        private @Nullable String wording;
        private int ownRevision;

        /** {@code own} is the revision's number if the person saved it, and otherwise 0. */
        void next(@Nullable String text, int own) {
            if (text != null && !text.equals(wording)) {
                ownRevision = own > 0 ? own : shareByWording.getOrDefault(text, ownRevision);
                shareByWording.put(text, ownRevision);
            }
            wording = text;
        }

        void cover() {
            ownRevision = 0;
            shareByWording.computeIfPresent(Objects.requireNonNullElse(wording, ""), (text, share) -> 0);
        }
    }
}
